package hu.bemondo.ivr.cli;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Bytes that wait to be written: in memory while they are few, then in a scratch file. */
final class Backlog implements AutoCloseable {
  private final int maxHeldBytes;
  private final List<byte[]> held = new ArrayList<>();
  private int heldBytes;
  private @Nullable FileChannel scratch;

  Backlog(int maxHeldBytes) {
    this.maxHeldBytes = maxHeldBytes;
  }

  void add(byte[] bytes) throws IOException {
    held.add(bytes);
    heldBytes += bytes.length;
    if (heldBytes > maxHeldBytes) {
      if (scratch == null) {
        scratch =
            FileChannel.open(Files.createTempFile("bemondo", null), READ, WRITE, DELETE_ON_CLOSE);
      }
      writeHeld(Channels.newOutputStream(scratch));
    }
  }

  void drainTo(OutputStream out) throws IOException {
    if (scratch != null) {
      Channels.newInputStream(scratch.position(0)).transferTo(out);
    }
    writeHeld(out);
  }

  private void writeHeld(OutputStream out) throws IOException {
    for (byte[] bytes : held) {
      out.write(bytes);
    }
    held.clear();
    heldBytes = 0;
  }

  @Override
  public void close() throws IOException {
    if (scratch != null) {
      scratch.close();
    }
  }
}
