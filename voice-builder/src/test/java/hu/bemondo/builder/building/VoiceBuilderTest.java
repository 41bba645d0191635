package hu.bemondo.builder.building;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hu.bemondo.builder.check.CorpusReport;
import hu.bemondo.builder.check.TextGridExport;
import hu.bemondo.builder.progress.Progress;
import hu.bemondo.builder.script.Slot;
import hu.bemondo.builder.transcripts.Corpus;
import hu.bemondo.builder.transcripts.Finding;
import hu.bemondo.builder.transcripts.Label;
import hu.bemondo.builder.transcripts.Prompt;
import hu.bemondo.message.ScriptReader;
import hu.bemondo.message.TextKind;
import hu.bemondo.runtime.analysis.PitchTrack;
import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.audio.WavReader;
import hu.bemondo.runtime.language.Language;
import hu.bemondo.runtime.language.PhoneTarget;
import hu.bemondo.runtime.matching.Source;
import hu.bemondo.runtime.prosody.SpeakerProsody;
import hu.bemondo.runtime.script.Melody;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.script.Role;
import hu.bemondo.runtime.script.Word;
import hu.bemondo.runtime.signal.Levels;
import hu.bemondo.runtime.synthesis.Rendering;
import hu.bemondo.runtime.synthesis.SpeechCache;
import hu.bemondo.runtime.synthesis.Synthesizer;
import hu.bemondo.runtime.synthesis.UserRecordings;
import hu.bemondo.runtime.voice.Voice;
import hu.bemondo.runtime.voice.VoiceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class VoiceBuilderTest {
  private static final Language LANGUAGE = ToySpeaker.LANGUAGE;
  private static final ScriptReader READER = ToySpeaker.READER;
  private static final int PERIOD = 73;

  private final VoiceBuilder builder = new VoiceBuilder(LANGUAGE, Progress.SILENT);
  private Path folder;
  private ToySpeaker speaker;
  private Corpus corpus;
  private AlignedCorpus aligned;
  private Voice voice;

  @BeforeAll
  void build(@TempDir Path temporary) throws IOException {
    folder = temporary;
    speaker = new ToySpeaker(folder, PERIOD);
    List<Prompt> prompts = new ArrayList<>(speaker.sentences(30));
    prompts.add(speaker.record("name", "Misi").storedWhole());
    prompts.add(carrier("carrier", "sima Samu szeme", 1, Word.of("Samu")));
    prompts.add(carrier("number", "sima húsz", 1, Word.numeral(List.of("húsz"))));
    prompts.add(speaker.record("wrong", "mámá mumu mámá").withText("sziszi sisi sziszi"));
    prompts.add(speaker.record("short", "mi").withText("misi ".repeat(20)));
    prompts.add(new Prompt("silent", speaker.write("silent", new float[8000]), "misi"));
    prompts.add(new Prompt("junk", Files.writeString(folder.resolve("junk.wav"), "junk"), "misi"));
    float[] loud = WavReader.read(prompts.get(0).audio());
    Levels.scale(loud, 30);
    prompts.add(new Prompt("loud", speaker.write("loud", loud), prompts.get(0).text()));
    corpus = new Corpus(prompts, List.of());
    aligned = align(corpus, Progress.SILENT);
    VoiceSaver.save(builder.build(aligned, "a\ntoy", "", List.of()), folder.resolve("v/toy.voice"));
    voice = VoiceFile.open(folder.resolve("v/toy.voice"));
  }

  @Test
  void boundariesAreFoundFromAFlatStart() {
    List<Integer> errors = new ArrayList<>();
    for (Utterance utterance : aligned.utterances()) {
      Iterator<Integer> ends = speaker.phoneEnds(utterance.prompt().id()).iterator();
      utterance.recording().segments().stream()
          .filter(segment -> !Utterance.isPause(segment))
          .forEach(segment -> errors.add(Math.abs(segment.end() - ends.next()) / 8));
    }
    assertThat(errors.stream().filter(millis -> millis <= 20).count())
        .isGreaterThan(errors.size() * 9L / 10);
  }

  @Test
  void eachBadRecordingIsLeftOutWithItsCause() {
    assertThat(aligned.utterances()).hasSize(33);
    assertThat(aligned.findings().stream().map(Finding::toString))
        .satisfiesExactly(
            line -> assertThat(line).contains("junk", "not a WAV"),
            line -> assertThat(line).contains("loud", "clipped"),
            line -> assertThat(line).contains("short", "too short"),
            line -> assertThat(line).contains("silent: ", "is silent"),
            line -> assertThat(line).contains("wrong", "does not sound like", "sisi"));
  }

  @Test
  void aWholePromptIsSaidAsItWasRecorded() {
    Rendering misi = say(voice, "Misi", TextKind.TEXT);
    assertThat(misi.sources()).containsExactly(Source.RECORDED_UNIT);
    assertThat(misi.untouchedShare()).isEqualTo(1);
    assertThat(misi.parts().get(7).span().end() - misi.parts().get(0).span().start())
        .isCloseTo(speaker.phoneEnds("name").get(3) - 1600, within(320));
  }

  @Test
  void slotsAreCutOutOfTheirCarriers() {
    assertThat(say(voice, "Samu", TextKind.TEXT).sources()).containsExactly(Source.RECORDED_UNIT);
    assertThat(say(voice, "sima", TextKind.TEXT).sources()).containsExactly(Source.SELECTED);
    assertThat(say(voice, "20000", TextKind.NUMBER).sources()).contains(Source.RECORDED_NUMBER);
  }

  @Test
  void aFewPhonesAreEnoughToSayAnything() {
    short[] samples =
        say(voice, "Hódmezővásárhely dzsungelgyűjtő pöttyös", TextKind.TEXT).samples();
    assertThat(samples.length).isGreaterThan(2 * Telephony.SAMPLE_RATE);
    assertThat(Levels.activeRms(Telephony.toFloats(samples))).isBetween(1000.0, 5000.0);
  }

  @Test
  void theSpeakersDurationsAndPitchAreLearned() {
    Phrase phrase = READER.read("szimu semá", TextKind.TEXT).phrases().get(0);
    List<PhoneTarget> rules = LANGUAGE.plan(phrase);
    List<PhoneTarget> own = SpeakerProsody.of(LANGUAGE, voice).plan(phrase);
    assertThat(own.get(1).millis() / own.get(3).millis())
        .isGreaterThan(1.4 * rules.get(1).millis() / rules.get(3).millis());
    assertThat(voice.info().pitchHertz()).isCloseTo(8000.0 / PERIOD, within(2.0));
  }

  @Test
  void aMelodyThatTheRulesLackIsLearnedAndSpokenWithItsWholeRange(@TempDir Path other) {
    ToySpeaker lively = new ToySpeaker(other, PERIOD, List.of(-3, 6, 0));
    List<Prompt> prompts = new ArrayList<>(lively.sentences(30));
    prompts.add(lively.record("paused", "sima szemu mámá, mumu").withText("sima szemu mámá mumu"));
    AlignedCorpus sung = align(new Corpus(prompts, List.of()), Progress.SILENT);
    Voice own = builder.build(sung, "", "", List.of());
    Phrase phrase = READER.read("szimu mámi semá", TextKind.TEXT).phrases().get(0);

    List<PhoneTarget> plan = SpeakerProsody.of(LANGUAGE, own).plan(phrase);
    Rendering spoken = say(own, phrase.spelling(), TextKind.TEXT);

    assertThat(plan.get(5).pitch().middle() - plan.get(1).pitch().middle()).isBetween(8.0, 10.5);
    PitchTrack pitch = new PitchTrack(Telephony.toFloats(spoken.samples()));
    double rise =
        pitch.hertzAt(spoken.parts().get(11).span().start())
            / pitch.hertzAt(spoken.parts().get(3).span().start());
    assertThat(12 * Math.log(rise) / Math.log(2)).isBetween(8.0, 10.0);
    // A pause inside a clause is no join, though the pitch differs across it.
    assertThat(say(own, "sima szemu mámá mumu", TextKind.TEXT).untouchedShare()).isEqualTo(1);
  }

  @Test
  void correctionsOfFormatOneStillApply() {
    Phrase phrase = READER.read("szimu semá", TextKind.TEXT).phrases().get(0);
    Voice old =
        voice.withTable(
            "prosody", Map.of("format", 1, "duration sound i", 1, "pitch closing first", -2));

    PhoneTarget own = SpeakerProsody.of(LANGUAGE, old).plan(phrase).get(1);

    PhoneTarget rule = LANGUAGE.plan(phrase).get(1);
    assertThat(own.millis()).isEqualTo(2 * rule.millis());
    assertThat(own.pitch().middle()).isEqualTo(rule.pitch().middle() - 2);
  }

  @Test
  void aVoiceWithoutLearnedProsodyKeepsItsLanguageAndANewerFormatIsRefused() {
    assertThat(SpeakerProsody.of(LANGUAGE, voice.withTable("prosody", Map.of())))
        .isSameAs(LANGUAGE);
    assertThatThrownBy(
            () -> SpeakerProsody.of(LANGUAGE, voice.withTable("prosody", Map.of("format", 3))))
        .hasMessageContaining("format 3");
  }

  @Test
  void anotherSpeakersPhrasesKeepTheirPitchAndChangeNothingElse(@TempDir Path other) {
    ToySpeaker guest = new ToySpeaker(other, 37);
    Corpus added =
        new Corpus(List.of(guest.record("1", "Szumi Sámu"), guest.record("2", "Misi")), List.of());
    Voice both =
        builder.extend(voice, align(added.storingWhole(2), Progress.SILENT), "a guest", "");

    for (String name : List.of("Misi", "Szumi Sámu")) {
      float[] audio = Telephony.toFloats(say(both, name, TextKind.TEXT).samples());
      assertThat(new PitchTrack(audio).medianHertz(0, audio.length))
          .isCloseTo(8000.0 / 37, within(6.0));
    }
    assertThat(say(both, "szeme Szumi Sámu szeme", TextKind.TEXT).parts())
        .filteredOn(part -> part.source() == Source.RECORDED_UNIT)
        .hasSize(16);
    assertThat(say(both, "sámuszumi Samu", TextKind.TEXT).samples())
        .isEqualTo(say(voice, "sámuszumi Samu", TextKind.TEXT).samples());
    assertThat(both.info().credit()).isEqualTo("a toy; with a guest");
  }

  @Test
  void aSecondRunResumesAndADamagedCheckpointIsMadeAgain() throws IOException {
    Set<String> steps = ConcurrentHashMap.newKeySet();
    try (Stream<Path> kept = Files.list(folder.resolve("work"))) {
      Path capture =
          kept.max(Comparator.comparingLong(file -> file.toFile().length())).orElseThrow();
      byte[] bytes = Files.readAllBytes(capture);
      Arrays.fill(bytes, 4, 4000, (byte) 127);
      Files.write(capture, bytes);
    }
    AlignedCorpus again = align(corpus, (step, done, total) -> steps.add(step));
    assertThat(steps).doesNotContain("Learning the phones");
    assertThat(again.utterances().stream().map(Utterance::phones))
        .containsExactlyElementsOf(aligned.utterances().stream().map(Utterance::phones).toList());
  }

  @Test
  void exportedTextGridsTakeThePlaceOfAligning() throws IOException {
    List<Utterance> few = aligned.utterances().subList(0, 5);
    assertThat(TextGridExport.write(few, folder.resolve("grids"))).isEqualTo(5);
    assertThat(TextGridExport.write(few, folder.resolve("grids"))).isZero();
    Path list =
        Files.write(
            folder.resolve("metadata.csv"),
            few.stream().map(u -> u.prompt().id() + "|" + u.prompt().text()).toList());
    Set<String> steps = ConcurrentHashMap.newKeySet();
    AlignedCorpus again = align(Corpus.read(list, folder), (step, done, total) -> steps.add(step));
    assertThat(steps).doesNotContain("Learning the phones");
    assertThat(again.utterances().get(4).phones()).isEqualTo(few.get(4).phones());
    assertThat(
            again.utterances().get(4).words().stream()
                .map(Label::text)
                .collect(joining(" "))
                .strip())
        .isEqualTo(few.get(4).prompt().text());
  }

  @Test
  void theReportNamesWhatIsWrongAndWhatIsMissing() {
    List<Phrase> common = READER.read("papa", TextKind.TEXT).phrases();
    assertThat(String.join("\n", new CorpusReport(aligned, LANGUAGE, common).lines(1)))
        .contains(
            "33 usable recordings", "5 left out", "Transcript mismatches: 2", "Clipping: 1\n  loud")
        .contains("\n  p-ɒ 2, ", "and 1 more")
        .containsPattern("Duration outliers: \\d+\n  \\w+: .* lasts \\d+ ms")
        .containsPattern("(?s)intensity map.*\n  aː .*\n  m ");
  }

  @Test
  void aCorpusWithNothingUsableIsRefused() {
    AlignedCorpus none =
        align(corpus.filter(prompt -> prompt.id().equals("junk")), Progress.SILENT);
    assertThatThrownBy(() -> builder.build(none, "", "", List.of()))
        .hasMessageContaining("no recording can be used");
  }

  private Prompt carrier(String id, String text, int firstWord, Word word) {
    Slot slot = new Slot(id, firstWord, new Phrase(List.of(word), Role.TEXT, Melody.CONTINUING, 0));
    return new Prompt(
        id,
        speaker.record(id, text).audio(),
        text,
        TextKind.TEXT,
        false,
        List.of(slot),
        Optional.empty());
  }

  private AlignedCorpus align(Corpus given, Progress progress) {
    return new CorpusAligner(LANGUAGE, READER, Checkpoints.in(folder.resolve("work")), 10)
        .align(given, progress);
  }

  private static Rendering say(Voice with, String text, TextKind kind) {
    return new Synthesizer(LANGUAGE, with, UserRecordings.NONE, new SpeechCache(0))
        .explain(READER.read(text, kind), 1)
        .get(0);
  }
}
