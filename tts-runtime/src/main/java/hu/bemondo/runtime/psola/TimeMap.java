package hu.bemondo.runtime.psola;

/**
 * Says which recorded sample a moment of an edit comes from. The side of a half-phone that touches
 * its neighbour holds the transition, so it keeps its speed; the middle of the phone gives or
 * takes.
 */
final class TimeMap {
  private static final double KEPT_SHARE = 0.5;

  private TimeMap() {}

  /** For voiced sound, which can be stretched and squeezed a period at a time. */
  static int smooth(Edit edit, int time) {
    Span span = edit.span();
    if (span.isBurst()) {
      return piecewise(edit, time);
    }
    int recorded = edit.to() - edit.from();
    double kept = KEPT_SHARE * Math.min(recorded, span.length());
    double depth = depth(span, time);
    if (depth > kept) {
      depth = kept + (depth - kept) * (recorded - kept) / (span.length() - kept);
    }
    return position(edit, (int) depth);
  }

  /**
   * For noise, which rings if it is stretched evenly. It plays as recorded; when that runs out,
   * pieces from the middle of the phone follow in no order.
   */
  static int piecewise(Edit edit, int time) {
    Span span = edit.span();
    int recorded = edit.to() - edit.from();
    if (span.isBurst()) {
      return edit.from()
          + (time - span.start()) * Math.max(recorded, span.length()) / span.length();
    }
    int depth = depth(span, time);
    if (depth >= recorded) {
      int scattered = (time * 0x9E3779B1) >>> 16;
      // A closure's very end may hold the start of its burst, which must not be repeated.
      int innermost = span.target().phone().hasBurst() ? recorded * 3 / 4 : recorded - 1;
      depth = innermost - scattered % Math.max(1, innermost / 2);
    }
    return position(edit, depth);
  }

  private static int depth(Span span, int time) {
    return span.target().second() ? span.end() - 1 - time : time - span.start();
  }

  private static int position(Edit edit, int depth) {
    return edit.span().target().second() ? edit.to() - 1 - depth : edit.from() + depth;
  }
}
