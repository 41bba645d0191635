package hu.bemondo.runtime.data;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.regex.Pattern;

/**
 * How a user's text is coded.
 *
 * @param guessed whether it is only the likeliest of several code pages
 */
public record Encoding(Charset charset, boolean guessed) {
  /** What decoders put in the place of bytes that they cannot read. */
  private static final char UNREADABLE = '\uFFFD';

  /** Hungarian letters have the same codes in ISO-8859-2, so this reads those files too. */
  private static final String LEGACY = "windows-1250";

  private static final int ENOUGH_EVIDENCE = 1000;
  private static final int MAX_LETTER_BYTES = 4;

  /** Another code page, read as Windows-1250, puts signs among the letters. */
  private static final Pattern SIGN_IN_WORD =
      Pattern.compile("\\p{L}[^\\p{L}\\p{ASCII}\u00A0\u00AD’´–—„”…]\\p{L}|Ă[©ˇł¶Ľ]|Ĺ[‘±]");

  /** Tells it from the bytes, reading as many as it takes. */
  public static Encoding detect(InputStream bytes) throws IOException {
    PushbackInputStream in = new PushbackInputStream(bytes, 4);
    byte[] head = in.readNBytes(4);
    in.unread(head);
    if (startsWith(head, 0xEF, 0xBB, 0xBF)) {
      return new Encoding(UTF_8, false);
    }
    if (startsWith(head, 0xFF, 0xFE, 0, 0)) {
      return new Encoding(Charset.forName("UTF-32LE"), false);
    }
    // Without a mark, UTF-16 shows in the upper half of its first letter: 0, or 1 for Ő and Ű.
    if (startsWith(head, 0xFE, 0xFF) || startsWith(head, 0) || startsWith(head, 1)) {
      return new Encoding(UTF_16BE, false);
    }
    if (startsWith(head, 0xFF, 0xFE) || (head.length > 1 && (head[1] == 0 || head[1] == 1))) {
      return new Encoding(UTF_16LE, false);
    }
    boolean legacy = !isMostlyUtf8(in);
    return new Encoding(legacy ? Charset.forName(LEGACY) : UTF_8, legacy);
  }

  /** Tells it from the start of a pipe: the first {@code length} bytes of a buffer. */
  public static Encoding detect(byte[] head, int length) throws IOException {
    int whole = length;
    // A letter cut in two by the end of a full buffer would look like another encoding.
    while (whole > head.length - MAX_LETTER_BYTES && head[whole - 1] < 0) {
      whole--;
    }
    return detect(new ByteArrayInputStream(head, 0, whole));
  }

  /** The text just after any byte-order mark. Closing it closes the stream. */
  public BufferedReader decode(InputStream bytes) throws IOException {
    BufferedReader in = new BufferedReader(new InputStreamReader(bytes, charset));
    try {
      in.mark(1);
      if (in.read() != '\uFEFF') {
        in.reset();
      }
      return in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** Whether a piece of decoded text shows that it was really coded in another way. */
  public boolean garbled(String text) {
    return text.indexOf(UNREADABLE) >= 0
        || text.indexOf(0) >= 0
        || (guessed && SIGN_IN_WORD.matcher(text).find());
  }

  /** What to say of {@link #garbled} text, after its name and "is". */
  public String complaint() {
    return "not " + charset + " text; save the file as UTF-8";
  }

  /** By majority, so that one damaged row is reported instead of garbling all the others. */
  private static boolean isMostlyUtf8(InputStream bytes) throws IOException {
    int good = 0;
    int bad = 0;
    char[] buffer = new char[8192];
    Reader in = new InputStreamReader(bytes, UTF_8);
    for (int n = in.read(buffer); n >= 0 && good + bad < ENOUGH_EVIDENCE; n = in.read(buffer)) {
      for (int i = 0; i < n; i++) {
        if (buffer[i] == UNREADABLE) {
          bad++;
        } else if (buffer[i] > 0x7F) {
          good++;
        }
      }
    }
    return good >= bad;
  }

  private static boolean startsWith(byte[] head, int... mark) {
    int[] bytes = new int[Math.min(head.length, mark.length)];
    Arrays.setAll(bytes, i -> Byte.toUnsignedInt(head[i]));
    return Arrays.equals(bytes, mark);
  }
}
