package hu.bemondo.builder.building;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import hu.bemondo.runtime.voice.Voice;
import hu.bemondo.runtime.voice.VoiceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Puts a voice in its place whole or not at all. A server keeps the one that it has open. */
public final class VoiceSaver {
  private VoiceSaver() {}

  /**
   * One save at a time in a folder: they share a draft, so that the next clears what a killed one
   * has left.
   */
  public static void save(Voice voice, Path file) throws IOException {
    Path folder = Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
    // Not a temporary file, which only its owner could read.
    Path draft = folder.resolve(".draft");
    try {
      Files.deleteIfExists(draft);
      VoiceFile.write(voice, draft);
      Files.move(draft, file, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
