package hu.bemondo.runtime.language.hu.pronunciation;

/** Rewrites its target where both contexts hold. A target never spans a boundary. */
record Rule(String target, char second, String replacement, Context before, Context after) {
  private static final char ANY = 0;

  Rule(String target, String replacement, Context before, Context after) {
    this(target, target.length() > 1 ? target.charAt(1) : ANY, replacement, before, after);
  }

  /** The caller has matched the target's first symbol, and the second rules out most others. */
  boolean appliesAt(Tape tape, int start) {
    return (second == ANY || second == tape.symbol(start + 1)) && fitsAt(tape, start);
  }

  private boolean fitsAt(Tape tape, int start) {
    if (!tape.has(target, start)) {
      return false;
    }
    int end = start + target.length();
    for (int inside = start + 1; inside < end; inside++) {
      if (tape.isBoundary(inside)) {
        return false;
      }
    }
    return after.matches(tape, end) && before.matches(tape, start);
  }
}
