package hu.bemondo.builder.borrowing;

import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.signal.Biquad;

/**
 * Gives the voice back its fundamental, and takes out the lender's boom an octave above it. In i,
 * nasals and voiced closures the boom is otherwise almost the only sound, so that the pitch seems
 * to leap an octave.
 */
final class Bass {
  private static final Biquad FUNDAMENTAL = Biquad.lowPass(120.0 / Telephony.SAMPLE_RATE);
  private static final float FUNDAMENTAL_ADDED = 4;
  private static final double BOOM_HERTZ = 232;
  private static final double BOOM_BANDWIDTH = 115;
  private static final float BOOM_REMOVED = 0.5f;

  private Bass() {}

  static void balance(float[] audio) {
    mix(audio, FUNDAMENTAL.applyBothWays(audio), FUNDAMENTAL_ADDED);
    mix(audio, Band.of(audio, BOOM_HERTZ, BOOM_BANDWIDTH), -BOOM_REMOVED);
  }

  private static void mix(float[] audio, float[] part, float gain) {
    for (int i = 0; i < audio.length; i++) {
      audio[i] += gain * part[i];
    }
  }
}
