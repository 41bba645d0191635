package hu.bemondo.number.hu;

import hu.bemondo.number.Lazy;
import hu.bemondo.number.Reading;
import hu.bemondo.number.RomanNumerals;
import hu.bemondo.number.Speech;
import hu.bemondo.number.Spellings;
import hu.bemondo.number.TokenPattern;
import hu.bemondo.number.TokenReader;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Dates, always said in Hungarian order: year, month, day. */
final class DateReader implements TokenReader {
  private static final String YEAR = "(?<year>[12]\\d{3})";
  private static final String DAY = "(?<day>\\d{1,2})(?![\\d:]|,\\d)";
  private static final String MONTH = "(?<month>\\d{1,2}+|\\p{L}{1,10}+)";
  private static final String MONTH_NAME = "(?<month>\\p{L}{3,10}+)";
  private static final String GAP = "(?:\\. ?|[-/ ])";
  private static final String NO_YEAR = "(?<year>)";
  private static final String NO_DAY = "(?<day>)";

  /** {@code 12.23-ig} and {@code (12.20.)} are dates, but {@code 12.30-ig} is likelier a time. */
  private static final String NO_CLOCK =
      "(?<![\\d.])(?=\\d\\d\\.\\d\\d\\.[)-]|(?:0[1-4]\\.\\d\\d|\\d\\d\\.\\d[1-46-9])(?:-(?:ig|t[óő]l)|\\.(?! ?[\\p{Ll}\\d§])))";

  /** What may follow any form; it matches everywhere, if only nothing. */
  private static final Lazy<Pattern> END =
      new Lazy<>(
          () ->
              Pattern.compile(
                  "(?:\\.?(?:-| - (?=\\d\\d?\\.(?! ?\\d)))(?<until>0?[1-9]|[12]\\d|3[01])(?![\\d:]|[.-]\\d)(?:\\.?-j?[áé]?ig)?)?"
                      + "(?:(?=\\.?-(?i:jan)\\.? ?\\d)|"
                      + Suffixes.PATTERN
                      + ")"
                      + "(?:\\.(?= ?[\\p{Ll}\\d,-])|T(?=\\d\\d:))?"));

  /** Forms that can be nothing but a date. */
  static final DateReader IN_TEXT =
      new DateReader(
          YEAR + "(?:\\. ?|[-/]| (?=\\p{L}{3}))" + MONTH + GAP + "?" + "(?<!\\d)" + DAY,
          DAY + "[./-] ?" + MONTH + "(?:[./-] ?| )" + YEAR + "(?!\\d)",
          YEAR + "\\.? ?" + MONTH_NAME + NO_DAY,
          NO_YEAR + MONTH_NAME + "\\.? ?" + DAY,
          NO_YEAR + "(?<month>\\d{1,2}|[IVX]{1,4})\\. ?" + DAY + "(?=\\.?-j?[áé]n)",
          NO_YEAR
              + "(?<month>\\d\\d)(?:\\.(?=\\d\\d\\. \\d\\d?:\\d\\d)|/(?=\\d\\d \\d\\d?:\\d\\d))"
              + DAY,
          "(?<year>[2-9]\\d)(?<month>\\d\\d)(?=\\d\\d \\d\\d:\\d\\d)" + DAY,
          NO_YEAR + NO_CLOCK + "(?<month>\\d\\d)\\." + DAY,
          NO_YEAR + "(?<=\\()(?<month>[IVX]{1,4})\\. ?" + DAY + "(?=\\.\\))");

  /** Forms that are a date when the caller says that the text is one. */
  static final DateReader LOOSE =
      new DateReader(
          YEAR + " " + MONTH + " " + DAY,
          YEAR + "(?<month>\\d\\d)(?=\\d\\d)" + DAY,
          DAY + " " + MONTH + " " + YEAR + "(?!\\d)",
          "(?<month>\\d{1,2})/" + DAY + "/" + YEAR + "(?!\\d)",
          "(?<year>\\d\\d)" + GAP + MONTH + GAP + DAY,
          YEAR + GAP + MONTH + NO_DAY + "(?![./ -]{0,2}\\d)",
          "(?<!\\d[./-] ?)" + NO_YEAR + MONTH + GAP + DAY + "(?![./-]\\d)");

  /** The end of a range may leave out the year. */
  private static final DateReader MONTH_AND_DAY =
      new DateReader(NO_YEAR + "(?<month>\\d\\d)\\. ?" + DAY + "(?=\\.(?!\\d)|-ig)");

  private static final TokenPattern DASH = new TokenPattern("- ", " ?- ?(?=[\\p{L}\\d])");
  private static final TokenPattern BETWEEN = new TokenPattern(" ", " köz(?:ött|t|é)");

  private static final TokenPattern DAY_ALONE =
      TokenPattern.ofDigits(
          "(?<day>\\d{1,2})\\.?-(?<suffix>(?:j|(?:[aeoö]?d)?ik)?(?:[áé](?:n|t|ig|t[óő]l|r[ae]|r[óő]l|h[oe]z|v[ae]l|n[ae]k)|[ae]i?))(?!\\p{L})");

