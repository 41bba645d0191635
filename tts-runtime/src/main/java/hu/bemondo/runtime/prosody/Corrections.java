package hu.bemondo.runtime.prosody;

import static java.util.stream.Collectors.toMap;

import hu.bemondo.runtime.language.PhoneTarget;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.script.SentencePlace;
import hu.bemondo.runtime.voice.Voice;
import hu.bemondo.runtime.voice.VoiceException;
import java.util.ArrayList;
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

  List<PhoneTarget> applyTo(Phrase phrase, SentencePlace place, List<PhoneTarget> plan) {
    if (equals(NONE)) {
      return plan;
    }
    Traits traits = new Traits(phrase, place, plan);
    double tempo = octaves.getOrDefault(Traits.EVERY_PHONE, 0.0);
    double rules = 1 + semitones.getOrDefault(Traits.RULES, 0.0);
    Curve shift = new Curve(plan.size());
    for (int i = 0; i < plan.size(); i++) {
      if (plan.get(i).phone().isVowel()) {
        List<String> own = traits.ofVowel(i);
        double middle = sum(semitones, own);
        double tilt = sum(semitones, own.stream().map(Traits.TILT::concat).toList());
        shift.setMiddle(i, middle);
        if (tilt != 0) {
          shift.setStart(i, middle - tilt);
          shift.setStart(i + 1, middle + tilt);
        }
      }
    }
    if (traits.lastVoiced() >= 0) {
      shift.setStart(traits.lastVoiced() + 1, sum(semitones, traits.ofEnding()));
    }
    List<PhoneTarget.Pitch> shifts = shift.filled();
    List<PhoneTarget> corrected = new ArrayList<>(plan.size());
    for (int i = 0; i < plan.size(); i++) {
      PhoneTarget target = plan.get(i);
      double millis = target.millis() * Math.pow(2, tempo + sum(octaves, traits.ofDuration(i)));
      PhoneTarget.Pitch own = target.pitch();
      PhoneTarget.Pitch by = shifts.get(i);
      var pitch =
          new PhoneTarget.Pitch(
              rules * own.start() + by.start(),
              rules * own.middle() + by.middle(),
              rules * own.end() + by.end());
      corrected.add(new PhoneTarget(target.phone(), target.sound(), millis, pitch, target.gain()));
    }
    return corrected;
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
