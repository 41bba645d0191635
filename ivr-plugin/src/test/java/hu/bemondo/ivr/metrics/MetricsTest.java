package hu.bemondo.ivr.metrics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;

class MetricsTest {
  private static final String COUNT = "bemondo_first_sound_seconds_count ";

  @Test
  void aPromptIsTimedOnceAndItsLeadingPauseDoesNotStopTheClock() {
    try (Metrics metrics = new Metrics()) {
      List<short[]> speech = List.of(new short[3200], new short[] {0, 9}, new short[] {7});
      Iterator<short[]> pieces = metrics.timed(speech::iterator);

      assertThat(pieces.next()).isSameAs(speech.get(0));
      assertThat(metrics.scrape().lines()).contains(COUNT + 0);
      pieces.forEachRemaining(piece -> {});
      assertThat(metrics.scrape().lines()).contains(COUNT + 1);
    }
  }
}
