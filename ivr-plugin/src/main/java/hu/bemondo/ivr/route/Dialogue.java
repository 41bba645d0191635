package hu.bemondo.ivr.route;

import hu.bemondo.ivr.speech.Message;
import hu.bemondo.ivr.speech.SpeechOptions;
import hu.bemondo.message.TextKind;
import java.io.IOException;

/**
 * Speaks to one caller and takes their keys. Methods give the key pressed or an empty string, and
 * throw {@link CallEnded} when the call cannot go on. Owned by the call's thread.
 */
record Dialogue(Call call, SpeechOptions speech) {
  String play(Message message, String escapeKeys) throws IOException {
    return key(call.play(new Prompt(message, speech, escapeKeys)));
  }

  String say(String text, String escapeKeys) throws IOException {
    return play(new Message.Text(text, TextKind.TEXT), escapeKeys);
  }

  String awaitKey(int timeoutMillis) throws IOException {
    return key(call.awaitKey(timeoutMillis));
  }

  private static String key(Outcome outcome) {
    if (outcome.status() != Status.OK && outcome.digits().isEmpty()) {
      throw new CallEnded(outcome);
    }
    return outcome.digits();
  }
}
