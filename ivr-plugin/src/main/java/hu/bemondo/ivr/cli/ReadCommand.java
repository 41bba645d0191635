package hu.bemondo.ivr.cli;

import hu.bemondo.ivr.speech.Announcer;
import hu.bemondo.ivr.speech.Message;
import hu.bemondo.runtime.script.Script;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "read",
    description = "Speaks a name, an address and a phone number, or a table of them.")
final class ReadCommand implements Callable<Integer> {
  @Spec private CommandSpec command;
  @Mixin private RecordArguments record;
  @Mixin private SpeechArguments speech;
  @Mixin private OutputArguments output;

  @Option(names = "--words", description = "Print the words that are spoken.")
  private boolean words;

  @Parameters(
      arity = "0..1",
      paramLabel = "RECORDS",
      description = "A CSV or .xlsx file; - is standard input.")
  private @Nullable String table;

  @Option(names = "--out-dir", paramLabel = "DIR", description = "Record 1 becomes DIR/0001.wav.")
  private @Nullable Path folder;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The table's, if it is not detected.")
  private @Nullable Charset encoding;

  @Override
  public Integer call() throws IOException {
    return table == null ? readOne() : readAll(table);
  }

  private int readAll(String file) throws IOException {
    if (record.isGiven() || output.namesFile() || words == (folder != null)) {
      throw new ParameterException(
          command.commandLine(), "give a table with either --out-dir or --words");
    }
    Announcer announcer = speech.announcer();
    String language = speech.options().language();
    Batch.Job<Message> job =
        folder == null
            ? Batch.printing(
                command.commandLine().getOut(),
                message -> announcer.read(message, language).spelling())
            : NumberedFiles.in(folder, output.format(), speech);
    return RecordsFile.run(
        file, Optional.ofNullable(encoding), job, command.commandLine().getErr());
  }

  private int readOne() throws IOException {
    if (!record.isGiven()) {
      throw new ParameterException(
          command.commandLine(), "give --name, --address or --phone, or a table");
    }
    if ((!output.namesFile() && !words) || folder != null) {
      throw new ParameterException(command.commandLine(), "give one record with -o or --words");
    }
    Optional<AudioOutput> audio = output.file();
    speech.forgoCache();
    if (words) {
      Script script = speech.announcer().read(record.message(), speech.options().language());
      command.commandLine().getOut().println(script.spelling());
    }
    if (audio.isPresent()) {
      audio.get().speakOnce(speech.announcer(), record.message(), speech.options());
    }
    return 0;
  }
}
