package hu.bemondo.ivr.pacing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SpeechStreamTest {
  private final Queue<Runnable> turns = new ArrayDeque<>();
  private final AtomicLong clockNanos = new AtomicLong();
  private final SpeechStream stream =
      SpeechStream.start(
          Stream.generate(() -> new short[10 * Pacer.FRAME_SAMPLES]).iterator(),
          turns::add,
          clockNanos::get);

  @Test
  void aStreamThatNeverFillsUpHasBeenWaitingSinceItsFirstTurn() {
    for (int turn = 0; turn < 50; turn++) {
      turns.remove().run();
      play(10);
    }

    assertThat(((Turn) turns.remove()).wantedNanos()).isZero();
  }

  @Test
  void oneThatHasFilledUpWaitsOnlyFromWhenItRunsLowAgain() {
    while (!turns.isEmpty()) {
      turns.remove().run();
    }
    play(5);

    assertThat(((Turn) turns.remove()).wantedNanos()).isEqualTo(5 * Pacer.FRAME_NANOS);
  }

  @Test
  void theWaitForAStartEndsEvenIfNoWorkerComes() throws InterruptedIOException {
    stream.awaitStart();

    assertThat(stream.poll()).isNull();
  }

  private void play(int frames) {
    for (int i = 0; i < frames; i++) {
      clockNanos.addAndGet(Pacer.FRAME_NANOS);
      assertThat(stream.poll()).isNotNull();
    }
  }
}
