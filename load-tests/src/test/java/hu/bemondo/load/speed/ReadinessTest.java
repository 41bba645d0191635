package hu.bemondo.load.speed;

import static org.assertj.core.api.Assertions.assertThat;

import hu.bemondo.ivr.metrics.Metrics;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReadinessTest {
  @Test
  void onlyWhatTheServerTimedBetweenTheScrapesCountsAndASilentRecordIsWithinNoBound() {
    try (Metrics metrics = new Metrics()) {
      speak(metrics);
      String before = metrics.scrape();
      speak(metrics);

      Readiness ready = Readiness.between(before, metrics.scrape(), 2);

      assertThat(ready.shareByMs()).containsKeys(1, 5, 500);
      assertThat(ready.shareByMs().values()).isSubsetOf(0.0, 0.5);
      assertThat(ready.bound(0.99)).isEqualTo("-");
    }
  }

  @Test
  void aPercentileIsGivenAsTheLowestBoundThatHoldsIt() {
    String scrape =
        """
        bemondo_first_sound_seconds_bucket{le="0.001"} 60
        bemondo_first_sound_seconds_bucket{le="0.003"} 99
        bemondo_first_sound_seconds_bucket{le="0.01"} 100
        """;

    Readiness ready = Readiness.between("", scrape, 100);

    assertThat(List.of(ready.bound(0.5), ready.bound(0.99), ready.bound(1)))
        .containsExactly("≤ 1", "≤ 3", "≤ 10");
  }

  private static void speak(Metrics metrics) {
    metrics.timed(List.of(new short[] {1})::iterator).next();
  }
}
