package hu.bemondo.runtime.language.hu;

import hu.bemondo.runtime.data.DataFile;
import hu.bemondo.runtime.data.DataFile.Row;
import hu.bemondo.runtime.language.Contour;
import hu.bemondo.runtime.language.Phone;
import hu.bemondo.runtime.language.Sound;
import hu.bemondo.runtime.script.Melody;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.script.Role;
import hu.bemondo.runtime.script.SentencePlace;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Hungarian melody: a high first accent, later ones that step down a slope, and an ending that
 * starts on the last of them. Every accent is on its word's first syllable.
 */
final class Intonation {
  private static final double DECIBELS_PER_SEMITONE = 0.4;
  private static final double LOUDEST_SEMITONES = 4;
  private static final double NEPERS_PER_DECIBEL = Math.log(10) / 20;
  private static final double NUCLEUS_LENGTH = 1.1;

  /** A sentence starts higher than its later clauses do. */
  private static final double LATER_CLAUSE_SHARE = 0.88;

  /** The voice comes up to a phrase's first accent from so many semitones below. */
  private static final double ONSET_RISE = 3;

  private static final int USUAL_ROOM = 5;
  private static final double LATER_ROOM_SHARE = 0.4;

  /** The pitch of a word's syllables: those after the second lie on a line to the last. */
  private record Shape(double first, double second, double last, double length) {
    double at(int syllable, int syllables) {
      if (syllable == 0) {
        return first;
      }
      double share = syllables == 2 ? 0.5 : (syllable - 1.0) / (syllables - 2);
      return second + share * (last - second);
    }
  }

  /** One row of melodies.tsv. */
  private record Tune(
      double share,
      double slope,
      Shape alone,
      Shape nucleus,
      Shape tail,
      double end,
      double peak,
      double room) {}

  /** A vowel's index among the phones, and its place in its word. */
  record Syllable(int vowel, Weight weight, int inWord, int ofWord) {}

  private final Map<Melody, Tune> tunes = new EnumMap<>(Melody.class);
  private final Map<Weight, Shape> shapes = new EnumMap<>(Weight.class);
  private final Accents accents = new Accents();

  Intonation() {
    for (Row row : DataFile.resource(Intonation.class, "melodies.tsv")) {
      double[] n = numbers(row);
      Shape alone = new Shape(n[2], (2 * n[4] + n[2] - n[3]) / 2, n[5], 1);
      Shape nucleus = new Shape(n[3], n[4], n[5], 1);
      Shape tail = new Shape(n[6], n[6], n[6], 1);
      tunes.put(
          Melody.valueOf(row.field(0)),
          new Tune(n[0], n[1], alone, nucleus, tail, n[7], n[8], n[9]));
    }
    for (Row row : DataFile.resource(Intonation.class, "accents.tsv")) {
      double[] n = numbers(row);
      shapes.put(Weight.valueOf(row.field(0)), new Shape(n[0], n[1], n[2], n[3]));
    }
  }

  private static double[] numbers(Row row) {
    return row.fields().stream().skip(1).mapToDouble(Double::parseDouble).toArray();
  }

  /** Loudness follows pitch, which stresses first syllables and softens a closing phrase. */
  static double gainAt(double semitones) {
    return Math.exp(
        NEPERS_PER_DECIBEL * DECIBELS_PER_SEMITONE * Math.min(semitones, LOUDEST_SEMITONES));
  }

  List<Syllable> syllables(Phrase phrase, List<Sound> sounds, List<Phone> phones) {
    Weight[] weights = accents.of(phrase);
    int[] counts = new int[weights.length];
    for (int i = 0; i < phones.size(); i++) {
      counts[sounds.get(i).word()] += phones.get(i).isVowel() ? 1 : 0;
    }
    int[] seen = new int[weights.length];
    List<Syllable> syllables = new ArrayList<>();
    for (int i = 0; i < phones.size(); i++) {
      int word = sounds.get(i).word();
      if (phones.get(i).isVowel()) {
        syllables.add(new Syllable(i, weights[word], seen[word]++, counts[word]));
      }
    }
    return syllables;
  }

