package hu.bemondo.runtime.selection;

import hu.bemondo.runtime.Internal;
import hu.bemondo.runtime.language.PhoneSet;
import hu.bemondo.runtime.selection.Beam.Path;
import hu.bemondo.runtime.voice.PhoneContext;
import hu.bemondo.runtime.voice.Voice;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A pruned Viterbi search over half-phones, by the costs of the voice's {@link Profile}. Recorded
 * neighbours join for nothing in all of them. Immutable and shared by all threads.
 */
public final class Selector {
  /** In place of a unit id: the search is to choose. */
  public static final int FREE = -1;

  private final Inventory inventory;
  private final Costs costs;

  public Selector(Voice voice, PhoneSet phones) {
    Weights weights = Weights.of(voice);
    inventory = new Inventory(voice, phones);
    costs = weights.profile().costs(inventory, weights);
  }

  /**
   * Finds the cheapest units for a phrase.
   *
   * @param fixed for each target, the unit that a longer match has settled, or {@link #FREE}; a
   *     banned one is chosen anew
   */
  public List<Choice> select(List<HalfTarget> targets, int[] fixed, Pruning pruning) {
    Beam beam = new Beam(0);
    for (int i = 0; i < fixed.length; i++) {
      boolean settled = fixed[i] != FREE && !inventory.isBanned(fixed[i]);
      beam =
          settled ? settle(beam, targets.get(i), fixed[i]) : extend(beam, targets.get(i), pruning);
    }
    Choice[] choices = new Choice[fixed.length];
    int index = choices.length;
    for (Path path = beam.size() == 0 ? null : beam.path(0); path != null; path = path.before()) {
      choices[--index] = new Choice(path.unit(), path.targetCost(), path.joinCost());
    }
    return Arrays.asList(choices);
  }

  @Internal
  public RecordedWords words() {
    return inventory.words();
  }

  /** The candidates that came nearest to taking the place of one choice, cheapest first. */
  public List<Rival> rivals(List<HalfTarget> targets, List<Choice> choices, int index, int count) {
    HalfTarget target = targets.get(index);
    int before = index > 0 ? choices.get(index - 1).unit() : FREE;
    int after = index + 1 < choices.size() ? choices.get(index + 1).unit() : FREE;
    Shortlist best = costs.best(target, Pruning.WIDE);
    return IntStream.concat(
            IntStream.range(0, best.size()).map(best::id), IntStream.of(before + 1, after - 1))
        .filter(unit -> unit != choices.get(index).unit() && inventory.serves(unit, target))
        .distinct()
        .mapToObj(
            unit ->
                new Rival(
                    unit,
                    recordedAs(unit),
                    costs.targetCost(unit, target),
                    before == FREE ? 0 : join(before, unit, target),
                    after == FREE ? 0 : join(unit, after, targets.get(index + 1))))
        .sorted(Comparator.comparingDouble(Rival::total))
        .limit(count)
        .toList();
  }

  /** For example {@code k [ɒ] l in kalap}. */
  private String recordedAs(int unit) {
    int first = unit & ~1;
    PhoneContext context = inventory.context(unit);
    return "%s [%s] %s%s"
        .formatted(
            inventory.phoneAt(first - 1).symbol(),
            inventory.phoneAt(first).symbol(),
            inventory.phoneAt(first + 2).symbol(),
            context.isKnown() ? " in " + context.word() : "");
  }

  private float join(int left, int right, HalfTarget rightTarget) {
    return left + 1 == right
        ? 0
        : costs.cutBefore(rightTarget) + costs.mismatch(rightTarget, left + 1, right);
  }

  private Beam settle(Beam paths, HalfTarget target, int unit) {
    Beam longer = new Beam(1);
    float cost = costs.targetCost(unit, target);
    for (int rank = 0; rank < paths.size(); rank++) {
      Path path = paths.path(rank);
      longer.offer(unit, cost, join(path.unit(), unit, target), path);
    }
    if (paths.size() == 0) {
      longer.offer(unit, cost, 0, null);
    }
    return longer;
  }

  private Beam extend(Beam paths, HalfTarget target, Pruning pruning) {
    if (!costs.mayCutBefore(target)) {
      Beam uncut = goOn(paths, target, paths.size());
      if (uncut.size() > 0) {
        return uncut;
      }
    }
    Shortlist candidates = costs.best(target, pruning);
    Beam longer = goOn(paths, target, costs.beam(candidates.size(), pruning));
    float cut = costs.cutBefore(target);
    for (int rank = 0; rank < candidates.size(); rank++) {
      if (paths.size() == 0) {
        longer.offer(candidates.id(rank), candidates.cost(rank), 0, null);
      } else if (paths.path(0).total() + cut + candidates.cost(rank) < longer.bar()) {
        cutTo(candidates.id(rank), candidates.cost(rank), paths, target, cut, longer);
      } else {
        // Even a perfect join would not get it, or any dearer candidate, into the beam.
        break;
      }
    }
    return longer;
  }

  /** Recorded successors always compete, which is how whole syllables and words get chosen. */
  private Beam goOn(Beam paths, HalfTarget target, int width) {
    Beam longer = new Beam(width);
    int halfPhone = inventory.halfPhoneFor(target);
    IntToDoubleFunction cost = costs.targetCosts(target);
    for (int rank = 0; rank < paths.size(); rank++) {
      Path path = paths.path(rank);
      int successor = path.unit() + 1;
      if (inventory.usableAs(successor) == halfPhone) {
        longer.offer(successor, (float) cost.applyAsDouble(successor), 0, path);
      }
    }
    return longer;
  }

  /** Offers the cheapest way to a unit through a cut. */
  private void cutTo(int unit, float cost, Beam paths, HalfTarget target, float cut, Beam longer) {
    float cheapest = longer.bar() - cost - cut;
    int best = -1;
    float bestMismatch = 0;
    for (int rank = 0; rank < paths.size() && paths.path(rank).total() < cheapest; rank++) {
      Path path = paths.path(rank);
      float mismatch = costs.mismatch(target, path.unit() + 1, unit);
      if (path.total() + mismatch < cheapest) {
        cheapest = path.total() + mismatch;
        best = rank;
        bestMismatch = mismatch;
      }
    }
    if (best >= 0) {
      Path before = paths.path(best);
      longer.offer(unit, cost, before.unit() + 1 == unit ? 0 : cut + bestMismatch, before);
    }
  }
}
