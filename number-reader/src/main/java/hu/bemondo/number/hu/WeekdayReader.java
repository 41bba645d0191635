package hu.bemondo.number.hu;

import hu.bemondo.number.Reading;
import hu.bemondo.number.Speech;
import hu.bemondo.number.Spellings;
import hu.bemondo.number.TokenPattern;
import java.util.EnumSet;
import java.util.Optional;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * The days of opening hours: a range such as {@code H-P}, and an abbreviation such as {@code Szo},
 * which is a day only where hours follow.
 */
final class WeekdayReader {
  private static final String FIRST_LETTERS = "HKSCPVhkscpv";
  private static final TokenPattern LAST_DAY =
      new TokenPattern(
          ".- ",
          "\\.?(?<dash>-| - )(?<day>\\p{L}{1,9}?)(?:-?ig)?(?![\\p{L}\\d]|-[\\p{L}\\d])(?=(?<between>\\.? köz(?:ött|t)\\b)?)");
  private static final TokenPattern NEXT_DAY =
      new TokenPattern(".,/- ", "\\.?(?:, ?|[/-]| és )(?<day>\\p{L}{1,9}+)");
  private static final TokenPattern BEFORE_HOURS = new TokenPattern(".: ", "\\.?(?:: ?| )");
  private static final TokenPattern STATE =
      new TokenPattern("zZnNsS", "(?iu)z[áa]rva|nyitva|sz[üu]nnap");

  /**
   * {@code Sz} is Saturday, except after Monday or Tuesday in a list, or before a later weekday.
   */
  private static final TokenPattern WEDNESDAY =
      new TokenPattern("S", "(?<=\\b[HK](?:, ?|/| és ))Sz|Sz[^\\n]{1,25}?\\b(?:Cs|P)\\b");

  private WeekdayReader() {}

  static Optional<Reading> inText(String text, int start) {
    if (FIRST_LETTERS.indexOf(text.charAt(start)) < 0) {
      return Optional.empty();
    }
    int end = Spellings.lettersEnd(text, start);
    Weekday day = dayAt(text, start, end);
    if (day == null || (start > 0 && Character.isDigit(text.charAt(start - 1)))) {
      return Optional.empty();
    }
    String written = text.substring(start, end);
    return LAST_DAY
        .at(text, end)
        .flatMap(last -> range(text, written, day, last))
        .or(
            () ->
                day.isAbbreviatedAs(written)
                        && !isOtherAbbreviation(text, start, end)
                        && hoursFollow(text, end)
                    ? Optional.of(new Speech().words(day.on).endingAt(pastDot(text, end)))
                    : Optional.empty());
  }

  private static @Nullable Weekday dayAt(String text, int start, int end) {
    Weekday day = Weekday.of(text.substring(start, end));
    return day == Weekday.SATURDAY && end - start == 2 && WEDNESDAY.isAt(text, start)
        ? Weekday.WEDNESDAY
        : day;
  }

  /** {@code h} is an hour, {@code sz.} a number, and {@code V.} May. */
  private static boolean isOtherAbbreviation(String text, int start, int end) {
    return (end - start <= 2 && Character.isLowerCase(text.charAt(start)))
        || text.startsWith("V.", start);
  }

  private static Optional<Reading> range(String text, String written, Weekday from, Matcher last) {
    Weekday to = dayAt(text, last.start("day"), last.end("day"));
    if (to == null || to.compareTo(from) <= 0) {
      return Optional.empty();
    }
    boolean abbreviated = from.isAbbreviatedAs(written);
    boolean neighbours = EnumSet.range(from, to).size() == 2;
    boolean hours = hoursFollow(text, last.end());
    // Without hours, H-K and K - P are as likely to be letters, and two full names need no help.
    boolean sure =
        abbreviated
            ? hours || (last.group("dash").equals("-") && (!neighbours || to == Weekday.SUNDAY))
            : !neighbours;
    if (!sure) {
      return Optional.empty();
    }
    Speech speech = new Speech();
    if (last.group("between") != null) {
      speech.words(from.plain).words("és").words(to.plain);
    } else if (neighbours) {
      speech.words(from.on).words("és").words(to.on);
    } else {
      speech.words(from.plain).suffix(Suffixes::attachInHarmony, "tól");
      speech.words(to.plain).suffix(Suffixes::attach, "ig");
    }
    return Optional.of(speech.endingAt(hours ? pastDot(text, last.end()) : last.end()));
  }

  /** Whether hours follow, at once or after more days. */
  private static boolean hoursFollow(String text, int dayEnd) {
    int end = dayEnd;
    for (int days = 1; days < Weekday.values().length; days++) {
      Matcher next = NEXT_DAY.at(text, end).orElse(null);
      if (next == null || Weekday.of(next.group("day")) == null) {
        break;
      }
      end = next.end();
    }
    return BEFORE_HOURS
        .at(text, end)
        .filter(gap -> STATE.isAt(text, gap.end()) || HoursReader.mayBeAt(text, gap.end()))
        .isPresent();
  }

  private static int pastDot(String text, int end) {
    return text.startsWith(".", end) ? end + 1 : end;
  }
}
