package hu.bemondo.runtime.matching;

import hu.bemondo.runtime.voice.StoredUnits;
import hu.bemondo.runtime.voice.StoredUnits.Entry;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** Where {@link Matches} finds stored units by their keys. */
@FunctionalInterface
public interface Store {
  Optional<Entry> find(String key);

  /** False only if no phrase has these {@link Stretch#sounds}, under any key. */
  default boolean mayHavePhrase(String sounds) {
    return true;
  }

  /** With an index, as nearly every run of words is asked for, and nearly none is there. */
  static Store of(StoredUnits stored) {
    Set<String> phrases = new HashSet<>();
    for (String key : stored.keys()) {
      Stretch.soundsOfPhrase(key).ifPresent(phrases::add);
    }
    return new Store() {
      @Override
      public Optional<Entry> find(String key) {
        return stored.find(key);
      }

      @Override
      public boolean mayHavePhrase(String sounds) {
        return phrases.contains(sounds);
      }
    };
  }
}
