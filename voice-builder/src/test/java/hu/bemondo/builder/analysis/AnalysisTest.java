package hu.bemondo.builder.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hu.bemondo.builder.Vowels;
import hu.bemondo.builder.corpus.Recording;
import hu.bemondo.runtime.analysis.PitchMarker;
import hu.bemondo.runtime.analysis.PitchTrack;
import hu.bemondo.runtime.signal.Levels;
import hu.bemondo.runtime.voice.Take;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalysisTest {
  @ParameterizedTest
  @CsvSource({"100, 1", "67, 1", "67, -1", "36, 1"})
  void pitchAndClosuresAreFoundInEitherPolarity(int period, int polarity) {
    float[] vowel = Vowels.vowel(4000, period, 600, 1200, 2500);
    Levels.scale(vowel, polarity);
    PitchTrack pitch = new PitchTrack(vowel);
    assertThat(pitch.hertzAt(2000)).isCloseTo(8000.0 / period, withinPercentage(1));
    List<Take.Mark> inner =
        PitchMarker.mark(vowel, pitch).stream()
            .filter(m -> m.position() > 395 && m.position() < 3595)
            .toList();
    assertThat(inner).hasSizeBetween(3200 / period, 3200 / period + 1);
    assertThat(inner).allMatch(mark -> mark.position() % period <= 3);
  }

  @Test
  void marksAreAPeriodApartToAFractionOfASampleAndNoneIsMissed() {
    double period = 43.4;
    float[] vowel = new float[4000];
    Random noise = new Random(2);
    for (int i = 0; i < vowel.length; i++) {
      for (int harmonic = 1; harmonic < 15; harmonic++) {
        vowel[i] +=
            (float)
                (900.0
                    / harmonic
                    * Math.cos(2 * Math.PI * harmonic * i / period + 0.1 * harmonic * harmonic));
      }
      vowel[i] += (float) (40 * noise.nextGaussian());
    }

    double[] instants =
        PitchMarker.mark(vowel, new PitchTrack(vowel)).stream()
            .mapToDouble(mark -> mark.position() + mark.fraction())
            .filter(instant -> instant > 400 && instant < 3600)
            .toArray();

    assertThat(instants).hasSizeGreaterThan(70);
    for (int i = 1; i < instants.length; i++) {
      assertThat(instants[i] - instants[i - 1]).isCloseTo(period, within(0.2));
    }
  }

  @Test
  void aRecordingOfTheOtherPolarityIsTurnedOver() {
    float[] vowel = Vowels.vowel(4000, 67, 600, 1200, 2500);
    Recording usual = Recording.of(vowel, List.of());
    Levels.scale(vowel, -1);
    Recording inverted = Recording.of(vowel, List.of());

    boolean down = Recording.pointDown(List.of(usual, inverted, usual));

    assertThat(usual.pointing(down)).isSameAs(usual);
    assertThat(inverted.pointing(down).audio()).containsExactly(usual.audio(), within(0.5f));
  }

  @Test
  void noiseAndSilenceAreUnvoiced() {
    float[] signal = new float[8000];
    Random random = new Random(3);
    for (int i = 0; i < 4000; i++) {
      signal[i] = (float) (1000 * random.nextGaussian());
    }
    assertThat(new PitchTrack(signal).voiced(0, 8000)).hasSizeLessThan(4);
  }

  @ParameterizedTest
  @CsvSource({"700, 1300, 2500", "300, 2100, 2800", "450, 900, 2400"})
  void formantsAreFound(int first, int second, int third) {
    FormantTrack track =
        new FormantTracker(Vowels.vowel(2000, 80, first, second, third))
            .track(500, 1500, List.of(500, 1500, 2500));
    assertThat(track.steadyHertz(0)).isCloseTo(first, withinPercentage(7));
    assertThat(track.steadyHertz(1)).isCloseTo(second, withinPercentage(4));
    assertThat(track.steadyHertz(2)).isCloseTo(third, withinPercentage(4));
  }
}
