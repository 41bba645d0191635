package hu.bemondo.runtime.language;

import hu.bemondo.runtime.Internal;

/**
 * A speech sound, apart from its length.
 *
 * @param id its index in its {@link PhoneSet}
 * @param f1 a vowel's first formant in Hz, for a man's voice; a consonant's locus
 * @param f2 the second formant likewise, which is what neighbouring sounds bend towards
 */
public record Phone(int id, String symbol, Manner manner, boolean voiced, int f1, int f2, int f3) {
  private static final int OPEN_MOUTH_F1 = 400;

  /** How a sound is made. */
  public enum Manner {
    SILENCE,
    VOWEL,
    GLIDE,
    LATERAL,
    TRILL,
    NASAL,
    FRICATIVE,
    AFFRICATE,
    STOP
  }

  public boolean isSilence() {
    return manner == Manner.SILENCE;
  }

  public boolean isVowel() {
    return manner == Manner.VOWEL;
  }

  /** Whether it is a closure followed by a burst. */
  public boolean hasBurst() {
    return manner == Manner.STOP || manner == Manner.AFFRICATE;
  }

  public boolean isObstruent() {
    return hasBurst() || manner == Manner.FRICATIVE;
  }

  /** Whether it is noise through an open mouth, like h, and so a whisper of the sound after it. */
  @Internal
  public boolean isBreath() {
    return manner == Manner.FRICATIVE && f1 >= OPEN_MOUTH_F1;
  }

  public boolean isSonorant() {
    return !isSilence() && !isObstruent();
  }

  /** How badly one stands in for the other: 0 for the same phone, about 1 for unrelated ones. */
  public double distanceTo(Phone other) {
    if (id == other.id) {
      return 0;
    }
    if (isSilence() || other.isSilence()) {
      return voiced || other.voiced ? 1.2 : 0.7;
    }
    double formants = Math.hypot(0.6 * octaves(f1, other.f1), octaves(f2, other.f2));
    return 0.12 + 0.8 * formants + mannerDistance(other) + (voiced == other.voiced ? 0 : 0.2);
  }

  private double mannerDistance(Phone other) {
    if (manner == other.manner) {
      return 0;
    }
    if (isObstruent() && other.isObstruent()) {
      return hasBurst() == other.hasBurst() ? 0.08 : 0.15;
    }
    return manner == Manner.NASAL || other.manner == Manner.NASAL ? 0.45 : 0.35;
  }

  private static double octaves(int hertz, int otherHertz) {
    return Math.log((double) hertz / otherHertz) / Math.log(2);
  }
}
