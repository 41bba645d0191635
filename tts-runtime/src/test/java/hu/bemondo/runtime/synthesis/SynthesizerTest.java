package hu.bemondo.runtime.synthesis;

import static hu.bemondo.runtime.ToyVoice.phrase;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hu.bemondo.runtime.ToyVoice;
import hu.bemondo.runtime.analysis.PitchTrack;
import hu.bemondo.runtime.audio.AudioFormat;
import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.matching.Source;
import hu.bemondo.runtime.script.Delivery;
import hu.bemondo.runtime.script.Melody;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.script.Script;
import hu.bemondo.runtime.signal.Levels;
import hu.bemondo.runtime.voice.Voice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.LowerChars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SynthesizerTest {
  private static final Voice VOICE = ToyVoice.saying("málna", "kis szoba");

  @TempDir Path folder;

  @Test
  void rateScalesSpeechAndPauses() {
    Script script = new Script(400, List.of(phrase("málna", Melody.LEVEL).withPauseAfter(200)));
    List<short[]> normal = pieces(synthesizer(UserRecordings.NONE), script, 1);
    List<short[]> slow = pieces(synthesizer(UserRecordings.NONE), script, 0.5);
    assertThat(normal.get(0)).hasSize(3200).containsOnly(0);
    assertThat(slow.get(2)).hasSize(3200).containsOnly(0);
    assertThat(slow.get(1).length).isCloseTo(2 * normal.get(1).length, withinPercentage(1));
  }

  @Test
  void aPhraseKeepsItsOwnRatePitchAndLevel() {
    Phrase plain = phrase("málámá", Melody.LEVEL);
    Synthesizer speaker = synthesizer(UserRecordings.NONE);
    Rendering normal = explain(speaker, plain).get(0);
    short[] slow = explain(speaker, plain.withDelivery(new Delivery(0.5, 0, 0))).get(0).samples();
    short[] high = explain(speaker, plain.withDelivery(new Delivery(1, 4, 0))).get(0).samples();
    short[] soft = explain(speaker, plain.withDelivery(new Delivery(1, 0, -6))).get(0).samples();
    int vowel = normal.parts().get(7).span().start();
    assertThat(slow.length).isCloseTo(2 * normal.samples().length, withinPercentage(1));
    assertThat(period(normal.samples(), vowel) / period(high, vowel)).isCloseTo(1.26, within(0.05));
    assertThat(Levels.activeRms(Telephony.toFloats(soft)))
        .isCloseTo(Levels.activeRms(Telephony.toFloats(normal.samples())) / 2, withinPercentage(2));
  }

  @Test
  void aPhraseOfWeakSoundsIsAsLoudAsOneOfStrongSounds() {
    List<Rendering> spoken =
        explain(
            synthesizer(UserRecordings.NONE),
            phrase("málna", Melody.LEVEL),
            phrase("szaksz", Melody.LEVEL));
    assertThat(20 * Math.log10(level(spoken.get(0)) / level(spoken.get(1)))).isBetween(-1.5, 1.5);
  }

  @Test
  void aLastVowelDiesAway() {
    float[] audio =
        Telephony.toFloats(
            explain(synthesizer(UserRecordings.NONE), phrase("málna", Melody.LEVEL))
                .get(0)
                .samples());
    int end = audio.length;
    assertThat(Levels.rms(audio, end - 160, end))
        .isLessThan(0.45 * Levels.rms(audio, end - 480, end - 320));
  }

  @Property(tries = 200, seed = "5")
  void anyWordIsSpokenWithoutAClickAtItsEnds(
      @ForAll @LowerChars @Chars({'á', 'é', 'ő', 'ű'}) @StringLength(min = 1, max = 30) String word,
      @ForAll Melody melody,
      @ForAll @DoubleRange(min = 0.5, max = 2) double rate) {
    Script script = new Script(0, List.of(phrase(word, melody)));
    short[] samples = pieces(synthesizer(UserRecordings.NONE), script, rate).get(0);
    assertThat(samples).startsWith(0).endsWith(0);
    assertThat(Levels.activeRms(Telephony.toFloats(samples))).isBetween(100.0, 5000.0);
  }

  @Test
  void theCacheSharesPhrasesAndKeepsToItsBytes() {
    SpeechCache cache = new SpeechCache(50_000);
    Synthesizer cached = new Synthesizer(ToyVoice.HUNGARIAN, VOICE, UserRecordings.NONE, cache);
    Script script = new Script(0, List.of(phrase("málna", Melody.LEVEL)));
    assertThat(pieces(cached, script, 1).get(0)).isSameAs(pieces(cached, script, 1).get(0));
    for (int i = 0; i < 50; i++) {
      pieces(cached, script, 1 + i / 100.0);
    }
    assertThat(cache.sizeInBytes()).isBetween(30_000L, 50_000L);
  }

  @Test
  void aUsersRecordingReplacesItsWordsAtTheVoicesLevel() throws IOException {
    short[] quietTone = new short[8000];
    for (int i = 2000; i < 6000; i++) {
      quietTone[i] = (short) (200 * Math.sin(i * 0.5));
    }
    Files.write(folder.resolve("KISS Ma\u0301rta.WAV"), AudioFormat.WAV.encode(quietTone));
    List<Rendering> spoken =
        explain(
            synthesizer(UserRecordings.in(folder)),
            phrase("én Kiss", Melody.LEVEL),
            phrase("Márta vagyok", Melody.CLOSING));
    assertThat(spoken)
        .extracting(r -> r.phrase().spelling())
        .containsExactly("én", "Kiss Márta", "vagyok");
    assertThat(spoken.get(1).sources()).containsExactly(Source.USER_RECORDING);
    assertThat(spoken.get(1).samples().length).isCloseTo(4000, within(200));
    Rendering own = explain(synthesizer(UserRecordings.NONE), spoken.get(1).phrase()).get(0);
    assertThat(level(spoken.get(1))).isCloseTo(level(own), withinPercentage(2));
  }

  @Test
  void aBadRecordingIsNamed() throws IOException {
    Files.writeString(folder.resolve("Tata.wav"), "not audio");
    assertThatThrownBy(() -> UserRecordings.in(folder).check()).hasMessageContaining("Tata.wav");
    Files.write(folder.resolve("Tata.wav"), AudioFormat.WAV.encode(new short[800]));
    assertThatThrownBy(() -> UserRecordings.in(folder).check()).hasMessageContaining("silent");
  }

  private static Synthesizer synthesizer(UserRecordings recordings) {
    return new Synthesizer(ToyVoice.HUNGARIAN, VOICE, recordings, new SpeechCache(0));
  }

  private static List<Rendering> explain(Synthesizer synthesizer, Phrase... phrases) {
    return synthesizer.explain(new Script(0, List.of(phrases)), 1);
  }

  private static List<short[]> pieces(Synthesizer synthesizer, Script script, double rate) {
    List<short[]> pieces = new ArrayList<>();
    synthesizer.speak(script, rate).forEachRemaining(pieces::add);
    return pieces;
  }

  private static double level(Rendering rendering) {
    return Levels.activeRms(Telephony.toFloats(rendering.samples()));
  }

  private static double period(short[] samples, int centre) {
    return Telephony.SAMPLE_RATE / new PitchTrack(Telephony.toFloats(samples)).hertzAt(centre);
  }
}
