package hu.bemondo.ivr.route;

import hu.bemondo.ivr.speech.Message;
import hu.bemondo.runtime.script.BadInputException;
import java.io.IOException;
import java.util.List;

/**
 * How a string of keys is collected.
 *
 * @param terminator the key that ends the entry and is not part of it, or empty
 */
record KeyEntry(int maxKeys, String terminator, int firstKeyMillis, int nextKeyMillis) {
  static final List<String> OPTIONS = List.of("max", "terminator", "timeout", "digit_timeout");

  static KeyEntry of(Request request) {
    String terminator = request.option("terminator").orElse("#");
    if (!List.of("#", "*", "none").contains(terminator)) {
      throw new BadInputException("terminator must be #, * or none");
    }
    return of(request, request.count("max", 64, 32), terminator.equals("none") ? "" : terminator);
  }

  /** Takes only its time-outs from the request. */
  static KeyEntry of(Request request, int maxKeys, String terminator) {
    return new KeyEntry(
        maxKeys,
        terminator,
        request.millis("timeout", 6000),
        request.millis("digit_timeout", 3000));
  }

  /** A key that interrupts the question is the first of the answer. */
  String ask(Dialogue dialogue, Message question, String escapeKeys) throws IOException {
    StringBuilder keys = new StringBuilder();
    String key = dialogue.play(question, escapeKeys);
    if (key.isEmpty()) {
      key = dialogue.awaitKey(firstKeyMillis);
    }
    while (!key.isEmpty() && !key.equals(terminator) && keys.append(key).length() < maxKeys) {
      key = dialogue.awaitKey(nextKeyMillis);
    }
    return keys.toString();
  }
}
