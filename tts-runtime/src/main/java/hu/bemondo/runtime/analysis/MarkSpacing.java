package hu.bemondo.runtime.analysis;

import hu.bemondo.runtime.voice.Take;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Moves the closures of one voiced stretch until they are as far apart as the waveform repeats. A
 * peak of the excitation wanders by a sample or two, which would become jitter wherever periods are
 * repeated or dropped.
 */
final class MarkSpacing {
  /** How strongly a mark is held at its peak, against 1 for a spacing that is certain. */
  private static final double HOLD = 0.03;

  private static final int ROUNDS = 3;
  private static final double SEARCHED_SHARE = 0.2;

  /** The distance at which a period comes again, and how alike the two are, from 0 to 1. */
  private record Repeat(double samples, double likeness) {}

  private MarkSpacing() {}

  static List<Take.Mark> evened(float[] signal, List<Take.Mark> marks) {
    int count = marks.size();
    double[] links = new double[count];
    double[] errors = new double[count];
    for (int i = 0; i + 1 < count; i++) {
      Repeat repeat = repeat(signal, marks.get(i));
      errors[i] = repeat.samples() - (marks.get(i + 1).position() - marks.get(i).position());
      links[i] = Math.pow(repeat.likeness(), 4);
    }
    double[] shifts = new double[count];
    for (int round = 0; round < ROUNDS; round++) {
      shifts = shifts(links, errors, shifts);
    }
    List<Take.Mark> evened = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      double instant = marks.get(i).position() + shifts[i];
      int position = (int) Math.round(instant);
      evened.add(new Take.Mark(position, marks.get(i).period(), (float) (instant - position)));
    }
    return evened;
  }

  /**
   * By least squares, which for a chain is one sweep each way (Thomas's algorithm). A mark that had
   * to move far in the last round sat on a wrong peak, and is held less.
   */
  private static double[] shifts(double[] links, double[] errors, double[] last) {
    int count = links.length;
    double[] diagonal = new double[count];
    double[] shifts = new double[count];
    Arrays.setAll(diagonal, i -> HOLD / (1 + last[i] * last[i]) + links[i]);
    for (int i = 1; i < count; i++) {
      shifts[i - 1] -= links[i - 1] * errors[i - 1];
      double factor = links[i - 1] / diagonal[i - 1];
      diagonal[i] += (1 - factor) * links[i - 1];
      shifts[i] = links[i - 1] * errors[i - 1] + factor * shifts[i - 1];
    }
    for (int i = count - 1; i >= 0; i--) {
      shifts[i] = (shifts[i] + (i + 1 < count ? links[i] * shifts[i + 1] : 0)) / diagonal[i];
    }
    return shifts;
  }

  private static Repeat repeat(float[] signal, Take.Mark mark) {
    int period = mark.period();
    int shortest = (int) (period * (1 - SEARCHED_SHARE)) - 1;
    int from = mark.position() - period / 4;
    double[] likeness = new double[2 * (period - shortest) + 1];
    if (from < 0 || from + period + shortest + likeness.length > signal.length) {
      return new Repeat(period, 0);
    }
    int best = 1;
    for (int i = 0; i < likeness.length; i++) {
      likeness[i] = likeness(signal, from, shortest + i, period);
      best = i > 0 && i + 1 < likeness.length && likeness[i] > likeness[best] ? i : best;
    }
    double rise = likeness[best] - likeness[best - 1];
    double fall = likeness[best] - likeness[best + 1];
    return rise > 0 && fall >= 0
        ? new Repeat(
            shortest + best + 0.5 * (rise - fall) / (rise + fall), Math.max(0, likeness[best]))
        : new Repeat(period, 0);
  }

  private static double likeness(float[] signal, int from, int lag, int length) {
    float product = 0;
    float early = 1;
    float late = 1;
    for (int i = from; i < from + length; i++) {
      product += signal[i] * signal[i + lag];
      early += signal[i] * signal[i];
      late += signal[i + lag] * signal[i + lag];
    }
    return product / Math.sqrt((double) early * late);
  }
}
