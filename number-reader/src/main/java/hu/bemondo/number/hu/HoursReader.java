package hu.bemondo.number.hu;

import hu.bemondo.number.Lazy;
import hu.bemondo.number.Reading;
import hu.bemondo.number.Speech;
import hu.bemondo.number.Spellings;
import hu.bemondo.number.TokenPattern;
import hu.bemondo.runtime.script.Phrase;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * From one time of day to another. {@code 8:00-16:30} can be nothing else, but {@code 9-13} and a
 * lone {@code 14.30} are hours only after a day or a word such as <i>nyitva</i>.
 */
final class HoursReader {
  private static final String HOUR = "(?:[01]?\\d|2[0-4])";
  private static final String TIME = HOUR + "(?:[:.][0-5]\\d)?+(?!\\d)";
  private static final TokenPattern RANGE =
      TokenPattern.ofDigits(
          ("(?<!\\d[/.,:])(?<from>" + TIME + ")h?")
              + "(?: ?- ?| és (?=[\\d:.]{4,5} köz))"
              + ("(?<to>" + TIME + ")(?![.:,/]\\d|\\.? ?(?:%|Ft))")
              + "(?<unit>(?: ?(?:óráig|óra|h|ó)(?!\\p{L}))?+(?:-ig)?+)(?![-°\\p{L}])"
              + "(?=(?<between> köz(?:ött|t|é))?)(?=(?: (?<next>\\p{Ll}{1,12}))?)");
  private static final TokenPattern DOTTED =
      TokenPattern.ofDigits(HOUR + "\\.[0-5][05](?![\\d%-]|[.,]\\d| ?[\\p{Ll}%°])");
  private static final TokenPattern OPENING =
      TokenPattern.ofDigits(HOUR + "(?::[0-5]\\d|(?:\\.[0-5]\\d)?-t[óő]l)");

  /** The last word, perhaps with the hours before a break after it. */
  private static final Lazy<Pattern> LAST_WORD =
      new Lazy<>(
          () ->
              Pattern.compile(
                  "(?<![\\p{L}\\d])(\\p{L}++)\\.?:? ?(?:[\\d:.]++ ?- ?[\\d:.]++(?:,| és) )?$"));

  private static final int CUE_REACH = 40;
  private static final List<String> CUES =
      List.of(
          ("hetfo kedd szerda csutortok pentek szombat vasarnap hetveg hetkoznap munkanap naponta"
                  + " nyitva ugyfelfogadas felfogadas ebedszunet ebedido")
              .split(" "));

  /** Any other word after two bare numbers is what they count. */
  private static final Set<String> AFTER_HOURS =
      Set.of("és", "vagy", "illetve", "között", "közt", "nyitva", "várjuk");

  private static final int EARLIEST_OPENING = 5;

  private HoursReader() {}

  static Optional<Reading> inText(String text, int start) {
    return RANGE
        .at(text, start)
        .filter(range -> areClocks(range) || (mayBeHours(range) && isAnnounced(text, start)))
        .map(HoursReader::say)
        .or(
            () ->
                DOTTED
                    .at(text, start)
                    .filter(time -> isAnnounced(text, start))
                    .map(time -> new Reading(clock(time.group()), time.end())));
  }

  /** Whether what begins here would be hours after a day. */
  static boolean mayBeAt(String text, int start) {
    return OPENING.isAt(text, start)
        || RANGE.at(text, start).filter(range -> areClocks(range) || mayBeHours(range)).isPresent();
  }

  private static boolean areClocks(Matcher range) {
    String from = range.group("from");
    String to = range.group("to");
    boolean padded = from.matches("0\\d") || to.matches("0\\d");
    return (hasMinutes(from) && hasMinutes(to))
        || (range.group().contains(":") && range.group().contains(from + "-"))
        || (padded && !range.group("unit").isEmpty());
  }

  private static boolean mayBeHours(Matcher range) {
    int from = Integer.parseInt(range.group("from").split("[:.]", -1)[0]);
    String next = range.group("next");
    boolean counts =
        range.group("unit").isEmpty()
            && next != null
            && !AFTER_HOURS.contains(next)
            && Weekday.of(next) == null
            && !isCue(next);
    return !counts && (from >= EARLIEST_OPENING || (from == 0 && range.group("to").equals("24")));
  }

  private static boolean isAnnounced(String text, int start) {
    Matcher before = LAST_WORD.get().matcher(text).region(Math.max(0, start - CUE_REACH), start);
    return before.find() && (isCue(before.group(1)) || isDay(text, before));
  }

  /** A small abbreviation counts as the end of a range, but {@code sz.} alone is a number. */
  private static boolean isDay(String text, Matcher before) {
    String word = before.group(1);
    return Weekday.of(word) != null
        && !text.startsWith("V.", before.start())
        && (word.length() > 2
            || Character.isUpperCase(word.charAt(0))
            || text.startsWith("-", before.start() - 1));
  }

  private static boolean isCue(String word) {
    return CUES.stream().anyMatch(Spellings.folded(word)::startsWith);
  }

  private static boolean hasMinutes(String time) {
    return time.length() > 2;
  }

  private static Reading say(Matcher range) {
    String from = range.group("from");
    String to = range.group("to");
    Speech speech = new Speech().add(asWritten(from));
    if (range.group("between") == null) {
      speech.suffix(Suffixes::attachInHarmony, "tól").add(clock(to)).suffix(Suffixes::attach, "ig");
    } else {
      speech.words("és").add(range.group("unit").isEmpty() ? asWritten(to) : clock(to));
    }
    return speech.endingAt(range.end());
  }

  /** A bare hour stays a bare number. */
  private static List<Phrase> asWritten(String time) {
    return hasMinutes(time)
        ? clock(time)
        : new Speech().number(Numerals.cardinal(Integer.parseInt(time))).phrases();
  }

  private static List<Phrase> clock(String time) {
    return TimeReader.any(time, 0).orElseThrow().phrases();
  }
}
