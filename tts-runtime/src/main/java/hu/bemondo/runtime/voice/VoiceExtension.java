package hu.bemondo.runtime.voice;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Appends recordings to a finished voice. Its own units keep their ids. */
public final class VoiceExtension {
  private VoiceExtension() {}

  /** The voice with the takes after its own units, and still with only its own stored units. */
  public static Voice join(Voice base, VoiceInfo info, List<Take> takes) {
    List<Take> all = new ArrayList<>(List.of(asTake(base)));
    all.addAll(takes);
    Sections sections = base.sections().copy();
    Voice.of(info, Map.of(), all).sections().all().forEach(sections::put);
    sections.put("weights", base.sections().get("weights"));
    if (!base.marks().arePrecise()) {
      PitchMarks.dropFractions(sections);
    }
    return new Voice(sections).withStored(storedIn(base));
  }

  public static Map<String, StoredUnits.Entry> storedIn(Voice voice) {
    return voice
        .sections()
        .text("stored.keys")
        .lines()
        .collect(toMap(key -> key, key -> voice.stored().find(key).orElseThrow()));
  }

  private static Take asTake(Voice voice) {
    short[] samples = new short[voice.sampleCount()];
    voice.copySamples(0, samples, samples.length);
    Units units = voice.units();
    int markCount = voice.sections().get("mark.periods").asShortBuffer().limit();
    PitchMarks marks = voice.marks();
    return new Take(
            samples,
            IntStream.range(0, units.count()).mapToObj(unit -> half(units, unit)).toList(),
            IntStream.range(0, markCount).mapToObj(marks::get).toList())
        .withContexts(
            IntStream.range(0, units.count() / 2)
                .mapToObj(i -> voice.contexts().of(2 * i))
                .toList());
  }

  private static Take.Half half(Units units, int unit) {
    return new Take.Half(
        units.symbols().get(units.phone(unit)),
        units.start(unit),
        units.cost(unit),
        units.gain(unit),
        units.pitchHertz(unit),
        IntStream.range(0, Units.EDGE_SIZE).mapToObj(i -> (byte) units.edge(unit, i)).toList());
  }
}
