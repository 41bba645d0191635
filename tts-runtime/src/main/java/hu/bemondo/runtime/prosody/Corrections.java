package hu.bemondo.runtime.prosody;

import static java.util.stream.Collectors.toMap;

import hu.bemondo.runtime.voice.Voice;
import hu.bemondo.runtime.voice.VoiceException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * How a speaker departs from the language's rules, by the names of {@link Traits}. A phone gets the
 * sum of the corrections for all its traits.
 *
 * @param octaves doublings of duration
 */
public record Corrections(Map<String, Double> octaves, Map<String, Double> semitones) {
  public static final Corrections NONE = new Corrections(Map.of(), Map.of());

  private static final String SECTION = "prosody";

  /** Format 1 has fewer traits, no tilts and no share for the rules, so it is read alike. */
  private static final List<String> VERSIONS = List.of("1", "2");

  private static final String VERSION = "2";

  /** No voice can tell so small a correction from none, and most words have only such. */
  private static final double NEGLIGIBLE = 0.02;

  private static final String DURATION = "duration ";
  private static final String PITCH = "pitch ";

  public Corrections {
    octaves = Map.copyOf(octaves);
    semitones = Map.copyOf(semitones);
  }

  /** Empty for a voice that was not built from a speaker of its language. */
  public static Optional<Corrections> of(Voice voice) {
    Map<String, String> table = voice.table(SECTION);
    if (table.isEmpty()) {
      return Optional.empty();
    }
    if (!VERSIONS.contains(table.getOrDefault("format", ""))) {
      throw new VoiceException(
          "its prosody has format " + table.get("format") + ", and this release reads " + VERSION);
    }
    return Optional.of(new Corrections(under(DURATION, table), under(PITCH, table)));
  }

  public Voice storedIn(Voice voice) {
    Map<String, String> table = new HashMap<>(Map.of("format", VERSION));
    put(DURATION, octaves, table);
    put(PITCH, semitones, table);
    return voice.withTable(SECTION, table);
  }

  public static double sum(Map<String, Double> corrections, List<String> traits) {
    double sum = 0;
    for (String trait : traits) {
      sum += corrections.getOrDefault(trait, 0.0);
    }
    return sum;
  }

  private static Map<String, Double> under(String prefix, Map<String, String> table) {
    return table.entrySet().stream()
        .filter(row -> row.getKey().startsWith(prefix))
        .collect(
            toMap(
                row -> row.getKey().substring(prefix.length()),
                row -> Double.valueOf(row.getValue())));
  }

  private static void put(String prefix, Map<String, Double> values, Map<String, String> table) {
    values.forEach(
        (trait, value) -> {
          if (Math.abs(value) >= NEGLIGIBLE && trait.indexOf('=') < 0) {
            table.put(prefix + trait, String.format(Locale.ROOT, "%.3f", value));
          }
        });
  }
}
