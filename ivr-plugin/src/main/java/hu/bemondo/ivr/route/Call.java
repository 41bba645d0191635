package hu.bemondo.ivr.route;

import static java.nio.charset.StandardCharsets.UTF_8;

import hu.bemondo.runtime.script.BadInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * A caller's channel, as routes see it; each transport implements it. Owned by the thread that runs
 * the route. Methods block, and throw {@link IOException} when Asterisk can no longer be reached.
 */
public interface Call {
  int MAX_VARIABLE_BYTES = 64 * 1024;

  /** The value of a channel variable, or empty if it is not set. */
  String variable(String name) throws IOException;

  /** The same for several. A transport that can ask for them all at once saves round trips. */
  default List<String> variables(List<String> names) throws IOException {
    List<String> values = new ArrayList<>();
    for (String name : names) {
      values.add(variable(name));
    }
    return values;
  }

  /** The caller's number as Asterisk has it, or empty if it is withheld. */
  default String callerNumber() {
    return "";
  }

  /** The channel's language as Asterisk has it, such as {@code en_US}, or empty. */
  default String language() throws IOException {
    return "";
  }

  /** Sets a channel variable, at the latest when the route ends. See {@link #asOneLine}. */
  void setVariable(String name, String value) throws IOException;

  /**
   * Answers if need be, and returns when the prompt has ended for whatever reason. An escape key
   * that was typed ahead interrupts it at once; other keys are dropped until its last word is over.
   */
  Outcome play(Prompt prompt) throws IOException;

  /**
   * Takes the next key, which may have been typed ahead: INTERRUPTED with the key, {@link
   * Outcome#PLAYED} if none comes in time, {@link Outcome#HUNG_UP}, or ERROR if the line fails.
   */
  Outcome awaitKey(int timeoutMillis) throws IOException;

  /** Refuses a variable's value that is too long. */
  static String withinLimit(String value) {
    if (value.getBytes(UTF_8).length > MAX_VARIABLE_BYTES) {
      throw new BadInputException("a variable holds over " + MAX_VARIABLE_BYTES + " bytes");
    }
    return value;
  }

  /**
   * A value as it is set: control characters become spaces, and it is cut at 480 characters.
   * Asterisk would take what follows a line break, or overflows 2,048 bytes, for another command.
   */
  static String asOneLine(String value) {
    StringBuilder line = new StringBuilder();
    value
        .codePoints()
        .limit(480)
        .forEach(c -> line.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
    return line.toString();
  }
}
