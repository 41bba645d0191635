package hu.bemondo.builder.borrowing;

import hu.bemondo.builder.corpus.Segment;
import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.formant.FormantEngine;
import hu.bemondo.runtime.language.Language;
import hu.bemondo.runtime.language.Phone;
import hu.bemondo.runtime.language.PhoneSet;
import hu.bemondo.runtime.language.PhoneTarget;
import hu.bemondo.runtime.language.Sound;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** What the language's formant rules make of a recording's phones, in its time and at its pitch. */
final class Guide {
  /** A vowel of this length will mostly be chosen for a long one, which is closer. */
  private static final int LONG_VOWEL = 115 * Telephony.SAMPLES_PER_MILLI;

  private final PhoneSet phones;
  private final FormantEngine rules;

  Guide(Language language) {
    phones = language.phones();
    rules = new FormantEngine(language);
  }

  float[] render(List<Segment> segments, IntToDoubleFunction hertz, int length) {
    float[] audio = new float[length];
    List<PhoneTarget> plan = new ArrayList<>();
    int start = 0;
    for (Segment segment : segments) {
      Phone phone = phones.get(segment.label());
      if (!phone.isSilence()) {
        plan.add(target(phone, segment, hertz));
      } else {
        rules.addTo(audio, start, plan);
        plan.clear();
        start = segment.end();
      }
    }
    rules.addTo(audio, start, plan);
    return audio;
  }

  private static PhoneTarget target(Phone phone, Segment segment, IntToDoubleFunction hertz) {
    boolean isLong = phone.isVowel() && segment.length() >= LONG_VOWEL;
    return new PhoneTarget(
        phone,
        new Sound(phone.symbol() + (isLong ? "ː" : ""), 0, Sound.NO_MORPHEME),
        (double) segment.length() / Telephony.SAMPLES_PER_MILLI,
        new PhoneTarget.Pitch(
            FormantEngine.semitones(hertz.applyAsDouble(segment.start())),
            FormantEngine.semitones(hertz.applyAsDouble(segment.middle())),
            FormantEngine.semitones(hertz.applyAsDouble(segment.end()))),
        1);
  }
}
