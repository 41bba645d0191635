package hu.bemondo.load.micro;

import static org.assertj.core.api.Assertions.assertThat;

import hu.bemondo.ivr.pacing.Pacer;
import hu.bemondo.runtime.audio.Telephony;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The benchmarks do the work that their figures are divided by. */
class BenchmarksTest {
  @Test
  void theEngineMakesAsMuchSpeechAsItsOperationsClaim() {
    EngineBenchmark engine = new EngineBenchmark();

    assertThat(engine.psola() / Telephony.SAMPLE_RATE)
        .isBetween((long) EngineBenchmark.SPEECH_SECONDS, EngineBenchmark.SPEECH_SECONDS + 10L);
  }

  @Test
  void eachOperationEncodesAnotherFrameOfSpeech() throws Throwable {
    FrameBenchmark frames = new FrameBenchmark();
    Set<Integer> heard = new HashSet<>();

    for (int i = 0; i < 500; i++) {
      ByteBuffer wire = frames.audioSocketFrame().flip();
      assertThat(wire.remaining()).isEqualTo(3 + 2 * Pacer.FRAME_SAMPLES);
      heard.add(wire.hashCode());
      assertThat(frames.rtpFrame().remaining()).isEqualTo(12 + Pacer.FRAME_SAMPLES);
    }
    assertThat(heard).hasSizeGreaterThan(250);
  }
}
