package hu.bemondo.builder.install;

import hu.bemondo.builder.corpus.Recording;
import hu.bemondo.builder.corpus.Segment;
import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.data.DataFile;
import hu.bemondo.runtime.language.PhoneSet;
import hu.bemondo.runtime.signal.Biquad;
import java.util.List;

/** Makes the sounds of Asterisk's prompts clear enough for names, which no listener can guess. */
final class EnglishRetouching {

  private static final Biquad BOOM = Biquad.lowPass(1000.0 / Telephony.SAMPLE_RATE);

  private static final float BOOM_REMOVED = 0.68f;
  private static final float LEVEL_RESTORED = 2.2f;

  private final Consonants consonants;

  EnglishRetouching(PhoneSet phones) {

    consonants =
        new Consonants(
            DataFile.resource(EnglishRetouching.class, "english-consonants.tsv"), phones);
  }

  float[] retouched(Recording recording) {
    List<Segment> segments = recording.segments();
    float[] audio = recording.audio();
    balanceBass(audio);
    consonants.sharpen(audio, segments);
    return audio;
  }

  /** Her voice is dark, and its lows would cost the upper formants their share of the level. */
  private static void balanceBass(float[] audio) {
    float[] boom = BOOM.applyBothWays(audio);
    for (int i = 0; i < audio.length; i++) {
      audio[i] = LEVEL_RESTORED * (audio[i] - BOOM_REMOVED * boom[i]);
    }
  }
}
