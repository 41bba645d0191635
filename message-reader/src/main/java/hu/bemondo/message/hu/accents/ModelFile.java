package hu.bemondo.message.hu.accents;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * A model on disk: one gzip stream, whose CRC-32 is the checksum.
 *
 * <pre>
 * | "BACC" | version: 4 bytes | word counts | letter weights | context weights |
 * </pre>
 */
final class ModelFile {
  static final String NAME = "accents.model";

  private static final int MAGIC = 0x42414343;
  private static final int VERSION = 2;

  private static final int BUFFER_BYTES = 1 << 16;

  private ModelFile() {}

  static AccentModel standard() {
    try (InputStream in = ModelFile.class.getResourceAsStream(NAME)) {
      return read(Objects.requireNonNull(in, "the jar lacks " + NAME), "in the jar");
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  static AccentModel read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file.toString());
    }
  }

  private static AccentModel read(InputStream in, String name) throws IOException {
    int version;
    try (DataInputStream data = new DataInputStream(new GZIPInputStream(in, BUFFER_BYTES))) {
      if (data.readInt() != MAGIC) {
        throw new IOException("not an accent model");
      }
      version = data.readInt();
      if (version == VERSION) {
        AccentModel model =
            new AccentModel(
                WordCounts.read(data),
                new LetterModel(Weights.read(data)),
                new ContextModel(Weights.read(data)));
        // Reaching the end checks the checksum.
        if (data.read() >= 0) {
          throw new IOException("more than a model");
        }
        return model;
      }
    } catch (IOException e) {
      throw new IOException(
          "the accent model " + name + " is damaged; delete it or train it again", e);
    }
    throw new IOException(
        "the accent model %s has version %d, not %d; train it again"
            .formatted(name, version, VERSION));
  }

  /** Replaces the file in one step, so that a reader never sees half a model. */
  static void write(AccentModel model, Path file) throws IOException {

    Path partial = file.toAbsolutePath().resolveSibling(file.getFileName() + ".partial");
    Files.createDirectories(partial.getParent());
    try {
      try (DataOutputStream out =
          new DataOutputStream(
              new GZIPOutputStream(Files.newOutputStream(partial), BUFFER_BYTES))) {
        out.writeInt(MAGIC);
        out.writeInt(VERSION);
        model.counts().write(out);
        model.letters().weights().write(out);
        model.context().weights().write(out);
      }
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }
}
