package hu.bemondo.ivr.cli;

import hu.bemondo.ivr.speech.Message;
import hu.bemondo.message.TextKind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** A text and its kind. */
final class TextArguments {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Parameters(paramLabel = "TEXT", description = "The text; none or - reads standard input.")
  private List<String> words = new ArrayList<>();

  @Option(
      names = "--as",
      paramLabel = "KIND",
      description = "How to read it: ${COMPLETION-CANDIDATES} (default text).")
  private TextKind kind = TextKind.TEXT;

  Message.Text message() throws IOException {
    refuseUnknownOptions();
    boolean piped = words.isEmpty() || words.equals(List.of(TextInput.STANDARD_INPUT));
    return messageOf(piped ? TextInput.whole(System.in) : String.join(" ", words));
  }

  Message.Text messageOf(String text) {
    return new Message.Text(text, kind);
  }

  /** For when another option supplies what to say. */
  void requireNone(String option) {
    refuseUnknownOptions();
    if (!words.isEmpty()) {
      throw new ParameterException(command.commandLine(), "give either a text or " + option);
    }
  }

  /** A mistyped option would otherwise be read aloud. */
  private void refuseUnknownOptions() {
    List<String> all = command.commandLine().getParseResult().originalArgs();
    List<String> beforeEnd = all.contains("--") ? all.subList(0, all.indexOf("--")) : all;
    for (String word : words) {
      if (word.matches("--?[a-z][a-z-]*(=.*)?") && beforeEnd.contains(word)) {
        throw new ParameterException(command.commandLine(), "unknown option " + word);
      }
    }
  }
}
