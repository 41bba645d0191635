package hu.bemondo.number.en;

import hu.bemondo.number.Reading;
import hu.bemondo.number.Speech;
import hu.bemondo.number.TokenPattern;
import hu.bemondo.number.TokenReader;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The dash between two numbers, times, days or months, which is <i>to</i>. */
final class RangeReader {
  private static final String DAY =
      "(?i:(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?)";
  private static final String NAME = "(?:" + DAY + "|" + Months.PATTERN + ")";
  private static final Pattern DASH =
      Pattern.compile(
          "(?:(?<=[\\d%]|\\d(?:st|nd|rd|th))-(?=\\p{Sc}?\\d)"
              + "|(?<=(?:\\d ?[AaPp]\\.?[Mm]\\.?|\\d:\\d\\d|\\d[ap]|(?i:noon|midnight)) ?)-(?= ?\\d)"
              + "|(?<=(?:\\d|\\d ?[AaPp]\\.?[Mm]\\.?) ?)-(?= ?(?i:noon|midnight)\\b)"
              + "|(?<=\\d/\\d\\d? )-(?= \\d\\d?/\\d)"
              + ("|(?<="
                  + Months.PATTERN
                  + "\\.? \\d\\d?(?:st|nd|rd|th)? ?)-(?= ?"
                  + Months.PATTERN
                  + "\\.? \\d)")
              + "|(?<=\\b"
              + NAME
              + "\\.? ?)-(?= ?"
              + NAME
              + "\\b))");

  /** With spaces a dash as often parts a label from what it names, or is a minus sign. */
  private static final TokenPattern SPACED =
      new TokenPattern(
          "-",
          "(?<=(?<![^ (])(?<from>[1-9]\\d{0,2}(?:,\\d{3})?(?:\\.\\d\\d?)?|0)%? )- (?<to>\\d{1,3}(?:,\\d{3})?(?:\\.\\d\\d?)?)(?!\\d| ?=|[/-]\\d)(?<clock>:\\d\\d| ?(?i:[ap]\\.?m)\\b)?");

  private static final TokenPattern AFTER_LABEL =
      new TokenPattern(
          "-",
          "(?<=\\b(?i:press|option|step|order|item|line|room|gate|number|no\\.|account|code) [\\d,.]{1,9} )");
  private static final TokenPattern AFTER_DAY =
      new TokenPattern("-", "(?<=\\b(?:(?i:open|hours)|M-F|" + DAY + ")[.:]? (?:\\d|1[0-2]) )");
  private static final TokenPattern AFTER_DATE =
      new TokenPattern("-", "(?<=" + Months.PATTERN + "\\.? \\d\\d? )");

  private static final Pattern BETWEEN = Pattern.compile("(?<=\\b[Bb]etween [^ ]{1,12} ?)");

  private static final int LAST_HOUR = 12;

  private RangeReader() {}

  static Optional<Reading> inText(String text, int start) {
    if (text.charAt(start) != '-'
        || !(TokenReader.match(DASH, text, start).isPresent() || isSpacedRange(text, start))) {
      return Optional.empty();
    }
    return Optional.of(new Speech().words(joiner(text, start)).endingAt(start + 1));
  }

  /** The word for the dash at an index. */
  static String joiner(String text, int dash) {
    return TokenReader.match(BETWEEN, text, dash).isPresent() ? "and" : "to";
  }

  private static boolean isSpacedRange(String text, int dash) {
    Matcher range = SPACED.at(text, dash).orElse(null);
    if (range == null || AFTER_LABEL.isAt(text, dash)) {
      return false;
    }
    double from = value(range.group("from"));
    boolean hours = range.group("clock") != null || AFTER_DAY.isAt(text, dash);
    return !hours
        ? from < value(range.group("to"))
        : from <= LAST_HOUR && !AFTER_DATE.isAt(text, dash);
  }

  private static double value(String number) {
    return Double.parseDouble(number.replace(",", ""));
  }
}
