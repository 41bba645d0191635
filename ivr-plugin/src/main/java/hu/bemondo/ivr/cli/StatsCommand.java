package hu.bemondo.ivr.cli;

import hu.bemondo.builder.stats.StatisticsCharts;
import hu.bemondo.builder.stats.StatisticsDocument;
import hu.bemondo.builder.stats.StatisticsTable;
import hu.bemondo.builder.stats.TextCounts;
import hu.bemondo.builder.stats.TextStatistics;
import hu.bemondo.builder.stats.VoiceCoverage;
import hu.bemondo.ivr.speech.Folders;
import hu.bemondo.ivr.speech.SpeechOptions;
import hu.bemondo.message.ScriptReader;
import hu.bemondo.runtime.language.Language;
import hu.bemondo.runtime.script.BadInputException;
import hu.bemondo.runtime.voice.Voice;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "stats",
    description = "Counts the words, letters and phones of texts, and what a voice has of them.")
final class StatsCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(
      paramLabel = "TEXT",
      description = "A file, or a folder of .txt files; none or - reads standard input.")
  private List<String> names = new ArrayList<>();

  @Option(names = "--merge", description = "Count them as one text, not side by side.")
  private boolean merge;

  @Option(
      names = "--lang",
      paramLabel = "LANG",
      description = "The language (default: the voice's, else hu).")
  private @Nullable String languageCode;

  @Option(
      names = "--voice",
      paramLabel = "NAME",
      description = "Also tell how many words this voice has whole.")
  private @Nullable String voiceName;

  @Option(names = "--top", paramLabel = "N", description = "Rows in each list (default 20).")
  private int top = 20;

  @Option(names = "--json", description = "Print everything as JSON.")
  private boolean json;

  @Option(names = "--plot", paramLabel = "FILE.svg", description = "Also draw the charts.")
  private @Nullable Path plot;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The texts', if it is not detected.")
  private @Nullable Charset encoding;

  @Override
  public Integer call() throws IOException {
    List<String> inputs = names.isEmpty() ? List.of(TextInput.STANDARD_INPUT) : names;
    check(inputs);
    Folders folders = Folders.fromEnvironment();
    Optional<Voice> voice =
        Optional.ofNullable(voiceName).map(name -> new InstalledVoice(folders, name).open());
    String code = languageOf(voice);
    Language language = folders.language(code);
    Optional<ScriptReader> reader = voice.map(any -> folders.reader(code));
    LongTexts texts = new LongTexts(Optional.ofNullable(encoding), command.commandLine().getErr());
    List<TextStatistics> all = new ArrayList<>();
    for (List<String> group : merge ? List.of(inputs) : inputs.stream().map(List::of).toList()) {
      TextCounts counts = new TextCounts(language);
      Optional<VoiceCoverage> coverage =
          voice.map(opened -> new VoiceCoverage(opened, language, reader.orElseThrow()));
      for (String name : group) {
        texts.read(
            name,
            passage -> {
              counts.add(passage);
              coverage.ifPresent(covered -> covered.add(passage));
            });
      }
      all.add(counts.statistics(title(group, inputs), coverage));
    }
    print(all, code);
    if (plot != null) {
      Files.writeString(plot, StatisticsCharts.svg(all));
    }
    return texts.status();
  }

  private void check(List<String> inputs) throws IOException {
    if (top < 1) {
      throw new ParameterException(command.commandLine(), "--top must be at least 1");
    }
    // Or "--plot *.txt" would draw over the first text.
    if (plot != null && !plot.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
      throw new ParameterException(command.commandLine(), "--plot needs a name that ends in .svg");
    }
    LongTexts.requireAll(command, inputs);
  }

  private String languageOf(Optional<Voice> voice) {
    String spoken =
        voice
            .map(opened -> opened.info().language())
            .orElse(Objects.requireNonNullElse(languageCode, SpeechOptions.DEFAULT.language()));
    if (languageCode != null && !languageCode.equals(spoken)) {
      throw new BadInputException("that voice speaks another language: " + spoken);
    }
    return spoken;
  }

  /** A file's own name, unless another input has it too. */
  private static String title(List<String> group, List<String> inputs) {
    if (group.size() > 1) {
      return group.size() + " texts";
    }
    Path own = Path.of(group.get(0)).getFileName();
    boolean unique =
        own != null && inputs.stream().filter(name -> Path.of(name).endsWith(own)).count() == 1;
    return LongTexts.title(unique ? String.valueOf(own) : group.get(0));
  }

  private void print(List<TextStatistics> all, String language) throws IOException {
    PrintWriter out = command.commandLine().getOut();
    if (json) {
      out.println(Json.of(StatisticsDocument.of(all, language, top)));
    } else {
      StatisticsTable.lines(all, top).forEach(out::println);
    }
  }
}
