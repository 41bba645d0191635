package hu.bemondo.runtime.synthesis;

import static hu.bemondo.runtime.ToyVoice.phrase;
import static hu.bemondo.runtime.ToyVoice.reading;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hu.bemondo.runtime.ToyVoice;
import hu.bemondo.runtime.analysis.PitchTrack;
import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.matching.Source;
import hu.bemondo.runtime.script.Delivery;
import hu.bemondo.runtime.script.Emotion;
import hu.bemondo.runtime.script.Melody;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.script.Script;
import hu.bemondo.runtime.signal.Levels;
import hu.bemondo.runtime.voice.Voice;
import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

/** A voice that knows its speaker's words leaves them alone wherever it can. */
class AsRecordedTest {
  private static final Phrase OPENING = phrase("kis szoba", Melody.CONTINUING).withPauseAfter(200);
  private static final Phrase ENDING = phrase("lila málna", Melody.CLOSING);
  private static final Voice VOICE =
      ToyVoice.of(
          reading(80, OPENING, ENDING),
          reading(76, phrase("málna nélkül lila alma", Melody.CLOSING)),
          reading(72, phrase("sima zöld alma mellett", Melody.CLOSING)));

  @Test
  void aSentenceOfTheCorpusIsItsRecordingWithItsOwnPause() {
    short[] spoken = joined(synthesizer(VOICE).speak(new Script(0, List.of(OPENING, ENDING)), 1));

    Rendering.Part first = explain(OPENING, ENDING).get(0).parts().get(0);
    short[] recorded = new short[spoken.length];
    VOICE.copySamples(
        VOICE.units().start(first.choice().unit()) - first.span().start(), recorded, spoken.length);
    int fade = 40 * Telephony.SAMPLES_PER_MILLI;
    assertThat(Arrays.copyOfRange(spoken, first.span().start(), spoken.length - fade))
        .isEqualTo(Arrays.copyOfRange(recorded, first.span().start(), spoken.length - fade));
    assertThat(explain(OPENING, ENDING)).allMatch(phrase -> phrase.untouchedShare() == 1);
  }

  @Test
  void aPauseThatWasAskedForStays() {
    assertThat(explain(OPENING.withPauseAfter(900), ENDING).get(0).phrase().pauseAfterMillis())
        .isEqualTo(900);
  }

  @Test
  void aBanAtTheEndOfAClauseDoesNotTakeItsPauseAway() {
    List<Rendering.Part> parts = explain(OPENING, ENDING).get(0).parts();
    Voice banned = VOICE.withBans(List.of(parts.get(parts.size() - 1).choice().unit()));

    Rendering spoken =
        synthesizer(banned).explain(new Script(0, List.of(OPENING, ENDING)), 1).get(0);

    assertThat(spoken.phrase().pauseAfterMillis()).isEqualTo(200);
    assertThat(spoken.sources()).contains(Source.SELECTED);
  }

  @Test
  void theCacheTellsAClauseOfARecordedSentenceFromTheSameClauseElsewhere() {
    Synthesizer cached =
        new Synthesizer(ToyVoice.HUNGARIAN, VOICE, UserRecordings.NONE, new SpeechCache(1 << 20));
    Script other = new Script(0, List.of(OPENING, phrase("alma", Melody.CLOSING)));

    joined(cached.speak(new Script(0, List.of(OPENING, ENDING)), 1));

    assertThat(joined(cached.speak(other, 1)))
        .isEqualTo(joined(synthesizer(VOICE).speak(other, 1)));
  }

  @Test
  void runsOfWordsComeFromTheirPlaceAndOnlyTheirJoinIsTouched() {
    Rendering spoken = explain(phrase("sima zöld lila alma", Melody.CLOSING)).get(0);

    List<Integer> units = spoken.parts().stream().map(part -> part.choice().unit()).toList();
    assertThat(IntStream.range(1, units.size()).filter(i -> units.get(i) != units.get(i - 1) + 1))
        .hasSize(1);
    assertThat(VOICE.contexts().of(units.get(units.size() - 1)).inPhrase().isLast()).isTrue();
    assertThat(spoken.untouchedShare()).isStrictlyBetween(0.7, 1.0);
    assertThat(hertzIn(spoken, 3)).isCloseTo(8000.0 / 72, within(1.0));
    assertThat(hertzIn(spoken, units.size() - 1)).isCloseTo(8000.0 / 76, within(1.0));
  }

