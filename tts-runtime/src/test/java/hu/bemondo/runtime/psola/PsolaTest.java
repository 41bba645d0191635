package hu.bemondo.runtime.psola;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hu.bemondo.runtime.ToyVoice;
import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.script.Melody;
import hu.bemondo.runtime.selection.HalfTarget;
import hu.bemondo.runtime.signal.Levels;
import hu.bemondo.runtime.voice.Take;
import hu.bemondo.runtime.voice.Units;
import hu.bemondo.runtime.voice.Voice;
import hu.bemondo.runtime.voice.VoiceInfo;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On one long vowel whose period, 41.3 samples, is no whole number. */
class PsolaTest {
  private static final double PERIOD = 41.3;
  private static final int LENGTH = 8000;
  private static final HalfTarget VOWEL =
      ToyVoice.halves(ToyVoice.phrase("á", Melody.LEVEL)).get(1);

  @Test
  void aCopyIsSampleForSampleButForItsGain() {
    Voice voice = vowel(0);
    Edit edit = new Edit(new Span(VOWEL, 0, 0, 4000), 1000, 5000, Tune.AS_RECORDED, 2, 2);

    Psola.Result result = Psola.render(voice, List.of(edit), true, true);

    assertThat(result.copied()).isEqualTo(4000);
    for (int i = 0; i < 4000; i++) {
      assertThat((int) result.samples()[i]).isEqualTo(2 * voice.sample(1000 + i));
    }
  }

  @Test
  void ratiosOfAlmostOneGiveAlmostTheInput() {
    Voice voice = vowel(0);
    Edit copy = edit(0, 1000, 1000, Tune.AS_RECORDED);
    Edit rebuilt = edit(1000, 2000, 3000, new Tune(1, 1e-9, 0));

    Psola.Result result = Psola.render(voice, List.of(copy, rebuilt), false, false);

    assertThat(result.copied()).isLessThan(1100);
    for (int i = 1000; i < 3500; i++) {
      assertThat((int) result.samples()[i]).isCloseTo(voice.sample(1000 + i), within(2));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {-5.2, -0.3, 2.7})
  void pulsesFallBetweenSamples(double semitones) {
    Edit edit = edit(0, 1000, 6000, Tune.imposed(semitones, semitones));

    short[] samples = Psola.render(vowel(0), List.of(edit), false, false).samples();

    // Pulses on whole samples leave about a twentieth of the energy between the harmonics.
    assertThat(shareInHarmonics(samples, 1000, 5000, PERIOD * Math.pow(2, -semitones / 12)))
        .isGreaterThan(0.995);
  }

  @Test
  void aJoinIsInPhaseEvenWhereTheMarksAreNot() {
    List<Edit> edits =
        List.of(edit(0, 500, 2000, Tune.AS_RECORDED), edit(2000, 5017, 2000, Tune.AS_RECORDED));

    float[] audio = Telephony.toFloats(Psola.render(vowel(3), edits, false, false).samples());

    double usual = Levels.rms(audio, 1000, 1083);
    for (int at = 1700; at < 2300; at += 20) {
      assertThat(Levels.rms(audio, at, at + 83)).isCloseTo(usual, withinPercentage(6));
    }
  }

  private static Edit edit(int start, int from, int length, Tune tune) {
    return new Edit(new Span(VOWEL, 0, start, length), from, from + length, tune, 1, 1);
  }

  /** The marks of its second half are so many samples late. */
  private static Voice vowel(int late) {
    short[] samples = new short[LENGTH];
    for (int i = 0; i < LENGTH; i++) {
      double value = 0;
      for (int harmonic = 1; harmonic <= 14; harmonic++) {
        double strength = 1500 / (1 + Math.abs(harmonic - 4.0));
        value += strength * Math.cos(2 * Math.PI * harmonic * i / PERIOD);
      }
      samples[i] = (short) Math.round(value);
    }
    List<Take.Mark> marks = new ArrayList<>();
    for (double instant = PERIOD; instant < LENGTH - PERIOD; instant += PERIOD) {
      int position = (int) Math.round(instant);
      marks.add(
          new Take.Mark(
              position + (position > LENGTH / 2 ? late : 0), 41, (float) (instant - position)));
    }
    Take.Half half = new Take.Half("a", 0, 0, 1, 0, Collections.nCopies(Units.EDGE_SIZE, (byte) 0));
    return Voice.of(
        new VoiceInfo("hu", Telephony.SAMPLE_RATE / PERIOD, "", ""),
        Map.of(),
        List.of(new Take(samples, List.of(half, half), marks)));
  }

  private static double shareInHarmonics(short[] samples, int from, int to, double period) {
    int end = from + (int) Math.round(Math.floor((to - from) / period) * period);
    double harmonics = 0;
    for (int harmonic = 1; harmonic < period / 2; harmonic++) {
      double real = 0;
      double imaginary = 0;
      for (int i = from; i < end; i++) {
        real += samples[i] * Math.cos(2 * Math.PI * harmonic * i / period);
        imaginary += samples[i] * Math.sin(2 * Math.PI * harmonic * i / period);
      }
      harmonics += 2 * (real * real + imaginary * imaginary) / (end - from);
    }
    double mean = IntStream.range(from, end).map(i -> samples[i]).average().orElseThrow();
    return harmonics
        / IntStream.range(from, end).mapToDouble(i -> Math.pow(samples[i] - mean, 2)).sum();
  }
}
