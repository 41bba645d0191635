package hu.bemondo.ivr.cli;

import hu.bemondo.builder.script.DirectoryCounts;
import hu.bemondo.builder.script.RecordingScript;
import hu.bemondo.builder.script.ScriptDesigner;
import hu.bemondo.ivr.speech.Folders;
import hu.bemondo.ivr.speech.Message;
import hu.bemondo.ivr.speech.SpeechOptions;
import hu.bemondo.message.ScriptReader;
import hu.bemondo.runtime.data.DataFileException;
import hu.bemondo.runtime.language.Language;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "script", description = "Designs what a speaker should record for a new voice.")
final class ScriptCommand implements Callable<Integer> {
  private static final int MOST_MINUTES = 1200;
  private static final int MOST_ITEMS = 10_000;
  private static final int RECORDS_PER_NOTICE = 250_000;

  @Spec private CommandSpec command;

  @Parameters(paramLabel = "FOLDER", description = "A new or empty folder for the script.")
  private Path folder = Path.of("");

  @Option(names = "--lang", paramLabel = "LANG", description = "The language (default hu).")
  private String code = SpeechOptions.DEFAULT.language();

  @Option(
      names = "--directory",
      paramLabel = "RECORDS",
      description = "A CSV or .xlsx table, whose commonest names and places are recorded.")
  private @Nullable String directory;

  @Option(
      names = "--text",
      paramLabel = "TEXT",
      description = "A file, or a folder of .txt files, to pick sentences from. May be repeated.")
  private List<String> textNames = new ArrayList<>();

  @Option(names = "--minutes", paramLabel = "M", description = "Speech at most (default 180).")
  private double minutes = 180;

  @Option(
      names = "--coverage",
      paramLabel = "PERCENT",
      description = "The aim for each kind of the directory's items (default 95).")
  private double percent = 95;

  @Option(
      names = "--max-items",
      paramLabel = "N",
      description = "Items of each kind at most (default 1000).")
  private int mostItems = 1000;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The table's and the texts', if it is not detected.")
  private @Nullable Charset encoding;

  @Override
  public Integer call() throws IOException {
    check();
    Folders folders = Folders.fromEnvironment();
    Language language = folders.language(code);
    ScriptReader reader = folders.reader(code);
    PrintWriter errors = command.commandLine().getErr();
    DirectoryCounts counts = new DirectoryCounts(reader);
    int status = directory == null ? 0 : count(directory, counts, errors);
    ScriptDesigner designer =
        new ScriptDesigner(
            language, reader, counts, new ScriptDesigner.Aims(minutes, percent, mostItems));
    LongTexts texts = new LongTexts(Optional.ofNullable(encoding), errors);
    for (String name : textNames) {
      errors.println("Reading " + LongTexts.title(name));
      // An empty file is still a text that was asked for.
      designer.add("");
      texts.read(name, designer::add);
    }
    RecordingScript script = designer.design();
    script.writeTo(folder);
    PrintWriter out = command.commandLine().getOut();
    script.summary().forEach(out::println);
    out.println(
        "Read from " + folder.resolve("prompts.html") + "; the coverage is in report.html.");
    return Math.max(status, texts.status());
  }

  private void check() throws IOException {
    require(!folder.toString().startsWith("-"), "unknown option " + folder);
    require(minutes >= 1 && minutes <= MOST_MINUTES, "--minutes must be 1 to " + MOST_MINUTES);
    require(percent > 0 && percent <= 100, "--coverage must be over 0 and at most 100");
    require(mostItems >= 0 && mostItems <= MOST_ITEMS, "--max-items must be 0 to " + MOST_ITEMS);
    LongTexts.requireAll(command, textNames);
    RecordingScript.requireUnused(folder);
  }

  private void require(boolean condition, String mistake) {
    if (!condition) {
      throw new ParameterException(command.commandLine(), mistake);
    }
  }

  private int count(String table, DirectoryCounts counts, PrintWriter errors) throws IOException {
    Batch.Job<Message.Listing> job =
        (number, listing) -> {
          counts.add(listing.name(), listing.address());
          if (number % RECORDS_PER_NOTICE == 0) {
            errors.println("Read " + number + " records");
          }
        };
    int status = RecordsFile.run(table, Optional.ofNullable(encoding), job, errors);
    if (counts.records() == 0) {
      throw new DataFileException(table + ": no record has a name or an address to speak");
    }
    errors.println("Counted the names and addresses of " + counts.records() + " records");
    return status;
  }
}
