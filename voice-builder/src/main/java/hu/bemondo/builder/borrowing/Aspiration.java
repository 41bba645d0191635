package hu.bemondo.builder.borrowing;

import hu.bemondo.builder.corpus.Segment;
import hu.bemondo.runtime.analysis.LinearPrediction;
import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.language.PhoneSet;
import hu.bemondo.runtime.signal.Levels;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Makes a glottal h, which is the next vowel whispered. The lender has only a velar one, and over a
 * telephone that turns hét into két. As he has few even of those, some of his k's give their
 * places.
 */
final class Aspiration {
  private static final String BREATH = "h";
  private static final String LENDS_ITS_PLACE = "k";
  private static final int ONE_IN = 4;
  private static final int INTO_VOWEL = 25 * Telephony.SAMPLES_PER_MILLI;
  private static final int RAMP = 15 * Telephony.SAMPLES_PER_MILLI;
  private static final double SHARE_OF_VOWEL = 0.3;
  private static final double TILT = 0.75;

  /** Damps the formants, as an open glottis does. */
  private static final double DAMPING = 0.975;

  private Aspiration() {}

  /** Rewrites the audio, and returns the segments as they now are. */
  static List<Segment> add(float[] audio, List<Segment> segments, PhoneSet phones) {
    LinearPrediction tract = new LinearPrediction(audio);
    Random random = new Random(audio.length);
    List<Segment> result = new ArrayList<>(segments);
    for (int i = 0; i + 1 < segments.size(); i++) {
      Segment segment = segments.get(i);
      Segment vowel = segments.get(i + 1);
      boolean lends = segment.label().equals(LENDS_ITS_PLACE) && random.nextInt(ONE_IN) == 0;
      if (phones.get(vowel.label()).isVowel() && (lends || segment.label().equals(BREATH))) {
        double[] filter = tract.at(Math.min(vowel.start() + INTO_VOWEL, vowel.middle()));
        float[] breath = whisper(filter, segment.length() + 2 * RAMP, random);
        double level = SHARE_OF_VOWEL * Levels.rms(audio, vowel.start(), vowel.end());
        Levels.scale(breath, level / Levels.rms(breath, 0, breath.length));
        // After a pause the breath swells, as a sudden start would be heard as a burst. After a
        // sound it must not, as the dip would be heard as a closure.
        boolean opens = i == 0 || phones.get(segments.get(i - 1).label()).isSilence();
        Levels.fadeEnds(breath, opens ? segment.length() / 2 : RAMP / 2, 2 * RAMP);
        replace(audio, segment, breath);
        result.set(i, new Segment(BREATH, segment.start(), segment.end(), 0));
      }
    }
    return result;
  }

  private static float[] whisper(double[] filter, int length, Random random) {
    double[] damped = new double[filter.length];
    for (int tap = 0; tap < filter.length; tap++) {
      damped[tap] = filter[tap] * Math.pow(DAMPING, tap);
    }
    float[] breath = new float[length];
    double source = 0;
    for (int i = 0; i < length; i++) {
      source = TILT * source + random.nextGaussian();
      double sum = source;
      for (int tap = 1; tap < damped.length && tap <= i; tap++) {
        sum -= damped[tap] * breath[i - tap];
      }
      breath[i] = (float) sum;
    }
    return breath;
  }

  /** The voice sets in gently, under the dying breath. */
  private static void replace(float[] audio, Segment segment, float[] breath) {
    for (int i = 0; i < breath.length && segment.start() + i < audio.length; i++) {
      double dying = 1 - (double) i / RAMP;
      double rising = (double) (i - segment.length()) / (2 * RAMP) + 0.2;
      double kept = Math.max(0, Math.min(1, Math.max(dying, rising)));
      audio[segment.start() + i] = (float) (kept * audio[segment.start() + i] + breath[i]);
    }
  }
}
