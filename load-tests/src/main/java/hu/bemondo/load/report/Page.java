package hu.bemondo.load.report;

import static hu.bemondo.builder.chart.Markup.escape;
import static java.nio.charset.StandardCharsets.UTF_8;

import hu.bemondo.builder.chart.Chart;
import hu.bemondo.builder.chart.LineChart;
import hu.bemondo.load.harness.Checkpoint;
import hu.bemondo.load.harness.Result;
import hu.bemondo.load.measure.Score;
import hu.bemondo.load.watch.Footprint;
import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The HTML report: one file, with no script and nothing to fetch. */
final class Page {
  private final StringBuilder charts = new StringBuilder();
  private final StringBuilder tables = new StringBuilder();
  private final String verdict;
  private final String conditions;

  Page(String verdict, String conditions) {
    this.verdict = verdict;
    this.conditions = conditions;
  }

  void addFigures(Map<String, String> rows) {
    tables.append("<table>");
    rows.forEach(
        (label, value) -> tables.append("<tr><th>" + label + "<td>" + escape(value) + "\n"));
    tables.append("</table>\n");
  }

  void addRamp(List<Result> unsorted) {
    List<Result> steps =
        unsorted.stream().sorted(Comparator.comparingInt(Result::channels)).toList();
    add(
        byChannels("First audio, ms", steps)
            .line("p99", Result::firstAudioP99Ms)
            .line("median", Result::firstAudioP50Ms)
            .limit("limit for p99", Score.FIRST_AUDIO_LIMIT_MILLIS));
    add(
        byChannels("Late frames, %", steps)
            .line("late, filler or missing", step -> 100 * step.lateFrameRatio())
            .limit("limit", 100 * Score.LATE_RATIO_LIMIT));
    LineChart<Result> cpu =
        byChannels("CPU, cores", steps).limit("all", steps.get(0).cost().cores());
    for (String process : steps.get(0).cost().cpuCores().keySet()) {
      cpu.line(process, step -> step.cost().cpuCores().getOrDefault(process, 0.0));
    }
    add(cpu);
    if (steps.get(0).cost().server() != null) {
      add(
          byChannels("Server memory, MB", steps)
              .line("resident", step -> footprint(step).residentMb())
              .line("heap after collection", step -> footprint(step).heapMb()));
    }
    for (Result step : steps) {
      tables.append("<details><summary class='" + (step.meetsLimits() ? "met" : "missed") + "'>");
      tables.append(escape(Summary.line(step))).append("</summary>");
      addFigures(Summary.rows(step));
      tables.append("</details>\n");
    }
  }

  void addSoak(List<Checkpoint> points) {
    add(byTime("Heap, MB", points).line("after a full collection", at -> at.server().heapMb()));
    add(byTime("Resident size, MB", points).line("server", at -> at.server().residentMb()));
    add(
        byTime("Held by the server", points)
            .line("threads", at -> at.server().threads())
            .line("sockets", at -> at.server().sockets()));
    add(
        byTime("Left in the PBX", points)
            .line("channels", Checkpoint::channels)
            .line("bridges", Checkpoint::bridges));
  }

  String html() throws IOException {
    try (InputStream in = Page.class.getResourceAsStream("page.html")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8)
          .replace("@VERDICT@", escape(verdict))
          .replace("@CONDITIONS@", escape(conditions))
          .replace("@CHARTS@", charts)
          .replace("@TABLES@", tables);
    }
  }

  private void add(Chart chart) {
    charts.append(chart.html());
  }

  private static LineChart<Result> byChannels(String title, List<Result> steps) {
    return new LineChart<>(title, steps, "channels", Result::channels);
  }

  private static LineChart<Checkpoint> byTime(String title, List<Checkpoint> points) {
    return new LineChart<>(title, points, "seconds", Checkpoint::seconds);
  }

  private static Footprint footprint(Result step) {
    return Objects.requireNonNull(step.cost().server());
  }
}
