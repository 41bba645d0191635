package hu.bemondo.ivr.route;

import hu.bemondo.ivr.speech.SpeechOptions;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** Speaks as {@code say} does, then collects keys. */
final class AskRoute implements Route {
  private static final List<String> OPTIONS =
      Stream.concat(SayRoute.OPTIONS.stream(), KeyEntry.OPTIONS.stream()).toList();

  @Override
  public Outcome run(Request request, SpeechOptions voice, Call call) throws IOException {
    PromptOptions options = PromptOptions.of(request, voice, OPTIONS);
    KeyEntry entry = KeyEntry.of(request);
    Dialogue dialogue = new Dialogue(call, options.speech());
    String keys = entry.ask(dialogue, SayRoute.text(request, call), options.escapeKeys());
    return new Outcome(Status.OK, keys, keys.isEmpty() ? "nothing was entered" : "");
  }
}
