package hu.bemondo.number.hu;

import hu.bemondo.number.Speech;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.script.Word;
import java.util.ArrayList;
import java.util.List;

/** Digits that are a code and not a quantity. They may be of any length. */
public final class DigitStrings {
  /** Longer numbers that are written without separators are codes. */
  private static final int LONGEST_QUANTITY = 9;

  private DigitStrings() {}

  /** Each digit by its name, in groups of at most four with pauses between. */
  static List<Phrase> oneByOne(String digits) {
    int size = digits.length() % 4 == 0 ? 4 : 3;
    Speech speech = new Speech();
    for (String group : split(digits, size)) {
      speech.pause().number(group.chars().mapToObj(Numerals::digit).toList());
    }
    return speech.phrases();
  }

  /** A number if the digits look like one, else pairs and triples as in a telephone number. */
  public static List<Phrase> numberOrCode(String digits) {
    if (digits.startsWith("0") || digits.length() > LONGEST_QUANTITY) {
      return inSmallNumbers(digits);
    }
    return new Speech().number(Numerals.cardinal(digits)).phrases();
  }

  /** As telephone numbers are said: 555 23 10, 555 111, and 4000 whole. */
  static List<Phrase> inSmallNumbers(String digits) {
    Speech speech = new Speech();
    int start = 0;
    while (start < digits.length()) {
      int left = digits.length() - start;
      boolean round = left == 4 && digits.endsWith("000") && digits.charAt(start) != '0';
      int size = left == 4 ? (round ? 4 : 2) : Math.min(3, left);
      speech.pause().number(withLeadingZeros(digits.substring(start, start + size)));
      start += size;
    }
    return speech.phrases();
  }

  /** A cardinal whose leading zeros are heard: <i>nulla nulla hét</i>. */
  static List<Word> withLeadingZeros(String digits) {
    List<Word> words = new ArrayList<>();
    int start = 0;
    for (; start < digits.length() - 1 && digits.charAt(start) == '0'; start++) {
      words.add(Numerals.digit('0'));
    }
    words.addAll(Numerals.cardinal(digits.substring(start)));
    return words;
  }

  static String digitsOf(String text) {
    StringBuilder digits = new StringBuilder();
    text.chars().filter(c -> c >= '0' && c <= '9').forEach(digits::appendCodePoint);
    return digits.toString();
  }

  /** Groups of the given size, except that a last lone digit joins the group before. */
  private static List<String> split(String digits, int size) {
    List<String> groups = new ArrayList<>();
    for (int start = 0; start < digits.length(); ) {
      int end = digits.length() - start <= size + 1 ? digits.length() : start + size;
      groups.add(digits.substring(start, end));
      start = end;
    }
    return groups;
  }
}
