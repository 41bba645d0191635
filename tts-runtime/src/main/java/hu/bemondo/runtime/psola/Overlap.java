package hu.bemondo.runtime.psola;

import hu.bemondo.runtime.signal.Slopes;
import hu.bemondo.runtime.voice.Voice;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Sums windowed grains of a voice into a phrase's samples. Grains come in order of time, so the
 * sums are kept only around the latest, where they stay in the processor's cache.
 */
final class Overlap {
  static final int MAX_REACH = Slopes.MAX_LENGTH;

  private static final int SUMS = 8 * MAX_REACH;
  private static final int SAMPLES_PER_CACHE_LINE = 32;

  /** A period rings on at full strength for this share of its length before the next fades in. */
  private static final double HELD_SHARE = 0.6;

  private static final float[][] FALLING =
      IntStream.rangeClosed(0, MAX_REACH).mapToObj(Overlap::falling).toArray(float[][]::new);
  private static final float[][] RISING =
      Arrays.stream(FALLING).map(Overlap::rising).toArray(float[][]::new);

  private final Voice voice;
  private final short[] output;
  private final short[] recorded = new short[2 * MAX_REACH + FractionalDelay.TAPS];
  private final float[] grain = new float[2 * MAX_REACH];
  private final float[] sums = new float[SUMS];

  /** The time of the first sum. The output is final before it. */
  private int settled;

  Overlap(Voice voice, int length) {
    this.voice = voice;
    this.output = new short[length];
  }

  private static float[] falling(int length) {
    float[] slope = Slopes.falling(length - (int) (HELD_SHARE * length));
    float[] window = new float[length];
    Arrays.fill(window, 1);
    System.arraycopy(slope, 0, window, length - slope.length, slope.length);
    return window;
  }

  /** What the falling window leaves to the next grain, without its leading zeros. */
  private static float[] rising(float[] falling) {
    int held = (int) (HELD_SHARE * falling.length);
    float[] window = new float[falling.length - held];
    for (int i = 0; i < window.length; i++) {
      window[i] = 1 - falling[held + i];
    }
    return window;
  }

  /**
   * Reads one sample from each cache line of a stretch. The processor waits for many of these at
   * once, whereas each grain would wait for its own.
   */
  void prefetch(int from, int to) {
    for (int position = from; position < to; position += SAMPLES_PER_CACHE_LINE) {
      recorded[0] ^= voice.sample(position);
    }
  }

  /**
   * Lays the recording's instant {@code centre}, which may lie between samples, at {@code time}.
   * Windows that meet over the same number of samples add up to one.
   */
  void add(double centre, int time, int before, int after, float gain) {
    long steps = Math.round(centre * FractionalDelay.STEPS);
    int whole = (int) Math.floorDiv(steps, FractionalDelay.STEPS);
    int fraction = Math.floorMod(steps, FractionalDelay.STEPS);
    int lead = fraction == 0 ? 0 : FractionalDelay.LEAD;
    int trail = fraction == 0 ? 0 : FractionalDelay.TAPS - 1 - lead;
    float[] rising = RISING[before];
    int from = Math.min(rising.length, Math.min(whole - lead, time));
    int to = Math.min(after, Math.min(voice.sampleCount() - whole - trail, output.length - time));
    if (from < 0 || from + to <= 0) {
      return;
    }
    while (time + MAX_REACH > settled + SUMS) {
      settle(Math.min(SUMS, time - MAX_REACH - settled));
    }
    voice.copySamples(whole - from - lead, recorded, lead + from + to + trail);
    FractionalDelay.read(recorded, fraction, gain, grain, from + to);
    int at = time - settled - from;
    int skipped = rising.length - from;
    for (int i = 0; i < Math.min(from, from + to); i++) {
      sums[at + i] += rising[skipped + i] * grain[i];
    }
    float[] falling = FALLING[after];
    for (int i = 0; i < to; i++) {
      sums[at + from + i] += falling[i] * grain[from + i];
    }
  }

  /** The whole phrase, faded in and out over so many samples. */
  short[] finish(int fadeIn, int fadeOut) {
    while (settled < output.length) {
      settle(Math.min(SUMS, output.length - settled));
    }
    for (int i = 0; i < Math.min(fadeIn, output.length); i++) {
      output[i] = (short) (output[i] * i / fadeIn);
    }
    for (int i = 0, last = output.length - 1; i < Math.min(fadeOut, output.length); i++) {
      output[last - i] = (short) (output[last - i] * i / fadeOut);
    }
    return output;
  }

  private void settle(int count) {
    for (int i = 0; i < count; i++) {
      // Rounds by truncating above zero, which is quicker than asking for the nearest.
      int sample = (int) (sums[i] + (0.5f - Short.MIN_VALUE)) + Short.MIN_VALUE;
      output[settled + i] = (short) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, sample));
    }
    System.arraycopy(sums, count, sums, 0, SUMS - count);
    Arrays.fill(sums, SUMS - count, SUMS, 0);
    settled += count;
  }
}
