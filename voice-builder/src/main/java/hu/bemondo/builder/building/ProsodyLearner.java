package hu.bemondo.builder.building;

import hu.bemondo.builder.analysis.Spread;
import hu.bemondo.builder.corpus.Recording;
import hu.bemondo.builder.corpus.Segment;
import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.language.PhoneSet;
import hu.bemondo.runtime.language.PhoneTarget;
import hu.bemondo.runtime.prosody.Corrections;
import hu.bemondo.runtime.prosody.Traits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Learns how a speaker's durations and melody differ from the language's rules. Each correction is
 * a median, drawn towards none the fewer examples it has, so a small corpus changes little.
 */
final class ProsodyLearner {
  private static final double PRIOR_EXAMPLES = 15;
  private static final int ROUNDS = 3;

  /** The rules' speed is set for dictation, so a speaker's may only move it a little. */
  private static final double MAX_TEMPO_OCTAVES = 0.15;

  private static final double MAX_OCTAVES = 0.7;
  private static final double MAX_SEMITONES = 4;

  /** How far the speaker was from the rules, and the traits that may explain it. */
  private record Example(List<String> traits, double difference) {}

  private final List<Example> durations = new ArrayList<>();
  private final List<Example> pitches = new ArrayList<>();
  private final double middleHertz;

  private ProsodyLearner(double middleHertz) {
    this.middleHertz = middleHertz;
  }

  static Corrections learn(List<Utterance> utterances, double middleHertz) {
    ProsodyLearner learner = new ProsodyLearner(middleHertz);
    for (Utterance utterance : utterances) {
      // A phrase that ran on into the next has no ending to learn from.
      utterance.phrases().stream()
          .filter(Utterance.Placed::beforePause)
          .forEach(placed -> learner.observe(placed, utterance.recording()));
    }
    double tempo =
        shrunkMedian(learner.durations.stream().mapToDouble(Example::difference).toArray());
    Map<String, Double> octaves = fit(learner.durations, tempo, MAX_OCTAVES);
    // What the traits add on average counts towards the tempo, which is held within its limit.
    double added =
        learner.durations.stream()
            .mapToDouble(e -> Math.pow(2, sum(e, octaves)))
            .average()
            .orElse(1);
    double drift = octaves(added);
    octaves.put(Traits.EVERY_PHONE, limited(tempo + drift, MAX_TEMPO_OCTAVES) - drift);
    return new Corrections(octaves, fit(learner.pitches, 0, MAX_SEMITONES));
  }

  /** The median pitch of all vowels, or 0 if none is voiced. */
  static double middleHertz(List<Utterance> utterances, PhoneSet phones) {
    double[] hertz =
        utterances.stream()
            .map(Utterance::recording)
            .flatMapToDouble(
                recording ->
                    recording.segments().stream()
                        .filter(segment -> phones.get(segment.label()).isVowel())
                        .mapToDouble(s -> recording.pitch().medianHertz(s.start(), s.end())))
            .filter(value -> value > 0)
            .toArray();
    return Spread.median(hertz);
  }

  private void observe(Utterance.Placed placed, Recording recording) {
    List<PhoneTarget> plan = placed.said().plan();
    Traits traits = new Traits(placed.said().phrase(), plan);
    for (int i = 0; i < plan.size(); i++) {
      PhoneTarget target = plan.get(i);
      Segment segment = recording.segments().get(placed.segments().get(i));
      double planned = target.millis() * Telephony.SAMPLES_PER_MILLI;
      // Nobody can tell where the closure of a first stop begins.
      if (i > 0 || !target.phone().hasBurst()) {
        durations.add(new Example(traits.ofDuration(i), octaves(segment.length() / planned)));
      }
      if (target.phone().isVowel()) {
        double hertz = recording.pitch().medianHertz(segment.start(), segment.end());
        addPitch(traits.ofVowel(i), hertz, target.pitch().middle());
      }
      if (i == traits.lastVoiced()) {
        double hertz = recording.pitch().medianHertz(segment.middle(), segment.end());
        addPitch(
            traits.ofEnding(), hertz, (target.pitch().middle() + 3 * target.pitch().end()) / 4);
      }
    }
  }

  private void addPitch(List<String> traits, double hertz, double plannedSemitones) {
    if (hertz > 0) {
      pitches.add(new Example(traits, 12 * octaves(hertz / middleHertz) - plannedSemitones));
    }
  }

  /** Backfitting: each trait in turn takes what the others leave unexplained. */
  private static Map<String, Double> fit(List<Example> examples, double base, double limit) {
    Map<String, List<Example>> byTrait = new TreeMap<>();
    for (Example example : examples) {
      example
          .traits()
          .forEach(t -> byTrait.computeIfAbsent(t, k -> new ArrayList<>()).add(example));
    }
    Map<String, Double> effects = new TreeMap<>();
    for (int round = 0; round < ROUNDS; round++) {
      byTrait.forEach(
          (trait, having) -> {
            effects.remove(trait);
            double[] left =
                having.stream().mapToDouble(e -> e.difference() - base - sum(e, effects)).toArray();
            effects.put(trait, limited(shrunkMedian(left), limit));
          });
    }
    return effects;
  }

  private static double sum(Example example, Map<String, Double> effects) {
    return Corrections.sum(effects, example.traits());
  }

  private static double shrunkMedian(double[] values) {
    return Spread.median(values) * values.length / (values.length + PRIOR_EXAMPLES);
  }

  private static double limited(double value, double limit) {
    return Math.max(-limit, Math.min(limit, value));
  }

  private static double octaves(double ratio) {
    return Math.log(ratio) / Math.log(2);
  }
}
