package hu.bemondo.runtime.emotion;

import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.voice.Take;
import java.util.ArrayList;
import java.util.List;

/**
 * Evenly spaced marks on voiced speech. Grains that go back where they were cut need not be pitch
 * periods, and finding those would cost more than warping them.
 */
final class VoicedFrames {
  private static final int STEP = 16 * Telephony.SAMPLES_PER_MILLI;

  /** Neighbouring samples are at least this alike where most of the power is below 1.7 kHz. */
  private static final double LEAST_LIKENESS = 0.2;

  private VoicedFrames() {}

  static List<Take.Mark> of(float[] speech) {
    List<Take.Mark> marks = new ArrayList<>();
    for (int from = 0; from + STEP < speech.length; from += STEP) {
      if (isVoiced(speech, from)) {
        marks.add(new Take.Mark(from + STEP / 2, STEP));
      }
    }
    return marks;
  }

  private static boolean isVoiced(float[] speech, int from) {
    float power = 0;
    float likeness = 0;
    for (int i = from; i < from + STEP; i++) {
      power += speech[i] * speech[i];
      likeness += speech[i] * speech[i + 1];
    }
    return likeness > LEAST_LIKENESS * power;
  }
}
