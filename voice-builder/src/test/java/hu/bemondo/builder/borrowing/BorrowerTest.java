package hu.bemondo.builder.borrowing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import hu.bemondo.builder.Vowels;
import hu.bemondo.builder.analysis.FormantTrack;
import hu.bemondo.builder.analysis.FormantTracker;
import hu.bemondo.builder.corpus.Bursts;
import hu.bemondo.builder.corpus.Recording;
import hu.bemondo.builder.corpus.Segment;
import hu.bemondo.builder.progress.Progress;
import hu.bemondo.runtime.analysis.PitchTrack;
import hu.bemondo.runtime.data.DataFile.Row;
import hu.bemondo.runtime.language.Phone;
import hu.bemondo.runtime.language.PhoneSet;
import hu.bemondo.runtime.language.hu.Hungarian;
import hu.bemondo.runtime.signal.Levels;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BorrowerTest {
  private static final PhoneSet PHONES = new Hungarian().phones();
  private static final List<Integer> NEUTRAL = List.of(450, 1500, 2450);

  private static final List<Donor> DONORS =
      Stream.of(
              "pau,_,hard,0",
              "v,ɛ i,hard,0,450,1500,2450",
              "x,h,hard,0",
              "ss,s,soft,0",
              "d,d,hard,0",
              "r,r,hard,0",
              "t,t,hard,0")
          .map(line -> Donor.parse(row(line), PHONES))
          .toList();
  private static final Emphasis EMPHASIS = new Emphasis(List.of(row("s,-12,0,0")), PHONES);
  private static final Releases RELEASES =
      new Releases(List.of(row("d,2900,2000,-7,7,18")), PHONES);

  private final Borrower borrower = new Borrower(DONORS, EMPHASIS, RELEASES, PHONES);
  private final Borrower guided = new Borrower(DONORS, EMPHASIS, RELEASES, new Hungarian());

  @Test
  void aVowelMovesToTheNearestPhoneAndKeepsItsPitchAndLevel() {
    Recording original = recording("pau", "v", "pau");
    Recording borrowed = borrow(original);
    Phone wanted = PHONES.get("ɛ");
    assertThat(borrowed.segments()).extracting(Segment::label).containsExactly("_", "ɛ", "_");
    FormantTrack track = new FormantTracker(borrowed.audio()).track(1200, 2400, NEUTRAL);
    assertThat(track.steadyHertz(0)).isCloseTo(wanted.f1(), withinPercentage(6));
    assertThat(track.steadyHertz(1)).isCloseTo(wanted.f2(), withinPercentage(4));
    assertThat(new PitchTrack(borrowed.audio()).hertzAt(1800)).isCloseTo(100, withinPercentage(1));
    assertThat(Levels.rms(borrowed.audio(), 1400, 2200))
        .isCloseTo(Levels.rms(original.audio(), 1400, 2200), withinPercentage(10));
  }

  @Test
  void anHBecomesASoftWhisper() {
    float[] audio = borrow(recording("pau", "x", "v", "pau")).audio();
    assertThat(Levels.rms(audio, 1400, 2300) / Levels.rms(audio, 2600, 3400)).isBetween(0.1, 0.4);
    assertThat(new PitchTrack(audio).voiced(1500, 2200)).hasSizeLessThan(4);
  }

  @Test
  void aSoftHissIsPenalisedAndLosesItsLowEcho() {
    Recording original = recording("pau", "ss", "pau");
    Recording borrowed = borrow(original);
    assertThat(borrowed.segments().get(1).penalty()).isGreaterThan(1);
    assertThat(Levels.rms(borrowed.audio(), 1400, 2200))
        .isLessThan(0.6 * Levels.rms(original.audio(), 1400, 2200));
  }

  @Test
  void aStopWithoutABurstGetsOne() {
    float[] treble = Band.of(borrow(recording("pau", "d", "pau")).audio(), 3300, 400);
    double loudest =
        IntStream.range(15, 30)
            .mapToDouble(i -> Levels.rms(treble, 80 * i, 80 * i + 80))
            .max()
            .orElseThrow();
    assertThat(loudest).isGreaterThan(3 * Levels.rms(treble, 400, 800));
  }

  @Test
  void theRulesGiveAnRItsTapAndTakeTheEchoOutOfAClosure() {
    Recording original = recording("pau", "v", "r", "v", "t", "v", "pau");

    Recording borrowed = guided.borrow(List.of(original), Progress.SILENT).get(0);

    float[] audio = borrowed.audio();
    double vowel = Levels.rms(audio, 1500, 2100);
    int tap = Bursts.tap(audio, borrowed.segments().get(2));
    assertThat(Levels.rms(audio, tap - 40, tap + 40)).isLessThan(0.5 * vowel);
    assertThat(Levels.rms(audio, 5150, 5650)).isLessThan(0.05 * vowel);
    assertThat(new PitchTrack(audio).hertzAt(1800)).isCloseTo(100, withinPercentage(1));
  }

  @Test
  void anotherCorpusIsRefused() {
    assertThatThrownBy(() -> borrow(recording("pau", "th", "pau")))
        .hasMessageContaining("phone th");
  }

  private Recording borrow(Recording recording) {
    return borrower.borrow(List.of(recording), Progress.SILENT).get(0);
  }

  private static Recording recording(String... labels) {
    List<Segment> segments =
        Stream.iterate(0, i -> i < labels.length, i -> i + 1)
            .map(i -> new Segment(labels[i], 1200 * i, 1200 * (i + 1), 0))
            .toList();
    return Recording.of(Vowels.vowel(1200 * labels.length, 80, 500, 1400, 2400), segments);
  }

  private static Row row(String fields) {
    return new Row("test", 1, List.of(fields.split(",")));
  }
}
