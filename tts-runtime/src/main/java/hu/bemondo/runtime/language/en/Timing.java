package hu.bemondo.runtime.language.en;

import hu.bemondo.runtime.data.DataFile.Row;
import hu.bemondo.runtime.language.Phone;
import hu.bemondo.runtime.language.en.pronunciation.Stress;
import java.util.List;

/**
 * Each phone's own duration, times factors for its stress, neighbours and place. They follow a
 * log-linear fit to Asterisk's stock prompts, with longer stops and less drawl at the end.
 */
final class Timing {
  private static final double PRIMARY = 1.5;
  private static final double SECONDARY = 1.3;
  private static final double STRESSED_ONSET = 1.2;
  private static final double BEFORE_VOICELESS = 0.92;
  private static final double BEFORE_LIQUID = 0.65;
  private static final double IN_CLUSTER = 0.9;
  private static final double FIRST_CONSONANT = 1.15;
  private static final double STRESS_BEFORE_LAST = 1.2;
  private static final double LAST_VOWEL = 1.45;
  private static final double LAST_OPEN_VOWEL = 1.9;
  private static final double LAST_CONSONANTS = 1.4;

  /** With no consonant before it, the vowel of eight is all that tells it from other numbers. */
  private static final double WITHOUT_ONSET = 1.4;

  /** Two stresses in a row push each other apart, which keeps the digits of a string distinct. */
  private static final double BEFORE_STRESS = 1.25;

  /** What a phrase of one syllable adds; more syllables share it. */
  private static final double ALONE_VOWEL = 0.3;

  private static final double ALONE_CONSONANT = 0.2;

  private final double[] ownMillis;

  /** From the phone table, whose rows follow silence in the order of the phones' ids. */
  Timing(List<Row> table) {
    ownMillis = new double[table.size() + 1];
    for (int i = 0; i < table.size(); i++) {
      ownMillis[i + 1] = Double.parseDouble(table.get(i).field(6));
    }
  }

  double[] durations(List<Spoken> phrase) {
    double[] millis = new double[phrase.size()];
    long syllables = Math.max(1, phrase.stream().filter(Spoken::isVowel).count());
    int vowelsAfter = 0;
    int nextVowel = -1;
    for (int i = millis.length - 1; i >= 0; i--) {
      Spoken spoken = phrase.get(i);
      millis[i] = ownMillis[spoken.phone().id()];
      if (spoken.isVowel()) {
        millis[i] *= ofVowel(phrase, i, nextVowel, vowelsAfter++) * (1 + ALONE_VOWEL / syllables);
        nextVowel = i;
      } else {
        millis[i] *= ofConsonant(phrase, i, nextVowel) * (1 + ALONE_CONSONANT / syllables);
      }
    }
    return millis;
  }

  private static double ofVowel(List<Spoken> phrase, int i, int nextVowel, int vowelsAfter) {
    double factor =
        byCoda(phrase, i)
            * switch (phrase.get(i).stress()) {
              case PRIMARY -> ofMainStress(phrase, i, nextVowel, vowelsAfter);
              case SECONDARY -> SECONDARY;
              case NONE -> 1;
            };
    if (vowelsAfter == 0) {
      factor *= i == phrase.size() - 1 ? LAST_OPEN_VOWEL : LAST_VOWEL;
    }
    return factor;
  }

  private static double ofMainStress(List<Spoken> phrase, int i, int nextVowel, int vowelsAfter) {
    boolean opensNumeral = opensWord(phrase, i) && phrase.get(i).isInNumeral();
    double factor = opensNumeral ? PRIMARY * WITHOUT_ONSET : PRIMARY;
    if (vowelsAfter == 1) {
      return factor * STRESS_BEFORE_LAST;
    }
    boolean clashes = vowelsAfter > 1 && phrase.get(nextVowel).stress() == Stress.PRIMARY;
    return clashes ? factor * BEFORE_STRESS : factor;
  }

  /** A vowel's length is a sign of whether the consonant after it is voiced. */
  private static double byCoda(List<Spoken> phrase, int i) {
    if (!isConsonant(phrase, i + 1) || opensWord(phrase, i + 1)) {
      return 1;
    }
    Phone next = phrase.get(i + 1).phone();
    if (phrase.get(i + 1).endsDiphthong()) {
      return 1;
    }
    if (next.manner() == Phone.Manner.GLIDE || next.manner() == Phone.Manner.LATERAL) {
      return BEFORE_LIQUID;
    }
    return next.voiced() ? 1 : BEFORE_VOICELESS;
  }

  private static double ofConsonant(List<Spoken> phrase, int i, int nextVowel) {
    double factor = isConsonant(phrase, i - 1) || isConsonant(phrase, i + 1) ? IN_CLUSTER : 1;
    if (nextVowel < 0) {
      return factor * LAST_CONSONANTS;
    }
    boolean opens = nextVowel == i + 1 || opensWord(phrase, i);
    Spoken vowel = phrase.get(nextVowel);
    if (opens && vowel.word() == phrase.get(i).word() && vowel.stress() != Stress.NONE) {
      factor *= STRESSED_ONSET;
    }
    return i == 0 ? factor * FIRST_CONSONANT : factor;
  }

  private static boolean opensWord(List<Spoken> phrase, int i) {
    return i == 0 || phrase.get(i - 1).word() != phrase.get(i).word();
  }

  private static boolean isConsonant(List<Spoken> phrase, int i) {
    return i >= 0 && i < phrase.size() && !phrase.get(i).isVowel();
  }
}
