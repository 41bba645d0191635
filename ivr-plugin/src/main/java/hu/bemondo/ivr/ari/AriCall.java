package hu.bemondo.ivr.ari;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import com.fasterxml.jackson.databind.JsonNode;
import hu.bemondo.ivr.admission.Seat;
import hu.bemondo.ivr.pacing.Line;
import hu.bemondo.ivr.pacing.SpeechStream;
import hu.bemondo.ivr.route.Call;
import hu.bemondo.ivr.route.Outcome;
import hu.bemondo.ivr.route.Prompt;
import hu.bemondo.ivr.route.Router;
import hu.bemondo.ivr.route.Status;
import hu.bemondo.ivr.rtp.RtpSocket;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A call in the Stasis application. Owned by the call's thread, but for {@link #onEvent}. */
final class AriCall implements Call {
  /** What all the calls of an application share. */
  record Equipment(
      Resources ari,
      RtpSocket rtp,
      Router router,
      Function<Prompt, SpeechStream> synthesis,
      MediaLegs legs) {}

  private static final int HANG_UP_EVENT_MILLIS = 250;

  private final Map<String, String> unsent = new LinkedHashMap<>();
  private final CompletableFuture<Boolean> left = new CompletableFuture<>();
  private final KeyEchoes echoes = new KeyEchoes();
  private final Equipment equipment;
  private final Resources ari;
  private final JsonNode start;
  private final String id;
  private final String rtpEndpoint;
  private final Line line;
  private @Nullable MediaLeg leg;

  /** Takes the call's StasisStart event. */
  AriCall(Equipment equipment, JsonNode start, String rtpEndpoint, Line line) {
    this.equipment = equipment;
    this.ari = equipment.ari();
    this.start = start;
    this.id = start.at("/channel/id").asText();
    this.rtpEndpoint = rtpEndpoint;
    this.line = line;
  }

  /** Runs the route, then hands the call back to the dialplan and clears up. */
  void serve(Seat seat) {
    try {
      // A channel that hangs up leaves Stasis at once, and nothing can be set on it afterwards.
      var presets =
          List.of(
              ari.setVariable(id, Seat.STATUS_VARIABLE, Status.INTERRUPTED.name()),
              ari.setVariable(id, Seat.DIGITS_VARIABLE, ""));
      Outcome outcome = seat.refusal().orElseGet(this::route);
      seat.report(id, outcome);
      RestClient.settle(presets);
      handBack(outcome, seat);
    } finally {
      if (leg != null) {
        leg.disconnect();
        equipment.legs().giveBack(leg, leaves());
      }
    }
  }

  /** Called on the event loop. */
  void onEvent(String type, JsonNode event) {
    if (type.equals("StasisEnd")) {
      left.complete(true);
      line.end(Outcome.HUNG_UP);
    } else if (type.equals("ChannelDtmfReceived") && !echoes.isEcho(event)) {
      event.path("digit").asText().chars().forEach(key -> line.press((char) key));
    }
  }

  /** Called on the event loop. */
  void onConnectionLost() {
    line.end(Outcome.error("the ARI connection was lost"));
  }

  @Override
  public String variable(String name) throws IOException {
    return valueOf(askFor(name));
  }

  @Override
  public List<String> variables(List<String> names) throws IOException {
    List<String> values = new ArrayList<>();
    for (CompletableFuture<String> reply : names.stream().map(this::askFor).toList()) {
      values.add(valueOf(reply));
    }
    return values;
  }

  private CompletableFuture<String> askFor(String variable) {
    return unsent.containsKey(variable)
        ? CompletableFuture.completedFuture(unsent.get(variable))
        : ari.variable(id, variable).thenApply(reply -> reply.path("value").asText());
  }

  private static String valueOf(CompletableFuture<String> reply) throws IOException {
    try {
      return Call.withinLimit(RestClient.await(reply));
    } catch (AriException e) {
      if (e.isNotFound()) {
        return "";
      }
      throw e;
    }
  }

  @Override
  public String callerNumber() {
    return start.at("/channel/caller/number").asText();
  }

  @Override
  public String language() {
    return start.at("/channel/language").asText();
  }

  @Override
  public void setVariable(String name, String value) {
    unsent.put(name, Call.asOneLine(value));
  }

  @Override
  public Outcome play(Prompt prompt) throws IOException {
    try (SpeechStream speech = equipment.synthesis().apply(prompt)) {
      Optional<RtpSocket.Sender> fresh = connect();
      line.play(speech, prompt.escapeKeys());
      fresh.ifPresent(RtpSocket.Sender::start);
      return line.awaitPromptEnd();
    }
  }

  @Override
  public Outcome awaitKey(int timeoutMillis) throws IOException {
    connect().ifPresent(RtpSocket.Sender::start);
    return line.awaitKey(timeoutMillis);
  }

  /** Sets up the audio on first use. */
  private Optional<RtpSocket.Sender> connect() throws IOException {
    if (leg != null || line.ending().isPresent()) {
      return Optional.empty();
    }
    leg = equipment.legs().take();
    boolean answered = start.at("/channel/state").asText().equals("Up");
    return Optional.of(leg.connect(line, id, answered, equipment.rtp(), rtpEndpoint));
  }

  private Outcome route() {
    List<String> arguments = new ArrayList<>();
    start.path("args").forEach(argument -> arguments.add(argument.asText()));
    String target = arguments.isEmpty() ? "" : arguments.remove(0);
    try {
      Outcome outcome = equipment.router().serve(target, arguments, this);
      return outcome.status() == Status.BAD_INPUT && left.isDone() ? Outcome.HUNG_UP : outcome;
    } catch (IOException e) {
      // The refusal of a request can come before the event that explains it.
      return leaves() ? Outcome.HUNG_UP : Outcome.error(String.valueOf(e.getMessage()));
    }
  }

  /** Whether the caller has left the application, or is just about to. */
  private boolean leaves() {
    return left.copy().completeOnTimeout(false, HANG_UP_EVENT_MILLIS, MILLISECONDS).join();
  }

  private void handBack(Outcome outcome, Seat seat) {
    if (!outcome.digits().isEmpty()) {
      unsent.put(Seat.DIGITS_VARIABLE, outcome.digits());
    }
    unsent.put(Seat.STATUS_VARIABLE, outcome.status().name());
    if (!left.isDone()) {
      RestClient.settle(
          unsent.entrySet().stream()
              .map(variable -> ari.setVariable(id, variable.getKey(), variable.getValue()))
              .toList());
    }
    seat.close();
    if (!left.isDone()) {
      RestClient.settle(List.of(ari.continueInDialplan(id)));
    }
  }
}
