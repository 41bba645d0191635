package hu.bemondo.load.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import hu.bemondo.load.report.Conditions;
import hu.bemondo.load.report.Report;
import hu.bemondo.load.watch.Footprint;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictsTest {
  private static final Conditions CONDITIONS =
      new Conditions("ari", "a<b", true, "1g", false, 0, 1);

  @ParameterizedTest
  @CsvSource({"0, 0, true", "1, 1, true", "37, 34, true", "700, 637, true", "1000, 1000, false"})
  void theRampComesWithinATenthOfTheCapacity(int real, int least, boolean found)
      throws IOException {
    Ramp ramp = Ramp.climb(100, 1000, channels -> result(channels, channels <= real));

    assertThat(ramp.capacity()).isBetween(least, real);
    assertThat(ramp.ceilingFound()).isEqualTo(found);
    assertThat(ramp.steps()).extracting(Result::channels).doesNotHaveDuplicates();
    assertThat(Report.of(CONDITIONS, ramp).passed()).isEqualTo(real > 0);
  }

  @Test
  void theRampsReportShowsEveryStep() throws IOException {
    Ramp ramp = Ramp.climb(100, 1000, channels -> result(channels, channels <= 400));
    Report report = Report.of(CONDITIONS, ramp);

    JsonNode json = new ObjectMapper().readTree(report.json());
    assertThat(json.get("capacity").asInt()).isEqualTo(400);
    assertThat(json.at("/steps/3/first_audio_p99_ms").asDouble()).isEqualTo(900);
    assertThat(report.html())
        .contains("<h1>Capacity: 400 channels</h1>", "a&lt;b")
        .contains(
            "fill='#0072b2'><title>400 channels: 30<", "fill='#fff'><title>800 channels: 900<")
        .doesNotContain("NaN", "@");
  }

  @Test
  void poolsThatBreatheAndAHeapThatSettlesAreNoLeak() {
    assertThat(
            leaks(
                i -> new Footprint(i == 0 ? 12 : 15, 200 + i, 240 + i % 3 * 20, 4 + i % 2 * 8), 0))
        .isEmpty();
  }

  @Test
  void eachKindOfGrowthIsNamedAndFailsTheSoak() {
    assertThat(leaks(i -> new Footprint(15 + 0.4 * i, 200, 40, 4), 0))
        .containsExactly("heap (MB) grew from 16.2 to 18.2");
    List<String> leaks = leaks(i -> new Footprint(15, 200 + 10 * i, 40 + 2 * i, 4 + i), 1);
    assertThat(leaks)
        .map(leak -> leak.split(" ")[0])
        .containsExactly("resident", "threads", "sockets", "0");

    List<Checkpoint> one = List.of(new Checkpoint(1, new Footprint(1, 1, 1, 1), 0, 1));
    Report report = Report.of(CONDITIONS, new Soak(result(1, true), one, leaks));
    assertThat(report.passed()).isFalse();
    assertThat(report.text()).endsWith("0 channels and 1 bridges were left in the PBX");
  }

  private static List<String> leaks(IntFunction<Footprint> afterRound, int bridges) {
    return Soak.findLeaks(
        IntStream.range(0, 12)
            .mapToObj(i -> new Checkpoint(100 * i, afterRound.apply(i), 0, bridges))
            .toList());
  }

  private static Result result(int channels, boolean good) {
    List<String> problems = good ? List.of() : List.of("slow");
    double p99 = good ? 30 : 900;
    return new Result(
        channels,
        1,
        1,
        problems,
        1,
        1,
        0,
        0,
        0,
        Map.of(),
        channels,
        channels,
        channels,
        10,
        p99,
        p99,
        0,
        0,
        1,
        0,
        0,
        0,
        0,
        1,
        1,
        1,
        1,
        Trial.NO_COST);
  }
}
