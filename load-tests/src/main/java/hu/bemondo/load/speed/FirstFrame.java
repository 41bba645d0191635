package hu.bemondo.load.speed;

import hu.bemondo.ivr.speech.Announcer;
import hu.bemondo.ivr.speech.Message.Listing;
import hu.bemondo.ivr.speech.SpeechOptions;
import hu.bemondo.load.measure.Attempt;
import hu.bemondo.load.measure.Score;
import hu.bemondo.load.measure.Spread;
import hu.bemondo.load.records.InventedRecords;
import hu.bemondo.load.simulated.ImpatientCaller;
import hu.bemondo.load.watch.FreePort;
import hu.bemondo.load.watch.ServerProcess;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/**
 * From a channel's opening of its FastAGI connection to the first frame of its record, as it
 * arrives over AudioSocket from a warm server with no cache.
 *
 * @param ready the server's own part, which goes on past the leading pause to the first sound
 * @param fillerFrames silence that was sent because a record's start was not ready
 * @param failures how many calls heard nothing, for each reason
 */
record FirstFrame(
    int records,
    double p50Ms,
    double p99Ms,
    double maxMs,
    Readiness ready,
    long fillerFrames,
    Map<String, Integer> failures)
    implements Finding {
  /** As often as 240 channels ask for a record. */
  private static final int MILLIS_BETWEEN_CALLS = 40;

  private static final Duration WAIT_OF_A_FAILURE = Duration.ofSeconds(15);

  /** Enough for the calls that overlap while each hears its record's leading pause. */
  private static final int CALLERS = 32;

  /** The server first takes as many unmeasured calls, with other records. */
  static FirstFrame measure(
      int count, long seed, Announcer reference, SpeechOptions speech, Path folder)
      throws IOException {
    InetSocketAddress agi = FreePort.tcpAddress();
    Map<String, String> settings =
        Map.of(
            "agi.port", String.valueOf(agi.getPort()),
            "cache.megabytes", "0",
            "lang", speech.language(),
            "voices", Objects.requireNonNullElse(speech.voice(), speech.language()));
    List<Attempt> attempts;
    Readiness ready;
    try (ServerProcess server = ServerProcess.launched(settings, folder)) {
      server.awaitHealth();
      InventedRecords records = new InventedRecords(seed);
      call(agi, records, count, MILLIS_BETWEEN_CALLS / 2);
      String before = server.metrics();
      attempts = call(agi, records, count, MILLIS_BETWEEN_CALLS);
      ready = Readiness.between(before, server.metrics(), count);
    }
    Score score = Score.of(attempts, record -> reference.speak(record, speech), WAIT_OF_A_FAILURE);
    Spread wait = score.firstAudio();
    return new FirstFrame(
        count,
        wait.p50(),
        wait.p99(),
        wait.max(),
        ready,
        score.leadingFillerFrames(),
        score.failures());
  }

  /** On a fixed schedule, so that a stall meets every call that falls within it. */
  private static List<Attempt> call(
      InetSocketAddress agi, InventedRecords records, int count, int millisApart)
      throws IOException {
    ScheduledExecutorService callers = Executors.newScheduledThreadPool(CALLERS);
    try {
      List<Future<Attempt>> calls = new ArrayList<>();
      for (long i = 0; i < count; i++) {
        Listing record = records.get();
        calls.add(
            callers.schedule(
                () -> ImpatientCaller.ask(agi, record), i * millisApart, TimeUnit.MILLISECONDS));
      }
      List<Attempt> attempts = new ArrayList<>();
      for (Future<Attempt> call : calls) {
        attempts.add(call.get());
      }
      return attempts;
    } catch (ExecutionException e) {
      throw new IOException(
          "a call failed: " + Objects.requireNonNull(e.getCause()).getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    } finally {
      callers.shutdownNow();
    }
  }

  @Override
  public String text() {
    Table table =
        new Table(
            "First frame, " + records + " records", "p50 ms", "p99 ms", "Max ms", "Filler frames");
    table.add(
        "Ready, with the first phrase", ready.bound(0.5), ready.bound(0.99), ready.bound(1), "");
    table.add(
        "Arrived over loopback",
        Table.number(p50Ms, 2),
        Table.number(p99Ms, 2),
        Table.number(maxMs, 2),
        String.valueOf(fillerFrames));
    return table.text() + (failures.isEmpty() ? "" : "\nFailed: " + failures);
  }
}
