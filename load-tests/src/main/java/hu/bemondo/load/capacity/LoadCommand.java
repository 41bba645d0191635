package hu.bemondo.load.capacity;

import hu.bemondo.ivr.cli.ExtraCommand;
import hu.bemondo.load.harness.Harness;
import hu.bemondo.load.harness.Ramp;
import hu.bemondo.load.harness.Result;
import hu.bemondo.load.harness.Setup;
import hu.bemondo.load.harness.Soak;
import hu.bemondo.load.report.Conditions;
import hu.bemondo.load.report.Report;
import hu.bemondo.load.report.Summary;
import hu.bemondo.load.traffic.Plan;
import hu.bemondo.load.watch.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Sets the harness up, warms it, runs the load and reports. */
@Command(
    name = "load",
    description = "Holds many calls at once and measures what they hear.",
    sortOptions = false)
public final class LoadCommand implements ExtraCommand, Callable<Integer> {
  static final int LIMITS_MISSED = 3;

  private static final int MOST_CHANNELS = 20_000;
  private static final int MOST_WARM_UP_CHANNELS = 240;

  /** About one record's length, so that channels arrive as fast as they later ask. */
  private static final double ARRIVAL_SECONDS = 10;

  private static final double LEAST_ARRIVALS_PER_SECOND = 5;
  private static final Duration PATIENCE = Duration.ofSeconds(15);

  @Spec private CommandSpec command;

  @Option(
      names = "--channels",
      paramLabel = "N",
      description = "Calls at once (default 240); for a ramp, the most to try.")
  private int channels = 240;

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description = "How long all of them stay up (default 60).")
  private int seconds = 60;

  @Mixin private TargetOptions target;

  @Option(names = "--ramp", description = "Find the most channels that meet the limits.")
  private boolean ramp;

  @Option(
      names = "--from",
      paramLabel = "N",
      description = "The ramp's first step (default: an eighth of --channels).")
  private @Nullable Integer from;

  @Option(names = "--soak", description = "Hang up and press keys at random, and look for leaks.")
  private boolean soak;

  @Option(
      names = "--arrivals",
      paramLabel = "R",
      description = "New calls a second (default: a tenth of the channels, at least 5).")
  private @Nullable Double arrivals;

  @Option(
      names = "--warm-up",
      paramLabel = "S",
      description = "Seconds of unmeasured calls first (default 20).")
  private int warmUpSeconds = 20;

  @Option(names = "--seed", paramLabel = "N", description = "Chooses the records (default 1).")
  private long seed = 1;

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Option(
      names = "--report",
      paramLabel = "FILE",
      description = "Write an HTML report (default for a ramp: capacity.html).")
  private @Nullable Path reportFile;

  @Option(
      names = "--logs",
      paramLabel = "DIR",
      description = "Keep the server's and SIPp's logs here.")
  private @Nullable Path logs;

  @Override
  public Integer call() throws IOException {
    Path html = reportFile == null && ramp ? Path.of("capacity.html") : reportFile;
    checkOptions(html);
    Report report;
    try (Scratch scratch = new Scratch("bemondo-load")) {
      Path folder = logs == null ? scratch.folder() : Files.createDirectories(logs);
      report = run(target.setup(channels, folder.toAbsolutePath()));
    }
    command.commandLine().getOut().println(json ? report.json() : report.text());
    if (html != null) {
      Files.writeString(html, report.html());
      tell("Saved " + html);
    }
    return report.passed() ? 0 : LIMITS_MISSED;
  }

  private void checkOptions(@Nullable Path html) {
    target.require(
        channels >= 1 && channels <= MOST_CHANNELS,
        "--channels must be from 1 to " + MOST_CHANNELS);
    target.require(seconds >= 1, "--seconds must be at least 1");
    target.require(warmUpSeconds >= 0, "--warm-up cannot be negative");
    target.require(arrivals == null || arrivals >= 0.01, "--arrivals must be at least 0.01");
    target.require(!(ramp && soak), "choose --ramp or --soak");
    target.require(
        from == null || (ramp && from >= 1 && from <= channels),
        "--from needs --ramp, and must be from 1 to --channels");
    target.require(!soak || target.startsServer(), "--soak can watch only a server that it starts");
    if (html != null) {
      Path folder = html.toAbsolutePath().getParent();
      target.require(
          folder != null
              && Files.isDirectory(folder)
              && Files.isWritable(folder)
              && !Files.isDirectory(html),
          "cannot write " + html);
    }
  }

  private Report run(Setup setup) throws IOException {
    try (Harness harness = new Harness(setup, seed, this::tell)) {
      Conditions conditions =
          new Conditions(
              setup.transport().label(),
              harness.pbxName(),
              setup.callerAudio(),
              setup.startsServer() ? setup.heap() : null,
              setup.startsServer() ? target.usesCache() : null,
              warmUpSeconds,
              seed);
      int first = ramp ? Objects.requireNonNullElse(from, Math.max(1, channels / 8)) : channels;
      warmUp(harness, Math.min(first, MOST_WARM_UP_CHANNELS));
      if (ramp) {
        return Report.of(conditions, Ramp.climb(first, channels, load -> step(harness, load)));
      }
      return soak
          ? Report.of(conditions, Soak.run(harness, plan(channels), this::tell))
          : Report.of(conditions, harness.measure(plan(channels)));
    }
  }

  /** The generator has code to compile too, and would do it at the server's expense. */
  private void warmUp(Harness harness, int load) throws IOException {
    if (warmUpSeconds > 0) {
      tell("Warming up");
      Duration hold = Duration.ofSeconds(warmUpSeconds);
      harness.run(new Plan(load, hold, arrivalsPerSecond(load), true, PATIENCE, seed));
    }
  }

  private Result step(Harness harness, int load) throws IOException {
    Result result = harness.measure(plan(load));
    tell(Summary.line(result).strip());
    return result;
  }

  private Plan plan(int load) {
    return new Plan(
        load, Duration.ofSeconds(seconds), arrivalsPerSecond(load), soak, PATIENCE, seed);
  }

  private double arrivalsPerSecond(int load) {
    return Objects.requireNonNullElse(
        arrivals, Math.max(LEAST_ARRIVALS_PER_SECOND, load / ARRIVAL_SECONDS));
  }

  private void tell(String progress) {
    command.commandLine().getErr().println(progress);
  }
}
