package hu.bemondo.ivr.http;

import static java.util.concurrent.TimeUnit.SECONDS;

import com.fasterxml.jackson.databind.ObjectMapper;
import hu.bemondo.ivr.admission.Seat;
import hu.bemondo.ivr.admission.Switchboard;
import hu.bemondo.ivr.explain.Explanation;
import hu.bemondo.ivr.pacing.Line;
import hu.bemondo.ivr.pacing.SynthesisPool;
import hu.bemondo.ivr.route.Outcome;
import hu.bemondo.ivr.route.Status;
import hu.bemondo.ivr.speech.ListedVoices;
import hu.bemondo.ivr.speech.Message;
import hu.bemondo.ivr.speech.SpeechOptions;
import hu.bemondo.ivr.speech.SpeechSource;
import hu.bemondo.runtime.audio.AudioFormat;
import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.script.BadInputException;
import io.netty.buffer.Unpooled;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpResponseStatus;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/**
 * Answers {@code /say} and {@code /explain}. A request takes a channel, and its synthesis gives way
 * to that of every call. Safe for any thread.
 */
public final class SpeechService {
  /** Tells how a message is read. */
  public interface Explainer {
    Explanation explain(Message message, SpeechOptions options);
  }

  /** With the length of the audio, this bounds the memory that answers can hold. */
  private static final int MAX_AT_ONCE = 16;

  private static final int MAX_AUDIO_SECONDS = 300;

  /** An explanation is made in one piece, which a worker cannot leave for a call. */
  private static final int MAX_EXPLAINED_CHARACTERS = 1000;

  /** Later than any call's deadline. */
  private static final long DUE_NANOS = SECONDS.toNanos(3);

  private static final int TURN_TIMEOUT_SECONDS = 10;

  private final ObjectMapper json = new ObjectMapper();
  private final Semaphore places = new Semaphore(MAX_AT_ONCE);
  private final AtomicLong requestCount = new AtomicLong();
  private final SpeechSource speech;
  private final Explainer explainer;
  private final Executor workers;
  private final Switchboard switchboard;
  private final ListedVoices voices;

  public SpeechService(
      SpeechSource speech,
      Explainer explainer,
      SynthesisPool pool,
      Switchboard switchboard,
      ListedVoices voices) {
    this.speech = speech;
    this.explainer = explainer;
    this.workers = pool.dueIn(DUE_NANOS);
    this.switchboard = switchboard;
    this.voices = voices;
  }

  void say(FullHttpRequest request, Client client) {
    serve(request, client, this::audio);
  }

  void explain(FullHttpRequest request, Client client) {
    serve(request, client, (form, line) -> explanation(form));
  }

  private void serve(
      FullHttpRequest request, Client client, BiFunction<SpeechForm, Line, FullHttpResponse> work) {
    Submission submission = Submission.of(request);
    Supplier<SpeechForm> form = () -> SpeechForm.of(submission.fields(), voices);
    if (!switchboard.dispatch(
        "http",
        client.line(),
        seat -> answer(seat, client, () -> work.apply(form.get(), seat.line())))) {
      client.send(Reply.failure(new Outcome(Status.BUSY, "", "too many requests wait")));
    }
  }

  private void answer(Seat seat, Client client, Supplier<FullHttpResponse> work) {
    String id = "http-" + requestCount.incrementAndGet();
    if (seat.refusal().isPresent() || !places.tryAcquire()) {
      refuse(
          seat,
          id,
          client,
          seat.refusal()
              .orElse(
                  new Outcome(Status.BUSY, "", MAX_AT_ONCE + " HTTP requests are being served")));
      return;
    }
    try {
      FullHttpResponse response = work.get();
      seat.report(id, Outcome.PLAYED);
      seat.close();
      client.sendAndWait(response);
    } catch (RuntimeException | StackOverflowError | InternalError e) {
      Throwable cause =
          e instanceof CompletionException ? Objects.requireNonNullElse(e.getCause(), e) : e;
      refuse(seat, id, client, seat.line().ending().orElseGet(() -> Outcome.of(cause)));
    } finally {
      places.release();
    }
  }

  private static void refuse(Seat seat, String id, Client client, Outcome outcome) {
    seat.report(id, outcome);
    seat.close();
    client.send(Reply.failure(outcome));
  }

  private FullHttpResponse audio(SpeechForm form, Line line) {
    Iterator<short[]> pieces = speech.speak(form.message(), form.options());
    Supplier<Optional<short[]>> next =
        () -> pieces.hasNext() ? Optional.of(pieces.next()) : Optional.empty();
    List<byte[]> parts = new ArrayList<>();
    int samples = 0;
    for (Optional<short[]> piece = inTurn(next); piece.isPresent(); piece = inTurn(next)) {
      if (line.ending().isPresent()) {
        throw new CancellationException();
      }
      samples += piece.get().length;
      if (samples > MAX_AUDIO_SECONDS * Telephony.SAMPLE_RATE) {
        throw new BadInputException("the speech would be over " + MAX_AUDIO_SECONDS + " seconds");
      }
      parts.add(form.format().body(piece.get()));
    }
    parts.add(0, form.format().header(samples));
    String type = form.format() == AudioFormat.WAV ? "audio/wav" : "application/octet-stream";
    return Reply.of(
        HttpResponseStatus.OK, type, Unpooled.wrappedBuffer(parts.toArray(byte[][]::new)));
  }

  private FullHttpResponse explanation(SpeechForm form) {
    if (form.characters() > MAX_EXPLAINED_CHARACTERS) {
      throw new BadInputException(
          "only up to " + MAX_EXPLAINED_CHARACTERS + " characters are explained");
    }
    Explanation explanation = inTurn(() -> explainer.explain(form.message(), form.options()));
    return Reply.ok("application/json", json.valueToTree(explanation).toString());
  }

  private <T> T inTurn(Supplier<T> synthesis) {
    return CompletableFuture.supplyAsync(synthesis, workers)
        .orTimeout(TURN_TIMEOUT_SECONDS, SECONDS)
        .join();
  }
}
