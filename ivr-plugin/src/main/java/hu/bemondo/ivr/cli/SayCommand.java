package hu.bemondo.ivr.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(name = "say", description = "Speaks a text into an audio file.")
final class SayCommand implements Callable<Integer> {
  @Spec private CommandSpec command;
  @Mixin private TextArguments text;
  @Mixin private SpeechArguments speech;
  @Mixin private OutputArguments output;

  @Option(
      names = "--batch",
      paramLabel = "FILE",
      description = "One text a line; - is standard input.")
  private @Nullable String batch;

  @Option(names = "--out-dir", paramLabel = "DIR", description = "Line 1 becomes DIR/0001.wav.")
  private @Nullable Path folder;

  @Override
  public Integer call() throws IOException {
    if (batch != null && folder != null && !output.namesFile()) {
      text.requireNone("--batch");
      return Batch.run(
          batch,
          text::messageOf,
          NumberedFiles.in(folder, output.format(), speech),
          command.commandLine().getErr());
    }
    if (!output.namesFile() || batch != null || folder != null) {
      throw new ParameterException(
          command.commandLine(), "give either -o, or --batch with --out-dir");
    }
    speech.forgoCache();
    output.file().orElseThrow().speakOnce(speech.announcer(), text.message(), speech.options());
    return 0;
  }
}
