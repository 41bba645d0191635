package hu.bemondo.runtime.script;

/** The shape of a phrase's pitch. Each language decides what the shapes sound like. */
public enum Melody {
  OPENING,
  LEVEL,
  CONTINUING,
  /** Fits both the middle and the end of a sentence. */
  SLIGHTLY_FALLING,
  CLOSING,
  /** A question answered by yes or no. */
  QUESTION,
  /** A question that begins with its question word. */
  WH_QUESTION;

  /** Whether the voice falls to the bottom of its range, as at the end of a statement. */
  public boolean closes() {
    return this == CLOSING || this == WH_QUESTION;
  }

  public boolean endsSentence() {
    return closes() || this == QUESTION;
  }
}
