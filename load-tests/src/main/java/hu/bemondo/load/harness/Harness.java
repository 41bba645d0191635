package hu.bemondo.load.harness;

import hu.bemondo.ivr.speech.Announcer;
import hu.bemondo.ivr.speech.Folders;
import hu.bemondo.load.measure.Score;
import hu.bemondo.load.records.InventedRecords;
import hu.bemondo.load.traffic.Plan;
import hu.bemondo.load.traffic.Tally;
import hu.bemondo.load.traffic.Traffic;
import hu.bemondo.load.watch.CpuReading;
import hu.bemondo.load.watch.Footprint;
import hu.bemondo.load.watch.ServerProcess;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs one load after another against the same server, never with the same record. */
public final class Harness implements AutoCloseable {
  /** A load that has been run, but not yet scored. */
  public record Run(Tally tally, Cost cost) {}

  /** For the last calls' sockets and bridges to go. */
  private static final Duration SETTLING_TIME = Duration.ofSeconds(1);

  private static final int SETTLING_TRIES = 10;

  private final long startNanos = System.nanoTime();
  private final Announcer reference = Announcer.open(Folders.fromEnvironment(), 0);
  private final Setup setup;
  private final InventedRecords records;
  private final Consumer<String> progress;
  private final Parts parts;

  /** Starts what the setup needs. Use and close the harness on this same thread. */
  public Harness(Setup setup, long seed, Consumer<String> progress) throws IOException {
    this.setup = setup;
    this.progress = progress;
    records = new InventedRecords(seed);
    reference.load(setup.speech());
    parts = new Parts(setup, progress);
  }

  /** Such as "Asterisk 22.10.1". */
  public String pbxName() {
    return parts.pbxName();
  }

  public Result measure(Plan plan) throws IOException {
    return score(plan, run(plan));
  }

  public Run run(Plan plan) throws IOException {
    ServerProcess server = parts.server();
    if (server != null) {
      server.takeLongestPauseMillis();
    }
    Hold hold = new Hold(plan);
    Tally tally = Traffic.run(parts.loop(), parts.pbx(), plan, records, hold);
    CpuReading start = hold.readings.get(0);
    CpuReading end = hold.readings.get(1);
    return new Run(
        tally,
        new Cost(
            Runtime.getRuntime().availableProcessors(),
            end.coresSince(start),
            end.serverThreadCoresSince(start),
            hold.footprint,
            server == null ? null : server.takeLongestPauseMillis()));
  }

  /** Costs about as much CPU time as the server spent on synthesis. */
  public Result score(Plan plan, Run run) {
    progress.accept("Rendering the " + run.tally().attempts().size() + " records, to compare");
    Score score =
        Score.of(
            run.tally().attempts(),
            message -> reference.speak(message, setup.speech()),
            plan.patience());
    return Result.of(plan, run.tally(), score, run.cost());
  }

  /** Between runs, and only if the harness started the server. */
  Checkpoint checkpoint() throws IOException {
    Parts.Leftovers left;
    int tries = 0;
    do {
      LockSupport.parkNanos(SETTLING_TIME.toNanos());
      left = parts.leftovers();
    } while (left.channels() + left.bridges() > 0 && ++tries < SETTLING_TRIES);
    return new Checkpoint(
        Duration.ofNanos(System.nanoTime() - startNanos).toSeconds(),
        Objects.requireNonNull(parts.server()).collectedFootprint(),
        left.channels(),
        left.bridges());
  }

  @Override
  public void close() throws IOException {
    parts.close();
  }

  private final class Hold implements Traffic.Observer {
    private final List<CpuReading> readings = new ArrayList<>();
    private final Plan plan;
    private @Nullable Footprint footprint;

    Hold(Plan plan) {
      this.plan = plan;
    }

    @Override
    public void holding() throws IOException {
      progress.accept(
          "Holding " + plan.channels() + " channels for " + plan.hold().toSeconds() + " s");
      readings.add(new CpuReading(parts.processes()));
    }

    @Override
    public void held() throws IOException {
      readings.add(new CpuReading(parts.processes()));
      ServerProcess server = parts.server();
      footprint = server == null ? null : server.footprint();
    }
  }
}
