package hu.bemondo.runtime.language.hu.pronunciation;

import java.util.BitSet;
import java.util.List;

/** One item of a context: any of several strings, read rightwards or leftwards from a position. */
final class Choice {
  private static final String[] NONE = {};

  private final SymbolIndex<String> byNearestSymbol;
  private final boolean leftwards;

  Choice(List<String> strings, boolean leftwards) {
    this.leftwards = leftwards;
    byNearestSymbol =
        new SymbolIndex<>(
            strings, string -> string.charAt(leftwards ? string.length() - 1 : 0), String[]::new);
  }

  /** Exactly one of the strings, and then the rest. */
  Context once(Context rest) {
    return (tape, position) -> {
      for (String string : candidates(tape, position)) {
        int next = past(string, tape, position);
        if (next >= 0 && rest.matches(tape, next)) {
          return true;
        }
      }
      return false;
    };
  }

  /** Any number of the strings. Each position is tried once, as backtracking could take ages. */
  Context repeated(Context rest) {
    return (tape, start) -> {
      BitSet distances = new BitSet();
      for (int distance = 0; distance >= 0; distance = distances.nextSetBit(distance + 1)) {
        int position = leftwards ? start - distance : start + distance;
        if (rest.matches(tape, position)) {
          return true;
        }
        for (String string : candidates(tape, position)) {
          if (past(string, tape, position) >= 0) {
            distances.set(distance + string.length());
          }
        }
      }
      return false;
    };
  }

  private String[] candidates(Tape tape, int position) {
    int nearest = leftwards ? position - 1 : position;
    return nearest < 0 || nearest >= tape.length()
        ? NONE
        : byNearestSymbol.get(tape.symbol(nearest));
  }

  /** The position on the far side of the string, or -1 if it is not there. */
  private int past(String string, Tape tape, int position) {
    int start = leftwards ? position - string.length() : position;
    if (!tape.has(string, start)) {
      return -1;
    }
    return leftwards ? start : position + string.length();
  }
}
