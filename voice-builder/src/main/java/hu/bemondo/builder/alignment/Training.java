package hu.bemondo.builder.alignment;

import hu.bemondo.builder.progress.Progress;
import hu.bemondo.runtime.audio.Telephony;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Baum-Welch training from a flat start. All phones begin alike, and silence as the quietest
 * frames. Likelihoods are sharpened pass by pass (deterministic annealing), so that no early guess
 * sets hard, and phones move as families before they part.
 */
final class Training {
  /** One recording's frames and what is said in it. */
  @SuppressWarnings("ArrayRecordComponent")
  record Sample(float[][] frames, List<Expected> sequence) {}

  /**
   * Some passes that are alike.
   *
   * @param minutes how much speech they look at
   * @param familyFrames the weight of a family's sound in each of its phones
   * @param varianceFrames the weight of the common variance in each state's
   */
  private record Stage(
      int passes,
      double sharpness,
      int minutes,
      double familyFrames,
      double varianceFrames,
      int silenceComponents,
      int phoneComponents) {}

  static final int MAX_MINUTES = 30;
  static final int FRAMES_PER_MINUTE = 60 * Telephony.SAMPLE_RATE / Features.STEP;

  private static final double TIED = 1e9;
  private static final List<Stage> STAGES =
      List.of(
          new Stage(3, 0.03, 8, TIED, TIED, 1, 1),
          new Stage(3, 0.06, 8, TIED, TIED, 1, 1),
          new Stage(4, 0.1, 8, 30, TIED, 2, 1),
          new Stage(4, 0.15, 12, 10, 100, 4, 1),
          new Stage(3, 0.25, MAX_MINUTES, 10, 40, 4, 2));

  private static final double QUIET_SHARE = 0.08;
  private static final double FIRST_STAY_CHANCE = 0.65;
  private static final double SILENCE_STAY_CHANCE = 0.95;
  private static final double VARIANCE_FLOOR_SHARE = 0.03;
  private static final int FRAMES_PER_COMPONENT = 200;

  /** Fixed, so that sums are added in one order however many cores there are. */
  private static final int BATCHES = 32;

  private final States states;
  private final List<Sample> samples;
  private final double[] overallMean;
  private final double[] overallVariance;

  Training(States states, List<Sample> samples) {
    this.states = states;
    this.samples = samples;
    Tally all = new Tally();
    frames().forEach(frame -> all.add(frame, 1));
    double[] ones = DoubleStream.generate(() -> 1).limit(Features.SIZE).toArray();
    overallMean = all.mean(ones, 1);
    overallVariance = all.variance(overallMean, ones, 1);
  }

  Model run(Progress progress) {
    Model model = flat();
    int total = STAGES.stream().mapToInt(Stage::passes).sum();
    int done = 0;
    for (Stage stage : STAGES) {
      for (int pass = 0; pass < stage.passes(); pass++) {
        progress.report("Learning the phones", done++, total);
        model = estimate(gather(model, stage), stage, pass == 0);
      }
    }
    progress.report("Learning the phones", total, total);
    return model;
  }

  private Stream<float[]> frames() {
    return samples.stream().flatMap(sample -> Arrays.stream(sample.frames()));
  }

  private Model flat() {
    double[] levels = frames().mapToDouble(frame -> frame[Features.LEVEL_AT]).sorted().toArray();
    double quietLevel = levels[(int) (QUIET_SHARE * levels.length)];
    Tally quiet = new Tally();
    frames().filter(frame -> frame[Features.LEVEL_AT] <= quietLevel).forEach(f -> quiet.add(f, 1));
    List<List<Gaussian>> mixtures =
        new ArrayList<>(
            Collections.nCopies(
                states.count(), List.of(new Gaussian(1, overallMean, overallVariance))));
    mixtures.set(
        States.SILENCE, List.of(new Gaussian(1, quiet.mean(overallMean, 1), overallVariance)));
    double[] stayChances = new double[states.count()];
    Arrays.fill(stayChances, FIRST_STAY_CHANCE);
    stayChances[States.SILENCE] = SILENCE_STAY_CHANCE;
    return new Model(mixtures, stayChances);
  }

  private Evidence gather(Model model, Stage stage) {
    int count = 0;
    for (long frames = 0;
        count < samples.size() && frames < (long) stage.minutes() * FRAMES_PER_MINUTE;
        count++) {
      frames += samples.get(count).frames().length;
    }
    List<Sample> used = samples.subList(0, count);
    Evidence all = new Evidence(model);
    IntStream.range(0, Math.min(BATCHES, count))
        .parallel()
        .mapToObj(
            batch -> {
              Evidence evidence = new Evidence(model);
              for (int i = batch; i < used.size(); i += BATCHES) {
                Chain chain = new Chain(used.get(i).sequence(), states, model);
                evidence.add(chain, used.get(i).frames(), stage.sharpness());
              }
              return evidence;
            })
        .forEachOrdered(all::add);
    return all;
  }

  private Model estimate(Evidence evidence, Stage stage, boolean maySplit) {
    Map<String, Tally> families = new HashMap<>();
    for (int state = 0; state < states.count(); state++) {
      Tally family = families.computeIfAbsent(states.family(state), name -> new Tally());
      evidence.components(state).forEach(family::add);
    }
    double[] common = commonVariance(evidence);
    List<List<Gaussian>> mixtures = new ArrayList<>();
    double[] stayChances = new double[states.count()];
    for (int state = 0; state < states.count(); state++) {
      double[] family =
          Objects.requireNonNull(families.get(states.family(state))).mean(overallMean, 1);
      List<Tally> tallies = evidence.components(state);
      double frames = tallies.stream().mapToDouble(Tally::count).sum();
      int wanted = state == States.SILENCE ? stage.silenceComponents() : stage.phoneComponents();
      List<Gaussian> mixture = new ArrayList<>();
      for (Tally tally : tallies) {
        double[] mean = tally.mean(family, stage.familyFrames());
        double[] variance = tally.variance(mean, common, stage.varianceFrames());
        Arrays.setAll(
            variance, i -> Math.max(variance[i], VARIANCE_FLOOR_SHARE * overallVariance[i]));
        Gaussian one = new Gaussian((tally.count() + 1) / (frames + 1), mean, variance);
        boolean splits =
            maySplit && 2 * tallies.size() <= wanted && tally.count() > 2 * FRAMES_PER_COMPONENT;
        mixture.addAll(splits ? one.split() : List.of(one));
      }
      mixtures.add(mixture);
      stayChances[state] = stayChance(frames, evidence.visits(state));
    }
    stayChances[States.SILENCE] = SILENCE_STAY_CHANCE;
    return new Model(mixtures, stayChances);
  }

  /**
   * Counts a few more visits of the usual length, so that a rare state is not taken at its word.
   */
  private static double stayChance(double frames, int visits) {
    int priorVisits = 5;
    double leave = (visits + priorVisits) / (frames + priorVisits / (1 - FIRST_STAY_CHANCE));
    return Math.max(0.2, Math.min(0.85, 1 - leave));
  }

  private double[] commonVariance(Evidence evidence) {
    double[] sums = overallVariance.clone();
    double frames = 1;
    for (int state = 0; state < states.count(); state++) {
      for (Tally tally : evidence.components(state)) {
        double[] variance = tally.variance(tally.mean(overallMean, 1), overallVariance, 1);
        Arrays.setAll(sums, i -> sums[i] + tally.count() * variance[i]);
        frames += tally.count();
      }
    }
    double count = frames;
    return Arrays.stream(sums).map(sum -> sum / count).toArray();
  }
}
