package hu.bemondo.builder.borrowing;

import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.signal.Biquad;

/** Keeps the sound around one frequency, at its own level and time. */
final class Band {
  private Band() {}

  /** The bandwidth lies between the frequencies that lose 6 dB. */
  static float[] of(float[] signal, double hertz, double bandwidth) {
    double k = Math.tan(Math.PI * bandwidth / Telephony.SAMPLE_RATE);
    double cosine = Math.cos(2 * Math.PI * hertz / Telephony.SAMPLE_RATE);
    return new Biquad(k / (1 + k), 0, -k / (1 + k), -2 * cosine / (1 + k), (1 - k) / (1 + k))
        .applyBothWays(signal);
  }
}
