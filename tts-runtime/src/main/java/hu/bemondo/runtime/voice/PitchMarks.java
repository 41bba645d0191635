package hu.bemondo.runtime.voice;

import hu.bemondo.runtime.Internal;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;
import java.util.List;

/** The glottal closures of a voice's voiced stretches, in order. */
public final class PitchMarks {
  public static final int UNVOICED = -1;

  /** A voice may lack them. After a 32-bit version, each mark has a signed byte. */
  private static final String FRACTIONS = "mark.fractions";

  private static final int FRACTIONS_VERSION = 1;
  private static final float STEPS_PER_SAMPLE = 128;

  private final ByteBuffer fractions;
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
    fractions = sections.has(FRACTIONS) ? sections.get(FRACTIONS) : ByteBuffer.allocate(0);
    if (fractions.limit() > 0 && fractions.getInt(0) != FRACTIONS_VERSION) {
      throw new VoiceException(
          "its pitch marks have format %d, and this release reads %d"
              .formatted(fractions.getInt(0), FRACTIONS_VERSION));
    }
  }

  static void addTo(Sections sections, List<Take> takes) {
    int count = takes.stream().mapToInt(take -> take.marks().size()).sum();
    ByteBuffer positions = sections.allocate("mark.positions", count, Integer.BYTES);
    ByteBuffer periods = sections.allocate("mark.periods", count, Short.BYTES);
    ByteBuffer fractions = sections.allocate(FRACTIONS, Integer.BYTES + count, Byte.BYTES);
    fractions.putInt(FRACTIONS_VERSION);
    int offset = 0;
    for (Take take : takes) {
      for (Take.Mark mark : take.marks()) {
        positions.putInt(offset + mark.position());
        periods.putShort((short) mark.period());
        fractions.put((byte) Math.round(mark.fraction() * STEPS_PER_SAMPLE));
      }
      offset += take.samples().length;
    }
  }

  static void dropFractions(Sections sections) {
    sections.put(FRACTIONS, ByteBuffer.allocate(0));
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
    while (mark > 0 && distance(mark - 1, sample) < distance(mark, sample)) {
      mark--;
    }
    while (mark + 1 < positions.limit() && distance(mark + 1, sample) < distance(mark, sample)) {
      mark++;
    }
    return 4 * distance(mark, sample) <= 3 * period(mark) ? mark : UNVOICED;
  }

  public int position(int mark) {
    return positions.get(mark);
  }

  public int period(int mark) {
    return periods.get(mark);
  }

  /** Whether the marks lie between samples, as those of the first release do not. */
  @Internal
  public boolean arePrecise() {
    return fractions.limit() > 0;
  }

  /** A mark's position, with its fraction of a sample. */
  @Internal
  public double instant(int mark) {
    return position(mark) + (double) fraction(mark);
  }

  /** Whether the voice goes on to the next mark without a break. */
  @Internal
  public boolean isFollowed(int mark) {
    return mark + 1 < positions.limit()
        && 2 * (position(mark + 1) - position(mark)) <= 3 * period(mark);
  }

  /** The time to the next closure, which for the last of a stretch is its period. */
  @Internal
  public double gap(int mark) {
    return isFollowed(mark) ? instant(mark + 1) - instant(mark) : period(mark);
  }

  /** The first mark after a sample, or {@link #UNVOICED}. It walks from {@code near}. */
  @Internal
  public int firstAfter(int sample, int near) {
    int mark = near;
    while (mark > 0 && position(mark - 1) > sample) {
      mark--;
    }
    while (mark < positions.limit() && position(mark) <= sample) {
      mark++;
    }
    return mark < positions.limit() ? mark : UNVOICED;
  }

  Take.Mark get(int mark) {
    return new Take.Mark(position(mark), period(mark), fraction(mark));
  }

  private float fraction(int mark) {
    return arePrecise() ? fractions.get(Integer.BYTES + mark) / STEPS_PER_SAMPLE : 0;
  }

  private int distance(int mark, int sample) {
    return Math.abs(positions.get(mark) - sample);
  }
}
