package hu.bemondo.builder.corpus;

import hu.bemondo.runtime.audio.Telephony;

/** Finds where stops and affricates open, and where an r closes. */
public final class Bursts {
  private static final int STEP = 2 * Telephony.SAMPLES_PER_MILLI;
  private static final int BURST_REACH = 8 * Telephony.SAMPLES_PER_MILLI;
  private static final int CLOSURE_BEFORE_BURST = 12 * Telephony.SAMPLES_PER_MILLI;
  private static final int TAP_REACH = 5 * Telephony.SAMPLES_PER_MILLI;

  private Bursts() {}

  /** Just before the burst: a cut here keeps it whole, and hides the join in silence. */
  public static int closureEnd(float[] audio, Segment segment) {
    return Math.max(earliest(segment), opening(audio, segment) - CLOSURE_BEFORE_BURST);
  }

  /** Where the treble rises most steeply. */
  public static int opening(float[] audio, Segment segment) {
    int burst = segment.middle();
    double steepest = 0;
    for (int at = earliest(segment); at < segment.end() - BURST_REACH / 2; at += STEP) {
      double rise = treble(audio, at, at + BURST_REACH) / treble(audio, at - 2 * BURST_REACH, at);
      if (rise > steepest) {
        steepest = rise;
        burst = at;
      }
    }
    return burst;
  }

  /** The weakest moment of an r. Halves that are cut here always join into exactly one tap. */
  public static int tap(float[] audio, Segment segment) {
    int margin = segment.length() / 4;
    int tap = segment.middle();
    double weakest = Double.POSITIVE_INFINITY;
    for (int at = segment.start() + margin; at < segment.end() - margin; at += STEP) {
      double strength = treble(audio, at - TAP_REACH, at + TAP_REACH);
      if (strength < weakest) {
        weakest = strength;
        tap = at;
      }
    }
    return tap;
  }

  private static int earliest(Segment segment) {
    return segment.start() + segment.length() / 6;
  }

  private static double treble(float[] audio, int from, int to) {
    double sum = 0;
    for (int i = Math.max(1, from); i < Math.min(audio.length, to); i++) {
      sum += Math.pow(audio[i] - audio[i - 1], 2);
    }
    return 100 + sum / (to - from);
  }
}
