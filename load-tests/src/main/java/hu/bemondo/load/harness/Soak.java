package hu.bemondo.load.harness;

import hu.bemondo.load.traffic.Plan;
import hu.bemondo.load.traffic.Tally;
import hu.bemondo.load.watch.Footprint;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;

/**
 * A long, restless load in rounds. Leaks are looked for between the rounds, when no call's share
 * hides them and a full collection delays nobody.
 *
 * @param result all rounds together
 * @param checkpoints one after each round
 */
public record Soak(Result result, List<Checkpoint> checkpoints, List<String> leaks) {
  /** A rise by no more than the slack, plus that share of the level, is taken for noise. */
  private record Gauge(
      String name, ToDoubleFunction<Footprint> value, double slack, double share) {}

  private static final List<Gauge> GAUGES =
      List.of(
          new Gauge("heap (MB)", Footprint::heapMb, 1, 0.02),
          new Gauge("resident size (MB)", Footprint::residentMb, 16, 0.05),
          new Gauge("threads", Footprint::threads, 4, 0.02),
          new Gauge("sockets", Footprint::sockets, 2, 0));

  private static final Duration ROUND = Duration.ofSeconds(100);
  private static final int MIN_ROUNDS = 3;

  public static Soak run(Harness harness, Plan whole, Consumer<String> progress)
      throws IOException {
    long rounds = Math.max(MIN_ROUNDS, whole.hold().dividedBy(ROUND));
    List<Harness.Run> runs = new ArrayList<>();
    List<Checkpoint> checkpoints = new ArrayList<>();
    for (int round = 1; round <= rounds; round++) {
      runs.add(
          harness.run(
              new Plan(
                  whole.channels(),
                  whole.hold().dividedBy(rounds),
                  whole.arrivalsPerSecond(),
                  true,
                  whole.patience(),
                  whole.seed() + round)));
      Checkpoint left = harness.checkpoint();
      checkpoints.add(left);
      progress.accept("After round " + round + " of " + rounds + ": " + left.describe());
    }
    Tally all = Tally.sum(runs.stream().map(Harness.Run::tally).toList());
    Result result =
        harness.score(
            whole, new Harness.Run(all, Cost.sum(runs.stream().map(Harness.Run::cost).toList())));
    return new Soak(result, checkpoints, findLeaks(checkpoints));
  }

  /** Growth is a last third that lies wholly above the first; pools that breathe do not. */
  static List<String> findLeaks(List<Checkpoint> checkpoints) {
    int count = checkpoints.size();
    List<String> leaks = new ArrayList<>();
    for (Gauge gauge : GAUGES) {
      double early = range(checkpoints.subList(0, count / 3), gauge).getMax();
      double late = range(checkpoints.subList(count - count / 3, count), gauge).getMin();
      if (late > early * (1 + gauge.share()) + gauge.slack()) {
        leaks.add(
            String.format(Locale.ROOT, "%s grew from %.1f to %.1f", gauge.name(), early, late));
      }
    }
    int channels = checkpoints.stream().mapToInt(Checkpoint::channels).max().orElse(0);
    int bridges = checkpoints.stream().mapToInt(Checkpoint::bridges).max().orElse(0);
    if (channels + bridges > 0) {
      leaks.add(channels + " channels and " + bridges + " bridges were left in the PBX");
    }
    return leaks;
  }

  private static DoubleSummaryStatistics range(List<Checkpoint> checkpoints, Gauge gauge) {
    return checkpoints.stream()
        .map(Checkpoint::server)
        .mapToDouble(gauge.value())
        .summaryStatistics();
  }
}
