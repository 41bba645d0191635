package hu.bemondo.ivr.cli;

import hu.bemondo.message.hu.accents.AccentTrainer;
import hu.bemondo.runtime.script.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options of {@code accents} that train a model, and the reading of their files. */
final class AccentTraining {
  private static final String SOME = "1..*";

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--train",
      arity = SOME,
      paramLabel = "FILE",
      description = "Learn from correctly accented text.")
  private List<String> texts = new ArrayList<>();

  @Option(
      names = "--train-names",
      arity = SOME,
      paramLabel = "FILE",
      description = "Learn names: one a line, in the first column.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--train-counts",
      paramLabel = "FILE",
      description = "Learn from a frequency list: a word and its count on each line.")
  private List<String> counts = new ArrayList<>();

  @Option(
      names = "--train-english",
      paramLabel = "FILE",
      description = "Learn English words to leave alone, one a line.")
  private List<String> english = new ArrayList<>();

  @Option(
      names = "--from-hunspell",
      paramLabel = "DIC",
      description = "Start from Hunspell's hu_HU.dic instead of the standard model.")
  private @Nullable Path hunspell;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "MODEL",
      description = "Where to write it (default: hu/accents.model in the configuration folder).")
  private @Nullable Path output;

  boolean isAsked() {
    boolean asked = !(texts.isEmpty() && names.isEmpty() && counts.isEmpty() && english.isEmpty());
    if (!asked && (output != null || hunspell != null)) {
      throw new ParameterException(command.commandLine(), "-o and --from-hunspell need --train");
    }
    return asked;
  }

  void run(Path usualOutput) throws IOException {
    Path model = output == null ? usualOutput : output;
    if (Files.isDirectory(model)) {
      throw new IOException(model + " is a folder; -o takes the name of a file");
    }
    AccentTrainer trainer =
        hunspell == null ? AccentTrainer.extendingStandard() : AccentTrainer.fromHunspell(hunspell);
    eachLine(texts, trainer::addText);
    // A table may repeat a name, as a list of postcodes repeats a town.
    Set<String> distinctNames = new LinkedHashSet<>();
    eachLine(names, line -> distinctNames.add(line.split("\t", 2)[0]));
    distinctNames.forEach(trainer::addNames);
    Map<String, Double> frequencies = new LinkedHashMap<>();
    eachLine(counts, line -> addCount(line, frequencies));
    trainer.addFrequencies(frequencies);
    eachLine(english, trainer::addEnglish);
    trainer.write(model);
    command.commandLine().getErr().println("wrote " + model);
  }

  private static void addCount(String line, Map<String, Double> frequencies) {
    if (!line.matches("\\S+\\s+[1-9]\\d{0,17}")) {
      throw new BadInputException("expected a word and its count");
    }
    String[] fields = line.split("\\s+", 2);
    frequencies.merge(fields[0], Double.valueOf(fields[1]), Double::sum);
  }

  /** Every bad line is reported, and then no model is written. */
  private void eachLine(List<String> files, Consumer<String> action) throws IOException {
    Batch.Job<String> job =
        (number, line) -> {
          if (!line.isBlank()) {
            action.accept(line.strip());
          }
        };
    for (String file : files) {
      if (Batch.run(file, line -> line, job, command.commandLine().getErr()) != 0) {
        throw new BadInputException("cannot learn from " + file + "; no model was written");
      }
    }
  }
}
