package hu.bemondo.number;

import java.text.Normalizer;

/** Case and accents, independent of the machine's locale. */
public final class Spellings {
  private static final String ACCENTED = "áéíóöőúüű";
  private static final String UNACCENTED = "aeiooouuu";

  private Spellings() {}

  /** Letter for letter, where {@link String#toLowerCase} would add a combining dot to İ. */
  public static String lower(String text) {
    char[] letters = text.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      letters[i] = Character.toLowerCase(letters[i]);
    }
    return new String(letters);
  }

  /** Lower case without accents, letter for letter: the key under which typed words are found. */
  public static String folded(String text) {
    char[] letters = text.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      letters[i] = unaccented(Character.toLowerCase(letters[i]));
    }
    return new String(letters);
  }

  private static char unaccented(char letter) {
    if (letter < 0x80) {
      return letter;
    }
    int common = ACCENTED.indexOf(letter);
    return common >= 0
        ? UNACCENTED.charAt(common)
        : Normalizer.normalize(String.valueOf(letter), Normalizer.Form.NFD).charAt(0);
  }

  public static boolean hasAccents(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80 && Character.isLetter(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  /** Whether a digit stands between two indices, of which the second may lie past the end. */
  static boolean hasDigit(String text, int from, int to) {
    for (int i = from; i < Math.min(to, text.length()); i++) {
      if (Character.isDigit(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  /** Where the run of letters that begins at an index ends. */
  public static int lettersEnd(String text, int start) {
    int end = start;
    while (end < text.length() && Character.isLetter(text.charAt(end))) {
      end++;
    }
    return end;
  }

  /** Whether any letter but the first is a capital. */
  public static boolean hasInnerCapital(String word) {
    for (int i = 1; i < word.length(); i++) {
      if (Character.isUpperCase(word.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  /** Whether there are two capitals or more and no small letter. */
  public static boolean isAllCapitals(String text) {
    int capitals = 0;
    for (int i = 0; i < text.length(); i++) {
      if (Character.isLowerCase(text.charAt(i))) {
        return false;
      }
      capitals += Character.isUpperCase(text.charAt(i)) ? 1 : 0;
    }
    return capitals > 1;
  }

  /** A capital, then small letters. */
  public static String capitalised(String word) {
    return Character.toUpperCase(word.charAt(0)) + lower(word.substring(1));
  }
}
