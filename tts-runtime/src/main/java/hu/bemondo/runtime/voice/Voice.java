package hu.bemondo.runtime.voice;

import java.nio.ShortBuffer;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** One voice, immutable and shared by all channels. */
public final class Voice {
  private final Sections sections;
  private final VoiceInfo info;
  private final ShortBuffer audio;
  private final Units units;
  private final UnitContexts contexts;
  private final PitchMarks marks;
  private final StoredUnits stored;
  private final Bans bans;

  Voice(Sections sections) {
    this.sections = sections;
    this.info = VoiceInfo.from(sections);
    this.audio = sections.get("audio").asShortBuffer();
    this.units = new Units(sections);
    this.contexts = new UnitContexts(sections);
    this.marks = new PitchMarks(sections, units);
    this.stored = new StoredUnits(sections);
    this.bans = new Bans(sections, units.count());
  }

  /** Joins analysed recordings into a voice that has no stored units yet. */
  public static Voice of(VoiceInfo info, Map<String, Double> weights, List<Take> takes) {
    Sections sections = new Sections();
    info.addTo(sections);
    sections.putTable("weights", weights);
    int samples = takes.stream().mapToInt(take -> take.samples().length).reduce(0, Math::addExact);
    ShortBuffer audio = sections.allocate("audio", samples, Short.BYTES).asShortBuffer();
    takes.forEach(take -> audio.put(take.samples()));
    Units.addTo(sections, takes);
    UnitContexts.addTo(sections, takes);
    PitchMarks.addTo(sections, takes);
    StoredUnits.addTo(sections, Map.of());
    return new Voice(sections);
  }

  /** The same voice with these stored units in place of its own. */
  public Voice withStored(Map<String, StoredUnits.Entry> entries) {
    Sections changed = sections.copy();
    StoredUnits.addTo(changed, entries);
    return new Voice(changed);
  }

  /** The same voice with these units banned, and no others. */
  public Voice withBans(Collection<Integer> banned) {
    Sections changed = sections.copy();
    Bans.addTo(changed, banned);
    return new Voice(changed);
  }

  /** The same voice with this section of {@code key=value} lines. */
  public Voice withTable(String section, Map<String, ?> table) {
    Sections changed = sections.copy();
    changed.putTable(section, table);
    return new Voice(changed);
  }

  /** A section of {@code key=value} lines; empty if the voice has none of that name. */
  public Map<String, String> table(String section) {
    return sections.has(section) ? sections.table(section) : Map.of();
  }

  public VoiceInfo info() {
    return info;
  }

  /** The cost profile and selection weights by name; one that is absent has its default. */
  public Map<String, String> weights() {
    return sections.table("weights");
  }

  public Units units() {
    return units;
  }

  public UnitContexts contexts() {
    return contexts;
  }

  public PitchMarks marks() {
    return marks;
  }

  public StoredUnits stored() {
    return stored;
  }

  public Bans bans() {
    return bans;
  }

  public int sampleCount() {
    return audio.limit();
  }

  public short sample(int position) {
    return audio.get(position);
  }

  /** Copies audio out; the range must lie within {@link #sampleCount()}. */
  public void copySamples(int position, short[] into, int count) {
    audio.get(position, into, 0, count);
  }

  Sections sections() {
    return sections;
  }
}
