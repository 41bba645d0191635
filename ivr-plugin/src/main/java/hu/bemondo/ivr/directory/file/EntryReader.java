package hu.bemondo.ivr.directory.file;

import static java.util.stream.Collectors.joining;

import hu.bemondo.ivr.directory.entry.Entry;
import hu.bemondo.ivr.directory.entry.PhoneNumbers;
import hu.bemondo.ivr.directory.table.CsvTable;
import hu.bemondo.ivr.directory.table.Row;
import hu.bemondo.runtime.data.DataFile;
import hu.bemondo.runtime.data.DataFileException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes entries of a table's rows, whether names and addresses are whole or split. */
public final class EntryReader {
  private static final Pattern EXTENSION = Pattern.compile("[0-9]{0,15}");
  private static final Pattern ROUNDED = Pattern.compile("[0-9][.,][0-9]+[eE]\\+?[0-9]+");
  private static final Pattern DECIMAL = Pattern.compile("[0-9]+[.,]0");
  private static final Pattern THOUSANDS = Pattern.compile("[1-9][0-9]{0,2}([ .,][0-9]{3})+");
  private static final Pattern LIST = Pattern.compile("[0-9] ?[,;] ?[+(0-9]");
  private static final Pattern BARE_NUMBER = Pattern.compile("([0-9]+|[IVX]+)\\.?");

  private EntryReader() {}

  /**
   * For a directory: throws {@link DataFileException} at the first row that is bad or has no name.
   */
  static void read(Path file, Optional<Charset> encoding, Consumer<Entry> entries) {
    readEach(
        file,
        encoding,
        (row, entry) -> {
          if (entry.name().isEmpty()) {
            throw row.error("there is no name");
          }
          entries.accept(entry);
        },
        fault -> {
          throw fault;
        });
  }

  /** Goes on past bad rows, telling {@code badRows} of each. */
  public static void readEach(
      Path file,
      Optional<Charset> encoding,
      BiConsumer<Row, Entry> entries,
      Consumer<DataFileException> badRows) {
    Map<String, String> headings = new HashMap<>();
    for (DataFile.Row row : DataFile.resource(EntryReader.class, "headings.tsv")) {
      row.fields().forEach(heading -> headings.put(heading, row.field(0)));
    }
    CsvTable.read(file, encoding, headings, row -> entries.accept(row, entry(row)), badRows);
  }

  private static Entry entry(Row row) {
    String extension = code(row, "extension");
    if (!EXTENSION.matcher(extension).matches()) {
      throw row.error("the extension must be up to 15 digits");
    }
    return new Entry(
        name(row), address(row), number(row, "phone"), number(row, "mobile"), extension);
  }

  private static String name(Row row) {
    String name = row.get("name");
    String family = row.get("family name");
    String given = row.get("given name");
    if (name.isEmpty()) {
      name = join(" ", family, given);
    } else if (family.isEmpty() && (name.equals(given) || !hasWords(name, given))) {
      // Beside a column of given names, "Név" holds family names.
      name = join(" ", name, given);
    }
    return name.isEmpty() || row.get("prefix").isEmpty() ? name : row.get("prefix") + " " + name;
  }

  private static String address(Row row) {
    if (row.cells().containsKey("address") && !isSplit(row)) {
      return row.get("address");
    }
    // Beside a column of settlements, "Cím" often holds only the street.
    String street = row.get("street").isEmpty() ? row.get("address") : row.get("street");
    String postcode = code(row, "postcode");
    String settlement = row.get("settlement");
    if (!settlement.isEmpty()
        && (street.contains(settlement + ",") || street.startsWith(postcode + " " + settlement))) {
      // It begins like a whole address, so it gets only what it lacks.
      return join(
          " ",
          hasWords(street, postcode) ? "" : postcode,
          street,
          details(row, cell -> !hasWords(street, cell)));
    }
    return join(
        ", ", join(" ", postcode, settlement), join(" ", street, details(row, cell -> true)));
  }

  /** What follows a street's name, as far as the cells are wanted. */
  private static String details(Row row, Predicate<String> wanted) {
    UnaryOperator<String> cell =
        column -> Optional.of(whole(row.get(column))).filter(wanted).orElse("");
    return join(
        " ",
        cell.apply("street type"),
        cell.apply("house number"),
        labelled(cell.apply("floor"), "emelet"),
        labelled(cell.apply("door"), "ajtó"));
  }

  /** Whether the text has them as whole words: Pálfi has no Pál. A closing stop does not count. */
  private static boolean hasWords(String text, String words) {
    String bare = words.endsWith(".") ? words.substring(0, words.length() - 1) : words;
    if (bare.isEmpty()) {
      return true;
    }
    for (int at = text.indexOf(bare); at >= 0; at = text.indexOf(bare, at + 1)) {
      if (!isInWord(text, at - 1) && !isInWord(text, at + bare.length())) {
        return true;
      }
    }
    return false;
  }

  private static boolean isInWord(String text, int index) {
    return index >= 0 && index < text.length() && Character.isLetterOrDigit(text.charAt(index));
  }

  private static boolean isSplit(Row row) {
    return Stream.of("postcode", "settlement", "house number").anyMatch(row.cells()::containsKey);
  }

  /** A bare number would run into the house number. */
  private static String labelled(String cell, String label) {
    return BARE_NUMBER.matcher(cell).matches() ? cell.replace(".", "") + ". " + label : cell;
  }

  private static String number(Row row, String column) {
    String number = code(row, column);
    if (PhoneNumbers.isTooLong(number) || LIST.matcher(number).find()) {
      throw row.error("the " + column + " must be one number");
    }
    return number;
  }

  /** Digits that a spreadsheet may have taken for a quantity. */
  private static String code(Row row, String column) {
    String cell = whole(row.get(column));
    if (ROUNDED.matcher(cell).matches()) {
      throw row.error("a spreadsheet has rounded the " + column + "; format its column as text");
    }
    return THOUSANDS.matcher(cell).matches() ? cell.replaceAll("[ .,]", "") : cell;
  }

  /** Data frames write 1111 as 1111.0 in a column that has gaps. */
  private static String whole(String cell) {
    return cell.endsWith("0") && DECIMAL.matcher(cell).matches()
        ? cell.substring(0, cell.length() - 2)
        : cell;
  }

  private static String join(String separator, String... parts) {
    return Stream.of(parts).filter(part -> !part.isEmpty()).collect(joining(separator));
  }
}
