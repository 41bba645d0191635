package hu.bemondo.runtime.selection;

import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * For each half-phone and each phone that it may have to touch, the units that suit best by what is
 * known beforehand: their grade and their recorded neighbour. Only those are worth costing in full.
 *
 * <p>A ranking is made on first use. Two threads may both make it, and get the same.
 */
final class Preselection {
  /** Best first. The voice may have fewer than were asked for. */
  private record Ranking(int asked, List<Candidate> candidates) {}

  private final Inventory inventory;
  private final float perGrade;
  private final float[][] nearCosts;
  private final AtomicReferenceArray<Ranking> rankings;

  /** The costs are by wanted and recorded neighbour. */
  Preselection(Inventory inventory, float perGrade, float[][] nearCosts) {
    this.inventory = inventory;
    this.perGrade = perGrade;
    this.nearCosts = nearCosts;
    rankings = new AtomicReferenceArray<>(inventory.groupCount());
  }

  /** Best first, and perhaps more or fewer than are asked for. */
  List<Candidate> of(HalfTarget target, int count) {
    int index = inventory.groupFor(target, target.near().id());
    Ranking ranking = rankings.get(index);
    if (ranking == null || ranking.asked() < count) {
      ranking = new Ranking(count, rank(target, count));
      rankings.set(index, ranking);
    }
    return ranking.candidates();
  }

  private List<Candidate> rank(HalfTarget target, int count) {
    Shortlist best = new Shortlist(count);
    float[] costs = nearCosts[target.near().id()];
    // The wanted neighbour goes first, as its units usually rule out most others.
    for (int i = 0; i < costs.length; i++) {
      int near = (target.near().id() + i) % costs.length;
      if (costs[near] < best.bar()) {
        for (int unit : inventory.group(inventory.groupFor(target, near))) {
          best.offer(unit, costs[near] + perGrade * inventory.units().cost(unit));
        }
      }
    }
    // Made afresh, so that they lie together in memory.
    Candidate[] candidates = new Candidate[best.size()];
    for (int rank = 0; rank < candidates.length; rank++) {
      candidates[rank] = Candidate.of(best.id(rank), inventory);
    }
    return List.of(candidates);
  }
}
