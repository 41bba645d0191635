package hu.bemondo.builder.alignment;

/**
 * A phone or a pause that a recording should hold.
 *
 * @param family what it shares with others, from which a rare phone borrows its model
 * @param chance how likely it is to be there at all; below 1 only for a pause
 * @param minFrames its shortest length, in steps of 10 ms
 */
public record Expected(String label, String family, double chance, int minFrames) {
  static final int PHONE_STATES = 3;
  public static final String SILENCE = "_";

  public static final Expected PAUSE = new Expected(SILENCE, SILENCE, 1, PHONE_STATES);
  public static final Expected PAUSE_AT_END = new Expected(SILENCE, SILENCE, 0.9, 1);
  public static final Expected PAUSE_BETWEEN_PHRASES = new Expected(SILENCE, SILENCE, 0.6, 5);

  /** Longer than the others, or the closure of a stop would pass for one. */
  public static final Expected PAUSE_BETWEEN_WORDS = new Expected(SILENCE, SILENCE, 0.03, 8);

  public static Expected phone(String label, String family) {
    return new Expected(label, family, 1, PHONE_STATES);
  }

  public boolean isPause() {
    return label.equals(SILENCE);
  }
}
