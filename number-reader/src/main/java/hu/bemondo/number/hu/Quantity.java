package hu.bemondo.number.hu;

import hu.bemondo.number.Speech;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * A number as Hungarians write it, such as {@code -1 234,5} or {@code 1.000}.
 *
 * @param sign the word for its sign, or nothing
 * @param fraction the digits after the decimal mark, or nothing
 */
record Quantity(String sign, String whole, String fraction) {
  /** A hyphen is a minus sign only where it cannot join two things. */
  static final String PATTERN =
      "(?<sign>(?:(?<![\\p{L}\\d.%)-])|(?<=\\.\\.))-|(?<!\\d)\\+)?"
          + "(?<whole>[1-9]\\d{0,2}(?:(?: \\d{3}){1,7}|(?:\\.\\d{3}){1,7}|(?:,\\d{3}){2,7}|,000)(?!\\d)|\\d{1,24}+(?!\\d)"
          + "|(?<![^ +-])(?=,\\d{1,6}+(?![,.]?\\d)))"
          + "(?:[,.](?<fraction>\\d++)(?![,.]\\d))?";

  /** After millionths, digits are clearer than the name of the fraction. */
  private static final List<String> FRACTION_NAMES =
      List.of("tized", "század", "ezred", "tízezred", "százezred", "milliomod");

  static Quantity of(Matcher match) {
    String sign = match.group("sign");
    String whole = DigitStrings.digitsOf(match.group("whole"));
    return new Quantity(
        sign == null ? "" : sign.equals("-") ? "mínusz" : "plusz",
        whole.isEmpty() ? "0" : whole,
        Objects.requireNonNullElse(match.group("fraction"), ""));
  }

  /** A suffix is written to suit the digits, but a fraction ends in a word: 0,5-tel, tizeddel. */
  Speech say(@Nullable String suffix) {
    return say().suffix(fraction.isEmpty() ? Suffixes::attach : Suffixes::attachInHarmony, suffix);
  }

  Quantity withoutFraction() {
    return new Quantity(sign, whole, "");
  }

  Speech say() {
    Speech speech = new Speech().words(sign).number(Numerals.cardinal(whole));
    if (fraction.isEmpty()) {
      return speech;
    }
    speech.words("egész");
    return fraction.length() > FRACTION_NAMES.size()
        ? speech.add(DigitStrings.oneByOne(fraction))
        : speech
            .number(Numerals.cardinal(fraction))
            .words(FRACTION_NAMES.get(fraction.length() - 1));
  }
}