  /** A year takes a full stop before a month or a season, but is no ordinal there. */
  private static final TokenPattern YEAR_ALONE =
      new TokenPattern(
          "12",
          YEAR
              + "\\. ?(?="
              + String.join("|", Months.NAMES)
              + "|tavasz|ny[aá]r|ősz|t[eé]l[eé]|elej|közep|vég|folyam|első|második|karácsony|húsvét|óta|után|előtt|között|[IVX]{1,3}\\. ?(?:negyed|fél))");

  private static final Pattern REPEATED_ENDING =
      Pattern.compile("^(?:j|(?:[aeoö]?d)?ik)?[aeáé]|^j(?=i$)");

  private static final List<Integer> MONTH_LENGTHS =
      List.of(31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31);

  private final Lazy<List<Pattern>> forms;

  private DateReader(String... forms) {
    this.forms = new Lazy<>(() -> Stream.of(forms).map(Pattern::compile).toList());
  }

  @Override
  public Optional<Reading> read(String text, int start) {
    return find(text, start).flatMap(date -> say(text, date));
  }

  private Optional<Matcher> find(String text, int start) {
    for (Pattern form : forms.get()) {
      Optional<Matcher> date = TokenReader.match(form, text, start).filter(DateReader::exists);
      if (date.isPresent()) {
        return date;
      }
    }
    return Optional.empty();
  }

  /** Reads a day that only its suffix marks as one: {@code 15-én}. */
  static Optional<Reading> dayAlone(String text, int start) {
    return DAY_ALONE
        .at(text, start)
        .filter(match -> isDay(match.group("day"), 1))
        .map(
            match ->
                day(new Speech(), match.group("day"), match.group("suffix")).endingAt(match.end()));
  }

  static Optional<Reading> yearAlone(String text, int start) {
    return YEAR_ALONE
        .at(text, start)
        .map(
            match ->
                new Speech().number(Numerals.cardinal(match.group("year"))).endingAt(match.end()));
  }

  private static boolean exists(Matcher date) {
    int month = month(date.group("month"));
    return month >= 1 && month <= 12 && (!hasDay(date) || isDay(date.group("day"), month));
  }

  private static boolean hasDay(Matcher date) {
    return !date.group("day").isEmpty();
  }

  private static Matcher endOf(String text, Matcher date) {
    return TokenReader.match(END.get(), text, date.end()).orElseThrow();
  }

  private static Optional<Reading> say(String text, Matcher date) {
    Matcher end = endOf(text, date);
    String until = end.group("until");
    String suffix = end.group("suffix");
    if (!hasDay(date)) {
      return until == null
          ? Optional.of(yearAndMonth(date).suffix(Suffixes::attach, suffix).endingAt(end.end()))
          : Optional.empty();
    }
    Speech first = day(yearAndMonth(date), date.group("day"), until == null ? suffix : null);
    if (until != null) {
      return Optional.of(range(first, day(new Speech(), until, null), text, end.end()));
    }
    Optional<Reading> range =
        suffix == null ? toSecondDate(first, text, end.end()) : Optional.empty();
    return range.or(() -> Optional.of(first.endingAt(end.end())));
  }

  private static Optional<Reading> toSecondDate(Speech first, String text, int index) {
    return DASH.at(text, index)
        .flatMap(
            dash -> IN_TEXT.find(text, dash.end()).or(() -> MONTH_AND_DAY.find(text, dash.end())))
        .filter(DateReader::hasDay)
        .flatMap(
            date -> {
              Matcher end = endOf(text, date);
              String suffix = end.group("suffix");
              return end.group("until") == null && (suffix == null || suffix.endsWith("ig"))
                  ? Optional.of(
                      range(
                          first, day(yearAndMonth(date), date.group("day"), null), text, end.end()))
                  : Optional.empty();
            });
  }

  private static Reading range(Speech from, Speech to, String text, int end) {
    return (BETWEEN.isAt(text, end)
            ? from.words("és").add(to.phrases())
            : from.suffix(Suffixes::attachInHarmony, "tól")
                .add(to.phrases())
                .suffix(Suffixes::attach, "ig"))
        .endingAt(end);
  }

  private static Speech yearAndMonth(Matcher date) {
    Speech speech = new Speech();
    if (!date.group("year").isEmpty()) {
      speech.number(DigitStrings.withLeadingZeros(date.group("year")));
    }
    return speech.words(Months.NAMES.get(month(date.group("month")) - 1));
  }

  private static Speech day(Speech speech, String digits, @Nullable String suffix) {
    speech.number(Numerals.dayOfMonth(Integer.parseInt(digits)));
    if (suffix == null) {
      return speech;
    }
    // The written suffix repeats the vowel in which the day's name ends: 1-jén, 2-án.

    String rest = REPEATED_ENDING.matcher(Spellings.lower(suffix)).replaceFirst("");
    return speech.suffix(Suffixes::attachInHarmony, rest.isEmpty() ? null : rest);
  }

  private static boolean isDay(String digits, int month) {
    int day = Integer.parseInt(digits);
    return day >= 1 && day <= MONTH_LENGTHS.get(month - 1);
  }

  private static int month(String written) {
    if (Character.isDigit(written.charAt(0))) {
      return Integer.parseInt(written);
    }
    return Math.max(Months.number(written), RomanNumerals.value(written));
  }
}
