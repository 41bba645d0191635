package hu.bemondo.ivr.cli;

import hu.bemondo.builder.progress.ProgressBar;
import hu.bemondo.builder.tuning.Tuner;
import hu.bemondo.builder.tuning.Tuner.Verdict;
import hu.bemondo.ivr.listening.Report;
import hu.bemondo.ivr.speech.Folders;
import hu.bemondo.runtime.script.BadInputException;
import hu.bemondo.runtime.selection.Profile;
import hu.bemondo.runtime.selection.Weights;
import hu.bemondo.runtime.voice.Voice;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "tune",
    description = "Compares cost profiles on a voice's own recordings, and fits their weights.")
final class TuneCommand implements Callable<Integer> {
  private static final int MAX_ROUNDS = 1000;

  /** A way to fit weights. */
  enum Fit {
    REGRESSION,
    EVOLUTION
  }

  @Spec private CommandSpec command;

  @Parameters(paramLabel = "NAME", description = "An installed voice.")
  private String name = "";

  @Option(
      names = "--evolve",
      paramLabel = "PROFILE",
      description = "standard, tuned, pesti, farsbayan or szklanny (default: the voice's).")
  private @Nullable Profile evolved;

  @Option(
      names = "--keep",
      paramLabel = "FIT",
      description = "Save the weights from regression or evolution, even if others are better.")
  private @Nullable Fit kept;

  @Option(
      names = "--rounds",
      paramLabel = "N",
      description = "Generations of the evolution strategy (default 17; 0 skips it).")
  private int rounds = 17;

  @Option(names = "--seed", paramLabel = "N", description = "Of its random numbers (default 1).")
  private long seed = 1;

  @Option(
      names = "--use",
      paramLabel = "PROFILE",
      description = "Fit nothing: take this profile with its default weights.")
  private @Nullable Profile used;

  @Option(
      names = "--votes",
      paramLabel = "FILE",
      description = "Fit nothing: take the winner of 'listening-test votes'.")
  private @Nullable Path votes;

  @Option(names = "--dry-run", description = "Print the result, and leave the voice as it is.")
  private boolean dryRun;

  private final Folders folders;

  TuneCommand() {
    this(Folders.fromEnvironment());
  }

  TuneCommand(Folders folders) {
    this.folders = folders;
  }

  @Override
  public Integer call() throws IOException {
    if (rounds < 0 || rounds > MAX_ROUNDS) {
      throw new BadInputException("--rounds must be from 0 to " + MAX_ROUNDS);
    }
    if (Stream.of(used, votes, evolved == null ? kept : evolved).filter(Objects::nonNull).count()
        > 1) {
      throw new BadInputException("--use and --votes go with no other way to choose weights");
    }
    InstalledVoice installed = new InstalledVoice(folders, name);
    if (used != null) {
      adopt(installed, used.defaults());
    } else if (votes != null) {
      adopt(installed, Report.winner(votes, name));
    } else {
      tune(installed);
    }
    return 0;
  }

  private void tune(InstalledVoice installed) throws IOException {
    Voice voice = installed.open();
    Weights own = Weights.of(voice);
    Tuner tuner = new Tuner(voice, installed.languageOf(voice));
    Map<String, Verdict> verdicts = new LinkedHashMap<>();
    verdicts.put(own.profile().label() + ", as now", tuner.judge(own));
    for (Profile profile : Profile.values()) {
      if (!profile.defaults().equals(own)) {
        verdicts.put(profile.label(), tuner.judge(profile.defaults()));
      }
    }
    Weights start = evolved == null || evolved == own.profile() ? own : evolved.defaults();
    Weights regressed;
    Weights bred;
    try (ProgressBar bar = ProgressBar.onStandardError()) {
      regressed = tuner.regress(bar);
      bred = tuner.evolve(start, rounds, seed, bar);
    }
    verdicts.put("farsbayan, regression", tuner.judge(regressed));
    if (rounds > 0) {
      verdicts.put(bred.profile().label() + ", evolved", tuner.judge(bred));
    }
    print(tuner, verdicts);
    if (kept == null) {
      adoptBest(installed, verdicts);
    } else {
      adopt(installed, kept == Fit.REGRESSION ? regressed : bred);
    }
  }

  /** The test sentences only confirm the choice; choosing by them would spend them. */
  private void adoptBest(InstalledVoice installed, Map<String, Verdict> verdicts)
      throws IOException {
    Map.Entry<String, Verdict> best =
        verdicts.entrySet().stream()
            .filter(entry -> entry.getValue().withinLimits())
            .min(Comparator.comparingDouble(entry -> entry.getValue().tuning()))
            .orElseThrow();
    PrintWriter out = command.commandLine().getOut();
    out.println("Nearest to the tuning sentences within the limits: " + best.getKey() + ".");
    if (best.getValue().isSurelyNearer()) {
      adopt(installed, best.getValue().weights());
    } else {
      out.println("The test sentences show no clear gain, so the voice stays as it is.");
    }
  }

  private void print(Tuner tuner, Map<String, Verdict> verdicts) {
    PrintWriter out = command.commandLine().getOut();
    out.printf(
        "Spectral distance in dB from %d tuning and %d test sentences; less is better.%n",
        tuner.tuningCount(), tuner.testCount());
    out.printf(
        "%-22s %7s %7s  %-26s %6s %6s%n",
        "", "tuning", "test", "change in test (95%)", "cuts/s", "grade");
    verdicts.forEach(
        (label, verdict) ->
            out.printf(
                Locale.ROOT,
                "%-22s %7.3f %7.3f  %+.3f (%+.3f to %+.3f)  %6.1f %6.2f%s%n",
                label,
                verdict.tuning(),
                verdict.test(),
                verdict.change().mean(),
                verdict.change().low(),
                verdict.change().high(),
                verdict.cutsPerSecond(),
                verdict.grade(),
                verdict.withinLimits() ? "" : "  past the limits"));
  }

  private void adopt(InstalledVoice installed, Weights weights) throws IOException {
    PrintWriter out = command.commandLine().getOut();
    out.println("profile=" + weights.profile().label());
    weights.byName().forEach((weight, value) -> out.println(weight + "=" + value));
    if (!dryRun) {
      installed.change(weights::applyTo);
      command
          .commandLine()
          .getErr()
          .println("Saved in " + name + ". A running server needs a restart.");
    }
  }
}
