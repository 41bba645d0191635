package hu.bemondo.ivr.pacing;

import static hu.bemondo.ivr.pacing.Pacer.FRAME_NANOS;
import static hu.bemondo.ivr.pacing.Pacer.FRAME_SAMPLES;
import static org.assertj.core.api.Assertions.assertThat;

import hu.bemondo.ivr.route.Outcome;
import hu.bemondo.ivr.route.Status;
import java.nio.ShortBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class PacerTest {
  private static final int SECOND_FRAMES = 50;

  private final ManualWorkers workers = new ManualWorkers();
  private final List<short[]> sent = new ArrayList<>();
  private final List<String> made = new ArrayList<>();

  @Property(tries = 60, seed = "1")
  void everySampleArrivesInOrderThenTheTail(
      @ForAll @Size(max = 6) List<@IntRange(max = 40_000) Integer> lengths) {
    Random random = new Random(1);
    ShortBuffer expected = ShortBuffer.allocate(250_000);
    List<short[]> phrases = new ArrayList<>();
    for (int length : lengths) {
      short[] phrase = new short[length];
      for (int i = 0; i < length; i++) {
        phrase[i] = (short) random.nextInt();
      }
      phrases.add(phrase);
      expected.put(phrase);
    }
    sent.clear();

    assertThat(playToTheEnd(phrases.iterator())).isEqualTo(Outcome.PLAYED);

    ShortBuffer heard = ShortBuffer.allocate(expected.capacity());
    sent.forEach(heard::put);
    assertThat(Arrays.mismatch(heard.array(), expected.array())).isEqualTo(-1);
    assertThat(sent)
        .hasSize((expected.position() + FRAME_SAMPLES - 1) / FRAME_SAMPLES + Pacer.TAIL_FRAMES);
  }

  @Test
  void threeMinutesOfLateTicksNeitherDriftNorRunAheadNorAllocate() {
    Set<short[]> buffers = Collections.newSetFromMap(new IdentityHashMap<>());
    Pacer pacer =
        new Pacer(
            workers.open(endlessSeconds("a")),
            frame -> {
              buffers.add(frame);
              sent.add(frame);
            },
            0);
    Random random = new Random(1);

    for (long now = 0; now < 9000 * FRAME_NANOS; now += random.nextInt(70_000_000)) {
      workers.runAll();
      assertThat(pacer.tick(now)).isNull();
      assertThat(sent.size()).isEqualTo(now / FRAME_NANOS + 1);
      assertThat(made.size() * SECOND_FRAMES - sent.size())
          .isBetween(0, SpeechStream.REFILL_BELOW_FRAMES + SECOND_FRAMES);
    }
    assertThat(buffers.size()).isLessThanOrEqualTo(2);
  }

  @Test
  void aLongStallGivesOnlyAShortBurst() {
    Pacer pacer = pacer(endlessSeconds("a"));
    workers.runAll();

    pacer.tick(500 * FRAME_NANOS);
    pacer.tick(501 * FRAME_NANOS);

    assertThat(sent).hasSize(Pacer.MAX_BURST_FRAMES + 1);
  }

  @Test
  void sendsSilenceWhileNothingIsReadyAndGivesUpOnAStuckEngine() {
    Pacer pacer = pacer(endlessSeconds("a"));

    for (int frame = 0; frame < Pacer.MAX_FILLER_FRAMES; frame++) {
      assertThat(pacer.tick(frame * FRAME_NANOS)).isNull();
    }

    assertThat(pacer.tick(Pacer.MAX_FILLER_FRAMES * FRAME_NANOS).status()).isEqualTo(Status.ERROR);
    assertThat(sent).hasSize(Pacer.MAX_FILLER_FRAMES).containsOnly(new short[FRAME_SAMPLES]);
  }

  @Test
  void aFaultInMidMessageIsAnErrorAfterWhatWasMade() {
    Iterator<short[]> failing = Stream.of(FRAME_SAMPLES, -1).map(short[]::new).iterator();

    assertThat(playToTheEnd(failing).status()).isEqualTo(Status.ERROR);
    assertThat(sent).hasSize(1 + Pacer.TAIL_FRAMES);
  }

  @Test
  void theStreamWithTheLeastQueuedGoesFirst() {
    workers.open(endlessSeconds("running"));
    workers.runOne();
    workers.open(endlessSeconds("new"));

    workers.runOne();

    assertThat(made).containsExactly("running", "new");
  }

  @Test
  void aClosedStreamSynthesisesNoMore() {
    SpeechStream stream = workers.open(endlessSeconds("a"));
    workers.runOne();

    stream.close();
    stream.poll();
    workers.runAll();

    assertThat(made).hasSize(1);
  }

  private Iterator<short[]> endlessSeconds(String name) {
    return Stream.generate(() -> new short[SECOND_FRAMES * FRAME_SAMPLES])
        .peek(phrase -> made.add(name))
        .iterator();
  }

  private Pacer pacer(Iterator<short[]> phrases) {
    return new Pacer(workers.open(phrases), frame -> sent.add(frame.clone()), 0);
  }

  private Outcome playToTheEnd(Iterator<short[]> phrases) {
    Pacer pacer = pacer(phrases);
    Outcome outcome = null;
    for (long now = 0; outcome == null; now += FRAME_NANOS) {
      workers.runAll();
      outcome = pacer.tick(now);
    }
    return outcome;
  }
}
