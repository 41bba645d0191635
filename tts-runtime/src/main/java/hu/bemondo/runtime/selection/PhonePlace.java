package hu.bemondo.runtime.selection;

import hu.bemondo.runtime.language.Phone;
import hu.bemondo.runtime.script.Melody;
import hu.bemondo.runtime.voice.PhoneContext;

/** A half-phone's stress and place as bits. One without a known context has none of them. */
final class PhonePlace {
  private static final int COUNT = 64;

  private static final int KNOWN = 1;
  private static final int STRESSED_VOWEL = 2;
  private static final int AT_WORD_EDGE = 4;
  private static final int IN_LAST_WORD = 8;
  private static final int FALLING = 16;
  private static final int ASKING = 32;

  private PhonePlace() {}

  static int of(PhoneContext context, Phone phone, boolean second) {
    if (!context.isKnown()) {
      return 0;
    }
    boolean atEdge = second ? context.inWord().isLast() : context.inWord().isFirst();
    return KNOWN
        | (context.stressed() && phone.isVowel() ? STRESSED_VOWEL : 0)
        | (atEdge ? AT_WORD_EDGE : 0)
        | (context.inPhrase().isLast() ? IN_LAST_WORD | ending(context.melody()) : 0);
  }

  private static int ending(Melody melody) {
    return melody.closes() ? FALLING : melody == Melody.QUESTION ? ASKING : 0;
  }

  /** By wanted and recorded place. */
  static float[][] costs(Weights weights) {
    float[][] costs = new float[COUNT][COUNT];
    for (int wanted = 0; wanted < COUNT; wanted++) {
      for (int recorded = 0; recorded < COUNT; recorded++) {
        int differing = (wanted & recorded & KNOWN) == 0 ? 0 : wanted ^ recorded;
        costs[wanted][recorded] =
            ((differing & STRESSED_VOWEL) == 0 ? 0 : weights.get("stress"))
                + ((differing & AT_WORD_EDGE) == 0 ? 0 : weights.get("place.word"))
                + ((differing & IN_LAST_WORD) == 0 ? 0 : weights.get("place.phrase"))
                + ((differing & (FALLING | ASKING)) == 0 ? 0 : weights.get("place.ending"));
      }
    }
    return costs;
  }
}
