package hu.bemondo.number.hu;

import hu.bemondo.number.Reading;
import hu.bemondo.number.Speech;
import hu.bemondo.number.TokenPattern;
import java.util.Optional;
import java.util.regex.Matcher;

/**
 * Two numbers with a dash between. The first is only reshaped to suit the second, which is left to
 * the other readers; a plain <i>két-három nap</i> needs no reader at all.
 */
final class RangeReader {

  private static final String BETWEEN = "(?: ?[\\p{L}%°]{1,10}+)?\\.? (?:között|közt|közé)";
  private static final String AMOUNT =
      "(?:[1-9]\\d{0,2}(?:[ .]\\d{3}){1,3}|\\d{1,9})(?:,\\d{1,6})?";
  private static final String FROM = "(?<![\\d/.,:-])(?!0\\d)(?<from>" + AMOUNT + ") ?- ?";

  private static final TokenPattern BOTH_ENDS =
      TokenPattern.ofDigits(FROM + "(?=" + AMOUNT + BETWEEN + ")");
  private static final TokenPattern UNTIL =
      TokenPattern.ofDigits(
          FROM + "(?=" + AMOUNT + "(?:-ig| óráig| forintig| ?(?:h|Ft|%)-ig)(?!\\p{L}))");
  private static final TokenPattern ORDINALS =
      TokenPattern.ofDigitsOr(
          "IVX",
          "(?<![\\d/.,:-])(?<from>[1-9]\\d{0,3}|[IVX]{1,7})\\.? ?- ?(?=(?:\\d{1,4}|[IVX]{1,7})\\. ?[\\p{Ll}§])");

  private RangeReader() {}

  static Optional<Reading> inText(String text, int start) {
    return BOTH_ENDS
        .at(text, start)
        .map(range -> first(range).words("és").endingAt(range.end()))
        .or(
            () ->
                UNTIL
                    .at(text, start)
                    .map(
                        range ->
                            first(range)
                                .suffix(Suffixes::attachInHarmony, "tól")
                                .endingAt(range.end())))
        .or(() -> ORDINALS.at(text, start).flatMap(RangeReader::ordinal));
  }

  private static Speech first(Matcher range) {
    String[] sides = range.group("from").split(",", -1);
    return new Quantity("", DigitStrings.digitsOf(sides[0]), sides.length > 1 ? sides[1] : "")
        .say();
  }

  private static Optional<Reading> ordinal(Matcher range) {
    return OrdinalReader.any(range.group("from"), 0)
        .map(from -> new Reading(from.phrases(), range.end()));
  }
}
