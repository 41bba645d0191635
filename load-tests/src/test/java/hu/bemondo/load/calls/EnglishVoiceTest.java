package hu.bemondo.load.calls;

import static org.assertj.core.api.Assertions.assertThat;

import hu.bemondo.ivr.speech.Announcer;
import hu.bemondo.ivr.speech.Folders;
import hu.bemondo.ivr.speech.Message;
import hu.bemondo.ivr.speech.SpeechOptions;
import hu.bemondo.message.TextKind;
import hu.bemondo.runtime.analysis.PitchTrack;
import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.matching.Source;
import hu.bemondo.runtime.signal.Levels;
import hu.bemondo.runtime.synthesis.Rendering;
import hu.bemondo.runtime.voice.VoiceFile;
import hu.bemondo.runtime.voice.VoiceInfo;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Installs the English voice as the first call would, and measures its sound. */
@Timeout(600)
class EnglishVoiceTest {
  private static final SpeechOptions ENGLISH = new SpeechOptions("en", null, 1);
  private static final Announcer ANNOUNCER = Announcer.open(Folders.fromEnvironment(), 0);

  @BeforeAll
  static void install() {
    ANNOUNCER.load(ENGLISH);
  }

  private static Rendering said(String text) {
    return ANNOUNCER.explain(ANNOUNCER.read(Tones.text(text), "en"), ENGLISH).get(0);
  }

  /** From the sound itself, between the first and the last third of it. */
  private static double semitonesRisen(String text) {
    return semitonesRisen(said(text));
  }

  private static double semitonesRisen(Rendering spoken) {
    short[] samples = spoken.samples();
    PitchTrack pitch = new PitchTrack(Telephony.toFloats(samples));
    double ratio =
        pitch.medianHertz(2 * samples.length / 3, samples.length)
            / pitch.medianHertz(0, samples.length / 3);
    return 12 * Math.log(ratio) / Math.log(2);
  }

  @Test
  void aStatementFallsAndAQuestionRises() {
    assertThat(semitonesRisen("Millbury.")).isBetween(-12.0, -3.0);
    assertThat(semitonesRisen("Millbury?")).isBetween(3.0, 10.0);
  }

  @Test
  void aPartOfAnAddressDoesNotFallAsIfItWereTheLast() {
    Message address = new Message.Text("12 Fortin Road, Kingston, RI 02881", TextKind.ADDRESS);
    Rendering town = ANNOUNCER.explain(ANNOUNCER.read(address, "en"), ENGLISH).get(2);

    assertThat(town.phrase().spelling()).isEqualTo("Kingston");
    assertThat(semitonesRisen(town)).isGreaterThan(semitonesRisen("Kingston.") + 2);
  }

  @Test
  void digitsLettersDaysAndMonthsAreTheSpeakersOwnRecordings() {
    Stream.of(
            IntStream.rangeClosed(0, 20).mapToObj(Integer::toString),
            IntStream.rangeClosed('A', 'Z').mapToObj(Character::toString),
            Stream.of(DayOfWeek.values()).map(day -> day.getDisplayName(TextStyle.FULL, Locale.US)),
            Stream.of(Month.values()).map(month -> month.getDisplayName(TextStyle.FULL, Locale.US)))
        .flatMap(texts -> texts)
        .forEach(
            text ->
                assertThat(said(text).sources()).as(text).containsExactly(Source.RECORDED_UNIT));
    assertThat(said("347").sources()).contains(Source.RECORDED_NUMBER);
  }

  @Test
  void namesThatNobodyRecordedAreAsLoudAsTheStockPrompts() {
    double stock = Levels.activeRms(Telephony.toFloats(said("Please try again.").samples()));
    for (String name : List.of("Zanesville", "Joyce Underwood", "Okeechobee", "Asia Thatcher")) {
      assertThat(Levels.activeRms(Telephony.toFloats(said(name).samples())) / stock)
          .as(name)
          .isBetween(0.6, 1.6);
    }
  }

  @Test
  void thePartsOfAnAddressAreAboutEquallyLoud() {
    Message address = new Message.Text("616 Sixth Street, Ardmore, PA 19003", TextKind.ADDRESS);
    DoubleSummaryStatistics levels =
        ANNOUNCER.explain(ANNOUNCER.read(address, "en"), ENGLISH).stream()
            .mapToDouble(part -> Levels.activeRms(Telephony.toFloats(part.samples())))
            .summaryStatistics();

    assertThat(levels.getCount()).isGreaterThan(3);
    assertThat(20 * Math.log10(levels.getMax() / levels.getMin())).isLessThan(3);
  }

  @Test
  void theVoiceCarriesItsLicence() {
    VoiceInfo info = VoiceFile.open(Folders.fromEnvironment().voices().resolve("en.voice")).info();
    assertThat(info.licence()).contains("ADAPTATION", "Allison Smith", "CC-BY-SA-3.0");
  }
}
