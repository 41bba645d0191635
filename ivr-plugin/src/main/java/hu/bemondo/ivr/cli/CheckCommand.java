package hu.bemondo.ivr.cli;

import hu.bemondo.builder.building.AlignedCorpus;
import hu.bemondo.builder.check.CorpusReport;
import hu.bemondo.builder.check.LabelAgreement;
import hu.bemondo.builder.check.TextGridExport;
import hu.bemondo.builder.progress.ProgressBar;
import hu.bemondo.builder.transcripts.Corpus;
import hu.bemondo.ivr.speech.Folders;
import hu.bemondo.ivr.speech.SpeechOptions;
import hu.bemondo.message.ScriptReader;
import hu.bemondo.runtime.language.Language;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "check",
    description = "Reports what is wrong with recordings, or missing from them.")
final class CheckCommand implements Callable<Integer> {
  private static final int ROWS = 20;

  private final Folders folders = Folders.fromEnvironment();

  @Spec private CommandSpec command;
  @Mixin private final CorpusArguments source = new CorpusArguments(folders);

  @Option(names = "--all", description = "Show the whole of each list.")
  private boolean all;

  @Option(
      names = "--textgrids",
      paramLabel = "DIR",
      description = "Write the words and phones for Praat.")
  private @Nullable Path textGrids;

  @Option(
      names = "--compare-labels",
      description = "Only align the corpus's own labels afresh, and say how near they come.")
  private boolean compareLabels;

  @Override
  public Integer call() throws IOException {
    try (ProgressBar bar = ProgressBar.onStandardError()) {
      Corpus corpus = source.read(bar);
      if (compareLabels) {
        LabelAgreement.measure(corpus, command.commandLine().getErr()::println, bar)
            .forEach(command.commandLine().getOut()::println);
        return 0;
      }
      return check(corpus, bar);
    }
  }

  private int check(Corpus corpus, ProgressBar bar) throws IOException {
    String code = source.languageOr(SpeechOptions.DEFAULT.language());
    Language language = folders.language(code);
    ScriptReader reader = folders.reader(code);
    AlignedCorpus aligned = source.aligner(language, reader).align(corpus, bar);
    new CorpusReport(aligned, language, reader.commonPhrases())
        .lines(all ? Integer.MAX_VALUE : ROWS)
        .forEach(command.commandLine().getOut()::println);
    if (textGrids != null) {
      int written = TextGridExport.write(aligned.utterances(), textGrids);
      command
          .commandLine()
          .getErr()
          .printf(
              "Wrote %d TextGrids in %s, and kept %d that were there%n",
              written, textGrids, aligned.utterances().size() - written);
    }
    return aligned.leftOut() == 0 ? 0 : Main.FAILED;
  }
}
