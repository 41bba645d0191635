package hu.bemondo.builder.borrowing;

import hu.bemondo.runtime.analysis.Frames;
import hu.bemondo.runtime.audio.Telephony;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jtransforms.fft.FloatFFT_1D;

/**
 * A filter whose response changes smoothly. It has minimum phase, like a vocal tract, so each
 * glottal closure stays where it was marked, and nothing sounds before it.
 */
final class MovingFilter {
  private static final int SIZE = Envelopes.SIZE;
  private static final int STEP = 4 * Telephony.SAMPLES_PER_MILLI;
  private static final float[] WINDOW = Frames.hann(2 * STEP);
  private static final FloatFFT_1D FFT = new FloatFFT_1D(SIZE);

  private MovingFilter() {}

  /** The function gives, for a sample, the natural logarithm of the gain in each bin. */
  static float[] apply(float[] signal, IntFunction<float[]> logGains) {
    float[] output = new float[signal.length];
    float[] piece = new float[SIZE];
    for (int centre = 0; centre < signal.length + STEP; centre += STEP) {
      float[] logResponse = minimumPhase(logGains.apply(centre));
      Arrays.fill(piece, 0);
      Frames.cut(signal, centre, WINDOW, piece);
      FFT.realForward(piece);
      piece[0] *= (float) Math.exp(logResponse[0]);
      piece[1] *= (float) Math.exp(logResponse[1]);
      // From index 2 on, each bin is a real and an imaginary part.
      for (int at = 2; at < SIZE; at += 2) {
        double gain = Math.exp(logResponse[at]);
        double real = gain * Math.cos(logResponse[at + 1]);
        double imaginary = gain * Math.sin(logResponse[at + 1]);
        float product = (float) (piece[at] * real - piece[at + 1] * imaginary);
        piece[at + 1] = (float) (piece[at] * imaginary + piece[at + 1] * real);
        piece[at] = product;
      }
      FFT.realInverse(piece, true);
      int start = centre - STEP;
      for (int i = Math.max(0, -start); i < Math.min(SIZE, output.length - start); i++) {
        output[start + i] += piece[i];
      }
    }
    return output;
  }

  /** Folds the cepstrum onto positive times. */
  private static float[] minimumPhase(float[] logGains) {
    float[] values = new float[SIZE];
    for (int bin = 0; bin < SIZE / 2; bin++) {
      values[2 * bin] = logGains[bin];
    }
    values[1] = logGains[SIZE / 2];
    FFT.realInverse(values, true);
    for (int i = 1; i < SIZE / 2; i++) {
      values[i] *= 2;
      values[SIZE - i] = 0;
    }
    FFT.realForward(values);
    return values;
  }
}
