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

/** The units that follow a number, and the rates made of them. */
final class Units {
  /** A unit's name after one, and after any other number. */
  private record Name(List<Word> one, List<Word> many) {}

  private static final String WRITTEN =
      "(?<unit>°? ?\\p{L}{1,12}+(?:[23](?!\\d))?|[°%‰])(?![\\p{L}\\d'&]|\\.\\p{L}|(?<=\\b\\p{L})-\\p{L})";
  private static final Pattern UNIT = Pattern.compile("(?<gap>[ -]?)" + WRITTEN);
  private static final Pattern RATE = Pattern.compile(" ?/" + WRITTEN);
  private static final Pattern ARTICLE = Pattern.compile("(?<=\\b(?:[Aa]|[Aa]n) \\p{Sc}?)");
  private static final Pattern NOUN =
      Pattern.compile(" (?!(?:a|an|or|and|per|of|in|to|for)\\b)\\p{L}");
  private static final Pattern INNER_DOT =
      Pattern.compile("(?<=\\b(?:ft|in|oz|lbs?|min|sec|hrs?|mi|gal))\\.(?= \\p{Ll})");

  private final Map<String, Name> names = new HashMap<>();

  Units(WordLists lists) {
    for (DataFile.Row row : lists.rows(Units.class, "units.tsv")) {
      Name name =
          new Name(WordLists.words(row, 1), WordLists.words(row, row.fields().size() > 2 ? 2 : 1));
      for (String written : WordLists.forms(row)) {
        names.put(written, name);
      }
    }
  }

  /** Whether an amount describes the noun after it, as in <i>a five dollar bill</i>. */
  static boolean describesNoun(String text, int start, int end) {
    return TokenReader.match(ARTICLE, text, start).isPresent()
        && TokenReader.match(NOUN, text, end).isPresent();
  }

  /** Adds the unit and the rate, if any, after the number between two indices. */
  Reading after(Speech number, boolean one, String text, int start, int end) {
    Optional<Matcher> unit =
        TokenReader.match(UNIT, text, end)
            .filter(match -> !match.group().matches("(?i)[ -](?:in|mo|ms)|-\\p{L}"));
    Optional<Name> name = unit.flatMap(this::name);
    if (name.isEmpty()) {
      return rate(number, text, end);
    }
    int unitEnd = unit.orElseThrow().end();
    boolean hyphenated = text.charAt(end) == '-';
    number.words(
        one || hyphenated || describesNoun(text, start, unitEnd)
            ? name.get().one()
            : name.get().many());
    return rate(
        number,
        text,
        TokenReader.match(INNER_DOT, text, unitEnd).map(Matcher::end).orElse(unitEnd));
  }

  /** Adds what follows a slash, such as <i>per month</i>. */
  Reading rate(Speech amount, String text, int end) {
    Optional<Matcher> rate = TokenReader.match(RATE, text, end);
    if (rate.isEmpty()) {
      return amount.endingAt(end);
    }
    String written = rate.get().group("unit").strip();
    List<Word> unit =
        name(rate.get())
            .map(Name::one)
            .orElse(written.matches("\\p{Ll}{3,}") ? Words.of(written) : List.of());
    return unit.isEmpty()
        ? amount.endingAt(end)
        : amount.words("per").words(unit).endingAt(rate.get().end());
  }

  private Optional<Name> name(Matcher match) {
    String written = match.group("unit").replace(" ", "");
    return Optional.ofNullable(
        names.getOrDefault(
            written, written.length() > 1 ? names.get(Spellings.lower(written)) : null));
  }
}
