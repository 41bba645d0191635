package hu.bemondo.number.en;

import hu.bemondo.number.Reading;
import hu.bemondo.number.Speech;
import hu.bemondo.number.Spellings;
import hu.bemondo.number.TokenReader;
import hu.bemondo.number.WordLists;
import hu.bemondo.runtime.data.DataFile;
import hu.bemondo.runtime.script.Word;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Amounts with a currency before or after them: {@code $20.50}, {@code 3m EUR}, {@code £9/mo}. */
final class MoneyReader {
  /** The names of one and of several, then the same for its hundredth if it has one. */
  private record Currency(List<List<Word>> names) {
    List<Word> name(boolean one) {
      return names.get(one ? 0 : 1);
    }

    List<Word> hundredth(boolean one) {
      return names.get(one ? 2 : 3);
    }
  }

  private static final String WRITTEN = "(?<currency>[A-Z]{0,3}\\p{Sc}|[A-Za-z]{2,3}(?!\\p{L}))";
  private static final Pattern BEFORE =
      Pattern.compile(Quantity.SIGN + WRITTEN + "(?:(?<=Rs)\\.)? ?(?=-?\\.?\\d)");
  private static final Pattern AFTER = Pattern.compile(" ?" + WRITTEN + "(?<!\\p{Sc}(?=\\d))");
  private static final Pattern REPEATED = Pattern.compile("(?i) (?:dollars?|pounds?|euros?)\\b");
  private static final Pattern SCALE =
      Pattern.compile("(?i) ?(thousand|[mb]illion|trillion|k|mn?|bn?|tn)(?![\\p{L}\\d'/&-])");

  private static final Pattern AFTER_RANGE = Pattern.compile("(?![%:]|[/-]\\d)");

  /** In {@code $5 - 10 left} the second number is no price. */
  private static final Pattern AFTER_SPACED_RANGE =
      Pattern.compile(
          "$|[.,;)](?!\\d)|/\\p{L}|[kKmM]\\b| (?:per|each|an?|and|or|for|[mb]illion)\\b");

  private final Map<String, Currency> currencies = new HashMap<>();
  private final Units units;

  MoneyReader(WordLists lists, Units units) {
    this.units = units;
    for (DataFile.Row row : lists.rows(MoneyReader.class, "currencies.tsv")) {
      Currency currency =
          new Currency(
              IntStream.rangeClosed(1, row.fields().size() > 3 ? 4 : 2)
                  .mapToObj(i -> WordLists.words(row, i))
                  .toList());
      for (String written : WordLists.forms(row)) {
        currencies.put(written, currency);
      }
    }
  }

  Optional<Reading> inText(String text, int start) {
    return read(text, start, null);
  }

  /** An amount with no currency is in the one that the list calls {@code default}. */
  Optional<Reading> any(String text, int start) {
    return read(
        text, start, text.chars().anyMatch(Character::isLetter) ? null : currencies.get("default"));
  }

  private Optional<Reading> read(String text, int start, @Nullable Currency otherwise) {
    Optional<Matcher> before = currencyAt(BEFORE, text, start);
    Optional<Quantity> amount = Quantity.at(text, before.map(Matcher::end).orElse(start));
    if (amount.isEmpty()) {
      return Optional.empty();
    }
    Optional<Quantity> upper =
        before.flatMap(sign -> upperEnd(text, amount.get(), sign.group("currency")));
    Quantity last = upper.orElse(amount.get());
    Optional<Matcher> scale = TokenReader.match(SCALE, text, last.end());
    int scaleEnd = scale.map(Matcher::end).orElse(last.end());
    Optional<Matcher> after = currencyAt(AFTER, text, scaleEnd);
    Currency currency =
        after
            .or(() -> before)
            .map(match -> currencies.get(match.group("currency")))
            .orElse(otherwise);
    if (currency == null) {
      return Optional.empty();
    }
    int end =
        after
            .or(() -> TokenReader.match(REPEATED, text, scaleEnd))
            .map(Matcher::end)
            .orElse(scaleEnd);
    boolean singular = Units.describesNoun(text, start, end);
    Speech speech = new Speech().words(before.map(Quantity::signOf).orElse(""));
    if (upper.isPresent()) {
      // The currency is said once, unless there are cents.
      if (scale.isPresent() || (amount.get().fraction() + last.fraction()).isEmpty()) {
        speech.add(amount.get().say().phrases());
      } else {
        say(amount.get(), currency, singular, speech);
      }
      speech.words(RangeReader.joiner(text, text.indexOf('-', amount.get().end())));
    }
    if (scale.isPresent()) {
      speech
          .add(last.say().phrases())
          .number(List.of(scaleOf(scale.get().group(1))))
          .words(currency.name(singular));
    } else {
      say(last, currency, singular, speech);
    }
    return Optional.of(units.rate(speech, text, end));
  }

  /** The second amount of {@code $5-10} or {@code $5 - $10}. */
  private static Optional<Quantity> upperEnd(String text, Quantity lower, String currency) {
    boolean spaced = text.startsWith(" - ", lower.end());
    if (!spaced && !text.startsWith("-", lower.end())) {
      return Optional.empty();
    }
    int start = lower.end() + (spaced ? " - " : "-").length();
    boolean repeated = text.startsWith(currency, start);
    return Quantity.at(text, repeated ? start + currency.length() : start)
        .filter(upper -> upper.value() > lower.value())
        .filter(
            upper ->
                repeated
                    || TokenReader.match(
                            spaced ? AFTER_SPACED_RANGE : AFTER_RANGE, text, upper.end())
                        .isPresent());
  }

  private Optional<Matcher> currencyAt(Pattern place, String text, int start) {
    return TokenReader.match(place, text, start)
        .filter(match -> currencies.containsKey(match.group("currency")));
  }

  private static Word scaleOf(String written) {
    String key = Spellings.lower(written);
    return Numerals.word(
        Numerals.SCALES.get(key.equals("thousand") ? 0 : "kmbt".indexOf(key.charAt(0))));
  }

  private static void say(Quantity amount, Currency currency, boolean singular, Speech speech) {
    String fraction = amount.fraction().replaceFirst("(?<!0)0++$", "");
    if (fraction.length() > 2 || (currency.names().size() == 2 && !fraction.isEmpty())) {
      speech.add(amount.say().phrases()).words(currency.name(singular));
      return;
    }
    long whole =
        amount.whole().length() > 2 ? Long.MAX_VALUE : Long.parseLong("0" + amount.whole());
    int hundredths = Integer.parseInt((fraction + "00").substring(0, 2));
    speech.words(amount.sign());
    if (whole > 0 || hundredths == 0) {
      speech
          .number(Numerals.cardinal(whole == 0 ? "0" : amount.whole()))
          .words(currency.name(singular || whole == 1));
    }
    if (hundredths > 0) {
      speech
          .number(Numerals.cardinal(hundredths))
          .words(currency.hundredth(singular || hundredths == 1));
    }
  }
}
