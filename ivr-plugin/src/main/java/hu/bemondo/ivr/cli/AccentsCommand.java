package hu.bemondo.ivr.cli;

import hu.bemondo.ivr.speech.Folders;
import hu.bemondo.ivr.speech.Message;
import hu.bemondo.message.hu.accents.AccentRestorer;
import hu.bemondo.runtime.script.BadInputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
    name = "accents",
    description = "Puts back missing Hungarian accents, and changes nothing else.",
    sortOptions = false)
final class AccentsCommand implements Callable<Integer> {
  /** Below the length at which input is cut, so that no text is lost in silence. */
  private static final int MAX_CHARS = 1_000_000;

  @Spec private CommandSpec command;
  @Mixin private TextArguments text;

  @Option(names = "--batch", paramLabel = "FILE", description = "Restore each line of a file or -.")
  private @Nullable String batch;

  @Option(names = "--partial", description = "Doubt every word, also where some have accents.")
  private boolean partial;

  @Option(names = "--lang", paramLabel = "LANG", description = "Only hu has accents to restore.")
  private String language = "hu";

  @Mixin private AccentTraining training;

  @Override
  public Integer call() throws IOException {
    if (!language.equals("hu")) {
      throw new ParameterException(command.commandLine(), "accents are restored only for hu");
    }
    Path folder = Folders.fromEnvironment().config().resolve(language);
    if (training.isAsked()) {
      text.requireNone("--train");
      if (batch != null) {
        throw new ParameterException(command.commandLine(), "give either --batch or --train");
      }
      training.run(AccentRestorer.modelIn(folder));
      return 0;
    }
    AccentRestorer restorer = AccentRestorer.in(folder);
    if (batch != null) {
      text.requireNone("--batch");
      return restoreLines(restorer, batch);
    }
    String restored = restore(restorer, text.message());
    PrintWriter out = command.commandLine().getOut();
    out.print(restored.endsWith("\n") ? restored : restored + System.lineSeparator());
    out.flush();
    return 0;
  }

  private int restoreLines(AccentRestorer restorer, String file) throws IOException {
    PrintWriter out = command.commandLine().getOut();
    return Batch.run(
        file,
        text::messageOf,
        Batch.printing(out, message -> restore(restorer, message)),
        command.commandLine().getErr());
  }

  private String restore(AccentRestorer restorer, Message.Text typed) {
    String words = typed.text();
    if (words.length() > MAX_CHARS) {
      throw new BadInputException(
          "the text is over " + MAX_CHARS + " characters; give it to --batch in shorter lines");
    }
    return switch (typed.kind()) {
      case NAME, ADDRESS ->
          partial ? restorer.restoreNamePartly(words) : restorer.restoreName(words);
      case SMS -> restorer.restorePartly(words);
      case TEXT -> partial ? restorer.restorePartly(words) : restorer.restoreWhereNeeded(words);
      default ->
          throw new ParameterException(
              command.commandLine(), "accents takes --as text, sms, name or address");
    };
  }
}
