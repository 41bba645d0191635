package hu.bemondo.runtime.language.en;

import hu.bemondo.runtime.data.DataFile;
import hu.bemondo.runtime.data.DataFile.Row;
import hu.bemondo.runtime.language.Contour;
import hu.bemondo.runtime.language.Language;
import hu.bemondo.runtime.language.Phone;
import hu.bemondo.runtime.language.PhoneSet;
import hu.bemondo.runtime.language.PhoneTarget;
import hu.bemondo.runtime.language.Pronouncer;
import hu.bemondo.runtime.script.Phrase;
import java.util.List;
import java.util.stream.IntStream;

/** Pronounces a phrase, then gives it American English timing and melody. */
final class English implements Language {
  private static final double DECIBELS_PER_SEMITONE = 0.3;
  private static final double LOUDEST_SEMITONES = 3;

  // A phrase's level follows the share of its time in vowels and liquids by about this much.
  private static final double LEVELLING = 0.55;
  private static final double USUAL_STRONG_SHARE = 0.57;
  private static final double LEAST_STRONG_SHARE = 0.25;

  private final List<Row> table = DataFile.resource(English.class, "phones.tsv");
  private final PhoneSet phones = new PhoneSet(table);
  private final Timing timing = new Timing(table);
  private final Intonation intonation = new Intonation();
  private final Pronouncer pronouncer;

  English(Pronouncer pronouncer) {
    this.pronouncer = pronouncer;
  }

  @Override
  public String code() {
    return "en";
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
    List<Spoken> spoken = Spoken.of(pronouncer.pronounce(phrase), phones);
    double[] millis = timing.durations(spoken);
    double[] starts = new double[millis.length + 1];
    for (int i = 0; i < millis.length; i++) {
      starts[i + 1] = starts[i] + millis[i];
    }
    Contour contour = intonation.contour(phrase, spoken, starts);
    double decibels = levelling(spoken, millis);
    return IntStream.range(0, millis.length)
        .mapToObj(i -> target(spoken.get(i), starts[i], millis[i], contour, decibels))
        .toList();
  }

  /** Sixth Street is mostly weak sounds and Ohio all strong ones, yet both should be as loud. */
  private static double levelling(List<Spoken> spoken, double[] millis) {
    double strong = 0;
    double whole = 0;
    for (int i = 0; i < millis.length; i++) {
      Phone phone = spoken.get(i).phone();
      strong += phone.isSonorant() && phone.manner() != Phone.Manner.NASAL ? millis[i] : 0;
      whole += millis[i];
    }
    double share = Math.max(LEAST_STRONG_SHARE, strong / whole);
    return LEVELLING * 10 * Math.log10(USUAL_STRONG_SHARE / share);
  }

  private static PhoneTarget target(
      Spoken spoken, double start, double millis, Contour contour, double phraseDecibels) {
    var pitch =
        new PhoneTarget.Pitch(
            contour.at(start), contour.at(start + millis / 2), contour.at(start + millis));
    double decibels =
        phraseDecibels + DECIBELS_PER_SEMITONE * Math.min(pitch.middle(), LOUDEST_SEMITONES);
    return new PhoneTarget(
        spoken.phone(), spoken.sound(), millis, pitch, Math.pow(10, decibels / 20));
  }
}
