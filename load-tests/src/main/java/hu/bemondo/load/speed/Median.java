package hu.bemondo.load.speed;

import java.util.Locale;
import java.util.stream.DoubleStream;

/** The middle of some runs' figures, with the lowest and the highest. */
record Median(double median, double min, double max) {
  static Median of(DoubleStream figures) {
    double[] sorted = figures.sorted().toArray();
    int last = sorted.length - 1;
    return new Median((sorted[last / 2] + sorted[(last + 1) / 2]) / 2, sorted[0], sorted[last]);
  }

  String describe(int decimals) {
    String figure = "%." + decimals + "f";
    String layout = min == max ? figure : figure + " (" + figure + "-" + figure + ")";
    return String.format(Locale.ROOT, layout, median, min, max);
  }
}
