package hu.bemondo.runtime.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A file as its user saved it, seen as text. Every table, list and batch comes in through here. A
 * workbook's first sheet is seen as lines of tab-separated cells, quoted where need be.
 */
public final class UserFile implements AutoCloseable {
  /** Precedes a workbook's cell that holds a date, which follows in ISO form. */
  public static final String DATE_MARK = "\u2063";

  private static final byte[] ZIP = {'P', 'K', 3, 4};
  private static final byte[] OLD_OFFICE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

  private final Path text;
  private final Encoding encoding;
  private final boolean workbook;

  private UserFile(Path text, Encoding encoding, boolean workbook) {
    this.text = text;
    this.encoding = encoding;
    this.workbook = workbook;
  }

  /**
   * Opens a regular file.
   *
   * @param charset empty to detect it
   */
  public static UserFile open(Path file, Optional<Charset> charset) throws IOException {
    if (Files.isDirectory(file)) {
      throw new DataFileException(file + " is a folder, not a file");
    }
    byte[] head;
    try (InputStream in = Files.newInputStream(file)) {
      head = in.readNBytes(ZIP.length);
    }
    if (Arrays.equals(head, ZIP)) {
      return transcribed(file);
    }
    if (Arrays.equals(head, OLD_OFFICE)) {
      throw new DataFileException(
          file + ": an old or protected Office file; save it as CSV or .xlsx");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new UserFile(
          file,
          charset.isPresent() ? new Encoding(charset.get(), false) : Encoding.detect(in),
          false);
    }
  }

  private static UserFile transcribed(Path workbook) throws IOException {
    UserFile sheet =
        new UserFile(
            Files.createTempFile("bemondo-sheet", ".tsv"), new Encoding(UTF_8, false), true);
    try (Writer out = Files.newBufferedWriter(sheet.text)) {
      Workbook.transcribe(workbook, out);
      return sheet;
    } catch (IOException | RuntimeException e) {
      sheet.close();
      throw e;
    }
  }

  /** What is written in a workbook's row, for reading it as running text. */
  public static List<String> filledCells(String row) {
    return DataFile.cells(row.replace(DATE_MARK, "").stripTrailing(), '\t').stream()
        .filter(cell -> !cell.isBlank())
        .toList();
  }

  public Encoding encoding() {
    return encoding;
  }

  public boolean isWorkbook() {
    return workbook;
  }

  /** From the start, each time. */
  public BufferedReader reader() throws IOException {
    return encoding.decode(Files.newInputStream(text));
  }

  @Override
  public void close() throws IOException {
    if (workbook) {
      Files.deleteIfExists(text);
    }
  }
}
