package hu.bemondo.load.report;

import static java.lang.String.format;
import static java.util.Locale.ROOT;
import static java.util.stream.Collectors.joining;

import hu.bemondo.load.harness.Cost;
import hu.bemondo.load.harness.Result;
import java.util.LinkedHashMap;
import java.util.Map;

/** A result in words. */
public final class Summary {
  private Summary() {}

  public static String line(Result result) {
    return format(
        ROOT,
        "%5d channels: %d failed, first audio p99 %.0f ms, %.3f%% late frames: %s",
        result.channels(),
        result.failed(),
        result.firstAudioP99Ms(),
        100 * result.lateFrameRatio(),
        result.meetsLimits() ? "limits met" : "limits not met");
  }

  static String verdict(Result result) {
    return result.meetsLimits()
        ? "Limits met"
        : "Limits not met: " + String.join(", ", result.problems());
  }

  static Map<String, String> rows(Result result) {
    Map<String, String> rows = new LinkedHashMap<>();
    rows.put(
        "Channels",
        format(
            ROOT,
            "%d for %d s, arriving at %.1f a second; never under %d up, on average %.1f listening",
            result.channels(),
            result.seconds(),
            result.arrivalsPerSecond(),
            result.callsUpMin(),
            result.listeningMean()));
    rows.put(
        "Requests",
        format(
            ROOT,
            "%d in %d calls: %d interrupted, %d hung up, %d failed%s",
            result.requests(),
            result.calls(),
            result.interrupted(),
            result.hungUp(),
            result.failed(),
            result.failures().isEmpty() ? "" : " " + result.failures()));
    rows.put(
        "First audio",
        format(
            ROOT,
            "median %.1f ms, p99 %.1f ms, longest %.1f ms",
            result.firstAudioP50Ms(),
            result.firstAudioP99Ms(),
            result.firstAudioMaxMs()));
    rows.put(
        "Late frames",
        format(
            ROOT,
            "%.4f%% of %d: %d behind schedule, %d filler, %d missing",
            100 * result.lateFrameRatio(),
            result.frames(),
            result.lateFrames(),
            result.fillerFrames(),
            result.missingFrames()));
    rows.put("Underruns", format(ROOT, "%.4f%% of frames", 100 * result.underrunRatio()));
    rows.put("Frame delay", tail(result.frameDelayP99Ms(), result.frameDelayMaxMs()));
    rows.put("Generator lag", tail(result.generatorLagP99Ms(), result.generatorLagMaxMs()));
    Cost cost = result.cost();
    rows.put("Cores, of " + cost.cores(), list(cost.cpuCores()));
    if (cost.server() != null) {
      rows.put("Server threads", list(cost.serverThreadCores()));
      String pause = format(ROOT, "; longest GC pause %.0f ms", cost.serverLongestGcPauseMs());

      rows.put("Server", cost.server().describe() + pause);
    }
    return rows;
  }

  private static String tail(double p99Millis, double maxMillis) {
    return format(ROOT, "p99 %.1f ms, longest %.1f ms", p99Millis, maxMillis);
  }

  private static String list(Map<String, Double> cores) {
    return cores.entrySet().stream()
        .map(entry -> format(ROOT, "%s %.2f", entry.getKey(), entry.getValue()))
        .collect(joining(", "));
  }
}
