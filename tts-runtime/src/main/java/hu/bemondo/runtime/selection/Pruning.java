package hu.bemondo.runtime.selection;

/**
 * How much of the search is kept at each half-phone by the standard profile. The published ones
 * have rules of their own.
 *
 * @param candidates the units with the lowest target costs
 * @param paths the cheapest paths, each of which may also go on along its own recording
 */
public record Pruning(int candidates, int paths) {
  /** For speech that a caller is waiting for. */
  public static final Pruning LIVE = new Pruning(8, 8);

  /** For units that are prepared once and kept. */
  public static final Pruning WIDE = new Pruning(160, 100);
}
