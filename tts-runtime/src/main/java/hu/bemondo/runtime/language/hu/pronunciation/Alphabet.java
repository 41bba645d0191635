package hu.bemondo.runtime.language.hu.pronunciation;

import hu.bemondo.runtime.language.LatinLetters;
import java.text.Normalizer;

/** Reduces any text to the lower-case letters that the spelling rules know. */
final class Alphabet {
  private static final String ACCENTED = "áéíóöőúüűÁÉÍÓÖŐÚÜŰ";

  private final RuleSet letterRules;

  Alphabet(RuleSet letterRules) {
    this.letterRules = letterRules;
  }

  /** An unknown Latin letter becomes the letter it is built on; anything else is dropped. */
  String fold(String text) {
    String composed = isPlain(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFKC);
    StringBuilder letters = new StringBuilder(composed.length());
    for (int i = 0; i < composed.length(); i++) {
      char letter = Character.toLowerCase(composed.charAt(i));
      if ((letter >= 'a' && letter <= 'z') || letterRules.rewrites(letter)) {
        letters.append(letter);
      } else if (LatinLetters.contains(letter)) {
        letters.append(LatinLetters.base(letter));
      }
    }
    return letters.toString();
  }

  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 'z' && ACCENTED.indexOf(text.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }
}
