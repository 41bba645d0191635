package hu.bemondo.runtime.psola;

import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.voice.PitchMarks;
import hu.bemondo.runtime.voice.Voice;

/** Finds by correlation how two recorded periods line up. Owned by one rendering. */
final class Phase {
  private static final int MAX_LAG = 12;
  private static final int MAX_LENGTH = 8 * Telephony.SAMPLES_PER_MILLI;

  private final Voice voice;
  private final short[] one = new short[MAX_LENGTH];
  private final short[] other = new short[MAX_LENGTH + 2 * (MAX_LAG + 1)];

  Phase(Voice voice) {
    this.voice = voice;
  }

  /** How far after {@code otherMark} lies the instant that looks most like {@code mark}. */
  double lag(int mark, int otherMark) {
    PitchMarks marks = voice.marks();
    int period = Math.min(marks.period(mark), marks.period(otherMark));
    int length = Math.min(MAX_LENGTH, period);
    int from = marks.position(mark) - length / 4;
    int otherFrom = marks.position(otherMark) - length / 4 - MAX_LAG - 1;
    if (Math.min(from, otherFrom) < 0
        || Math.max(from, otherFrom) + other.length > voice.sampleCount()) {
      return 0;
    }
    voice.copySamples(from, one, length);
    voice.copySamples(otherFrom, other, other.length);
    return nearestPeak(length, Math.min(MAX_LAG, period / 4))
        + (marks.instant(mark) - marks.position(mark))
        - (marks.instant(otherMark) - marks.position(otherMark));
  }

  /** Both marks are closures, so a peak further off would only match one ring of a formant. */
  private double nearestPeak(int length, int maxLag) {
    int lag = 0;
    float below = likeness(-1, length);
    float here = likeness(0, length);
    float above = likeness(1, length);
    while (above > here && above >= below && lag < maxLag) {
      below = here;
      here = above;
      above = likeness(++lag + 1, length);
    }
    while (below > here && lag > -maxLag) {
      above = here;
      here = below;
      below = likeness(--lag - 1, length);
    }
    boolean isPeak = here > below && here >= above;
    return isPeak ? lag + 0.5 * (above - below) / (2 * here - above - below) : lag;
  }

  private float likeness(int lag, int length) {
    long sum = 0;
    for (int i = 0, offset = MAX_LAG + 1 + lag; i < length; i++) {
      sum += (long) one[i] * other[offset + i];
    }
    return (float) sum;
  }
}
