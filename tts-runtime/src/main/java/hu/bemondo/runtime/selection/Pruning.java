package hu.bemondo.runtime.selection;

import hu.bemondo.runtime.Internal;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.script.Role;

/**
 * How much of the search is kept at each half-phone by the standard profile. The published ones
 * have rules of their own.
 *
 * @param candidates the units with the lowest target costs
 * @param paths the cheapest paths, each of which may also go on along its own recording
 */
public record Pruning(int candidates, int paths) {
  /** For names and other short phrases that a caller is waiting for. */
  public static final Pruning LIVE = new Pruning(8, 8);

  /** For running text, which is most of the work, and where context helps the listener. */
  private static final Pruning RUNNING = new Pruning(4, 4);

  private static final int MAX_NAME_WORDS = 3;

  /** For a voice whose units are played as they are, so that choosing is all that can be done. */
  @Internal public static final Pruning UNTOUCHED = new Pruning(6, 8);

  /** For units that are prepared once and kept. */
  public static final Pruning WIDE = new Pruning(160, 100);

  /** What a phrase gets while a caller is waiting for it. */
  public static Pruning live(Phrase phrase) {
    boolean running = phrase.role() == Role.TEXT && phrase.words().size() > MAX_NAME_WORDS;
    return running ? RUNNING : LIVE;
  }
}
