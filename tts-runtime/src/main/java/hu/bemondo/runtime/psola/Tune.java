package hu.bemondo.runtime.psola;

import hu.bemondo.runtime.Internal;

/**
 * The pitch of an {@link Edit}, in semitones from the voice's middle: a share of the recorded
 * pitch, plus a straight line.
 */
@Internal
public record Tune(double recordedShare, double start, double end) {
  public static final Tune AS_RECORDED = new Tune(1, 0, 0);

  /** The line alone, whatever was recorded. */
  public static Tune imposed(double start, double end) {
    return new Tune(0, start, end);
  }

  public Tune plus(double atStart, double atEnd) {
    return new Tune(recordedShare, start + atStart, end + atEnd);
  }

  /** With every distance from the middle pitch so many times as wide. */
  public Tune widened(double range) {
    return new Tune(range * recordedShare, range * start, range * end);
  }

  public boolean isAsRecorded() {
    return recordedShare == 1 && start == 0 && end == 0;
  }
}
