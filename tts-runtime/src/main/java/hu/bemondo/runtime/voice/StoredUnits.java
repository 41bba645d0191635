package hu.bemondo.runtime.voice;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Phrases and number elements that were chosen when the voice was built, as runs of unit ids. */
public final class StoredUnits {
  /**
   * The units of one phrase or element.
   *
   * @param recorded whether the speaker said it so; otherwise it was prepared by a wide search
   */
  public record Entry(List<Integer> units, boolean recorded) {}

  private final Map<String, Integer> indexByKey = new HashMap<>();
  private final IntBuffer offsets;
  private final IntBuffer units;
  private final ByteBuffer recorded;

  StoredUnits(Sections sections) {
    sections.text("stored.keys").lines().forEach(key -> indexByKey.put(key, indexByKey.size()));
    offsets = sections.get("stored.offsets").asIntBuffer();
    units = sections.get("stored.units").asIntBuffer();
    recorded = sections.get("stored.recorded");
  }

  static void addTo(Sections sections, Map<String, Entry> entries) {
    SortedMap<String, Entry> sorted = new TreeMap<>(entries);
    int total = sorted.values().stream().mapToInt(entry -> entry.units().size()).sum();
    sections.putText("stored.keys", String.join("\n", sorted.keySet()));
    ByteBuffer offsets = sections.allocate("stored.offsets", sorted.size() + 1, Integer.BYTES);
    ByteBuffer recorded = sections.allocate("stored.recorded", sorted.size(), Byte.BYTES);
    IntBuffer units = sections.allocate("stored.units", total, Integer.BYTES).asIntBuffer();
    for (Entry entry : sorted.values()) {
      offsets.putInt(units.position());
      recorded.put((byte) (entry.recorded() ? 1 : 0));
      entry.units().forEach(units::put);
    }
    offsets.putInt(total);
  }

  public int count() {
    return indexByKey.size();
  }

  public Set<String> keys() {
    return Collections.unmodifiableSet(indexByKey.keySet());
  }

  public Optional<Entry> find(String key) {
    return Optional.ofNullable(indexByKey.get(key)).map(this::entry);
  }

  private Entry entry(int index) {
    List<Integer> ids = new ArrayList<>();
    for (int position = offsets.get(index); position < offsets.get(index + 1); position++) {
      ids.add(units.get(position));
    }
    return new Entry(List.copyOf(ids), recorded.get(index) != 0);
  }
}
