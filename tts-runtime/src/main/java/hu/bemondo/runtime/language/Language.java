package hu.bemondo.runtime.language;

import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.script.SentencePlace;
import java.util.List;

/** All that the engine knows of a language. Immutable and shared by all threads. */
public interface Language {
  /** For example {@code hu}. */
  String code();

  PhoneSet phones();

  Pronouncer pronouncer();

  /** The phrase's phones with their durations and melody, at the normal rate. */
  List<PhoneTarget> plan(Phrase phrase);

  /** The same for a phrase whose place in its sentence is known. */
  default List<PhoneTarget> plan(Phrase phrase, SentencePlace place) {
    return plan(phrase);
  }
}
