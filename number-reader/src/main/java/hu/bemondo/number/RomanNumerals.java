package hu.bemondo.number;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Roman numerals in their standard form, from I to MMMCMXCIX. */
public final class RomanNumerals {
  private static final Pattern STANDARD =
      Pattern.compile("M{0,3}(?:CM|CD|D?C{0,3})(?:XC|XL|L?X{0,3})(?:IX|IV|V?I{0,3})");
  private static final String LETTERS = "IVXLCDM";
  private static final List<Integer> VALUES = List.of(1, 5, 10, 50, 100, 500, 1000);

  private RomanNumerals() {}

  /** The value of a numeral in either case, or 0 for any other text. */
  public static int value(String text) {
    String numeral = text.toUpperCase(Locale.ROOT);
    if (!isWordAt(numeral, 0) || !STANDARD.matcher(numeral).matches()) {
      return 0;
    }
    int total = 0;
    int next = 0;
    for (int i = numeral.length() - 1; i >= 0; i--) {
      int value = VALUES.get(LETTERS.indexOf(numeral.charAt(i)));
      total += value < next ? -value : value;
      next = value;
    }
    return total;
  }

  /** Whether the word at an index has no letters but those of numerals, in either case. */
  static boolean isWordAt(String text, int start) {
    int end = start;
    while (end < text.length() && LETTERS.indexOf(Character.toUpperCase(text.charAt(end))) >= 0) {
      end++;
    }
    return end > start && Spellings.lettersEnd(text, end) == end;
  }

  /** As {@link #value}, but 0 from XL upwards, where CD, DC and MIX are likelier to be letters. */
  public static int smallValue(String text) {
    int value = value(text);
    return value < 40 ? value : 0;
  }
}
