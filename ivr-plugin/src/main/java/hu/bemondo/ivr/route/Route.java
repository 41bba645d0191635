package hu.bemondo.ivr.route;

import hu.bemondo.ivr.speech.SpeechOptions;
import java.io.IOException;
import java.util.List;

/** One thing the dialplan can ask for. Stateless and shared by all calls. */
interface Route {
  /** The channel variables of its own, which are emptied before every request. */
  default List<String> variables() {
    return List.of();
  }

  /** The voice is what the request's {@code lang} and {@code voice}, or its channel, chose. */
  Outcome run(Request request, SpeechOptions voice, Call call) throws IOException;
}
