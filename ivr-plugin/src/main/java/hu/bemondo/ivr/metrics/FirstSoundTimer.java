package hu.bemondo.ivr.metrics;

import java.util.Iterator;

/** Passes speech on, and reports when the first piece that is no pause has been made. */
final class FirstSoundTimer implements Iterator<short[]> {
  private final Iterator<short[]> pieces;
  private final Runnable onFirstSound;
  private boolean sounded;

  FirstSoundTimer(Iterator<short[]> pieces, Runnable onFirstSound) {
    this.pieces = pieces;
    this.onFirstSound = onFirstSound;
  }

  @Override
  public boolean hasNext() {
    return pieces.hasNext();
  }

  @Override
  public short[] next() {
    short[] piece = pieces.next();
    for (int i = 0; !sounded && i < piece.length; i++) {
      if (piece[i] != 0) {
        sounded = true;
        onFirstSound.run();
      }
    }
    return piece;
  }
}
