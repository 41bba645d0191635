package hu.bemondo.runtime.matching;

import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.selection.HalfTarget;
import java.util.List;
import java.util.Optional;

/**
 * A run of a phrase's half-phones, and the key under which a voice would store it. Keys are made of
 * phones, not spelling, so a changed pronunciation never finds a stale entry.
 *
 * @param to the index after its last half-phone
 */
public record Stretch(String key, int from, int to) {
  private static final String OWN = "phrase ";
  private static final String ADDED = "added ";

  /** A whole phrase, as it is stored. */
  public static Stretch whole(Phrase phrase, List<HalfTarget> halves) {
    String sounds = sounds(halves, 0, halves.size());
    return new Stretch(phraseKey(false, phrase.melody().closes(), sounds), 0, halves.size());
  }

  /** A whole phrase that is added to a finished voice, perhaps by another speaker. */
  public static Stretch added(Phrase phrase, List<HalfTarget> halves) {
    String sounds = sounds(halves, 0, halves.size());
    return new Stretch(phraseKey(true, phrase.melody().closes(), sounds), 0, halves.size());
  }

  static String phraseKey(boolean added, boolean closing, String sounds) {
    return (added ? ADDED : OWN) + form(closing) + sounds;
  }

  /** What {@link #phraseKey} was given; empty for a key of another kind. */
  static Optional<String> soundsOfPhrase(String key) {
    if (!key.startsWith(OWN) && !key.startsWith(ADDED)) {
      return Optional.empty();
    }
    int afterForm = key.indexOf(' ', key.indexOf(' ') + 1);
    return Optional.of(afterForm < 0 ? "" : key.substring(afterForm));
  }

  static String form(boolean closing) {
    return closing ? "closing" : "continuing";
  }

  /** The phones that any of these halves belong to, each after a space. */
  static String sounds(List<HalfTarget> halves, int from, int to) {
    StringBuilder sounds = new StringBuilder();
    for (int i = from - from % 2; i < to; i += 2) {
      sounds.append(' ').append(halves.get(i).whole().sound().ipa());
    }
    return sounds.toString();
  }
}
