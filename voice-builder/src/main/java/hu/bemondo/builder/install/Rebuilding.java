package hu.bemondo.builder.install;

import hu.bemondo.runtime.Internal;
import hu.bemondo.runtime.voice.Voice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** Tells of a voice that an earlier release built, and that this one would build better. */
@Internal
public final class Rebuilding {
  private Rebuilding() {}

  /** What to tell its user, with the command; empty for a voice that is up to date. */
  public static Optional<String> advice(String name, Voice voice) {
    if (voice.marks().arePrecise()) {
      return Optional.empty();
    }
    // A user's own voice may have a default's name, and installing would overwrite it.
    boolean installed =
        Map.of("hu", HungarianRecipe.CREDIT, "en", EnglishRecipe.CREDIT)
            .getOrDefault(name, "\n")
            .equals(voice.info().credit());
    String command =
        installed
            ? "install " + name
            : "build FOLDER --lang %s --name %s --replace".formatted(voice.info().language(), name);
    return Optional.of(
        "The voice %s was built by an earlier release. It still speaks, but will sound better after: bemondo voice %s"
            .formatted(name, command));
  }

  /** The same, but only the first time for a voice's file, as far as its folder can keep a note. */
  public static Optional<String> adviceOnce(String name, Voice voice, Path file) {
    return advice(name, voice)
        .filter(any -> isFirstTime(file.resolveSibling("." + name + ".advised")));
  }

  private static boolean isFirstTime(Path note) {
    try {
      Files.createFile(note);
      return true;
    } catch (IOException toldOrReadOnly) {
      return !Files.exists(note);
    }
  }
}
