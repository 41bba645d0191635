package hu.bemondo.number.hu;

import hu.bemondo.number.Lazy;
import hu.bemondo.number.Reading;
import hu.bemondo.number.RomanNumerals;
import hu.bemondo.number.Speech;
import hu.bemondo.number.Spellings;
import hu.bemondo.number.TokenPattern;
import hu.bemondo.number.TokenReader;
import hu.bemondo.runtime.script.Word;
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

  /** What may follow any form; it matches everywhere, if only nothing. */
  private static final Lazy<Pattern> END =
      new Lazy<>(
          () ->
              Pattern.compile(
                  "(?:\\.?(?:-| - (?=\\d\\d?\\.(?! ?\\d)))(?<until>0?[1-9]|[12]\\d|3[01])(?![\\d:]|[.-]\\d)(?:\\.?-j?[áé]?ig)?)?"
                      + Suffixes.PATTERN
                      + "(?:\\.(?= ?[\\p{Ll}\\d,-])|T(?=\\d\\d:))?"));

  /** Forms that can be nothing but a date. */
  static final DateReader IN_TEXT =
      new DateReader(
          YEAR + "(?:\\. ?|[-/]| (?=\\p{L}{3}))" + MONTH + GAP + "?" + "(?<!\\d)" + DAY,
          DAY + "[./-] ?" + MONTH + "(?:[./-] ?| )" + YEAR + "(?!\\d)",
          YEAR + "\\.? ?" + MONTH_NAME + NO_DAY,
          NO_YEAR + MONTH_NAME + "\\.? ?" + DAY,
          NO_YEAR + "(?<month>\\d{1,2}|[IVX]{1,4})\\. ?" + DAY + "(?=\\.?-j?[áé]n)",
          NO_YEAR + "(?<month>\\d\\d)\\.(?=\\d\\d\\. \\d\\d?:\\d\\d)" + DAY,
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
    for (Pattern form : forms.get()) {
      Optional<Reading> reading =
          TokenReader.match(form, text, start).flatMap(date -> say(text, date));
      if (reading.isPresent()) {
        return reading;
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

  private static Optional<Reading> say(String text, Matcher date) {
    int month = month(date.group("month"));
    boolean hasDay = !date.group("day").isEmpty();
    if (month < 1 || month > 12 || (hasDay && !isDay(date.group("day"), month))) {
      return Optional.empty();
    }
    Speech speech = new Speech();
    if (!date.group("year").isEmpty()) {
      speech.number(DigitStrings.withLeadingZeros(date.group("year")));
    }
    speech.words(Months.NAMES.get(month - 1));
    Matcher end = TokenReader.match(END.get(), text, date.end()).orElseThrow();
    String until = end.group("until");
    if (until != null) {
      return hasDay
          ? Optional.of(days(speech, date.group("day"), until).endingAt(end.end()))
          : Optional.empty();
    }
    String suffix = end.group("suffix");
    return Optional.of(
        (hasDay ? day(speech, date.group("day"), suffix) : speech.suffix(Suffixes::attach, suffix))
            .endingAt(end.end()));
  }

  private static Speech days(Speech speech, String from, String until) {
    List<Word> first = Numerals.dayOfMonth(Integer.parseInt(from));
    boolean backVowel = first.get(0).spelling().endsWith("a");
    return speech
        .number(first)
        .suffix(Suffixes::attach, backVowel ? "tól" : "től")
        .number(Numerals.dayOfMonth(Integer.parseInt(until)))
        .suffix(Suffixes::attach, "ig");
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
