package hu.bemondo.runtime.psola;

import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.signal.Slopes;
import hu.bemondo.runtime.voice.Voice;
import java.util.Arrays;

/**
 * Sums windowed grains of a voice into a phrase's samples. Grains come in order of time, so the
 * sums are kept only around the latest, where they stay in the processor's cache.
 */
final class Overlap {
  static final int MAX_REACH = Slopes.MAX_LENGTH;

  private static final int SUMS = 8 * MAX_REACH;
  private static final int SAMPLES_PER_CACHE_LINE = 32;
  private static final int FADE_IN = 4 * Telephony.SAMPLES_PER_MILLI;

  private final Voice voice;
  private final short[] output;
  private final short[] grain = new short[2 * MAX_REACH];
  private final float[] sums = new float[SUMS];

  /** The time of the first sum. The output is final before it. */
  private int settled;

  Overlap(Voice voice, int length) {
    this.voice = voice;
    this.output = new short[length];
  }

  /**
   * Reads one sample from each cache line of a stretch. The processor waits for many of these at
   * once, whereas each grain would wait for its own.
   */
  void prefetch(int from, int to) {
    for (int position = from; position < to; position += SAMPLES_PER_CACHE_LINE) {
      grain[0] ^= voice.sample(position);
    }
  }

  /** Lays the recorded sample {@code centre} at {@code time}, fading over so many on each side. */
  void add(int centre, int time, int before, int after, float gain) {
    int from = Math.min(before, Math.min(centre, time));
    int to = Math.min(after, Math.min(voice.sampleCount() - centre, output.length - time));
    if (to <= 0) {
      return;
    }
    while (time + MAX_REACH > settled + SUMS) {
      settle(Math.min(SUMS, time - MAX_REACH - settled));
    }
    voice.copySamples(centre - from, grain, from + to);
    int at = time - settled;
    float[] rising = Slopes.falling(before);
    for (int i = 1; i < from; i++) {
      sums[at - i] += gain * rising[i] * grain[from - i];
    }
    float[] falling = Slopes.falling(after);
    for (int i = 0; i < to; i++) {
      sums[at + i] += gain * falling[i] * grain[from + i];
    }
  }

  /** The whole phrase, faded in, and out over so many samples. */
  short[] finish(int fadeOut) {
    settle(Math.min(SUMS, output.length - settled));
    for (int i = 0; i < Math.min(FADE_IN, output.length); i++) {
      output[i] = (short) (output[i] * i / FADE_IN);
    }
    float step = 1f / fadeOut;
    for (int i = 0, last = output.length - 1; i < Math.min(fadeOut, output.length); i++) {
      output[last - i] = (short) (output[last - i] * (i * step));
    }
    return output;
  }

  private void settle(int count) {
    for (int i = 0; i < count; i++) {
      output[settled + i] = Telephony.toSample(sums[i]);
    }
    System.arraycopy(sums, count, sums, 0, SUMS - count);
    Arrays.fill(sums, SUMS - count, SUMS, 0);
    settled += count;
  }
}
