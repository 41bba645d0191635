package hu.bemondo.runtime.language.hu;

import hu.bemondo.runtime.data.DataFile;
import hu.bemondo.runtime.data.DataFile.Row;
import hu.bemondo.runtime.language.Contour;
import hu.bemondo.runtime.language.Language;
import hu.bemondo.runtime.language.Phone;
import hu.bemondo.runtime.language.PhoneSet;
import hu.bemondo.runtime.language.PhoneTarget;
import hu.bemondo.runtime.language.Pronouncer;
import hu.bemondo.runtime.language.Sound;
import hu.bemondo.runtime.language.hu.pronunciation.HungarianPronouncer;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.script.SentencePlace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Pronounces a phrase, then gives it Hungarian timing and melody. */
public final class Hungarian implements Language {
  private final Pronouncer pronouncer;
  private final PhoneSet phones;
  private final Map<String, Phone> byIpa = new HashMap<>();
  private final Timing timing;
  private final Intonation intonation = new Intonation();

  public Hungarian() {
    this(new HungarianPronouncer());
  }

  /** With the user's own pronunciations, if the file exists. */
  public Hungarian(Path userLexicon) {
    this(new HungarianPronouncer(userLexicon));
  }

  private Hungarian(Pronouncer pronouncer) {
    List<Row> table = DataFile.resource(Hungarian.class, "phones.tsv");
    this.pronouncer = pronouncer;
    this.phones = new PhoneSet(table);
    this.timing = new Timing(table);
    phones.all().forEach(phone -> spokenAs(phone.symbol(), phone));
    for (Row row : DataFile.resource(Hungarian.class, "allophones.tsv")) {
      spokenAs(row.field(0), phones.get(row.field(1)));
    }
  }

  @Override
  public String code() {
    return "hu";
  }

  @Override
  public PhoneSet phones() {
    return phones;
  }

  @Override
  public Pronouncer pronouncer() {
    return pronouncer;
  }

  @Override
  public List<PhoneTarget> plan(Phrase phrase) {
    return plan(phrase, SentencePlace.of(true, phrase.melody()));
  }

  @Override
  public List<PhoneTarget> plan(Phrase phrase, SentencePlace place) {
    List<Sound> sounds = pronouncer.pronounce(phrase);
    List<Phone> spoken = sounds.stream().map(this::phoneOf).toList();
    List<Intonation.Syllable> syllables = intonation.syllables(phrase, sounds, spoken);
    double[] millis = timing.durations(sounds, spoken);
    syllables.forEach(syllable -> millis[syllable.vowel()] *= intonation.length(syllable));
    Contour contour = intonation.contour(phrase, place, syllables, spoken, millis);
    List<PhoneTarget> targets = new ArrayList<>(sounds.size());
    double start = 0;
    for (int i = 0; i < millis.length; i++) {
      double middle = start + millis[i] / 2;
      double end = start + millis[i];
      var pitch = new PhoneTarget.Pitch(contour.at(start), contour.at(middle), contour.at(end));
      double gain = Intonation.gainAt(pitch.middle());
      targets.add(new PhoneTarget(spoken.get(i), sounds.get(i), millis[i], pitch, gain));
      start = end;
    }
    return targets;
  }

  private Phone phoneOf(Sound sound) {
    return Objects.requireNonNull(byIpa.get(sound.ipa()), sound.ipa());
  }

  private void spokenAs(String ipa, Phone phone) {
    byIpa.put(ipa, phone);
    byIpa.put(ipa + Timing.LENGTH_MARK, phone);
  }
}
