package hu.bemondo.builder.building;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Ridge regression on named traits, by backfitting: each trait in turn takes what the others leave
 * unexplained, less the fewer examples it has. So a small corpus changes little.
 */
final class AdditiveFit {
  private static final double PRIOR_EXAMPLES = 6;
  private static final int ROUNDS = 12;

  /** A trait that was seen once tells nothing of the next time. */
  private static final int MIN_EXAMPLES = 2;

  /** In squared units of the rules: about two phrases of a lively melody. */
  private static final double RULES_PRIOR = 150;

  /**
   * One measurement.
   *
   * @param rule what the language's rules expect of it
   * @param rules the name under which the share of those rules is learnt
   */
  record Example(List<String> traits, String rules, double rule, double value) {}

  private final List<Example> examples;
  private final double[] errors;
  private final double outlier;
  private final Map<String, Double> effects = new TreeMap<>();
  private final Map<String, Double> ruleShares = new TreeMap<>();

  /**
   * Fits at once. An error beyond {@code outlier} counts as no larger, as labels and trackers slip.
   */
  AdditiveFit(List<Example> examples, double outlier) {
    this.examples = examples;
    this.outlier = outlier;
    errors = examples.stream().mapToDouble(e -> e.value() - e.rule()).toArray();
    Map<String, List<Integer>> byTrait = new TreeMap<>();
    Map<String, List<Integer>> byRules = new TreeMap<>();
    for (int i = 0; i < errors.length; i++) {
      byRules.computeIfAbsent(examples.get(i).rules(), first -> new ArrayList<>()).add(i);
      for (String trait : examples.get(i).traits()) {
        byTrait.computeIfAbsent(trait, first -> new ArrayList<>()).add(i);
      }
    }
    // The commonest go first, so that the rare ones are left only what is their own.
    List<Map.Entry<String, List<Integer>>> traits =
        byTrait.entrySet().stream()
            .filter(trait -> trait.getValue().size() >= MIN_EXAMPLES)
            .sorted(Comparator.comparingInt(trait -> -trait.getValue().size()))
            .toList();
    for (int round = 0; round < ROUNDS; round++) {
      byRules.forEach(this::fitRules);
      traits.forEach(trait -> fit(trait.getKey(), trait.getValue()));
    }
  }

  private void fit(String trait, List<Integer> having) {
    double pull = -PRIOR_EXAMPLES * effects.getOrDefault(trait, 0.0);
    for (int example : having) {
      pull += limited(errors[example]);
    }
    double step = pull / (having.size() + PRIOR_EXAMPLES);
    effects.merge(trait, step, Double::sum);
    having.forEach(example -> errors[example] -= step);
  }

  private void fitRules(String rules, List<Integer> having) {
    double share = ruleShares.getOrDefault(rules, 1.0);
    double pull = RULES_PRIOR * (1 - share);
    double weight = RULES_PRIOR;
    for (int i : having) {
      pull += examples.get(i).rule() * limited(errors[i]);
      weight += examples.get(i).rule() * examples.get(i).rule();
    }
    double step = Math.max(-share, pull / weight);
    ruleShares.put(rules, share + step);
    having.forEach(i -> errors[i] -= step * examples.get(i).rule());
  }

  private double limited(double error) {
    return Math.max(-outlier, Math.min(outlier, error));
  }

  Map<String, Double> effects() {
    return effects;
  }

  Map<String, Double> ruleShares() {
    return ruleShares;
  }

  /**
   * How much wider the measurements spread than their predictions. A regression tends to the mean,
   * and this factor gives back what it took (Toda and Tokuda's global variance).
   */
  double lostSpread() {
    double[] values = examples.stream().mapToDouble(Example::value).toArray();
    double[] predicted =
        IntStream.range(0, values.length).mapToDouble(i -> values[i] - errors[i]).toArray();
    return range(predicted) > 0 ? range(values) / range(predicted) : 1;
  }

  /** From the 10th to the 90th percentile, which a tracker's slips do not widen. */
  private static double range(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return sorted.length == 0 ? 0 : sorted[sorted.length * 9 / 10] - sorted[sorted.length / 10];
  }
}
