package hu.bemondo.builder.building;

import hu.bemondo.builder.transcripts.Digest;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.CRC32C;
import org.apache.commons.io.file.PathUtils;

/**
 * Finished steps on disk, so that a build resumes where it was stopped. Each is a file named after
 * all that went into it, holding a format version, the result and a CRC-32C. One that is damaged or
 * of another version is made again.
 */
public final class Checkpoints {
  /** Keeps nothing. */
  public static final Checkpoints NONE = new Checkpoints(Optional.empty());

  /** Goes up with any change to what a step stores or how it is worked out. */
  private static final int VERSION = 3;

  /** Does a step, or reads its result back. */
  interface Maker<S, T> {
    T from(S source) throws IOException;
  }

  /** Stores a step's result. */
  interface Writer<T> {
    void write(T result, DataOutput out) throws IOException;
  }

  private final Optional<Path> folder;

  private Checkpoints(Optional<Path> folder) {
    this.folder = folder;
  }

  /** In a folder of their own, which {@link #clear} deletes. */
  public static Checkpoints in(Path folder) {
    return new Checkpoints(Optional.of(folder));
  }

  public void clear() throws IOException {
    if (folder.isPresent() && Files.isDirectory(folder.get())) {
      PathUtils.deleteDirectory(folder.get());
    }
  }

  <T> Optional<T> load(String inputs, Maker<DataInput, T> reader) {
    if (folder.isEmpty()) {
      return Optional.empty();
    }
    try {
      byte[] bytes = Files.readAllBytes(folder.get().resolve(Digest.of(inputs)));
      int end = bytes.length - Integer.BYTES;
      DataInput in = new DataInputStream(new ByteArrayInputStream(bytes));
      boolean sound =
          in.readInt() == VERSION && ByteBuffer.wrap(bytes).getInt(end) == checksum(bytes, end);
      return sound ? Optional.of(reader.from(in)) : Optional.empty();
    } catch (IOException missingOrCutShort) {
      return Optional.empty();
    }
  }

  <T> void save(String inputs, T result, Writer<T> writer) {
    if (folder.isEmpty()) {
      return;
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      out.writeInt(VERSION);
      writer.write(result, out);
      out.writeInt(checksum(bytes.toByteArray(), bytes.size()));
      Files.write(
          Files.createDirectories(folder.get()).resolve(Digest.of(inputs)), bytes.toByteArray());
    } catch (IOException diskFull) {
      // The build can go on; it only cannot resume from here.
    }
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32C checksum = new CRC32C();
    checksum.update(bytes, 0, length);
    return (int) checksum.getValue();
  }
}
