package hu.bemondo.number.en;

import hu.bemondo.number.Reading;
import hu.bemondo.number.Speech;
import hu.bemondo.number.TokenReader;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A whole or decimal number with its unit. */
final class CardinalReader implements TokenReader {
  private static final Pattern HEIGHT =
      Pattern.compile("(\\d)' ?(\\d|1[01])(?:\"|''|(?![\\p{L}\\d]))");
  private static final Pattern THOUSANDS = Pattern.compile("(?<!\\b401)k(?![\\p{L}\\d])");
  private static final Pattern TIMES =
      Pattern.compile(
          "(?<by> ?x ?(?=\\d))| ?× ?(?=\\d)|[x×](?= (?:an?|per|daily|weekly|monthly)\\b)");

  private final Units units;

  CardinalReader(Units units) {
    this.units = units;
  }

  @Override
  public Optional<Reading> read(String text, int start) {
    return TokenReader.match(HEIGHT, text, start)
        .map(
            height ->
                new Speech()
                    .number(Numerals.cardinal(height.group(1)))
                    .words("foot")
                    .number(Numerals.cardinal(height.group(2)))
                    .endingAt(height.end()))
        .or(() -> Quantity.at(text, start).map(quantity -> say(quantity, text, start)));
  }

  private Reading say(Quantity quantity, String text, int start) {
    Speech speech = quantity.say();
    int end = quantity.end();
    Optional<Matcher> times = TokenReader.match(TIMES, text, end);
    if (times.isPresent()) {
      return speech
          .words(times.get().group("by") == null ? "times" : "by")
          .endingAt(times.get().end());
    }
    return TokenReader.match(THOUSANDS, text, end).isPresent()
        ? units.after(
            speech.number(List.of(Numerals.word("thousand"))), false, text, start, end + 1)
        : units.after(speech, quantity.isOne(), text, start, end);
  }
}
