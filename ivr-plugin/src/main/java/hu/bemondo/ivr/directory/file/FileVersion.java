package hu.bemondo.ivr.directory.file;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;

/**
 * Enough about a file to see that it has changed.
 *
 * @param identity the inode, which shows a replacement that has the same size and time
 * @param endsInMidLine as a file nearly always does while a program is writing it
 */
record FileVersion(String identity, FileTime modified, long bytes, boolean endsInMidLine) {
  static final FileVersion UNREADABLE = new FileVersion("", FileTime.fromMillis(0), -1, false);

  private static final int WORKBOOK_MARK = 0x504B0304;

  static FileVersion of(Path file) {
    try {
      BasicFileAttributes seen = Files.readAttributes(file, BasicFileAttributes.class);
      if (!seen.isRegularFile()) {
        return UNREADABLE;
      }
      return new FileVersion(
          String.valueOf(seen.fileKey()),
          seen.lastModifiedTime(),
          seen.size(),
          endsInMidLine(file));
    } catch (IOException e) {
      return UNREADABLE;
    }
  }

  private static boolean endsInMidLine(Path file) throws IOException {
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      if (in.length() >= Integer.BYTES && in.readInt() == WORKBOOK_MARK) {
        // It has no lines, and half of one cannot be read at all.
        return false;
      }
      in.seek(Math.max(0, in.length() - 4));
      int last = 0;
      // UTF-16 may put a zero after the line break.
      for (int next = in.read(); next >= 0; next = in.read()) {
        last = next == 0 ? last : next;
      }
      return last != '\n' && last != '\r';
    }
  }
}
