package hu.bemondo.number.en;

import hu.bemondo.number.Speech;
import hu.bemondo.number.TokenReader;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number as English writes it, such as {@code -1,234.5} or {@code .5}.
 *
 * @param sign the word for its sign, or nothing
 * @param whole the digits before the point, or nothing
 * @param fraction the digits after the point, or nothing
 */
record Quantity(String sign, String whole, String fraction, int end) {
  /** A hyphen is a minus sign only where it cannot join two things. */
  static final String SIGN = "(?<sign>(?<![\\p{L}\\d.%)-])-|(?<![\\p{L}\\d+])\\+)?";

  private static final Pattern NUMBER =
      Pattern.compile(
          SIGN
              + "(?<whole>[1-9]\\d{0,2}(?:,\\d{3}){1,7}(?!\\d)|\\d{1,15}+(?!\\d)|(?<![\\p{L}\\d.!?)])(?=\\.\\d++(?!\\.\\d)))"
              + "(?:\\.(?<fraction>\\d++)(?!\\.\\d))?");

  static Optional<Quantity> at(String text, int start) {
    return TokenReader.match(NUMBER, text, start)
        .map(
            match ->
                new Quantity(
                    signOf(match),
                    match.group("whole").replace(",", ""),
                    Objects.requireNonNullElse(match.group("fraction"), ""),
                    match.end()));
  }

  static String signOf(Matcher match) {
    String sign = match.group("sign");
    return sign == null ? "" : sign.equals("-") ? "minus" : "plus";
  }

  /** Roughly, and without its sign. */
  double value() {
    return Double.parseDouble("0" + whole + "." + fraction);
  }

  boolean isOne() {
    return whole.equals("1") && fraction.isEmpty();
  }

  Speech say() {
    Speech speech = new Speech().words(sign);
    if (!whole.isEmpty()) {
      speech.number(Numerals.cardinal(whole));
    }
    return fraction.isEmpty() ? speech : speech.words("point").number(Numerals.digits(fraction));
  }
}
