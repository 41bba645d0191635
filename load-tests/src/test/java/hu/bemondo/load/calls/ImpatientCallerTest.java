package hu.bemondo.load.calls;

import static org.assertj.core.api.Assertions.assertThat;

import hu.bemondo.ivr.server.Server;
import hu.bemondo.ivr.speech.Message.Listing;
import hu.bemondo.ivr.speech.SpeechSource;
import hu.bemondo.load.measure.Attempt;
import hu.bemondo.load.measure.Score;
import hu.bemondo.load.simulated.ImpatientCaller;
import hu.bemondo.runtime.script.BadInputException;
import io.netty.util.NetUtil;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What {@code bench} gives as the first frame must show a server's faults. */
@Timeout(60)
class ImpatientCallerTest {
  private static final Duration PATIENCE = Duration.ofSeconds(15);

  @Test
  void fillerFromASlowEngineCountsAsWaitingAndTheEndlessRecordIsHungUpOn() throws IOException {
    Score score = call((message, options) -> tones(Duration.ofMillis(300)));

    assertThat(score.failures()).isEmpty();
    assertThat(score.firstAudio().max()).isGreaterThan(290);
  }

  @Test
  void aPromptRefusalIsNoPromptAnswer() throws IOException {
    Score score =
        call(
            (message, options) -> {
              throw new BadInputException("unspeakable");
            });

    assertThat(score.failures()).isEqualTo(Map.of("status BAD_INPUT", 1));
    assertThat(score.firstAudio().max()).isGreaterThanOrEqualTo(PATIENCE.toMillis());
  }

  private static Score call(SpeechSource speech) throws IOException {
    try (Server server = Rig.server(speech, "")) {
      Attempt attempt =
          ImpatientCaller.ask(
              new InetSocketAddress(NetUtil.LOCALHOST4, server.agiPort()),
              new Listing("Kiss Éva", "", ""));
      Rig.await("the server is idle", server::isIdle);
      return Score.of(List.of(attempt), message -> List.of(Tones.tone()).iterator(), PATIENCE);
    }
  }

  private static Iterator<short[]> tones(Duration delay) {
    return Stream.generate(
            () -> {
              long endNanos = System.nanoTime() + delay.toNanos();
              while (System.nanoTime() - endNanos < 0) {
                LockSupport.parkNanos(endNanos - System.nanoTime());
              }
              return Tones.tone();
            })
        .iterator();
  }
}
