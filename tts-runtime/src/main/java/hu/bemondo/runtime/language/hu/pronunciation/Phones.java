package hu.bemondo.runtime.language.hu.pronunciation;

import hu.bemondo.runtime.data.DataFile.Row;
import java.util.HashMap;
import java.util.Map;

/**
 * The phone inventory as the rules see it: an affricate is one symbol, a long consonant is the
 * consonant twice, and a long vowel is the vowel and a length mark.
 */
final class Phones {
  static final char LENGTH = 'ː';

  private static final String VOWELS = "ɒaɛeioøuy";
  private static final String CONSONANTS = "pbtdcɟkɡʦʣʧʤfvszʃʒhmnɲlrjŋɱɦxʝç";
  private static final String IGNORED_MARKS = " .ˈˌ";
  private static final Map<Character, String> SHORT_IPA = spellAll(false);
  private static final Map<Character, String> LONG_IPA = spellAll(true);

  private Phones() {}

  static boolean isVowel(char phone) {
    return VOWELS.indexOf(phone) >= 0;
  }

  static boolean isPhone(char symbol) {
    return isVowel(symbol) || CONSONANTS.indexOf(symbol) >= 0;
  }

  static String joinAffricates(String ipa) {
    return ipa.replace("t͡s", "ʦ").replace("d͡z", "ʣ").replace("t͡ʃ", "ʧ").replace("d͡ʒ", "ʤ");
  }

  /** Always the same string, so that its hash is worked out once. */
  static String ipa(char phone, boolean isLong) {
    String known = (isLong ? LONG_IPA : SHORT_IPA).get(phone);
    return known == null ? spell(phone, isLong) : known;
  }

  private static Map<Character, String> spellAll(boolean isLong) {
    Map<Character, String> all = new HashMap<>();
    for (char phone : (VOWELS + CONSONANTS).toCharArray()) {
      all.put(phone, spell(phone, isLong));
    }
    return all;
  }

  private static String spell(char phone, boolean isLong) {
    String symbol =
        switch (phone) {
          case 'ʦ' -> "t͡s";
          case 'ʣ' -> "d͡z";
          case 'ʧ' -> "t͡ʃ";
          case 'ʤ' -> "d͡ʒ";
          default -> String.valueOf(phone);
        };
    return isLong ? symbol + LENGTH : symbol;
  }

  /** Reads a lexicon's IPA, in which the keyboard's g and colon stand for ɡ and ː. */
  static String parse(String ipa, Row row) {
    StringBuilder phones = new StringBuilder();
    char lengthenable = 0;
    for (int symbol : joinAffricates(ipa).replace('g', 'ɡ').codePoints().toArray()) {
      if (symbol == LENGTH || symbol == ':') {
        if (lengthenable == 0) {
          throw row.error("a length mark must follow a short phone");
        }
        phones.append(isVowel(lengthenable) ? LENGTH : lengthenable);
        lengthenable = 0;
      } else if (VOWELS.indexOf(symbol) >= 0 || CONSONANTS.indexOf(symbol) >= 0) {
        lengthenable = (char) symbol;
        phones.append(lengthenable);
      } else if (IGNORED_MARKS.indexOf(symbol) < 0) {
        throw row.error("'" + Character.toString(symbol) + "' is not a Hungarian phone");
      }
    }
    return phones.toString();
  }
}
