package hu.bemondo.number.en;

import hu.bemondo.number.Reading;
import hu.bemondo.number.Speech;
import hu.bemondo.number.TokenReader;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.script.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Clock times, on the clock in which they were written. */
final class TimeReader {
  private static final String HOUR = "(?<![\\d:])(?<hour>2[0-4]|[01]?\\d)";

  /** The last dot of p.m. is left where it also ends the sentence. */
  private static final String HALF =
      " ?(?<half>[AaPp])\\.? ?[Mm](?![\\p{L}\\d])(?:(?<=\\..)\\.(?! \\p{Lu}(?!\\p{Lu})|$))?";

  private static final String SECONDS = "(?::(?<second>[0-5]\\d))?";
  private static final String END = "(?![\\d%]|[:.]\\d)";
  private static final List<Pattern> IN_TEXT =
      List.of(
          Pattern.compile(HOUR + "(?:[:.]?(?<minute>[0-5]\\d)" + SECONDS + ")?" + HALF),
          // One letter is enough after minutes or in a range: 9:15a, 10a-2p.
          Pattern.compile(
              "(?:(?=\\d++:|\\d++[ap] ?- ?[\\d:]++[ap]\\b)|(?<=\\d[ap] ?- ?))"
                  + HOUR
                  + "(?::(?<minute>[0-5]\\d))?"
                  + SECONDS
                  + "(?<half>[ap])(?![\\p{L}\\d])"),
          Pattern.compile(HOUR + ":(?<minute>[0-5]\\d)" + SECONDS + "(?<half>)" + END));
  private static final Pattern LOOSE =
      Pattern.compile(
          HOUR + "(?:[.h]?(?<minute>[0-5]\\d))?" + SECONDS + "(?<half>)(?! ?[\\p{L}-])" + END);
  private static final Pattern OCLOCK = Pattern.compile("(?i) o'? ?clock");

  private TimeReader() {}

  static Optional<Reading> inText(String text, int start) {
    for (Pattern form : IN_TEXT) {
      Optional<Matcher> match = TokenReader.match(form, text, start);
      if (match.isPresent()) {
        return Optional.of(say(text, match.get()));
      }
    }
    return Optional.empty();
  }

  static Optional<Reading> any(String text, int start) {
    return inText(text, start)
        .or(() -> TokenReader.match(LOOSE, text, start).map(match -> say(text, match)));
  }

  private static Reading say(String text, Matcher match) {
    int hour = Integer.parseInt(match.group("hour"));
    String minute = Objects.requireNonNullElse(match.group("minute"), "00");
    String second = match.group("second");
    String half = match.group("half");
    Speech speech = new Speech();
    if (second != null && half.isEmpty()) {
      // As often a duration as a time of day, and this wording suits both.
      count(count(speech, match.group("hour"), "hour"), minute, "minute");
      return count(speech.words("and"), second, "second").endingAt(match.end());
    }
    speech.add(
        clock(
            hour,
            minute,
            half.isEmpty() && TokenReader.match(OCLOCK, text, match.end()).isEmpty()));
    if (second != null && !second.equals("00")) {
      count(speech.words("and"), second, "second");
    }
    return speech.words(Words.spelled(half.isEmpty() ? "" : half + "m")).endingAt(match.end());
  }

  private static List<Phrase> clock(int hour, String minute, boolean alone) {
    List<Word> words = new ArrayList<>(Numerals.cardinal(hour));
    if (!minute.equals("00") || (alone && hour > 12)) {
      words.addAll(Numerals.secondPair(minute));
      return new Speech().number(words).phrases();
    }
    return (alone && hour == 0
            ? new Speech().words("midnight")
            : new Speech().number(words).words(Words.of(alone ? "o'clock" : "")))
        .phrases();
  }

  private static Speech count(Speech speech, String digits, String unit) {
    return speech
        .number(Numerals.cardinal(digits))
        .words(Integer.parseInt(digits) == 1 ? unit : unit + "s");
  }
}
