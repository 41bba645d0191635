package hu.bemondo.number.hu;

import hu.bemondo.number.Reading;
import hu.bemondo.number.Speech;
import hu.bemondo.number.TokenPattern;
import hu.bemondo.number.TokenReader;
import hu.bemondo.number.WordLists;
import hu.bemondo.runtime.script.Word;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Whole numbers, negatives and decimals, with a unit of measure or a suffix if one follows. */
final class CardinalReader implements TokenReader {
  private static final TokenPattern NUMBER =
      TokenPattern.ofDigitsOr("+-,", Quantity.PATTERN + Suffixes.PATTERN);
  private static final Pattern UNIT =
      Pattern.compile(
          " ?(?<unit>[%‰]|°[ ]?[CF](?!\\p{L})|°|\\p{L}{1,5}+(?:/[hs](?!\\p{L})|[23²³])?+(?![\\p{L}\\d]))"
              + Suffixes.PATTERN);
  private static final TokenPattern PER = new TokenPattern("/", "(?<=\\d[\\p{L}\\p{Sc}% ]{1,12})/");
  private static final TokenPattern TIMES =
      TokenPattern.ofDigits(
          "(?:(?<![\\p{L}\\d])|(?<=\\dx))(?<count>[1-9]\\d{0,8})(?: ?[x×](?= ?\\d)|[x×](?:-(?<fold>[eoö]s))?(?![\\p{L}\\d]))");
  private static final TokenPattern DIGITS = TokenPattern.ofDigits("\\d++");
  private static final TokenPattern CODE =
      TokenPattern.ofDigits(
          "0\\d++(?![,.]\\d)|\\d{13,}+|\\d{10,12}+(?<!000)(?![,.]\\d)"
              // A parcel's or an order's number, and what is shown of a masked card's.
              + "|(?<=\\p{Lu})\\d{6,}+(?![,.]\\d)|(?<=#)\\d{4,}+(?!-\\p{L})|\\d{5,}+(?=\\.? (?:számú|azonosítójú))"
              + "|(?<=\\*\\* ?|[\\p{L}:] \\*|[Xx]{3} ?|: ?\\.{3})\\d{4}(?!\\d|[,.]\\d|-\\p{L})");

  private final Map<String, List<Word>> units;

  CardinalReader(WordLists lists) {
    units = lists.readings(CardinalReader.class, "units.tsv");
  }

  /** Reads every run of digits, whatever its length. */
  @Override
  public Optional<Reading> read(String text, int start) {
    return NUMBER
        .at(text, start)
        .map(number -> withUnit(text, number))
        .or(() -> digits(DIGITS, text, start));
  }

  /** Reads, digit by digit, only the runs that running text would not mean as a quantity. */
  static Optional<Reading> code(String text, int start) {
    return digits(CODE, text, start);
  }

  /** Reads the divisor of a rate: the {@code /kg} of {@code 5 mg/kg}. */
  Optional<Reading> perUnit(String text, int start) {
    return PER.at(text, start)
        .flatMap(slash -> TokenReader.match(UNIT, text, slash.end()))
        .filter(unit -> units.containsKey(unit.group("unit")))
        .map(
            unit ->
                new Speech()
                    .words("per")
                    .words(units.getOrDefault(unit.group("unit"), List.of()))
                    .suffix(Suffixes::attachInHarmony, unit.group("suffix"))
                    .endingAt(unit.end()));
  }

  /** Reads {@code 3x}, and the first factor of {@code 20x30}. */
  static Optional<Reading> times(String text, int start) {
    return TIMES
        .at(text, start)
        .map(
            match ->
                new Speech()
                    .number(Numerals.cardinal(match.group("count")))
                    .suffix(
                        Suffixes::attachInHarmony, match.group("fold") == null ? "szor" : "szoros")
                    .endingAt(match.end()));
  }

  private static Optional<Reading> digits(TokenPattern pattern, String text, int start) {
    return pattern
        .at(text, start)
        .map(run -> new Reading(DigitStrings.oneByOne(run.group()), run.end()));
  }

  private Reading withUnit(String text, Matcher number) {
    Speech speech = Quantity.of(number).say(number.group("suffix"));
    return number.group("suffix") == null
        ? withUnit(text, speech, number.end())
        : speech.endingAt(number.end());
  }

  /** Adds the unit that follows a fraction, if one does. */
  Reading withUnit(String text, Reading fraction) {
    return withUnit(text, new Speech().add(fraction.phrases()), fraction.end());
  }

  private Reading withUnit(String text, Speech speech, int end) {
    Matcher unit = TokenReader.match(UNIT, text, end).orElse(null);
    List<Word> name = unit == null ? null : units.get(unit.group("unit").replace(" ", ""));
    if (unit == null || name == null) {
      return speech.endingAt(end);
    }
    return speech
        .words(name)
        .suffix(Suffixes::attachInHarmony, unit.group("suffix"))
        .endingAt(unit.end());
  }
}
