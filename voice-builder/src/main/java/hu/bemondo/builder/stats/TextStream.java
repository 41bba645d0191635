package hu.bemondo.builder.stats;

import static java.util.stream.Collectors.joining;

import hu.bemondo.runtime.data.DataFileException;
import hu.bemondo.runtime.data.Encoding;
import hu.bemondo.runtime.data.UserFile;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Streams a text of any size as passages of some thousand characters, with composed accents and
 * {@code \n} for line ends. A line that is wrongly coded is reported and left out.
 */
public final class TextStream {
  private static final int PASSAGE_CHARS = 16_000;
  private static final int PIPE_HEAD_BYTES = 1 << 20;
  private static final int MAX_BAD_LINES = 20;
  private static final int LINES_PER_BAD_LINE = 100;

  private final Optional<Charset> charset;
  private final Consumer<String> passages;
  private final Consumer<DataFileException> badLines;

  /** With an empty {@code charset}, each file's is detected. */
  public TextStream(
      Optional<Charset> charset, Consumer<String> passages, Consumer<DataFileException> badLines) {
    this.charset = charset;
    this.passages = passages;
    this.badLines = badLines;
  }

  /** Reads a {@link UserFile}, or all the {@code .txt} files under a folder. */
  public void read(Path path) throws IOException {
    for (Path file : Files.isDirectory(path) ? textsUnder(path) : List.of(path)) {
      try (UserFile text = UserFile.open(file, charset);
          BufferedReader in = text.reader()) {
        new Cutter(file.toString(), text.encoding(), text.isWorkbook()).cut(in);
      }
    }
  }

  /** Reads a pipe, whose encoding is told from its beginning. */
  public void read(String name, InputStream pipe) throws IOException {
    byte[] head = new byte[PIPE_HEAD_BYTES];
    int length = pipe.readNBytes(head, 0, head.length);
    Encoding encoding =
        charset.isPresent() ? new Encoding(charset.get(), false) : Encoding.detect(head, length);
    try (BufferedReader in =
        encoding.decode(new SequenceInputStream(new ByteArrayInputStream(head, 0, length), pipe))) {
      new Cutter(name, encoding, false).cut(in);
    }
  }

  private static List<Path> textsUnder(Path folder) throws IOException {
    // The dot lets the walk enter a folder that is given by a link.
    try (Stream<Path> all = Files.walk(folder.resolve("."))) {
      List<Path> texts =
          all.filter(file -> file.getFileName().toString().matches("(?is)[^.].*\\.txt"))
              .filter(Files::isRegularFile)
              .sorted()
              .toList();
      if (texts.isEmpty()) {
        throw new DataFileException(folder + " holds no .txt file");
      }
      return texts;
    }
  }

  /** One file's way from characters to lines to passages. */
  private final class Cutter {
    private final String name;
    private final Encoding encoding;
    private final boolean workbook;
    private final StringBuilder line = new StringBuilder();
    private final StringBuilder passage = new StringBuilder();
    private long lineNumber = 1;
    private long pieces;
    private int bad;

    Cutter(String name, Encoding encoding, boolean workbook) {
      this.name = name;
      this.encoding = encoding;
      this.workbook = workbook;
    }

    void cut(Reader in) throws IOException {
      char[] buffer = new char[8192];
      char previous = 0;
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        for (int i = 0; i < count; i++) {
          if (previous != '\r' || buffer[i] != '\n') {
            take(buffer[i], previous);
          }
          previous = buffer[i];
        }
      }
      endPiece();
      endPassage();
    }

    /** A very long line is taken in pieces: after a sentence, else a word, else anywhere. */
    private void take(char character, char previous) {
      if (character == '\n' || character == '\r') {
        line.append('\n');
        endPiece();
        lineNumber++;
        return;
      }
      line.append(character);
      int patience = !Character.isWhitespace(character) ? 3 : previous == '.' ? 1 : 2;
      if (line.length() >= patience * PASSAGE_CHARS && !Character.isHighSurrogate(character)) {
        endPiece();
      }
    }

    private void endPiece() {
      String text = line.toString();
      line.setLength(0);
      pieces++;
      if (encoding.garbled(text)) {
        DataFileException fault =
            new DataFileException(name + ", line " + lineNumber + ": " + encoding.complaint());
        if (++bad > MAX_BAD_LINES + pieces / LINES_PER_BAD_LINE) {
          throw fault;
        }
        badLines.accept(fault);
        return;
      }
      passage.append(workbook ? cellsAsLines(text) : text);
      boolean endsSentence = text.isBlank() || text.stripTrailing().endsWith(".");
      if (passage.length() >= (endsSentence ? 1 : 2) * PASSAGE_CHARS) {
        endPassage();
      }
    }

    private void endPassage() {
      if (!passage.isEmpty()) {
        passages.accept(Normalizer.normalize(passage, Normalizer.Form.NFC));
        passage.setLength(0);
      }
    }

    private static String cellsAsLines(String row) {
      return UserFile.filledCells(row).stream().map(cell -> cell + "\n").collect(joining());
    }
  }
}
