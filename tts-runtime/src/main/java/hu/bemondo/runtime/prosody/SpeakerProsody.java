package hu.bemondo.runtime.prosody;

import hu.bemondo.runtime.language.Language;
import hu.bemondo.runtime.language.PhoneSet;
import hu.bemondo.runtime.language.PhoneTarget;
import hu.bemondo.runtime.language.Pronouncer;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.script.SentencePlace;
import hu.bemondo.runtime.voice.Voice;
import java.util.List;

/** A language as one voice's speaker says it: with the durations and melody of the corpus. */
public final class SpeakerProsody implements Language {
  private final Language language;

  private final Corrections corrections;

  private SpeakerProsody(Language language, Corrections corrections) {
    this.language = language;

    this.corrections = corrections;
  }

  /** The language itself, if the voice has learned nothing. */
  public static Language of(Language language, Voice voice) {
    return Corrections.of(voice)
        .<Language>map(corrections -> new SpeakerProsody(language, corrections))
        .orElse(language);
  }

  @Override
  public String code() {
    return language.code();
  }

  @Override
  public PhoneSet phones() {
    return language.phones();
  }

  @Override
  public Pronouncer pronouncer() {
    return language.pronouncer();
  }

  @Override
  public List<PhoneTarget> plan(Phrase phrase) {
    return plan(phrase, SentencePlace.of(true, phrase.melody()));
  }

  @Override
  public List<PhoneTarget> plan(Phrase phrase, SentencePlace place) {
    return corrections.applyTo(phrase, place, language.plan(phrase, place));
  }
}
