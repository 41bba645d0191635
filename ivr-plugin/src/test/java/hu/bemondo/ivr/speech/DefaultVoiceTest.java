package hu.bemondo.ivr.speech;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import hu.bemondo.builder.analysis.FormantTrack;
import hu.bemondo.builder.analysis.FormantTracker;
import hu.bemondo.message.TextKind;
import hu.bemondo.runtime.analysis.PitchTrack;
import hu.bemondo.runtime.audio.AudioFormat;
import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.language.Phone;
import hu.bemondo.runtime.matching.Source;
import hu.bemondo.runtime.psola.Span;
import hu.bemondo.runtime.script.BadInputException;
import hu.bemondo.runtime.signal.Levels;
import hu.bemondo.runtime.synthesis.Rendering;
import hu.bemondo.runtime.voice.VoiceException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Measures the audio of the real default voice, which is installed if need be. */
class DefaultVoiceTest {
  private static final Path CACHE = Folders.fromEnvironment().cache();
  private static final Message RECORD =
      new Message.Listing(
          "dr. Halmágyi Borbála", "4025 Debrecen, Nyugati körút 18/B", "06 52 555 120");

  private static Announcer announcer;

  @BeforeAll
  static void load(@TempDir Path config) {
    announcer = Announcer.open(new Folders(CACHE, config), 0);
    announcer.prepare(SpeechOptions.DEFAULT.withVoice("hu", "hu"));
  }

  @Test
  void aSentenceHasTheRangeOfASpeakerAndEndsLow() {
    Message text = new Message.Text("A következő vonat a harmadik vágányról indul.", TextKind.TEXT);
    float[] audio = Telephony.toFloats(explain(announcer, text).get(0).samples());

    PitchTrack pitch = new PitchTrack(audio);
    double[] hertz = pitch.voiced(0, audio.length);
    double range = hertz[hertz.length * 9 / 10] / hertz[hertz.length / 10];
    assertThat(12 * Math.log(range) / Math.log(2)).isBetween(7.0, 13.0);
    assertThat(pitch.medianHertz(audio.length * 9 / 10, audio.length))
        .isLessThan(hertz[hertz.length / 5]);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sár", "szép", "szív", "pók", "tőr", "tűz", "kút"})
  void longVowelsHaveHungarianFormants(String word) {
    Rendering rendering = explain(announcer, new Message.Text(word, TextKind.TEXT)).get(0);
    Span first = rendering.parts().get(2).span();
    Phone vowel = first.target().phone();
    FormantTrack track =
        new FormantTracker(Telephony.toFloats(rendering.samples()))
            .track(first.start(), rendering.parts().get(3).span().end(), List.of(450, 1400, 2450));
    assertThat(track.steadyHertz(0)).isCloseTo(vowel.f1(), withinPercentage(20));
    assertThat(track.steadyHertz(1)).isCloseTo(vowel.f2(), withinPercentage(12));
  }

  @Test
  void thePartsOfARecordShareOneLevel() {
    DoubleSummaryStatistics decibels =
        explain(announcer, RECORD).stream()
            .mapToDouble(
                r -> 20 * Math.log10(Levels.activeRms(Telephony.toFloats(r.samples())) / 32768))
            .summaryStatistics();
    assertThat(decibels.getAverage()).isBetween(-26.0, -20.0);
    assertThat(decibels.getMax() - decibels.getMin()).isLessThan(3);
  }

  @Test
  void anyNumberIsMadeOfNumberElementsAlone() {
    Random random = new Random(11);
    for (int trial = 0; trial < 300; trial++) {
      long number = (long) Math.pow(10, 12 * random.nextDouble());
      assertThat(explain(announcer, new Message.Text(Long.toString(number), TextKind.NUMBER)))
          .as("%d", number)
          .allMatch(rendering -> rendering.sources().equals(List.of(Source.PREPARED_NUMBER)));
    }
  }

  @Test
  void theUsersLexiconAndRecordingsOutrankStoredUnits(@TempDir Path config) throws IOException {
    Path recordings = Files.createDirectories(config.resolve("hu/recordings"));
    Files.write(
        recordings.resolve("Debrecen.wav"),
        AudioFormat.WAV.encode(explain(announcer, RECORD).get(0).samples()));
    Files.writeString(config.resolve("hu/lexicon.tsv"), "Borbála\tbori\n");
    List<Rendering> spoken = explain(Announcer.open(new Folders(CACHE, config), 0), RECORD);
    assertThat(spoken.get(2).parts()).hasSize(8);
    assertThat(spoken.get(4).sources()).containsExactly(Source.USER_RECORDING);
  }

  @Test
  void aDamagedOrUnknownVoiceNamesItsCure(@TempDir Path cache) throws IOException {
    try (var whole = Files.newInputStream(CACHE.resolve("voices/hu.voice"))) {
      Files.write(
          Files.createDirectory(cache.resolve("voices")).resolve("hu.voice"),
          whole.readNBytes(1 << 20));
    }
    Announcer broken = Announcer.open(new Folders(cache, cache), 0);
    assertThatThrownBy(() -> broken.prepare(SpeechOptions.DEFAULT))
        .isInstanceOf(VoiceException.class)
        .hasMessageContainingAll("damaged", "bemondo voice install hu");
    assertThatThrownBy(() -> broken.speak(RECORD, new SpeechOptions("hu", "../hu", 1)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("installed: hu");
  }

  private static List<Rendering> explain(Announcer speaker, Message message) {
    return speaker.explain(speaker.read(message, "hu"), SpeechOptions.DEFAULT);
  }
}
