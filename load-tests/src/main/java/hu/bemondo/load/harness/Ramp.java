package hu.bemondo.load.harness;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * A search for the most channels that meet the limits.
 *
 * @param capacity the largest load that met them, or 0
 * @param ceilingFound false if even the largest load allowed met them
 * @param steps in the order they were run
 */
public record Ramp(int capacity, boolean ceilingFound, List<Result> steps) {
  /** Measures one load. */
  public interface Step {
    Result run(int channels) throws IOException;
  }

  private static final double PRECISION = 0.1;

  /** Doubles the load until it fails, then halves the gap until it is within a tenth. */
  public static Ramp climb(int from, int most, Step step) throws IOException {
    List<Result> steps = new ArrayList<>();
    int good = 0;
    int bad = 0;
    int channels = from;
    while (true) {
      Result result = step.run(channels);
      steps.add(result);
      if (result.meetsLimits()) {
        good = channels;
      } else {
        bad = channels;
      }
      if (bad == 0 ? good == most : bad - good <= Math.max(1, PRECISION * good)) {
        return new Ramp(good, bad > 0, steps);
      }
      channels = bad == 0 ? Math.min(most, 2 * good) : (good + bad) / 2;
    }
  }
}
