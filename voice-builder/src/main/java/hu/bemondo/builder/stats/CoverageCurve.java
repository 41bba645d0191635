package hu.bemondo.builder.stats;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The share of all occurrences that the commonest items make up. Ranks begin at 1. */
public final class CoverageCurve {
  private static final int RANKS_PER_DECADE = 20;

  /** At each index, the occurrences of that many items. */
  private final long[] covered;

  CoverageCurve(long[] counts) {
    long[] rising = LongStream.of(counts).sorted().toArray();
    covered = new long[rising.length + 1];
    for (int rank = 1; rank <= rising.length; rank++) {
      covered[rank] = covered[rank - 1] + rising[rising.length - rank];
    }
  }

  public int distinct() {
    return covered.length - 1;
  }

  public long total() {
    return covered[distinct()];
  }

  public long count(int rank) {
    return covered[rank] - covered[rank - 1];
  }

  /** Not a number if there are fewer items than that, so that a chart's line ends there. */
  public double percent(int items) {
    return items > distinct() ? Double.NaN : 100.0 * covered[items] / Math.max(1, total());
  }

  /** The fewest items that cover so much. */
  public int itemsFor(double percent) {
    int found = Arrays.binarySearch(covered, (long) Math.ceil(percent * total() / 100 - 1e-6));
    return found >= 0 ? found : -found - 1;
  }

  /** Ranks that lie evenly on a logarithmic axis, and the last. */
  public List<Integer> sampleRanks() {
    return IntStream.concat(
            IntStream.iterate(0, step -> step + 1)
                .map(step -> (int) Math.round(Math.pow(10, (double) step / RANKS_PER_DECADE)))
                .takeWhile(rank -> rank < distinct()),
            IntStream.of(distinct()).filter(last -> last > 0))
        .distinct()
        .boxed()
        .toList();
  }

  /** The sample ranks of all the curves, in order. */
  static List<Integer> sampleRanks(Collection<CoverageCurve> curves) {
    return curves.stream().flatMap(one -> one.sampleRanks().stream()).distinct().sorted().toList();
  }
}
