package hu.bemondo.number;

import hu.bemondo.runtime.data.DataFile;
import hu.bemondo.runtime.script.Word;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where word lists come from: each is a resource, followed by the user's file of the same name. */
public final class WordLists {
  private final @Nullable Path userFolder;

  private WordLists(@Nullable Path userFolder) {
    this.userFolder = userFolder;
  }

  public static WordLists builtIn() {
    return new WordLists(null);
  }

  /** The folder need not exist. */
  public static WordLists extendedFrom(Path userFolder) {
    return new WordLists(Files.exists(userFolder) ? userFolder : null);
  }

  /**
   * Puts off making something from these lists until it is needed. Where the user has lists it is
   * made at once, so that a bad row is reported now, rather than in the middle of a call.
   */
  public <T> Supplier<T> whenNeeded(Supplier<T> maker) {
    Lazy<T> lazy = new Lazy<>(maker);
    if (userFolder != null) {
      lazy.get();
    }
    return lazy;
  }

  /** The rows of the resource beside {@code owner}, then the user's, so that theirs can win. */
  public List<DataFile.Row> rows(Class<?> owner, String name) {
    List<DataFile.Row> rows = new ArrayList<>(DataFile.resource(owner, name));
    if (userFolder != null) {
      rows.addAll(DataFile.optional(userFolder.resolve(name)));
    }
    return rows;
  }

  /** The first field of every row, in lower case. */
  public Set<String> set(Class<?> owner, String name) {
    Set<String> entries = new HashSet<>();
    rows(owner, name).forEach(row -> entries.add(Spellings.lower(row.field(0))));
    return entries;
  }

  /** From the first field of every row, as written, to the words of the second. */
  public Map<String, List<Word>> readings(Class<?> owner, String name) {
    Map<String, List<Word>> readings = new LinkedHashMap<>();
    rows(owner, name).forEach(row -> readings.put(row.field(0), words(row, 1)));
    return readings;
  }

  /** The first field of a row that lists several written forms, parted by spaces. */
  public static List<String> forms(DataFile.Row row) {
    return Arrays.stream(row.field(0).split(" ")).filter(form -> !form.isEmpty()).toList();
  }

  /** As {@link #words}, but as typed, for a field that is put into a text. */
  public static String text(DataFile.Row row, int field) {
    words(row, field);
    return row.field(field);
  }

  /** A field that will be spoken, and so must be a few words of letters. */
  public static List<Word> words(DataFile.Row row, int field) {
    String text = row.field(field);
    List<Word> words = Phrases.words(text);
    if (words.isEmpty()
        || text.length() > Phrases.LONGEST_WORD
        || Spellings.hasDigit(text, 0, text.length())) {
      throw row.error(
          "expected words without digits, at most " + Phrases.LONGEST_WORD + " characters");
    }
    return words;
  }
}
