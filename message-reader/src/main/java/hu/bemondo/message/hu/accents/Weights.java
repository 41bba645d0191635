package hu.bemondo.message.hu.accents;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;

/**
 * The weights of a log-linear model, found by the hash of their feature (Weinberger et al.'s
 * hashing trick) and stored in a byte each. Only a {@link #trainable} copy can change.
 */
final class Weights {
  private static final float STEP = 1f / 16;

  private static final int MAX_SIZE = 1 << 24;

  private final byte[] steps;

  /** What training has added; empty in a model that is only used, which so loads quickly. */
  private final float[] learnt;

  /** The size is a power of two. */
  Weights(int size) {
    this(new byte[size], new float[0]);
  }

  private Weights(byte[] steps, float[] learnt) {
    this.steps = steps;
    this.learnt = learnt;
  }

  Weights trainable() {
    return new Weights(steps, new float[steps.length]);
  }

  /** The outcomes of one feature lie side by side, so that they cost one cache miss. */
  double sum(long[] features, int count, int outcome) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += value(slot(features[i], outcome));
    }
    return sum;
  }

  void add(long[] features, int count, int outcome, double change) {
    for (int i = 0; i < count; i++) {
      learnt[slot(features[i], outcome)] += (float) change;
    }
  }

  private float value(int slot) {
    return steps[slot] * STEP + (learnt.length == 0 ? 0 : learnt[slot]);
  }

  private int slot(long feature, int outcome) {
    return ((int) (feature >>> Integer.SIZE) + outcome) & (steps.length - 1);
  }

  void write(DataOutputStream out) throws IOException {
    byte[] rounded = new byte[steps.length];
    for (int slot = 0; slot < rounded.length; slot++) {
      rounded[slot] =
          (byte) Math.max(Byte.MIN_VALUE, Math.min(Byte.MAX_VALUE, Math.round(value(slot) / STEP)));
    }
    out.writeInt(rounded.length);
    out.write(rounded);
  }

  static Weights read(DataInputStream in) throws IOException {
    int size = in.readInt();
    if (size < 0 || size > MAX_SIZE || Integer.bitCount(size) != 1) {
      throw new IOException("impossible number of weights");
    }
    Weights weights = new Weights(size);
    in.readFully(weights.steps);
    return weights;
  }
}
