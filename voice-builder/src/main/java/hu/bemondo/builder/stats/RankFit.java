package hu.bemondo.builder.stats;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A law of the form {@code count = a · x^−b}, fitted by least squares to the logarithms. The ranks
 * are sampled evenly on that scale, or the many rare words would outweigh all the others. Words
 * seen once are left out where the text allows: they form a floor that no law has.
 *
 * @param rSquared the share of the variance of the logarithms that the law explains
 */
record RankFit(Law law, double a, double b, double rSquared) {
  /** What {@code x} is for rank r of N. */
  enum Law {
    /** r. */
    ZIPF,
    /** N·r / (N − r + 1), which bends the tail down. */
    LAVALETTE;

    double x(int rank, int distinct) {
      return this == ZIPF ? rank : (double) distinct * rank / (distinct - rank + 1);
    }
  }

  static RankFit of(Law law, CoverageCurve curve) {
    List<Integer> repeated =
        curve.sampleRanks().stream().filter(rank -> curve.count(rank) > 1).toList();
    boolean slopes = repeated.stream().map(curve::count).distinct().count() > 1;
    List<Integer> ranks = slopes ? repeated : curve.sampleRanks();
    double[] xs = ranks.stream().mapToDouble(r -> Math.log(law.x(r, curve.distinct()))).toArray();
    double[] ys = ranks.stream().mapToDouble(r -> Math.log((double) curve.count(r))).toArray();
    if (curve.count(1) == curve.count(curve.distinct())) {
      return new RankFit(law, (double) curve.count(1), 0, 1);
    }
    double slope = covariance(xs, ys) / covariance(xs, xs);
    return new RankFit(
        law,
        Math.exp(mean(ys) - slope * mean(xs)),
        -slope,
        slope * covariance(xs, ys) / covariance(ys, ys));
  }

  double count(int rank, int distinct) {
    return a * Math.pow(law.x(rank, distinct), -b);
  }

  /** At each index, the coverage of so many items in a text that obeys the law. */
  double[] percents(int distinct) {
    double[] sums = new double[distinct + 1];
    for (int rank = 1; rank <= distinct; rank++) {
      sums[rank] = sums[rank - 1] + count(rank, distinct);
    }
    return DoubleStream.of(sums).map(sum -> 100 * sum / sums[distinct]).toArray();
  }

  private static double covariance(double[] xs, double[] ys) {
    double meanX = mean(xs);
    double meanY = mean(ys);
    return IntStream.range(0, xs.length).mapToDouble(i -> (xs[i] - meanX) * (ys[i] - meanY)).sum();
  }

  private static double mean(double[] values) {
    return DoubleStream.of(values).average().orElse(0);
  }
}
