package hu.bemondo.message.en;

import hu.bemondo.number.Reading;
import hu.bemondo.number.Speech;
import hu.bemondo.number.Spellings;
import hu.bemondo.number.TokenReader;
import hu.bemondo.number.WordLists;
import hu.bemondo.number.en.Months;
import hu.bemondo.runtime.data.DataFile;
import hu.bemondo.runtime.script.Word;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a listed abbreviation where its neighbours allow it: St is Saint or Street. */
final class AbbreviationReader implements TokenReader {
  private static final String DAY = "(?:Mon|Tues?|Wed|Thu(?:rs?)?|Fri|Sat|Sun)";
  private static final String AND = "(?:, |/| (?:&|and|or|to|thru|through) )";

  /** Where an entry counts, as a pattern that must match after its letters. */
  private enum Place {
    ANYWHERE(""),
    /** Its full stop may also end the sentence. */
    END(""),
    NAME("\\.? ?(?!" + WordReader.SENTENCE_OPENERS + ")\\p{Lu}|\\.? (?:and|&) "),
    NUMBER("\\.? ?(?:# ?)?\\d"),
    DOTTED("\\.\\s?\\d"),
    DATE(
        "\\.?(?:[,:]? (?:\\d|(?i:closed)|"
            + Months.PATTERN
            + ")| ?- ?\\p{Lu}|"
            + AND
            + DAY
            + "\\b)"
            + "|(?<=(?:\\p{L} ?- ?|\\b(?:on|next|last|this|until|by|every|(?i:open|closed)) |"
            + DAY
            + "\\.?"
            + AND
            + ")\\p{L}{3})");

    private final Pattern after;

    Place(String after) {
      this.after = Pattern.compile(after);
    }
  }

  private record Entry(String written, List<Word> words, Place place) {}

  private static final Pattern WRITTEN =
      Pattern.compile(
          "(?<![\\p{L}'])(?:\\p{L}{1,2}(?:\\.\\p{L}){1,3}+|\\p{L}/\\p{L}{1,3}+|[wW]/|M-[FST]\\p{Ll}{0,2}+|\\p{L}{1,8}+(?:'d)?)(?:(?<=/)|(?![\\p{L}'/])|(?=/"
              + DAY
              + "))");
  private static final Pattern AFTER_STREET_NAME =
      Pattern.compile(
          "(?<=(?:[\\p{Ll}\\d,] \\p{Lu}\\p{Ll}{1,20}|\\d(?:st|nd|rd|th)) )(?:St|Dr)\\b");
  private static final Pattern BEFORE_SENTENCE = Pattern.compile("\\.(?:\\s{1,3}\\p{Lu}|$)");

  private final Map<String, List<Entry>> entries = new HashMap<>();

  AbbreviationReader(WordLists lists) {
    for (DataFile.Row row : lists.rows(AbbreviationReader.class, "text-abbreviations.tsv")) {
      String name = row.fields().size() < 3 ? "anywhere" : row.field(2);
      Place place =
          Arrays.stream(Place.values())
              .filter(known -> known.name().equalsIgnoreCase(name))
              .findFirst()
              .orElseThrow(() -> row.error("expected end, name, number, dotted or date"));
      for (String written : WordLists.forms(row)) {
        String bare = written.replaceFirst("\\.$", "");
        entries
            .computeIfAbsent(Spellings.lower(bare), key -> new ArrayList<>())
            .add(0, new Entry(bare, WordLists.words(row, 1), place));
      }
    }
  }

  @Override
  public Optional<Reading> read(String text, int start) {
    return TokenReader.match(WRITTEN, text, start)
        .flatMap(
            match ->
                entries.getOrDefault(Spellings.lower(match.group()), List.of()).stream()
                    .filter(entry -> fits(entry, text, match))
                    .findFirst()
                    .map(entry -> say(entry, text, match.end())));
  }

  /** A form listed with a capital needs exactly that, so that MS and sat are left alone. */
  private static boolean fits(Entry entry, String text, Matcher match) {
    return (Character.isLowerCase(entry.written().charAt(0))
            || entry.written().equals(match.group()))
        && TokenReader.match(entry.place().after, text, match.end()).isPresent()
        && !(entry.place() == Place.NAME
            && match.group().equals("St")
            && TokenReader.match(AFTER_STREET_NAME, text, match.start()).isPresent());
  }

  private static Reading say(Entry entry, String text, int end) {
    boolean mayEnd =
        entry.place() == Place.END
            || (entry.place() == Place.DATE && !text.startsWith(" ", end + 1));
    boolean takesDot =
        text.startsWith(".", end)
            && !(mayEnd && TokenReader.match(BEFORE_SENTENCE, text, end).isPresent());
    return new Speech().words(entry.words()).endingAt(takesDot ? end + 1 : end);
  }
}
