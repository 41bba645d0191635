package hu.bemondo.load.harness;

import hu.bemondo.load.measure.Attempt.Ending;
import hu.bemondo.load.measure.Score;
import hu.bemondo.load.measure.Spread;
import hu.bemondo.load.traffic.Plan;
import hu.bemondo.load.traffic.Tally;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The figures of one load, as {@code docs/capacity.md} defines them.
 *
 * @param problems the limits that were not met
 */
public record Result(
    int channels,
    long seconds,
    double arrivalsPerSecond,
    List<String> problems,
    int calls,
    int requests,
    int interrupted,
    int hungUp,
    int failed,
    Map<String, Integer> failures,
    int callsUpMin,
    double callsUpMean,
    double listeningMean,
    double firstAudioP50Ms,
    double firstAudioP99Ms,
    double firstAudioMaxMs,
    double lateFrameRatio,
    double underrunRatio,
    long frames,
    long lateFrames,
    long fillerFrames,
    long missingFrames,
    long leadingFillerFrames,
    double frameDelayP99Ms,
    double frameDelayMaxMs,
    double generatorLagP99Ms,
    double generatorLagMaxMs,
    Cost cost) {

  public static Result of(Plan plan, Tally tally, Score score, Cost cost) {
    Map<String, Integer> failures = score.failures();
    if (tally.brokenCalls() > 0) {
      failures.put("call failed outside a request", tally.brokenCalls());
    }
    int failed = score.count(Ending.FAILED) + tally.brokenCalls();
    Spread firstAudio = score.firstAudio();
    Spread delay = Spread.ofMicros(tally.latenessMicros());
    Spread lag = Spread.ofMicros(tally.pollGapMicros());
    return new Result(
        plan.channels(),
        plan.hold().toSeconds(),
        plan.arrivalsPerSecond(),
        problems(plan, tally, score, failed),
        tally.calls(),
        score.requests(),
        score.count(Ending.INTERRUPTED),
        score.count(Ending.HUNG_UP),
        failed,
        failures,
        tally.callsUp().getMin(),
        Math.round(tally.callsUp().getAverage() * 10) / 10.0,
        Math.round(tally.listening().getAverage() * 10) / 10.0,
        firstAudio.p50(),
        firstAudio.p99(),
        firstAudio.max(),
        score.lateFrameRatio(),
        score.underrunRatio(),
        score.frames(),
        score.lateFrames(),
        score.fillerFrames(),
        score.missingFrames(),
        score.leadingFillerFrames(),
        delay.p99(),
        delay.max(),
        lag.p99(),
        lag.max(),
        cost);
  }

  public boolean meetsLimits() {
    return problems.isEmpty();
  }

  private static List<String> problems(Plan plan, Tally tally, Score score, int failed) {
    List<String> problems = new ArrayList<>();
    if (failed > 0) {
      problems.add(failed + " failed");
    }
    if (score.firstAudio().p99() >= Score.FIRST_AUDIO_LIMIT_MILLIS) {
      problems.add(String.format(Locale.ROOT, "first audio p99 %.0f ms", score.firstAudio().p99()));
    }
    if (score.lateFrameRatio() >= Score.LATE_RATIO_LIMIT) {
      problems.add(String.format(Locale.ROOT, "%.2f%% late frames", 100 * score.lateFrameRatio()));
    }
    if (!plan.restless() && tally.callsUp().getMin() < plan.channels()) {
      problems.add("only " + tally.callsUp().getMin() + " calls up at one time");
    }
    return problems;
  }
}
