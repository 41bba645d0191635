package hu.bemondo.load.speed;

import static org.assertj.core.api.Assertions.assertThat;

import hu.bemondo.load.speed.Race.Lap;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class FiguresTest {
  @Test
  void aMedianShowsItsRangeIfItHasOne() {
    assertThat(Median.of(DoubleStream.of(9, 1, 2)).describe(0)).isEqualTo("2 (1-9)");
    assertThat(Median.of(DoubleStream.of(9, 1, 2, 3)).median()).isEqualTo(2.5);
    assertThat(Median.of(DoubleStream.of(4)).describe(1)).isEqualTo("4.0");
  }

  @Test
  void ratiosAreTakenWithinEachRunAndOnlyToPeersThatRan() {
    Texts texts = new Texts(Map.of("hu", List.of("x".repeat(100))), 1, 1);
    Map<Contender, List<Lap>> laps = new LinkedHashMap<>();
    laps.put(
        Contender.bemondo("hu", "hu", texts.in("hu")),
        List.of(new Lap(1000, 1), new Lap(1000, 2), new Lap(1000, 4)));
    laps.put(
        Peer.ESPEAK.against("hu", texts),
        List.of(new Lap(500, 4), new Lap(500, 1), new Lap(500, 4)));

    Throughput throughput = Throughput.of(laps, List.of());

    Throughput.Row ours = throughput.synthesisers().get(0);
    assertThat(ours.speechPerCpuSecond()).isEqualTo(new Median(500, 250, 1000));
    assertThat(ours.timesEspeak()).isEqualTo(new Median(2, 1, 8));
    assertThat(ours.timesFestival()).isNull();
    assertThat(throughput.text().lines().toList().get(1))
        .isEqualToNormalizingWhitespace(
            "bemondo hu 1 hu 1000 2.00 50 500 (250-1000) 2.00 (1.00-8.00) -");
  }

  @Test
  void readsTimeAndAllocationFromJmh() throws IOException {
    InnerLoops loops =
        InnerLoops.parse(
            """
            [{"benchmark": "a.b.Frames.rtpFrame",
              "primaryMetric": {"score": 81.5, "scoreError": 2.5, "scoreUnit": "ns/op"},
              "secondaryMetrics": {"gc.alloc.rate": {"score": 9}, "gc.alloc.rate.norm": {"score": 3}}}]
            """);

    assertThat(loops.benchmarks())
        .containsExactly(new InnerLoops.Row("rtpFrame", 81.5, 2.5, "ns/op", 3));
  }
}
