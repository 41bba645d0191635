package hu.bemondo.runtime.language.hu.pronunciation;

import java.util.Arrays;

/**
 * Letters or phones on their way through the rules. Boundaries lie between symbols and take no
 * room, so a rule sees across them unless it asks. Owned by one thread; only ever appended to.
 */
final class Tape {
  /** Marks a boundary between the parts of a compound, in rules and respellings. */
  static final char SEAM = '+';

  private static final byte SEAM_BEFORE = 1;
  private static final byte WORD_EDGE_BEFORE = 2;

  private final boolean isName;
  private char[] symbols;
  private int[] origins;
  private byte[] boundaries;
  private int length;

  Tape(int capacity, boolean isName) {
    this.isName = isName;
    symbols = new char[capacity + 1];
    origins = new int[capacity + 1];
    boundaries = new byte[capacity + 1];
  }

  int length() {
    return length;
  }

  /** Whether a capital or the phrase's role suggests a proper name. */
  boolean isName() {
    return isName;
  }

  /** 0 just past the end. */
  char symbol(int index) {
    return symbols[index];
  }

  /** The caller's tag for the piece of text that a symbol came from. */
  int origin(int index) {
    return origins[index];
  }

  boolean isWordEdge(int position) {
    return position == 0 || position == length || (boundaries[position] & WORD_EDGE_BEFORE) != 0;
  }

  /** Whether a word, or a part of a compound, starts or ends at a position. */
  boolean isBoundary(int position) {
    return position == 0 || position == length || boundaries[position] != 0;
  }

  boolean has(String text, int start) {
    if (start < 0 || start + text.length() > length) {
      return false;
    }
    for (int i = 0; i < text.length(); i++) {
      if (symbols[start + i] != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  String text() {
    return new String(symbols, 0, length);
  }

  void markWordEdge() {
    boundaries[length] |= WORD_EDGE_BEFORE;
  }

  void add(char symbol, int origin) {
    if (symbol == SEAM) {
      boundaries[length] |= SEAM_BEFORE;
      return;
    }
    if (length + 1 == symbols.length) {
      symbols = Arrays.copyOf(symbols, 2 * symbols.length);
      origins = Arrays.copyOf(origins, symbols.length);
      boundaries = Arrays.copyOf(boundaries, symbols.length);
    }
    symbols[length] = symbol;
    origins[length++] = origin;
  }

  void addCopy(Tape source, int start, int end) {
    for (int i = start; i < end; i++) {
      boundaries[length] |= source.boundaries[i];
      add(source.symbols[i], source.origins[i]);
    }
  }

  /** Adds text in place of a stretch of the source, sharing out that stretch's origins evenly. */
  void addInPlaceOf(String text, Tape source, int start, int end) {
    boundaries[length] |= source.boundaries[start];
    int count = text.length();
    for (int i = text.indexOf(SEAM); i >= 0; i = text.indexOf(SEAM, i + 1)) {
      count--;
    }
    int added = 0;
    for (int i = 0; i < text.length(); i++) {
      char symbol = text.charAt(i);
      if (symbol == SEAM) {
        boundaries[length] |= SEAM_BEFORE;
      } else {
        added++;
        add(symbol, source.origins[start + (added * (end - start) - 1) / count]);
      }
    }
  }
}
