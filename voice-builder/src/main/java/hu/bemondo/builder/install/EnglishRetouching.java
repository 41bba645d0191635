package hu.bemondo.builder.install;

import hu.bemondo.builder.building.Utterance;
import hu.bemondo.builder.corpus.Recording;
import hu.bemondo.builder.corpus.Segment;
import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.data.DataFile;
import hu.bemondo.runtime.language.PhoneSet;
import hu.bemondo.runtime.signal.Biquad;
import java.util.List;

/** Makes the sounds of Asterisk's prompts clear enough for names, which no listener can guess. */
final class EnglishRetouching {
  private static final int FADE = 70 * Telephony.SAMPLES_PER_MILLI;

  private static final Biquad FUNDAMENTAL = Biquad.lowPass(170.0 / Telephony.SAMPLE_RATE);
  private static final Biquad BOOM = Biquad.lowPass(550.0 / Telephony.SAMPLE_RATE);
  private static final float FUNDAMENTAL_ADDED = 2.5f;
  private static final float BOOM_REMOVED = 0.55f;
  private static final float LEVEL_RESTORED = 1.4f;

  private final PhoneSet phones;
  private final Consonants consonants;

  EnglishRetouching(PhoneSet phones) {
    this.phones = phones;
    consonants =
        new Consonants(
            DataFile.resource(EnglishRetouching.class, "english-consonants.tsv"), phones);
  }

  float[] retouched(Recording recording) {
    List<Segment> segments = recording.segments();
    float[] audio = recording.audio();
    balanceBass(audio);
    consonants.sharpen(audio, segments);
    for (int i = 1; i < segments.size(); i++) {
      Segment last = segments.get(i - 1);
      if (Utterance.isPause(segments.get(i)) && phones.get(last.label()).isSonorant()) {
        fadeOut(audio, last);
      }
    }
    return audio;
  }

  /**
   * Cleaning takes half of her fundamental. In close vowels the second harmonic then drowns it, and
   * the pitch seems to leap an octave. All the bass is then turned down, or it would cost the
   * formants their share of the level.
   */
  private static void balanceBass(float[] audio) {
    float[] fundamental = FUNDAMENTAL.applyBothWays(audio);
    for (int i = 0; i < audio.length; i++) {
      audio[i] += FUNDAMENTAL_ADDED * fundamental[i];
    }
    float[] boom = BOOM.applyBothWays(audio);
    for (int i = 0; i < audio.length; i++) {
      audio[i] = LEVEL_RESTORED * (audio[i] - BOOM_REMOVED * boom[i]);
    }
  }

  /** A last sound's dying away is often aligned with the pause, so its unit would stop dead. */
  private static void fadeOut(float[] audio, Segment segment) {
    int length = Math.min(FADE, segment.length() / 2);
    for (int i = 0; i < length; i++) {
      audio[segment.end() - 1 - i] *= (float) Math.pow((double) i / length, 1.5);
    }
  }
}
