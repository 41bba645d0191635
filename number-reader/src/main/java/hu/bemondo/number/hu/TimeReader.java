package hu.bemondo.number.hu;

import hu.bemondo.number.Reading;
import hu.bemondo.number.Speech;
import hu.bemondo.number.TokenPattern;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;

/** Times of day: {@code 8:30} is <i>nyolc óra harminc perc</i>. */
final class TimeReader {
  private static final String HOUR = "(?<hour>[01]?\\d|2[0-4])";
  private static final String MINUTE = "(?<minute>[0-5]\\d)";
  private static final String SECOND = "(?::(?<second>[0-5]\\d))?";

  /** The word for hour is said in its place, so a written one must not be said again. */
  private static final String END =
      "(?![\\d:]\\d|\\d)(?: ?(?:ór[aá](?<ending>\\p{L}{0,6}+)|[hó])(?!\\p{L}))?" + Suffixes.PATTERN;

  private static final TokenPattern IN_TEXT =
      TokenPattern.ofDigits(
          HOUR + "(?::|\\.(?=\\d\\d(?:-(?:kor|t[óő]l|ig)| ór|h\\b)))" + MINUTE + SECOND + END);
  private static final TokenPattern LOOSE =
      TokenPattern.ofDigits(
          "(?<![\\d][:.])"
              + HOUR
              + "(?:[:.,h]?"
              + MINUTE
              + SECOND
              + ")?(?![:.,]\\d| ?(?:perc|m[aá]sodperc))"
              + END);

  private TimeReader() {}

  static Optional<Reading> inText(String text, int start) {
    return IN_TEXT.at(text, start).map(TimeReader::say);
  }

  /** Also reads {@code 8}, {@code 0830}, {@code 8.30} and {@code 8h30}. */
  static Optional<Reading> any(String text, int start) {
    return LOOSE.at(text, start).map(TimeReader::say);
  }

  private static Reading say(Matcher time) {
    Speech speech = new Speech().number(Numerals.cardinal(time.group("hour")));
    String unit = "óra";
    for (String part : List.of("minute", "second")) {
      String digits = time.group(part);
      if (digits != null && !digits.equals("00")) {
        speech.words(unit).number(Numerals.cardinal(digits));
        unit = part.equals("minute") ? "perc" : "másodperc";
      }
    }
    String suffix = time.group("suffix") == null ? time.group("ending") : time.group("suffix");
    boolean plain = suffix == null || suffix.isEmpty();
    return speech
        .words(unit)
        .suffix(Suffixes::attachInHarmony, plain ? null : suffix)
        .endingAt(time.end());
  }
}
