package hu.bemondo.runtime.audio;

/** The one sample rate of the engine. */
public final class Telephony {
  public static final int SAMPLE_RATE = 8000;
  public static final int SAMPLES_PER_MILLI = SAMPLE_RATE / 1000;

  private Telephony() {}

  /** Rounds to 16 bits, holding at the limits instead of wrapping round. */
  public static short toSample(float value) {
    return (short) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, (int) Math.rint(value)));
  }

  public static short[] toSamples(float[] values) {
    short[] samples = new short[values.length];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = toSample(values[i]);
    }
    return samples;
  }

  public static float[] toFloats(short[] samples) {
    float[] values = new float[samples.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = samples[i];
    }
    return values;
  }
}
