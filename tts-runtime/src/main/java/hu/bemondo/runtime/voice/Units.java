package hu.bemondo.runtime.voice;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;
import java.util.List;

/**
 * The half-phones of a voice in recorded order: even ids are first halves, and unit {@code u + 1}
 * starts where unit {@code u} ends.
 *
 * <p>Each unit's start has an edge of {@link #EDGE_SIZE} bytes: {@link #SPECTRUM_SIZE} mel cepstra
 * and the level, all in half decibels, then the pitch in third semitones above 50 Hz, or 0.
 */
public final class Units {
  public static final int SPECTRUM_SIZE = 12;
  public static final int LEVEL_AT = SPECTRUM_SIZE;
  public static final int PITCH_AT = SPECTRUM_SIZE + 1;
  public static final int EDGE_SIZE = SPECTRUM_SIZE + 2;
  public static final int STEPS_PER_DECIBEL = 2;
  public static final int STEPS_PER_SEMITONE = 3;
  public static final double LOWEST_HERTZ = 50;

  private final List<String> symbols;
  private final short[] phones;
  private final IntBuffer starts;
  private final float[] costs;
  private final FloatBuffer gains;
  private final FloatBuffer pitches;
  private final ByteBuffer edges;

  Units(Sections sections) {
    symbols = sections.text("phones").lines().toList();
    // Every unit's phone and cost are read at start-up, when buffers are still slow.
    ShortBuffer mappedPhones = sections.get("unit.phones").asShortBuffer();
    phones = new short[mappedPhones.remaining()];
    mappedPhones.get(phones);
    costs = new float[phones.length];
    sections.get("unit.costs").asFloatBuffer().get(0, costs);
    starts = sections.get("unit.starts").asIntBuffer();
    gains = sections.get("unit.gains").asFloatBuffer();
    pitches = sections.get("unit.pitches").asFloatBuffer();
    edges = sections.get("unit.edges");
  }

  static void addTo(Sections sections, List<Take> takes) {
    List<Take.Half> all = takes.stream().flatMap(take -> take.halves().stream()).toList();
    List<String> symbols = all.stream().map(Take.Half::phone).distinct().sorted().toList();
    sections.putText("phones", String.join("\n", symbols));
    ByteBuffer phones = sections.allocate("unit.phones", all.size(), Short.BYTES);
    ByteBuffer starts = sections.allocate("unit.starts", all.size() + 1, Integer.BYTES);
    ByteBuffer costs = sections.allocate("unit.costs", all.size(), Float.BYTES);
    ByteBuffer gains = sections.allocate("unit.gains", all.size(), Float.BYTES);
    ByteBuffer pitches = sections.allocate("unit.pitches", all.size(), Float.BYTES);
    ByteBuffer edges = sections.allocate("unit.edges", all.size() + 1, EDGE_SIZE);
    int offset = 0;
    for (Take take : takes) {
      for (Take.Half half : take.halves()) {
        phones.putShort((short) symbols.indexOf(half.phone()));
        starts.putInt(offset + half.start());
        costs.putFloat((float) half.cost());
        gains.putFloat((float) half.gain());
        pitches.putFloat((float) half.pitchHertz());
        half.edge().forEach(edges::put);
      }
      offset += take.samples().length;
    }
    starts.putInt(offset);
  }

  public int count() {
    return phones.length;
  }

  /** The phones that the voice has, which {@link #phone} indexes. */
  public List<String> symbols() {
    return symbols;
  }

  public int phone(int unit) {
    return phones[unit];
  }

  public int start(int unit) {
    return starts.get(unit);
  }

  public int end(int unit) {
    return starts.get(unit + 1);
  }

  public int length(int unit) {
    return end(unit) - start(unit);
  }

  public float cost(int unit) {
    return costs[unit];
  }

  public float gain(int unit) {
    return gains.get(unit);
  }

  public float pitchHertz(int unit) {
    return pitches.get(unit);
  }

  /** One value of the edge at a unit's start. Its end is the start of {@code unit + 1}. */
  public int edge(int unit, int index) {
    return edges.get(unit * EDGE_SIZE + index);
  }

  /** All edges, one after another. */
  public byte[] copyOfEdges() {
    byte[] copy = new byte[edges.limit()];
    edges.get(0, copy);
    return copy;
  }

  /** The pitch that an edge's value at {@link #PITCH_AT} stands for, or 0. */
  public static float edgeHertz(int steps) {
    return steps == 0 ? 0 : (float) (LOWEST_HERTZ * Math.pow(2, steps / 12.0 / STEPS_PER_SEMITONE));
  }
}
