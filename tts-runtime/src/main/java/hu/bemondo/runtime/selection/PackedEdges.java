package hu.bemondo.runtime.selection;

import hu.bemondo.runtime.voice.Units;

/**
 * A voice's edges, packed so that the distance between two spectra takes four multiplications.
 *
 * <p>A long holds three lanes of 21 bits. Multiplying lanes {@code a b c} by lanes {@code z y x}
 * leaves {@code ax + by + cz} in the top lane, and twelve such products of bytes fit in it. Each
 * lane has room for two bytes, which are unpacked in turn.
 *
 * <pre>
 * | cepstra 0 to 5 | cepstra 6 to 11 | sum of their squares (32 bits), level (16), pitch (16) |
 * </pre>
 */
final class PackedEdges {
  private static final int LONGS = 3;
  private static final int LANE = 21;
  private static final int TOP_LANE = 2 * LANE;
  private static final long LANE_MASK = (1L << LANE) - 1;
  private static final long LOW_BYTES = 0xFFL | (0xFFL << LANE) | (0xFFL << TOP_LANE);

  private final long[] rows;

  PackedEdges(Units units) {
    byte[] edges = units.copyOfEdges();
    rows = new long[LONGS * (units.count() + 1)];
    for (int edge = 0; edge <= units.count(); edge++) {
      pack(edges, edge * Units.EDGE_SIZE, edge * LONGS);
    }
  }

  private void pack(byte[] edges, int from, int row) {
    long squares = 0;
    for (int i = 0; i < Units.SPECTRUM_SIZE; i++) {
      long unsigned = (long) edges[from + i] - Byte.MIN_VALUE;
      rows[row + i / 6] |= unsigned << (i % 3 * LANE + i / 3 % 2 * Byte.SIZE);
      squares += unsigned * unsigned;
    }
    long level = edges[from + Units.LEVEL_AT] & 0xFFFF;
    long pitch = edges[from + Units.PITCH_AT] & 0xFFFF;
    rows[row + 2] = (squares << Integer.SIZE) | (level << Short.SIZE) | pitch;
  }

  /** Between the spectra at the starts of two units, in the edges' own steps. */
  int squaredDistance(int one, int other) {
    int a = one * LONGS;
    int b = other * LONGS;
    long products = products(rows[a], rows[b]) + products(rows[a + 1], rows[b + 1]);
    long squares = (rows[a + 2] >>> Integer.SIZE) + (rows[b + 2] >>> Integer.SIZE);
    return (int) (squares - 2 * ((products >>> TOP_LANE) & LANE_MASK));
  }

  private static long products(long one, long other) {
    long mirrored =
        ((other & LANE_MASK) << TOP_LANE) | (other & (LANE_MASK << LANE)) | (other >>> TOP_LANE);
    return (one & LOW_BYTES) * (mirrored & LOW_BYTES)
        + ((one >>> Byte.SIZE) & LOW_BYTES) * ((mirrored >>> Byte.SIZE) & LOW_BYTES);
  }

  int level(int unit) {
    return (int) rows[unit * LONGS + 2] >> Short.SIZE;
  }

  int pitch(int unit) {
    return (short) rows[unit * LONGS + 2];
  }
}
