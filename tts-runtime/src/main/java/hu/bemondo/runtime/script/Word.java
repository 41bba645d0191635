package hu.bemondo.runtime.script;

import java.util.List;

/**
 * One spoken word in ordinary spelling: letters only, with nothing left to expand.
 *
 * @param morphemes a numeral's parts, which add up to its spelling; empty for any other word
 * @param ipa the pronunciation that the writer asked for; empty to go by the spelling
 */
public record Word(String spelling, List<String> morphemes, String ipa) {
  public Word {
    morphemes = List.copyOf(morphemes);
    if (spelling.isEmpty()) {
      throw new IllegalArgumentException("an empty word");
    }
    if (!morphemes.isEmpty() && !ipa.isEmpty()) {
      throw new IllegalArgumentException("a numeral is pronounced by its morphemes");
    }
    if (!morphemes.isEmpty() && !String.join("", morphemes).equals(spelling)) {
      throw new IllegalArgumentException("the morphemes do not spell the word");
    }
  }

  public Word(String spelling, List<String> morphemes) {
    this(spelling, morphemes, "");
  }

  public static Word pronounced(String spelling, String ipa) {
    return new Word(spelling, List.of(), ipa);
  }

  public static Word of(String spelling) {
    return new Word(spelling, List.of());
  }

  /** For example {@code hét, száz, tizen, hét}. */
  public static Word numeral(List<String> morphemes) {
    return new Word(String.join("", morphemes), morphemes);
  }

  /** The words in ordinary spelling, parted by spaces. */
  public static String spelling(List<Word> words) {
    StringBuilder spelling = new StringBuilder();
    for (Word word : words) {
      spelling.append(spelling.isEmpty() ? "" : " ").append(word.spelling);
    }
    return spelling.toString();
  }

  public boolean isNumeral() {
    return !morphemes.isEmpty();
  }
}
