package hu.bemondo.builder.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import hu.bemondo.runtime.analysis.PitchTrack;
import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.formant.FormantEngine;
import hu.bemondo.runtime.language.Language;
import hu.bemondo.runtime.language.Phone;
import hu.bemondo.runtime.language.PhoneTarget;
import hu.bemondo.runtime.language.Sound;
import hu.bemondo.runtime.language.hu.Hungarian;
import hu.bemondo.runtime.script.Melody;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.script.Role;
import hu.bemondo.runtime.script.Word;
import hu.bemondo.runtime.signal.Biquad;
import hu.bemondo.runtime.signal.Levels;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Measures the formant voice's audio with the analysers that are used on recordings. */
class FormantVoiceTest {
  private static final Language HUNGARIAN = new Hungarian();
  private static final FormantEngine ENGINE = new FormantEngine(HUNGARIAN);

  /** A phrase that starts with a vowel or a nasal, so that its phones lie where planned. */
  private record Spoken(List<PhoneTarget> plan, List<Integer> starts) {
    static Spoken of(Phrase phrase) {
      List<PhoneTarget> plan = HUNGARIAN.plan(phrase);
      List<Integer> starts = new ArrayList<>(List.of(0));
      for (PhoneTarget target : plan) {
        starts.add(
            starts.get(starts.size() - 1) + (int) (target.millis() * Telephony.SAMPLES_PER_MILLI));
      }
      return new Spoken(plan, starts);
    }

    int at(int phone, double share) {
      return (int) (starts.get(phone) + share * (starts.get(phone + 1) - starts.get(phone)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "á", "e", "é", "í", "o", "ö", "u", "ű"})
  void vowelsHaveHungarianFormants(String letter) {
    Phrase phrase = phrase("ah" + letter + "hat", Melody.LEVEL);
    Spoken spoken = Spoken.of(phrase);
    Phone vowel = spoken.plan().get(2).phone();
    FormantTrack track =
        new FormantTracker(sound(phrase, 1))
            .track(spoken.at(2, 0), spoken.at(2, 1), List.of(450, 1400, 2450));
    assertThat(track.steadyHertz(0)).isCloseTo(vowel.f1(), withinPercentage(20));
    assertThat(track.steadyHertz(1)).isCloseTo(vowel.f2(), withinPercentage(12));
  }

  @Test
  void aConsonantBendsTheNextVowelTowardsItsPlace() {
    assertThat(secondFormantAfter("b")).isLessThan(secondFormantAfter("d") - 100);
    assertThat(secondFormantAfter("d")).isLessThan(secondFormantAfter("gy") - 100);
  }

  @ParameterizedTest
  @EnumSource(Melody.class)
  void vowelsFollowTheLanguagesMelodyAtTheCorpusVoicesLevel(Melody melody) {
    Phrase phrase = phrase("anna már régóta vár valamire", melody);
    Spoken spoken = Spoken.of(phrase);
    float[] sound = sound(phrase, 1);
    PitchTrack pitch = new PitchTrack(sound);
    for (int i = 0; i < spoken.plan().size(); i++) {
      PhoneTarget target = spoken.plan().get(i);
      if (target.phone().isVowel()) {
        double planned = 108 * Math.pow(2, target.pitch().middle() / 12);
        assertThat((double) pitch.hertzAt(spoken.at(i, 0.5)))
            .isCloseTo(planned, withinPercentage(6));
      }
    }
    assertThat(20 * Math.log10(Levels.activeRms(sound) / 32768)).isBetween(-26.0, -20.0);
  }

  @Test
  void theTwoHissesStayApartOnATelephone() {
    assertThat(middleBand("assa")).isGreaterThan(3 * middleBand("assza"));
  }

  @Test
  void aStopIsSilenceAndThenABurst() {
    Phrase phrase = phrase("akka", Melody.LEVEL);
    Spoken spoken = Spoken.of(phrase);
    float[] sound = sound(phrase, 1);
    assertThat(Levels.rms(sound, spoken.at(1, 0.4), spoken.at(1, 0.6))).isLessThan(10);
    assertThat(Levels.rms(sound, spoken.at(1, 0.8), spoken.at(1, 0.9))).isGreaterThan(100);
  }

  @Test
  void anyTwoPhonesAreHeardAndNeverClip() {
    List<Phone> phones =
        HUNGARIAN.phones().all().stream().filter(phone -> !phone.isSilence()).toList();
    Phrase any = phrase("a", Melody.LEVEL);
    Random random = new Random(6);
    for (Phone first : phones) {
      for (Phone second : phones) {
        List<PhoneTarget> plan =
            Stream.of(first, second).map(phone -> target(phone, random)).toList();
        short[] samples = ENGINE.render(any, plan, 0.25 + 3.75 * random.nextDouble()).samples();
        assertThat(
                IntStream.range(0, samples.length).map(i -> Math.abs(samples[i])).max().orElse(0))
            .as("%s %s", first.symbol(), second.symbol())
            .isBetween(100, Short.MAX_VALUE - 1);
      }
    }
    assertThat(ENGINE.render(any, List.of(), 1).samples()).isEmpty();
  }

  @Test
  void theRateSetsTheLengthAndNothingIsLeftToChance() {
    Phrase phrase = phrase("a hívását fogadtuk és hamarosan kapcsoljuk", Melody.CLOSING);
    float[] normal = sound(phrase, 1);
    assertThat(sound(phrase, 2).length).isCloseTo(normal.length / 2, withinPercentage(5));
    assertThat(sound(phrase, 0.5).length).isCloseTo(normal.length * 2, withinPercentage(5));
    assertThat(sound(phrase, 1)).isEqualTo(normal);
  }

  private static PhoneTarget target(Phone phone, Random random) {
    Sound sound =
        new Sound(phone.symbol() + (random.nextBoolean() ? "ː" : ""), 0, Sound.NO_MORPHEME);
    double semitones = random.nextInt(-18, 19);
    return new PhoneTarget(
        phone,
        sound,
        random.nextInt(50, 200),
        new PhoneTarget.Pitch(semitones, semitones, semitones),
        1);
  }

  private static double secondFormantAfter(String consonant) {
    Phrase phrase = phrase("a" + consonant + "ás", Melody.LEVEL);
    Spoken spoken = Spoken.of(phrase);
    return new FormantTracker(sound(phrase, 1))
        .track(spoken.at(2, 0), spoken.at(2, 0.2), List.of(450, 1400, 2450))
        .steadyHertz(1);
  }

  /** The level of a word's second phone from 2 to 3 kHz. */
  private static double middleBand(String word) {
    Phrase phrase = phrase(word, Melody.LEVEL);
    Spoken spoken = Spoken.of(phrase);
    float[] band =
        Biquad.lowPass(3 / 8.0)
            .applyBothWays(Biquad.highPass(2 / 8.0).applyBothWays(sound(phrase, 1)));
    return Levels.rms(band, spoken.at(1, 0.3), spoken.at(1, 0.7));
  }

  private static float[] sound(Phrase phrase, double rate) {
    return Telephony.toFloats(ENGINE.render(phrase, HUNGARIAN.plan(phrase), rate).samples());
  }

  private static Phrase phrase(String words, Melody melody) {
    return new Phrase(Stream.of(words.split(" ")).map(Word::of).toList(), Role.NUMBER, melody, 0);
  }
}