  /** The factor that stress puts on a vowel's length. */
  double length(Syllable syllable) {
    if (syllable.inWord() > 0 || syllable.weight() == Weight.TAIL) {
      return 1;
    }
    Shape shape = shapes.get(syllable.weight());
    return shape == null ? NUCLEUS_LENGTH : shape.length();
  }

  Contour contour(
      Phrase phrase,
      SentencePlace place,
      List<Syllable> syllables,
      List<Phone> phones,
      double[] millis) {
    Tune tune = Objects.requireNonNull(tunes.get(phrase.melody()));
    double[] starts = new double[millis.length + 1];
    for (int i = 0; i < millis.length; i++) {
      starts[i + 1] = starts[i] + millis[i];
    }
    int count = syllables.size();
    // A question peaks on its last syllable but one, or on the last when it has only one or two.
    int peak = tune.peak() == 0 ? -1 : count - (count > 2 ? 2 : 1);
    double[] pitches = pitches(tune, place, syllables, phrase.role() == Role.TEXT);
    Contour contour = new Contour();
    for (int i = 0; i < count; i++) {
      int vowel = syllables.get(i).vowel();
      if (i == peak) {
        // A plan keeps the pitch at a phone's ends and middle only, so the peak must lie on one.
        contour.anchor(starts[Math.max(0, vowel - 1)], pitches[i]);
        contour.anchor(starts[vowel] + (count == 1 ? 1 : 0.5) * millis[vowel], tune.peak());
      } else if (i == count - 1) {
        // The last vowel has to leave time for the way to the end.
        contour.anchor(starts[vowel] + 0.15 * millis[vowel], pitches[i]);
      } else {
        contour.anchor(starts[vowel] + 0.5 * millis[vowel], pitches[i]);
        if (syllables.get(i).inWord() == 0 && syllables.get(i).weight().isAccent()) {
          // An accent is reached as its vowel begins, or it would be heard on the next syllable.
          double from = i == 0 ? pitches[i] - ONSET_RISE : (2 * pitches[i] + pitches[i - 1]) / 3;
          contour.anchor(starts[vowel], from);
        }
      }
    }
    if (count > 0) {
      int last = syllables.get(count - 1).vowel();
      while (last + 1 < millis.length && phones.get(last + 1).isSonorant()) {
        last++;
      }
      // Of two syllables, the second has time to turn down again.
      double kept = count == 1 ? 1 : 0.6;
      contour.anchor(starts[last + 1], peak == count - 1 ? kept * tune.peak() : tune.end());
    }
    return contour;
  }

  private double[] pitches(
      Tune tune, SentencePlace place, List<Syllable> syllables, boolean running) {
    double share = tune.share() * (place.opens() ? 1 : LATER_CLAUSE_SHARE);
    double[] pitches = new double[syllables.size()];
    boolean afterAccent = false;
    for (int i = 0; i < pitches.length; i++) {
      Syllable syllable = syllables.get(i);
      Shape shape = shapes.get(syllable.weight());
      if (shape != null) {
        double slope = tune.slope() * i / pitches.length;
        pitches[i] = share * shape.at(syllable.inWord(), syllable.ofWord()) + slope;
        afterAccent |= syllable.weight().isAccent();
      } else {
        Shape nucleus = afterAccent ? tune.nucleus() : tune.alone();
        shape = syllable.weight() == Weight.TAIL ? tune.tail() : nucleus;
        pitches[i] = shape.at(syllable.inWord(), syllable.ofWord());
        if (running && afterAccent && syllable.weight() == Weight.NUCLEUS) {
          // Close to the end there is no room for a peak, and the voice falls onto the accent
          // instead.
          int left = Math.max(2, Math.min(USUAL_ROOM + 2, pitches.length - i + syllable.inWord()));
          pitches[i] +=
              tune.room() * (left - USUAL_ROOM) * (syllable.inWord() == 0 ? 1 : LATER_ROOM_SHARE);
        }
      }
    }
    return pitches;
  }
}
