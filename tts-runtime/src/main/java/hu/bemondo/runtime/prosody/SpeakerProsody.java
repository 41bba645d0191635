package hu.bemondo.runtime.prosody;

import hu.bemondo.runtime.language.Language;
import hu.bemondo.runtime.language.PhoneSet;
import hu.bemondo.runtime.language.PhoneTarget;
import hu.bemondo.runtime.language.Pronouncer;
import hu.bemondo.runtime.script.Melody;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.script.Role;
import hu.bemondo.runtime.script.SentencePlace;
import hu.bemondo.runtime.voice.Voice;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A language as one voice's speaker says it: with the durations and melody of the corpus. */
public final class SpeakerProsody implements Language {
  private final Language language;

  private final Map<String, Double> octaves;
  private final Map<String, Double> semitones = new HashMap<>();
  private final Map<String, Double> tilts = new HashMap<>();

  private SpeakerProsody(Language language, Corrections corrections) {
    this.language = language;

    octaves = new HashMap<>(corrections.octaves());
    corrections
        .semitones()
        .forEach(
            (trait, value) -> {
              if (trait.startsWith(Traits.TILT)) {
                tilts.put(trait.substring(Traits.TILT.length()), value);
              } else {
                semitones.put(trait, value);
              }
            });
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
    List<PhoneTarget> plan = language.plan(phrase, place);
    return octaves.isEmpty() && semitones.isEmpty() ? plan : corrected(phrase, place, plan);
  }

  private List<PhoneTarget> corrected(Phrase phrase, SentencePlace place, List<PhoneTarget> plan) {
    Traits traits = new Traits(phrase, place, plan);
    double tempo = octaves.getOrDefault(Traits.EVERY_PHONE, 0.0);
    // Readers of prompts often fall at a comma or a question mark. But a caller has to hear that
    // more is coming while writing something down, and that a question is one.
    Melody melody = phrase.melody();
    boolean byRules = melody == Melody.QUESTION || (phrase.role() != Role.TEXT && !melody.closes());
    double rules = byRules ? 1 : 1 + semitones.getOrDefault(traits.ofRules(), 0.0);
    Curve shift = new Curve(plan.size());
    for (int i = 0; i < plan.size(); i++) {
      if (!byRules && plan.get(i).phone().isVowel()) {
        List<String> own = traits.ofVowel(i);
        double middle = Corrections.sum(semitones, own);
        double tilt = Corrections.sum(tilts, own);
        shift.setMiddle(i, middle);
        if (tilt != 0) {
          shift.setStart(i, middle - tilt);
          shift.setStart(i + 1, middle + tilt);
        }
      }
    }
    if (!byRules && traits.lastVoiced() >= 0) {
      shift.setStart(traits.lastVoiced() + 1, Corrections.sum(semitones, traits.ofEnding()));
    }
    List<PhoneTarget.Pitch> shifts = shift.filled();
    List<PhoneTarget> corrected = new ArrayList<>(plan.size());
    for (int i = 0; i < plan.size(); i++) {
      PhoneTarget target = plan.get(i);
      double millis =
          target.millis() * Math.pow(2, tempo + Corrections.sum(octaves, traits.ofDuration(i)));
      PhoneTarget.Pitch own = target.pitch();
      PhoneTarget.Pitch by = shifts.get(i);
      var pitch =
          new PhoneTarget.Pitch(
              rules * own.start() + by.start(),
              rules * own.middle() + by.middle(),
              rules * own.end() + by.end());
      corrected.add(new PhoneTarget(target.phone(), target.sound(), millis, pitch, target.gain()));
    }
    return corrected;
  }
}
