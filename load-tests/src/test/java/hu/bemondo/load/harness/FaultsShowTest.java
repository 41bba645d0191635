package hu.bemondo.load.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import hu.bemondo.ivr.server.Server;
import hu.bemondo.ivr.speech.SpeechSource;
import hu.bemondo.load.simulated.SimulatedPbx;
import hu.bemondo.load.traffic.MediaLoop;
import hu.bemondo.load.traffic.Plan;
import hu.bemondo.load.traffic.Transport;
import hu.bemondo.load.watch.FreePort;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.Iterator;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Whatever a server does wrong must reach the figures. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FaultsShowTest {
  private final InetSocketAddress agi = FreePort.tcpAddress();

  FaultsShowTest() throws IOException {}

  @Test
  void anEngineThatIsSlowToStartDelaysFirstAudioThoughSilenceFlowsAtOnce() throws IOException {
    Result result = against(before(0, () -> pause(500)), "", 1);

    assertThat(result.firstAudioP50Ms()).isGreaterThan(450);
    assertThat(result.problems()).anyMatch(problem -> problem.startsWith("first audio"));
  }

  @Test
  void anEngineThatRunsDryInMidMessageShowsAsFiller() throws IOException {
    Result result = against(before(3, () -> pause(1500)), "", 1);

    assertThat(result.failed()).isZero();
    assertThat(result.fillerFrames()).isPositive();
    assertThat(result.problems()).anyMatch(problem -> problem.endsWith("late frames"));
  }

  @Test
  void anEngineThatBreaksFailsItsRequestAndTheRestIsMissing() throws IOException {
    Runnable breaks =
        () -> {
          throw new IllegalStateException("broken");
        };
    Result result = against(before(3, breaks), "", 1);

    assertThat(result.failures()).containsOnlyKeys("status ERROR");
    assertThat(result.missingFrames()).isGreaterThanOrEqualTo(15);
  }

  @Test
  void aRefusalIsAFailureAndNoFastAnswer() throws IOException {
    Result result = against(Trial.BEEPS, "channels = 1", 3);

    assertThat(result.failures()).containsOnlyKeys("status BUSY");
    assertThat(result.firstAudioP99Ms()).isGreaterThanOrEqualTo(15_000);
  }

  @Test
  void anAbsentServerFailsEveryRequest() throws IOException {
    Result result = run(Trial.plan(2, 100, false));

    assertThat(result.failed()).isPositive().isEqualTo(result.requests());
    assertThat(result.lateFrameRatio()).isEqualTo(1);
  }

  @Test
  void aServerThatNeverAnswersTimesOutAndTheRunStillEnds() throws IOException {
    try (ServerSocket deaf = new ServerSocket()) {
      deaf.bind(agi);
      Result result =
          run(new Plan(2, Duration.ofMillis(100), 40, false, Duration.ofMillis(400), 1));

      assertThat(result.failures()).containsEntry("timed out", 2);
      assertThat(result.firstAudioP50Ms()).isGreaterThanOrEqualTo(400);
    }
  }

  @Test
  void aServerThatFreezesMakesEveryFrameItHeldUpLate() throws IOException {
    try (ServerSocket listener = new ServerSocket()) {
      listener.bind(agi);
      CompletableFuture<?> served = CompletableFuture.runAsync(() -> serveWithFreeze(listener));
      Result result = run(Trial.plan(1, 100, false));
      served.join();

      assertThat(result.failed()).isZero();
      assertThat(result.lateFrames()).isGreaterThanOrEqualTo(20);
      assertThat(result.frameDelayMaxMs()).isGreaterThan(500);
    }
  }

  /** Sends a frame and a half, stops for 1.5 s, and then sends the rest of 21 frames at once. */
  private void serveWithFreeze(ServerSocket listener) {
    ByteBuffer frames = ByteBuffer.allocate(21 * 323 + 3);
    byte[] loud = new byte[320];
    Arrays.fill(loud, (byte) 20);
    while (frames.remaining() > 3) {
      frames.put((byte) 0x10).putShort((short) loud.length).put(loud);
    }
    try (Socket call = listener.accept();
        ServerSocket audioListener = new ServerSocket(0, 1, agi.getAddress())) {
      BufferedReader in = new BufferedReader(new InputStreamReader(call.getInputStream(), UTF_8));
      PrintStream out = new PrintStream(call.getOutputStream(), true, UTF_8);
      in.lines().filter(String::isEmpty).findFirst().orElseThrow();
      out.println("ANSWER");
      in.readLine();
      String endpoint = UUID.randomUUID() + ",127.0.0.1:" + audioListener.getLocalPort();
      out.println("EXEC \"AudioSocket\" \"" + endpoint + "\"");
      try (Socket audio = audioListener.accept()) {
        OutputStream stream = audio.getOutputStream();
        audio.getInputStream().readNBytes(19);
        stream.write(frames.array(), 0, 500);
        pause(1500);
        stream.write(frames.array(), 500, frames.capacity() - 500);
        assertThat(in.readLine()).isEqualTo("200 result=0");
      }
      out.println("SET VARIABLE \"BEMONDO_STATUS\" \"OK\"");
      in.readLine();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Result against(SpeechSource speech, String settings, int channels) throws IOException {
    try (Server server = Trial.server(agi, speech, settings)) {
      return run(Trial.plan(channels, 100, false));
    }
  }

  private Result run(Plan plan) throws IOException {
    try (MediaLoop loop = new MediaLoop()) {
      return Trial.run(loop, SimulatedPbx.overAgi(loop, agi, Transport.AUDIOSOCKET, false), plan);
    }
  }

  /** The beeps, with a mishap before the piece of this number. */
  private static SpeechSource before(int piece, Runnable mishap) {
    return (message, options) ->
        new Iterator<>() {
          private final Iterator<short[]> beeps = Trial.beeps(message);
          private int made;

          @Override
          public boolean hasNext() {
            return beeps.hasNext();
          }

          @Override
          public short[] next() {
            if (made++ == piece) {
              mishap.run();
            }
            return beeps.next();
          }
        };
  }

  private static void pause(int millis) {
    long endNanos = System.nanoTime() + millis * 1_000_000L;
    while (endNanos - System.nanoTime() > 0) {
      LockSupport.parkNanos(endNanos - System.nanoTime());
    }
  }
}
