package hu.bemondo.runtime.selection;

import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * For each half-phone and each phone that it may have to touch, the units that suit best by what is
 * known beforehand: their grade, their recorded neighbour and their pitch. Only those are worth
 * costing in full.
 *
 * <p>A ranking is made on first use. Two threads may both make it, and get the same.
 */
final class Preselection {
  /** Best first. The voice may have fewer than were asked for. */
  private record Ranking(int asked, List<Candidate> candidates) {}

  /** Wanted pitches share a ranking while their costs differ by no more than this. */
  private static final float COST_PER_BAND = 0.5f;

  private static final int BANDS_EACH_WAY = 5;
  private static final int BANDS = 2 * BANDS_EACH_WAY + 1;
  private static final float MIN_BAND_SEMITONES = 1.5f;

  private final Inventory inventory;
  private final float perGrade;
  private final float perSemitone;
  private final float bandSemitones;
  private final float[][] nearCosts;
  private final AtomicReferenceArray<Ranking> rankings;

  /** The costs are by wanted and recorded neighbour. */
  Preselection(Inventory inventory, float perGrade, float perSemitone, float[][] nearCosts) {
    this.inventory = inventory;
    this.perGrade = perGrade;
    this.perSemitone = perSemitone;
    this.nearCosts = nearCosts;
    bandSemitones = Math.max(MIN_BAND_SEMITONES, Math.min(12, COST_PER_BAND / perSemitone));
    rankings = new AtomicReferenceArray<>(inventory.groupCount() * BANDS);
  }

  /** Best first, and perhaps more or fewer than are asked for. The pitch is NaN if unvoiced. */
  List<Candidate> of(HalfTarget target, float semitones, int count) {
    int band =
        Math.max(-BANDS_EACH_WAY, Math.min(BANDS_EACH_WAY, Math.round(semitones / bandSemitones)));
    int index = inventory.groupFor(target, target.colouring().id()) * BANDS + BANDS_EACH_WAY + band;
    Ranking ranking = rankings.get(index);
    if (ranking == null || ranking.asked() < count) {
      ranking = new Ranking(count, rank(target, band * bandSemitones, count));
      rankings.set(index, ranking);
    }
    return ranking.candidates();
  }

  private List<Candidate> rank(HalfTarget target, float semitones, int count) {
    Shortlist best = new Shortlist(count);
    float[] costs = nearCosts[target.colouring().id()];
    // Of the recorded half-phone, which the ranking is filed under, whatever stands in for it.
    boolean voiced = inventory.phones().get(inventory.halfPhoneFor(target) / 2).voiced();
    // The wanted neighbour goes first, as its units usually rule out most others.
    for (int i = 0; i < costs.length; i++) {
      int near = (target.colouring().id() + i) % costs.length;
      if (costs[near] < best.bar()) {
        for (int unit : inventory.group(inventory.groupFor(target, near))) {
          float cost = costs[near] + perGrade * inventory.units().cost(unit);
          if (cost < best.bar()) {
            float gap =
                Math.abs(semitones - inventory.semitones(inventory.units().pitchHertz(unit)));
            best.offer(unit, cost + (voiced && !Float.isNaN(gap) ? perSemitone * gap : 0));
          }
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
