package hu.bemondo.runtime.language;

import java.util.Arrays;

/** Pitch over time: straight lines between anchors, level beyond the outer ones. */
public final class Contour {
  private double[] times = new double[8];
  private double[] pitches = new double[8];
  private int count;

  /** In any order. A later anchor replaces one at the same time. */
  public void anchor(double millis, double semitones) {
    int place = firstAfter(millis);
    if (place > 0 && times[place - 1] == millis) {
      pitches[place - 1] = semitones;
      return;
    }
    if (count == times.length) {
      times = Arrays.copyOf(times, 2 * count);
      pitches = Arrays.copyOf(pitches, 2 * count);
    }
    System.arraycopy(times, place, times, place + 1, count - place);
    System.arraycopy(pitches, place, pitches, place + 1, count - place);
    times[place] = millis;
    pitches[place] = semitones;
    count++;
  }

  public double at(double millis) {
    int after = firstAfter(millis);
    if (after == 0 || after == count) {
      return pitches[Math.max(0, after - 1)];
    }
    double share = (millis - times[after - 1]) / (times[after] - times[after - 1]);
    return pitches[after - 1] + share * (pitches[after] - pitches[after - 1]);
  }

  private int firstAfter(double millis) {
    int found = Arrays.binarySearch(times, 0, count, millis);
    return found < 0 ? -found - 1 : found + 1;
  }
}
