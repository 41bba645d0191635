package hu.bemondo.builder.install;

import static org.assertj.core.api.Assertions.assertThat;

import hu.bemondo.builder.corpus.Recording;
import hu.bemondo.builder.corpus.Segment;
import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.language.LanguageProvider;
import hu.bemondo.runtime.signal.Biquad;
import hu.bemondo.runtime.signal.Levels;
import java.util.List;
import org.junit.jupiter.api.Test;

class EnglishRetouchingTest {
  private static final int PHONE = 1600;
  private static final EnglishRetouching RETOUCHING =
      new EnglishRetouching(LanguageProvider.of("en").builtIn().phones());

  /** A silent consonant, then a steady vowel that runs up to the pause. */
  private static float[] retouched(String consonant) {
    float[] audio = new float[4 * PHONE];
    for (int i = 2 * PHONE; i < 3 * PHONE; i++) {
      audio[i] = (float) (3000 * Math.sin(2 * Math.PI * 800 * i / Telephony.SAMPLE_RATE));
    }
    List<Segment> segments =
        List.of(
            new Segment("_", 0, PHONE, 0),
            new Segment(consonant, PHONE, 2 * PHONE, 0),
            new Segment("ɑ", 2 * PHONE, 3 * PHONE, 0),
            new Segment("_", 3 * PHONE, 4 * PHONE, 0));
    return RETOUCHING.retouched(Recording.of(audio, segments));
  }

  /** In the middle of the consonant, as a share of the vowel's level. */
  private static double hiss(float[] audio, Biquad band) {
    return Levels.rms(band.applyBothWays(audio), PHONE + 400, 2 * PHONE - 400)
        / Levels.rms(audio, 2 * PHONE + 200, 2 * PHONE + 800);
  }

  @Test
  void sAndShBecomeAudibleInDifferentBandsAndOtherSoundsStayQuiet() {
    Biquad above = Biquad.highPass(3300.0 / Telephony.SAMPLE_RATE);
    Biquad below = Biquad.lowPass(3300.0 / Telephony.SAMPLE_RATE);

    assertThat(hiss(retouched("s"), above)).isBetween(0.3, 0.6);
    assertThat(hiss(retouched("s"), below)).isLessThan(0.1);
    assertThat(hiss(retouched("ʃ"), below)).isBetween(0.2, 0.5);
    assertThat(hiss(retouched("f"), above)).isLessThan(0.01);
  }

  @Test
  void theSameRecordingAlwaysGivesTheSameSound() {
    assertThat(retouched("t͡ʃ")).containsExactly(retouched("t͡ʃ"));
  }
}
