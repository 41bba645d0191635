package hu.bemondo.builder.script;

import static java.util.stream.Collectors.joining;

import hu.bemondo.runtime.data.DataFile;
import hu.bemondo.runtime.data.DataFile.Row;
import hu.bemondo.runtime.data.DataFileException;
import hu.bemondo.runtime.script.Melody;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.script.Role;
import hu.bemondo.runtime.script.Word;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/**
 * The slots of a script, one a row. Words are parted by {@code |} and morphemes by {@code +}; a
 * dash stands for a word that has no morphemes, or no pronunciation of its own.
 *
 * <pre>
 * format    1
 * # prompt  first  count  role    melody   words        morphemes     ipa
 * n0001     2      2      number  closing  száztíz|per  száz+tíz|-    -|-
 * </pre>
 */
public final class UnitsFile {
  public static final String NAME = "units.tsv";

  private static final int FORMAT = 1;
  private static final String NONE = "-";

  private UnitsFile() {}

  static void write(Path file, List<Slot> slots) throws IOException {
    List<String> lines = new ArrayList<>();
    lines.add("format\t" + FORMAT);
    lines.add("# prompt\tfirst\tcount\trole\tmelody\twords\tmorphemes\tipa");
    for (Slot slot : slots) {
      Phrase phrase = slot.phrase();
      lines.add(
          String.join(
              "\t",
              slot.prompt(),
              Integer.toString(slot.firstWord()),
              Integer.toString(slot.wordCount()),
              phrase.role().name().toLowerCase(Locale.ROOT),
              phrase.melody().name().toLowerCase(Locale.ROOT),
              column(phrase, Word::spelling),
              column(phrase, word -> String.join("+", word.morphemes())),
              column(phrase, Word::ipa)));
    }
    Files.write(file, lines);
  }

  /** A missing file has no slots; a faulty or newer one raises a {@link DataFileException}. */
  public static List<Slot> read(Path file) {
    List<Row> rows = DataFile.optional(file);
    if (rows.isEmpty()) {
      return List.of();
    }
    Row head = rows.get(0);
    if (!head.field(0).equals("format")) {
      throw head.error("expected \"format\" and a version");
    }
    int format = number(head, 1);
    if (format > FORMAT) {
      throw head.error("format " + format + " is newer than this release reads (" + FORMAT + ")");
    }
    return rows.stream().skip(1).map(UnitsFile::slot).toList();
  }

  private static String column(Phrase phrase, Function<Word, String> part) {
    return phrase.words().stream()
        .map(part)
        .map(text -> text.isEmpty() ? NONE : text)
        .collect(joining("|"));
  }

  private static Slot slot(Row row) {
    List<String> spellings = perWord(row, 5);
    List<String> morphemes = perWord(row, 6);
    List<String> ipa = perWord(row, 7);
    try {
      List<Word> words = new ArrayList<>();
      for (int i = 0; i < spellings.size(); i++) {
        String parts = morphemes.get(i);
        words.add(
            new Word(
                spellings.get(i),
                parts.isEmpty() ? List.of() : List.of(parts.split("\\+", -1)),
                ipa.get(i)));
      }
      Phrase phrase = new Phrase(words, named(Role.class, row, 3), named(Melody.class, row, 4), 0);
      return new Slot(row.field(0), number(row, 1), phrase);
    } catch (IllegalArgumentException e) {
      throw row.error(String.valueOf(e.getMessage()));
    }
  }

  private static List<String> perWord(Row row, int field) {
    List<String> parts = List.of(row.field(field).split("\\|", -1));
    if (parts.size() != number(row, 2)) {
      throw row.error("field " + (field + 1) + " does not have " + row.field(2) + " words");
    }
    return parts.stream().map(part -> part.equals(NONE) ? "" : part).toList();
  }

  private static int number(Row row, int field) {
    if (!row.field(field).matches("[0-9]{1,6}")) {
      throw row.error("field " + (field + 1) + " is not a whole number");
    }
    return Integer.parseInt(row.field(field));
  }

  private static <E extends Enum<E>> E named(Class<E> type, Row row, int field) {
    for (E value : type.getEnumConstants()) {
      if (value.name().equalsIgnoreCase(row.field(field))) {
        return value;
      }
    }
    throw row.error("unknown " + type.getSimpleName().toLowerCase(Locale.ROOT));
  }
}
