package hu.bemondo.number.hu;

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

/**
 * Amounts with a currency before or after them: {@code 1 250,- Ft}, {@code $1,05}, {@code 2 mrd
 * EUR}.
 */
final class MoneyReader {
  private static final String CURRENCY = "\\p{Sc}|\\p{L}{1,8}+";
  private static final Pattern AMOUNT =
      Pattern.compile(
          "(?:(?<minus>(?<![\\p{L}\\d])-)?(?<before>\\p{Sc}|[A-Z]{3}|Ft) ?)?"
              + Quantity.PATTERN
              + "(?:[,.]--?(?!\\p{Ll})| ?-(?= ?Ft))?"
              + "(?: ?(?<scale>ezer|millió|milliárd|(?:[Mm]rd|[eEM])\\.?(?= ?(?:Ft|\\p{Sc}|[A-Z]{3})))(?!\\p{Ll}))?");
  private static final Pattern AFTER = Pattern.compile(" ?(?<currency>" + CURRENCY + ")");

  private static final String DEFAULT_CURRENCY = "huf";

  /** Its name, and the name of its hundredth part if that has one. */
  private record Currency(List<Word> name, List<Word> hundredth) {}

  private final Map<String, Currency> currencies = new HashMap<>();

  MoneyReader(WordLists lists) {
    for (DataFile.Row row : lists.rows(MoneyReader.class, "currencies.tsv")) {
      Currency currency =
          new Currency(
              WordLists.words(row, 1),
              row.fields().size() > 2 ? WordLists.words(row, 2) : List.of());
      for (String written : WordLists.forms(row)) {
        currencies.put(Spellings.lower(written), currency);
      }
    }
  }

  /** Reads only amounts whose currency is written. */
  Optional<Reading> inText(String text, int start) {
    return TokenReader.match(AMOUNT, text, start).flatMap(amount -> read(text, amount));
  }

  /** Also reads an amount that stands alone, as forints. */
  Optional<Reading> any(String text, int start) {
    return inText(text, start)
        .or(
            () ->
                TokenReader.match(AMOUNT, text, start)
                    .filter(
                        amount ->
                            amount.group("before") == null && amount.end() >= text.length() - 1)
                    .flatMap(
                        amount ->
                            currency(DEFAULT_CURRENCY)
                                .map(forint -> say(amount, forint).endingAt(amount.end()))));
  }

  private Optional<Reading> read(String text, Matcher amount) {
    String before = amount.group("before");
    return before == null
        ? TokenReader.match(AFTER, text, amount.end())
            .flatMap(after -> read(text, amount, after.group("currency"), after.end()))
        : read(text, amount, before, amount.end());
  }

  private Optional<Reading> read(String text, Matcher amount, String writtenCurrency, int end) {
    Suffixes.Written ending = Suffixes.after(text, end);
    return currency(writtenCurrency)
        .map(
            currency ->
                say(amount, currency)
                    .suffix(Suffixes::attachInHarmony, ending.suffix())
                    .endingAt(ending.end()));
  }

  private Optional<Currency> currency(String written) {
    return Optional.ofNullable(currencies.get(Spellings.lower(written)));
  }

  private static Speech say(Matcher amount, Currency currency) {
    Quantity quantity = Quantity.of(amount);
    Speech speech = new Speech().words(amount.group("minus") == null ? "" : "mínusz");
    String scale = amount.group("scale");
    if (scale != null) {
      return speech.add(quantity.say().phrases()).words(scaleName(scale)).words(currency.name());
    }
    String fraction = quantity.fraction();
    boolean round = fraction.matches("0*+");
    if (!round && (fraction.length() > 2 || currency.hundredth().isEmpty())) {
      return speech.add(quantity.say().phrases()).words(currency.name());
    }
    speech.add(quantity.withoutFraction().say().phrases()).words(currency.name());
    return round
        ? speech
        : speech
            .number(Numerals.cardinal((fraction + "0").substring(0, 2)))
            .words(currency.hundredth());
  }

  private static String scaleName(String written) {
    return switch (Spellings.lower(written).replace(".", "")) {
      case "e" -> "ezer";
      case "m" -> "millió";
      case "mrd" -> "milliárd";
      default -> written;
    };
  }
}
