package hu.bemondo.runtime.psola;

import hu.bemondo.runtime.signal.Levels;
import java.util.stream.IntStream;

/**
 * Reads a signal between its samples, by a windowed sinc. At 8 kHz a pulse that keeps to whole
 * samples moves in steps of a quarter tone, which is heard as roughness.
 */
final class FractionalDelay {
  static final int STEPS = 8;
  static final int TAPS = 6;

  /** How many of the taps lie before the sample at or below the wanted instant. */
  static final int LEAD = 2;

  /** So wide that the window hardly dulls the top of the telephone's band. */
  private static final double WINDOW_REACH = 4.2;

  private static final float[][] BY_FRACTION =
      IntStream.range(0, STEPS).mapToObj(FractionalDelay::taps).toArray(float[][]::new);

  private FractionalDelay() {}

  private static float[] taps(int fraction) {
    float[] taps = new float[TAPS];
    float sum = 0;
    for (int tap = 0; tap < TAPS; tap++) {
      double angle = Math.PI * (tap - LEAD - (double) fraction / STEPS);
      double sinc = angle == 0 ? 1 : Math.sin(angle) / angle;
      taps[tap] = (float) (sinc * (1 + Math.cos(angle / WINDOW_REACH)));
      sum += taps[tap];
    }
    Levels.scale(taps, 1 / sum);
    return taps;
  }

  /** Unless the fraction is 0, the input starts {@link #LEAD} samples early. */
  static void read(short[] input, int fraction, float gain, float[] output, int count) {
    if (fraction == 0) {
      for (int i = 0; i < count; i++) {
        output[i] = gain * input[i];
      }
      return;
    }
    float[] taps = BY_FRACTION[fraction];
    float t0 = gain * taps[0];
    float t1 = gain * taps[1];
    float t2 = gain * taps[2];
    float t3 = gain * taps[3];
    float t4 = gain * taps[4];
    float t5 = gain * taps[5];
    // The samples pass through variables, so that each is read and converted once.
    float s0 = input[0];
    float s1 = input[1];
    float s2 = input[2];
    float s3 = input[3];
    float s4 = input[4];
    for (int i = 0; i < count; i++) {
      float s5 = input[i + 5];
      output[i] = (t0 * s0 + t1 * s1) + (t2 * s2 + t3 * s3) + (t4 * s4 + t5 * s5);
      s0 = s1;
      s1 = s2;
      s2 = s3;
      s3 = s4;
      s4 = s5;
    }
  }
}
