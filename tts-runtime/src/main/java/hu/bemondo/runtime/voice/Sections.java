package hu.bemondo.runtime.voice;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The named, flat, little-endian arrays that a voice consists of, in memory or mapped. */
final class Sections {
  private final SortedMap<String, ByteBuffer> byName = new TreeMap<>();

  Sections copy() {
    Sections copy = new Sections();
    copy.byName.putAll(byName);
    return copy;
  }

  SortedMap<String, ByteBuffer> all() {
    return Collections.unmodifiableSortedMap(byName);
  }

  /** A view with its own position, so that threads share no state. */
  ByteBuffer get(String name) {
    ByteBuffer section = byName.get(name);
    if (section == null) {
      throw new VoiceException("it has no section " + name);
    }
    return section.duplicate().order(LITTLE_ENDIAN);
  }

  boolean has(String name) {
    return byName.containsKey(name);
  }

  String text(String name) {
    ByteBuffer section = get(name);
    byte[] bytes = new byte[section.remaining()];
    section.get(bytes);
    return new String(bytes, UTF_8);
  }

  /** A section of {@code key=value} lines. */
  Map<String, String> table(String name) {
    Map<String, String> table = new TreeMap<>();
    text(name).lines().map(line -> line.split("=", 2)).forEach(kv -> table.put(kv[0], kv[1]));
    return table;
  }

  void put(String name, ByteBuffer section) {
    byName.put(name, section);
  }

  void putText(String name, String text) {
    put(name, ByteBuffer.wrap(text.getBytes(UTF_8)));
  }

  void putTable(String name, Map<String, ?> table) {
    StringBuilder lines = new StringBuilder();
    new TreeMap<>(table).forEach((k, v) -> lines.append(k).append('=').append(v).append('\n'));
    putText(name, lines.toString());
  }

  ByteBuffer allocate(String name, int count, int bytesEach) {
    put(name, ByteBuffer.allocate(Math.multiplyExact(count, bytesEach)));
    return get(name);
  }
}
