package hu.bemondo.builder.transcripts;

import hu.bemondo.builder.script.Slot;
import hu.bemondo.message.TextKind;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * One recording and what is said in it.
 *
 * @param kind how its text is to be read
 * @param whole whether each of its phrases becomes a stored unit
 * @param slots the stored units to cut out of it, if it is a carrier sentence
 * @param labels a file with the times of its phones, if it needs no aligning
 */
public record Prompt(
    String id,
    Path audio,
    String text,
    TextKind kind,
    boolean whole,
    List<Slot> slots,
    Optional<Path> labels) {
  public Prompt {
    slots = List.copyOf(slots);
  }

  /** Running text that only gives units to select from. */
  public Prompt(String id, Path audio, String text) {
    this(id, audio, text, TextKind.TEXT, false, List.of(), Optional.empty());
  }

  public Prompt withText(String corrected) {
    return new Prompt(id, audio, corrected, kind, whole, slots, labels);
  }

  public Prompt readAs(TextKind newKind) {
    return new Prompt(id, audio, text, newKind, whole, slots, labels);
  }

  /** Numerals in it also give number elements. */
  public Prompt storedWhole() {
    return new Prompt(id, audio, text, kind, true, slots, labels);
  }

  Prompt withAudio(Path file, Optional<Path> itsLabels) {
    return new Prompt(id, file, text, kind, whole, slots, itsLabels);
  }
}
