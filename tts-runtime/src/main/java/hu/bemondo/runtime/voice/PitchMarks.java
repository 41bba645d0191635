package hu.bemondo.runtime.voice;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;
import java.util.List;

/** The glottal closures of a voice's voiced stretches, in order. */
public final class PitchMarks {
  public static final int UNVOICED = -1;

  private final IntBuffer positions;
  private final ShortBuffer periods;
  private final Units units;

  /** Filled on first use, as a search misses the processor's cache. Threads agree on the values. */
  private final int[] nearUnits;

  PitchMarks(Sections sections, Units units) {
    this.units = units;
    nearUnits = new int[units.count()];
    positions = sections.get("mark.positions").asIntBuffer();
    periods = sections.get("mark.periods").asShortBuffer();
  }

  static void addTo(Sections sections, List<Take> takes) {
    int count = takes.stream().mapToInt(take -> take.marks().size()).sum();
    ByteBuffer positions = sections.allocate("mark.positions", count, Integer.BYTES);
    ByteBuffer periods = sections.allocate("mark.periods", count, Short.BYTES);
    int offset = 0;
    for (Take take : takes) {
      for (Take.Mark mark : take.marks()) {
        positions.putInt(offset + mark.position());
        periods.putShort((short) mark.period());
      }
      offset += take.samples().length;
    }
  }

  /** A mark close to a unit's start, to start {@link #covering} from. */
  public int nearUnit(int unit) {
    int mark = nearUnits[unit];
    if (mark == 0) {
      mark = near(units.start(unit));
      nearUnits[unit] = mark;
    }
    return mark;
  }

  /** The first mark at or after a sample, else the last. */
  private int near(int sample) {
    int low = 0;
    int high = positions.limit() - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (positions.get(middle) < sample) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The mark whose period holds a sample, or {@link #UNVOICED}. It walks from {@code near}. */
  public int covering(int sample, int near) {
    if (positions.limit() == 0) {
      return UNVOICED;
    }
    int mark = near;
    while (mark > 0 && gap(mark - 1, sample) < gap(mark, sample)) {
      mark--;
    }
    while (mark + 1 < positions.limit() && gap(mark + 1, sample) < gap(mark, sample)) {
      mark++;
    }
    return 4 * gap(mark, sample) <= 3 * period(mark) ? mark : UNVOICED;
  }

  public int position(int mark) {
    return positions.get(mark);
  }

  public int period(int mark) {
    return periods.get(mark);
  }

  private int gap(int mark, int sample) {
    return Math.abs(positions.get(mark) - sample);
  }
}