  @Test
  void aStepInPitchAtAJoinIsEvenedOut() {
    Voice apart =
        ToyVoice.of(
            reading(84, phrase("málna lila", Melody.CLOSING)),
            reading(64, phrase("lila alma", Melody.CLOSING)));
    Script script = new Script(0, List.of(phrase("málna lila alma", Melody.CLOSING)));
    float[] audio = Telephony.toFloats(synthesizer(apart).explain(script, 1).get(0).samples());

    PitchTrack pitch = new PitchTrack(audio);
    assertThat(pitch.hertzAt(audio.length - 1500) / pitch.hertzAt(1500)).isGreaterThan(1.25);
    for (int at = 1500; at < audio.length - 1500; at += 80) {
      assertThat(pitch.hertzAt(at + 80) / pitch.hertzAt(at)).isBetween(0.94, 1.06);
    }
  }

  @Test
  void aLastWordThatWasNotRecordedLastIsGivenItsEnding() {
    Rendering statement = explain(phrase("sima zöld", Melody.CLOSING)).get(0);
    Rendering question = explain(phrase("lila málna", Melody.QUESTION)).get(0);

    assertThat(hertzIn(statement, 3)).isCloseTo(8000.0 / 72, within(1.0));
    assertThat(hertzIn(statement, 13)).isLessThan(0.92 * 8000 / 72);
    assertThat(hertzIn(question, 11)).isGreaterThan(1.3 * 8000 / 80);
  }

  @Test
  void whatTheUserAsksReachesARecording() {
    Rendering plain = explain(ENDING).get(0);
    Rendering high = explain(ENDING.withDelivery(new Delivery(1, 4, 0))).get(0);
    Rendering slow = explain(ENDING.withDelivery(new Delivery(0.5, 0, 0))).get(0);
    Rendering sad = explain(ENDING.withDelivery(new Delivery(1, 0, 0, Emotion.SAD))).get(0);

    assertThat(hertzIn(high, 3) / hertzIn(plain, 3)).isCloseTo(1.26, within(0.02));
    assertThat(slow.samples().length).isCloseTo(2 * plain.samples().length, withinPercentage(1));
    assertThat(hertzIn(slow, 3)).isCloseTo(hertzIn(plain, 3), within(1.0));
    assertThat(hertzIn(sad, 3)).isLessThan(0.95 * hertzIn(plain, 3));
    assertThat(List.of(high, slow, sad)).allMatch(phrase -> phrase.untouchedShare() < 0.05);
  }

  @Property(tries = 150, seed = "12")
  void anyWordsAreSpokenInAnyMannerWithoutAClickAtTheirEnds(
      @ForAll @Size(min = 1, max = 6) List<@From("words") String> words,
      @ForAll Melody melody,
      @ForAll Emotion emotion,
      @ForAll @DoubleRange(min = 0.5, max = 2) double rate) {
    Phrase phrase =
        phrase(String.join(" ", words), melody).withDelivery(new Delivery(rate, 0, 0, emotion));

    float[] audio = Telephony.toFloats(explain(phrase).get(0).samples());

    assertThat(Math.abs(audio[0]) + Math.abs(audio[audio.length - 1])).isLessThan(300);
    assertThat(Levels.activeRms(audio)).isBetween(100.0, 6000.0);
  }

  @Provide
  Arbitrary<String> words() {
    return Arbitraries.of("kis", "szoba", "lila", "málna", "alma", "zöld", "pötty", "s", "ő");
  }

  private static double hertzIn(Rendering rendering, int half) {
    return new PitchTrack(Telephony.toFloats(rendering.samples()))
        .hertzAt(rendering.parts().get(half).span().start());
  }

  private static List<Rendering> explain(Phrase... phrases) {
    return synthesizer(VOICE).explain(new Script(0, List.of(phrases)), 1);
  }

  private static Synthesizer synthesizer(Voice voice) {
    return new Synthesizer(ToyVoice.HUNGARIAN, voice, UserRecordings.NONE, new SpeechCache(0));
  }

  private static short[] joined(Iterator<short[]> pieces) {
    ShortBuffer all = ShortBuffer.allocate(10 * Telephony.SAMPLE_RATE);
    pieces.forEachRemaining(all::put);
    return Arrays.copyOf(all.array(), all.position());
  }
}
