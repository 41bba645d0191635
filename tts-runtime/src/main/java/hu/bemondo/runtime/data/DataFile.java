package hu.bemondo.runtime.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Rows of fields. Empty lines and lines that start with {@code #} are skipped. */
public final class DataFile {
  private static final long MAX_BYTES = 64L << 20;
  private static final char TAB = '\t';

  private DataFile() {}

  /** One line's trimmed fields, with its place for error messages. */
  public record Row(String source, int line, List<String> fields) {
    /** The field at an index, or an error naming the row when it has too few. */
    public String field(int index) {
      if (index >= fields.size()) {
        throw error("expected at least " + (index + 1) + " fields parted by tabs");
      }
      return fields.get(index);
    }

    public DataFileException error(String reason) {
      return new DataFileException(source + ", line " + line + ": " + reason);
    }
  }

  /** Reads a tab-separated resource that lies beside {@code owner}. */
  public static List<Row> resource(Class<?> owner, String name) {
    try (InputStream in = owner.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException("missing resource " + name);
      }
      List<Row> rows = new ArrayList<>();
      List<String> lines = new String(in.readAllBytes(), UTF_8).lines().toList();
      for (int i = 0; i < lines.size(); i++) {
        add(rows, name, i + 1, Arrays.asList(lines.get(i).split("\t", -1)));
      }
      return rows;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Reads a {@link UserFile}; a missing one has no rows. Fields are parted by tabs if it has any,
   * else by semicolons, else by commas.
   */
  public static List<Row> optional(Path file) {
    if (!Files.exists(file)) {
      return List.of();
    }
    try (UserFile text = UserFile.open(file, Optional.empty());
        BufferedReader in = text.reader()) {
      if (Files.size(file) > MAX_BYTES) {
        throw new DataFileException(file + " is larger than " + (MAX_BYTES >> 20) + " MB");
      }
      List<String> lines = in.lines().toList();
      char delimiter = text.isWorkbook() ? TAB : delimiter(lines);
      List<Row> rows = new ArrayList<>();
      for (int i = 0; i < lines.size(); i++) {
        if (text.encoding().garbled(lines.get(i))) {
          throw new Row(file.toString(), i + 1, List.of()).error(text.encoding().complaint());
        }
        String line =
            Normalizer.normalize(lines.get(i), Normalizer.Form.NFC).replace('\u00A0', ' ');
        add(rows, file.toString(), i + 1, cells(line, delimiter));
      }
      return rows;
    } catch (IOException e) {
      throw new DataFileException("cannot read " + file + ": " + e.getMessage());
    }
  }

  /** The cells of one line, unquoted. A quote that opens no cell is an ordinary character. */
  public static List<String> cells(String line, char delimiter) {
    if (line.contains("\"")) {
      CSVFormat format = CSVFormat.RFC4180.builder().setDelimiter(delimiter).get();
      try (CSVParser parser = CSVParser.parse(line, format)) {
        return parser.stream().flatMap(CSVRecord::stream).toList();
      } catch (IOException | UncheckedIOException notQuoting) {
        // Split plainly below.
      }
    }
    return List.of(line.split(String.valueOf(delimiter), -1));
  }

  private static char delimiter(List<String> lines) {
    for (char delimiter : new char[] {TAB, ';'}) {
      if (lines.stream().anyMatch(l -> !l.startsWith("#") && l.strip().indexOf(delimiter) >= 0)) {
        return delimiter;
      }
    }
    return ',';
  }

  private static void add(List<Row> rows, String source, int line, List<String> cells) {
    // No stream: this runs for thousands of rows at start-up, before anything is compiled.
    List<String> fields = new ArrayList<>(cells.size());
    for (String cell : cells) {
      if (!cell.isBlank()) {
        fields.add(cell.strip());
      }
    }
    if (!fields.isEmpty() && !fields.get(0).startsWith("#")) {
      rows.add(new Row(source, line, List.copyOf(fields)));
    }
  }
}
