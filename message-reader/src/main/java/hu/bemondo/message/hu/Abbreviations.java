package hu.bemondo.message.hu;

import hu.bemondo.number.Spellings;
import hu.bemondo.number.TokenPattern;
import hu.bemondo.number.WordLists;
import hu.bemondo.runtime.data.DataFile;
import hu.bemondo.runtime.script.Word;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The abbreviations of running text. */
final class Abbreviations {
  /** What may follow an abbreviation's full stop. */
  enum Place {
    ANYWHERE,
    /** The full stop may also end the sentence. */
    END,
    /** The letters are also a word, and are an abbreviation only where the sentence goes on. */
    INNER
  }

  /** What is said, and where. */
  record Entry(List<Word> words, Place place) {
    boolean mayEndSentence() {
      return place == Place.END;
    }
  }

  private static final TokenPattern GOES_ON = new TokenPattern(".", "\\.(?: ?[\\p{Ll}\\d]|[,;:)])");

  private final Map<String, Entry> entries = new HashMap<>();

  Abbreviations(WordLists lists) {
    for (DataFile.Row row : lists.rows(Abbreviations.class, "text-abbreviations.tsv")) {
      Place place =
          row.fields().size() < 3
              ? Place.ANYWHERE
              : row.field(2).equals("inner") ? Place.INNER : Place.END;
      entries.put(Spellings.lower(row.field(0)), new Entry(WordLists.words(row, 1), place));
    }
  }

  /** The abbreviation written between two indices, which leave out its last full stop. */
  @Nullable Entry find(String text, int start, int end) {
    String key = Spellings.lower(text.substring(start, end)).replace(" ", "");
    Entry entry =
        text.startsWith(".", end)
            ? entries.getOrDefault(key + ".", entries.get(key))
            : entries.get(key);
    boolean onlyWord = entry != null && entry.place() == Place.INNER && !GOES_ON.isAt(text, end);
    return onlyWord ? null : entry;
  }
}
