package hu.bemondo.builder.borrowing;

import hu.bemondo.runtime.analysis.Frames;
import hu.bemondo.runtime.audio.Telephony;
import java.util.Arrays;
import org.jtransforms.fft.FloatFFT_1D;

/**
 * A signal's power spectrum over time, without the ripple of its pitch: the window is too short to
 * part the harmonics, and the frames are averaged over exactly one period.
 */
final class Envelopes {
  static final int SIZE = 256;
  static final int BINS = SIZE / 2 + 1;

  private static final int STEP = 2 * Telephony.SAMPLES_PER_MILLI;
  private static final float[] WINDOW = Frames.hann(12 * Telephony.SAMPLES_PER_MILLI);
  private static final FloatFFT_1D FFT = new FloatFFT_1D(SIZE);

  /** About 50 dB under speech, where a telephone line has noise of its own. */
  private static final float FLOOR = 2000;

  private final float[][] frames;

  Envelopes(float[] signal) {
    frames = new float[signal.length / STEP + 1][BINS];
    float[] spectrum = new float[SIZE];
    for (int frame = 0; frame < frames.length; frame++) {
      Arrays.fill(spectrum, 0);
      Frames.cut(signal, frame * STEP, WINDOW, spectrum);
      FFT.realForward(spectrum);
      for (int bin = 1; bin < BINS - 1; bin++) {
        frames[frame][bin] =
            spectrum[2 * bin] * spectrum[2 * bin] + spectrum[2 * bin + 1] * spectrum[2 * bin + 1];
      }
      frames[frame][0] = frames[frame][1];
      frames[frame][BINS - 1] = frames[frame][BINS - 2];
    }
  }

  /** The power in each bin around a sample, where the voice has the given period. */
  float[] at(int centre, double period) {
    double from = (centre - period / 2) / STEP + 0.5;
    double to = from + period / STEP;
    float[] power = new float[BINS];
    Arrays.fill(power, FLOOR);
    for (int frame = Math.max(0, (int) from); frame < Math.min(frames.length, to); frame++) {
      float weight = (float) ((Math.min(to, frame + 1) - Math.max(from, frame)) / (to - from));
      float[] own = frames[frame];
      for (int bin = 0; bin < BINS; bin++) {
        power[bin] += weight * own[bin];
      }
    }
    return power;
  }
}
