package hu.bemondo.runtime.formant;

import hu.bemondo.runtime.audio.Telephony;
import java.util.SplittableRandom;

/** A phrase's sources at full strength: glottal pulses at its pitch, and noise. */
final class Excitation {
  /** A man's, and the same as the corpus voice's. */
  static final double MIDDLE_HERTZ = 108;

  private static final double OPEN_SHARE = 0.6;

  /** No two periods of a real voice are alike, and identical ones buzz. */
  private static final double JITTER = 0.008;

  private static final double SHIMMER = 0.04;

  /** Takes out the bass that no telephone passes, and that would use up the level. */
  private static final float BASS_POLE = 0.8f;

  /** Two seconds with an RMS of 1: no hiss lasts long enough for it to be heard again. */
  private static final float[] NOISE = whiteNoise(2 * Telephony.SAMPLE_RATE);

  private static final float NOISE_WHILE_OPEN = 1.2f;
  private static final float NOISE_WHILE_SHUT = 0.6f;

  final float[] pulses;
  final float[] noise;

  /** The same noise, as vibrating folds let it through. */
  final float[] pulsedNoise;

  private Excitation(int length) {
    pulses = new float[length];
    noise = new float[length];
    pulsedNoise = new float[length];
    for (int from = 0; from < length; from += NOISE.length) {
      System.arraycopy(NOISE, 0, noise, from, Math.min(NOISE.length, length - from));
    }
  }

  private static float[] whiteNoise(int length) {
    SplittableRandom random = new SplittableRandom(1);
    float[] noise = new float[length];
    for (int i = 0; i < length; i++) {
      noise[i] = (float) (Math.sqrt(3) * random.nextDouble(-1, 1));
    }
    return noise;
  }

  /** The same phrase always gets the same jitter. */
  static Excitation of(Timeline timeline) {
    Excitation excitation = new Excitation(timeline.length());
    SplittableRandom random = new SplittableRandom(timeline.length());
    double time = 0;
    for (Segment segment : timeline.segments()) {
      while (time < segment.end()) {
        double hertz = MIDDLE_HERTZ * Math.exp(Math.log(2) / 12 * segment.semitonesAt((int) time));
        double period = Telephony.SAMPLE_RATE / hertz * (1 + random.nextDouble(-JITTER, JITTER));
        // Shorter periods bring more pulses, so each is weaker for the same loudness.
        double strength = Math.sqrt(MIDDLE_HERTZ / hertz) * segment.target().gain();
        strength *= 1 + random.nextDouble(-SHIMMER, SHIMMER);
        excitation.addPeriod(time, period, (float) strength);
        time += period;
      }
    }
    excitation.removeBass();
    return excitation;
  }

  /** The slope of the air flow in Klatt's KLGLOTT88, which ends in a step when the folds shut. */
  private void addPeriod(double start, double period, float strength) {
    double open = OPEN_SHARE * period;
    int first = (int) Math.ceil(start);
    int shut = Math.min(pulses.length, (int) Math.ceil(start + open));
    int end = Math.min(pulses.length, (int) Math.ceil(start + period));
    float step = (float) (1 / open);
    float phase = (float) (first - start) * step;
    for (int i = first; i < shut; i++) {
      pulses[i] = strength * phase * (2 - 3 * phase);
      pulsedNoise[i] = NOISE_WHILE_OPEN * noise[i];
      phase += step;
    }
    for (int i = shut; i < end; i++) {
      pulsedNoise[i] = NOISE_WHILE_SHUT * noise[i];
    }
    if (shut < pulses.length) {
      // Rounding the step off lets it fall between two samples without aliasing.
      float late = (float) (shut - start - open);
      pulses[shut - 1] += strength * late * late / 2;
      pulses[shut] -= strength * (1 - late) * (1 - late) / 2;
    }
  }

  private void removeBass() {
    float before = 0;
    float out = 0;
    for (int i = 0; i < pulses.length; i++) {
      out = pulses[i] - before + BASS_POLE * out;
      before = pulses[i];
      pulses[i] = out;
    }
  }
}
