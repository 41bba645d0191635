package hu.bemondo.ivr.cli;

import hu.bemondo.runtime.data.Encoding;
import hu.bemondo.runtime.data.UserFile;
import hu.bemondo.runtime.script.BadInputException;
import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Lines from a {@link UserFile} or a pipe, in bounded memory. */
final class TextInput implements AutoCloseable {
  static final String STANDARD_INPUT = "-";

  /** Past any reader's own limit, so that the reader names it. The rest of a line is skipped. */
  private static final int MAX_CHARS = 1 << 20;

  private static final int PIPE_HEAD_BYTES = 64 << 10;

  private final PushbackReader reader;
  private final Encoding encoding;
  private final @Nullable UserFile file;

  private TextInput(Reader reader, Encoding encoding, @Nullable UserFile file) {
    this.reader = new PushbackReader(reader);
    this.encoding = encoding;
    this.file = file;
  }

  static TextInput open(String name) throws IOException {
    if (isPipe(name)) {
      return piped(pipe(name));
    }
    UserFile file = UserFile.open(Path.of(name), Optional.empty());
    return new TextInput(file.reader(), file.encoding(), file);
  }

  /** Whether it can be read only once, like standard input or the shell's {@code <(…)}. */
  static boolean isPipe(String name) {
    Path path = Path.of(name);
    return name.equals(STANDARD_INPUT)
        || (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path));
  }

  static InputStream pipe(String name) throws IOException {
    return name.equals(STANDARD_INPUT) ? System.in : new FileInputStream(name);
  }

  /** The encoding is told from what has arrived, as the writer may be waiting for our answer. */
  private static TextInput piped(InputStream stream) throws IOException {
    BufferedInputStream bytes = new BufferedInputStream(stream, PIPE_HEAD_BYTES);
    bytes.mark(PIPE_HEAD_BYTES);
    byte[] head = new byte[PIPE_HEAD_BYTES];
    int length = Math.max(0, bytes.read(head));
    bytes.reset();
    Encoding encoding = Encoding.detect(head, length);
    return new TextInput(encoding.decode(bytes), encoding, null);
  }

  static String whole(InputStream stream) throws IOException {
    TextInput input = piped(stream);
    StringBuilder text = new StringBuilder();
    for (int c = input.reader.read();
        c >= 0 && text.length() < MAX_CHARS;
        c = input.reader.read()) {
      text.append((char) c);
    }
    return input.checked(text.toString());
  }

  /** Refuses text that lost letters on the way in, as it would be misread in silence. */
  String checked(String text) {
    if (encoding.garbled(text)) {
      throw new BadInputException("the input is " + encoding.complaint());
    }
    return text;
  }

  Optional<String> nextLine() throws IOException {
    int c = reader.read();
    if (c < 0) {
      return Optional.empty();
    }
    StringBuilder line = new StringBuilder();
    for (; c >= 0 && c != '\n' && c != '\r'; c = reader.read()) {
      if (line.length() < MAX_CHARS) {
        line.append((char) c);
      }
    }
    if (c == '\r' && (c = reader.read()) >= 0 && c != '\n') {
      reader.unread(c);
    }
    boolean isRow = file != null && file.isWorkbook();
    String text = line.toString();
    return Optional.of(isRow ? String.join(", ", UserFile.filledCells(text)) : text);
  }

  @Override
  public void close() throws IOException {
    try (file) {
      reader.close();
    }
  }
}
