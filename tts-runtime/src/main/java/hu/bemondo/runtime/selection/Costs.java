package hu.bemondo.runtime.selection;

import java.util.function.IntToDoubleFunction;

/** What a {@link Profile} tells the search. No cost is negative. Shared by all threads. */
interface Costs {
  /** The candidates for a target that the pruning rule lets through, cheapest first. */
  Shortlist best(HalfTarget target, Pruning pruning);

  float targetCost(int unit, HalfTarget target);

  /** The same for many units, where what a target wants is worth working out only once. */
  default IntToDoubleFunction targetCosts(HalfTarget target) {
    return unit -> targetCost(unit, target);
  }

  /** How many paths go on, of those that end in so many candidates. */
  int beam(int candidates, Pruning pruning);

  /** False inside the profile's own unit, such as a phone, which is then cut only at need. */
  boolean mayCutBefore(HalfTarget target);

  /** What any cut before this target costs, apart from its {@link #mismatch}. */
  float cutBefore(HalfTarget target);

  /** Between two edges, each named by the unit that starts at it. A unit ends at the next one's. */
  float mismatch(HalfTarget target, int end, int start);
}
