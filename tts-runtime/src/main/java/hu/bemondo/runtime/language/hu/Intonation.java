package hu.bemondo.runtime.language.hu;

import hu.bemondo.runtime.data.DataFile;
import hu.bemondo.runtime.data.DataFile.Row;
import hu.bemondo.runtime.language.Contour;
import hu.bemondo.runtime.language.Phone;
import hu.bemondo.runtime.language.Sound;
import hu.bemondo.runtime.script.Melody;
import hu.bemondo.runtime.script.Phrase;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Hungarian melody: a sloping baseline, a peak on each word's first syllable, and an ending. */
final class Intonation {
  private static final double AFTER_ACCENT_SHARE = 0.3;
  private static final double DECIBELS_PER_SEMITONE = 0.4;
  private static final double NEPERS_PER_DECIBEL = Math.log(10) / 20;

  /** One row of melodies.tsv, in semitones. */
  private record Shape(
      double first, double last, double accent, double peak, double end, double laterShare) {}

  private final Map<Melody, Shape> shapes = new EnumMap<>(Melody.class);
  private final Set<String> unaccented = new HashSet<>();

  Intonation() {
    for (Row row : DataFile.resource(Intonation.class, "melodies.tsv")) {
      double[] n = row.fields().stream().skip(1).mapToDouble(Double::parseDouble).toArray();
      shapes.put(Melody.valueOf(row.field(0)), new Shape(n[0], n[1], n[2], n[3], n[4], n[5]));
    }
    for (Row row : DataFile.resource(Intonation.class, "unaccented.txt")) {
      unaccented.add(row.field(0));
    }
  }

  /** Loudness follows pitch, which stresses first syllables and softens a closing phrase. */
  static double gainAt(double semitones) {
    return Math.exp(NEPERS_PER_DECIBEL * DECIBELS_PER_SEMITONE * Math.min(semitones, 3));
  }

  /** Marks the first vowel of each word, except in articles, conjunctions and the like. */
  boolean[] accents(Phrase phrase, List<Sound> sounds, List<Phone> phones) {
    boolean[] accented = new boolean[phones.size()];
    int lastWord = -1;
    for (int i = 0; i < accented.length; i++) {
      int word = sounds.get(i).word();
      if (phones.get(i).isVowel() && word != lastWord) {
        String spelling = phrase.words().get(word).spelling().toLowerCase(Locale.ROOT);
        boolean asks = word == 0 && phrase.melody() == Melody.WH_QUESTION;
        accented[i] = asks || phrase.words().size() == 1 || !unaccented.contains(spelling);
        lastWord = word;
      }
    }
    return accented;
  }

  Contour contour(Melody melody, List<Phone> phones, boolean[] accented, double[] millis) {
    Shape shape = shapes.getOrDefault(melody, new Shape(0, 0, 0, 0, 0, 0));
    double[] starts = new double[millis.length + 1];
    for (int i = 0; i < millis.length; i++) {
      starts[i + 1] = starts[i] + millis[i];
    }
    int[] vowels = IntStream.range(0, millis.length).filter(i -> phones.get(i).isVowel()).toArray();
    // A question peaks on its last syllable but one, or on the last when it has only one or two.
    int peakSyllable = vowels.length - (vowels.length > 2 ? 2 : 1);
    Contour contour = new Contour();
    double accent = shape.accent();
    for (int syllable = 0; syllable < vowels.length; syllable++) {
      int vowel = vowels[syllable];
      double progress = syllable / Math.max(1.0, vowels.length - 1.0);
      double pitch = shape.first() + progress * (shape.last() - shape.first());
      if (accented[vowel]) {
        pitch += accent;
        accent = shape.accent() * shape.laterShare();
      } else if (syllable > 0 && accented[vowels[syllable - 1]]) {
        pitch += accent * AFTER_ACCENT_SHARE;
      }
      if (syllable == peakSyllable && shape.peak() != 0) {
        // A plan keeps the pitch at a phone's ends and middle only, so the peak must lie on one.
        contour.anchor(starts[Math.max(0, vowel - 1)], pitch);
        contour.anchor(
            starts[vowel] + (vowels.length == 1 ? 1 : 0.5) * millis[vowel], shape.peak());
      } else {
        contour.anchor(starts[vowel] + 0.35 * millis[vowel], pitch);
      }
    }
    if (vowels.length > 0) {
      int last = vowels[vowels.length - 1];
      while (last + 1 < millis.length && phones.get(last + 1).isSonorant()) {
        last++;
      }
      boolean endsOnPeak = shape.peak() != 0 && vowels.length <= 2;
      // Of two syllables, the second has time to turn down again.
      double kept = vowels.length == 1 ? 1 : 0.6;
      contour.anchor(starts[last + 1], endsOnPeak ? kept * shape.peak() : shape.end());
    }
    return contour;
  }
}
