package hu.bemondo.runtime.emotion;

import static hu.bemondo.runtime.emotion.Measures.centroid;
import static hu.bemondo.runtime.emotion.Measures.meanPitch;
import static hu.bemondo.runtime.emotion.Measures.pitchRange;
import static hu.bemondo.runtime.emotion.Measures.power;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hu.bemondo.runtime.analysis.PitchMarker;
import hu.bemondo.runtime.analysis.PitchTrack;
import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.psola.Resynthesis;
import hu.bemondo.runtime.script.Emotion;
import hu.bemondo.runtime.signal.Levels;
import hu.bemondo.runtime.signal.SpectralWarp;
import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EmotionFilterTest {
  private static final short[] VOWEL = vowel(16_000, 3000);

  /** F1 and F2 are the method's curve at 400 and 1,800 Hz, worked out separately. */
  @ParameterizedTest
  @CsvSource({
    "HAPPY, 1.18, 1.3, 0.85, 1.3, 1.14, 0.93",
    "SAD,   0.84, 0.7, 1.11, 0.5, 0.95, 1.09",
    "ANGRY, 1.15, 1.3, 0.87, 1.7, 0.87, 1.18"
  })
  void movesEveryMeasureAsTheTableSays(
      Emotion emotion,
      double pitch,
      double range,
      double duration,
      double energy,
      double f1,
      double f2) {
    short[] felt = whole(EmotionFilter.transform(VOWEL, emotion));

    assertThat(meanPitch(felt) / meanPitch(VOWEL)).isCloseTo(pitch, within(0.03));
    assertThat(pitchRange(felt) / pitchRange(VOWEL)).isCloseTo(range, within(0.1));
    assertThat((double) felt.length / VOWEL.length).isCloseTo(duration, within(0.01));
    assertThat(power(felt) / power(VOWEL)).isCloseTo(energy, within(0.03));
    assertThat(centroid(felt, 160, 800) / centroid(VOWEL, 160, 800)).isCloseTo(f1, within(0.04));
    assertThat(centroid(felt, 1400, 2500) / centroid(VOWEL, 1400, 2500))
        .isCloseTo(f2, within(0.03));
  }

  @Test
  void colourLeavesPitchAndLengthAndTiltsTheSpectrum() {
    short[] angry = EmotionFilter.colour(VOWEL, Emotion.ANGRY);
    short[] sad = EmotionFilter.colour(VOWEL, Emotion.SAD);

    assertThat(angry).hasSameSizeAs(VOWEL);
    assertThat(meanPitch(angry) / meanPitch(VOWEL)).isCloseTo(1, within(0.02));
    assertThat(tilt(angry) / tilt(VOWEL)).isGreaterThan(1.5);
    assertThat(tilt(sad) / tilt(VOWEL)).isLessThan(0.6);
  }

  @ParameterizedTest
  @CsvSource({"HAPPY", "SAD", "ANGRY"})
  void evenFramesMoveTheFormantsAsFarAsPitchPeriodsDo(Emotion emotion) {
    float[] input = Telephony.toFloats(VOWEL);
    var periods = PitchMarker.mark(input, new PitchTrack(input));
    var warp = Optional.of(new WarpCurve(emotion.timbre()).toWarp());
    short[] byPeriods = Telephony.toSamples(new Resynthesis(input, periods, at -> warp).inPlace());
    short[] byFrames = EmotionFilter.colour(VOWEL, emotion);
    assertThat(centroid(byFrames, 160, 800)).isCloseTo(centroid(byPeriods, 160, 800), within(2.0));
    assertThat(centroid(byFrames, 1400, 2500))
        .isCloseTo(centroid(byPeriods, 1400, 2500), within(8.0));
  }

  @Test
  void neutralReturnsItsInput() {
    assertThat(whole(EmotionFilter.transform(VOWEL, Emotion.NEUTRAL))).isEqualTo(VOWEL);
    assertThat(EmotionFilter.colour(VOWEL, Emotion.NEUTRAL)).isEqualTo(VOWEL);
  }

  @Test
  void periodsLeftAsTheyAreAddUpToTheInput() {
    float[] input = Telephony.toFloats(VOWEL);
    var marks = PitchMarker.mark(input, new PitchTrack(input));
    short[] output =
        Telephony.toSamples(
            new Resynthesis(input, marks, at -> Optional.of(new SpectralWarp(f -> f, f -> 1)))
                .inPlace());

    short[] error = new short[output.length];
    for (int i = 0; i < error.length; i++) {
      error[i] = (short) (output[i] - VOWEL[i]);
    }
    assertThat(marks).hasSizeGreaterThan(200);
    assertThat(power(error) / power(VOWEL)).isLessThan(0.001);
  }

  @Test
  void speechAtFullScaleDoesNotClip() {
    short[] felt = whole(EmotionFilter.transform(vowel(8000, 32_767), Emotion.ANGRY));

    assertThat(peak(felt)).isBetween(25_000, 32_001);
  }

  @Test
  void aLongRecordingComesInPieces() {
    Iterator<short[]> pieces = EmotionFilter.transform(vowel(160_000, 3000), Emotion.SAD);

    int first = pieces.next().length;
    assertThat(first).isLessThan(80_000);
    assertThat(first + whole(pieces).length).isCloseTo(177_600, within(10));
  }

  @Property(tries = 60, seed = "7")
  void anySignalKeepsItsShareOfTime(
      @ForAll @IntRange(max = 3000) int length, @ForAll long seed, @ForAll Emotion emotion) {
    Random random = new Random(seed);
    short[] signal = new short[length];
    int period = 10 + random.nextInt(200);
    int noise = 1 + random.nextInt(3) * random.nextInt(16_000);
    for (int i = 0; i < length; i++) {
      signal[i] = (short) (random.nextInt(noise) + 20_000 * Math.sin(2 * Math.PI * i / period));
    }

    assertThat(EmotionFilter.colour(signal, emotion)).hasSize(length);
    assertThat(whole(EmotionFilter.transform(signal, emotion)))
        .hasSize((int) Math.round(length * emotion.prosody().duration()));
  }

  private static double tilt(short[] audio) {
    return Measures.bandPower(audio, 1400, 2500) / Measures.bandPower(audio, 160, 800);
  }

  private static int peak(short[] audio) {
    return IntStream.range(0, audio.length).map(i -> Math.abs(audio[i])).max().orElse(0);
  }

  private static short[] whole(Iterator<short[]> pieces) {
    ShortBuffer all = ShortBuffer.allocate(200_000);
    pieces.forEachRemaining(all::put);
    return Arrays.copyOf(all.array(), all.position());
  }

  /** Pulses that fall from 140 to 95 Hz, through formants at 400 and 1,800 Hz. */
  private static short[] vowel(int length, int peak) {
    float[] signal = new float[length];
    for (double at = 0; at < length; at += 8000 / (140 * Math.pow(95 / 140.0, at / length))) {
      signal[(int) at] = 1;
    }
    for (int hertz : new int[] {400, 1800}) {
      double radius = Math.exp(-Math.PI * 90 / 8000);
      for (int i = 2; i < length; i++) {
        signal[i] +=
            (float)
                (2 * radius * Math.cos(2 * Math.PI * hertz / 8000) * signal[i - 1]
                    - radius * radius * signal[i - 2]);
      }
    }
    Levels.scale(
        signal,
        peak / IntStream.range(0, length).mapToDouble(i -> Math.abs(signal[i])).max().orElse(1));
    return Telephony.toSamples(signal);
  }
}
