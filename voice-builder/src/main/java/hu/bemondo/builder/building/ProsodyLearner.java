package hu.bemondo.builder.building;

import hu.bemondo.builder.analysis.Spread;
import hu.bemondo.builder.building.AdditiveFit.Example;
import hu.bemondo.builder.corpus.Recording;
import hu.bemondo.builder.corpus.Segment;
import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.language.PhoneSet;
import hu.bemondo.runtime.language.PhoneTarget;
import hu.bemondo.runtime.prosody.Corrections;
import hu.bemondo.runtime.prosody.Traits;
import hu.bemondo.runtime.script.Melody;
import hu.bemondo.runtime.script.SentencePlace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Learns a speaker's durations and melody, as corrections to the language's rules. */
final class ProsodyLearner {
  private static final double OUTLIER_OCTAVES = 0.6;
  private static final double OUTLIER_SEMITONES = 4;

  /** More would widen the model's errors more than its melody. */
  private static final double MAX_WIDENING = 1.35;

  private final List<Example> durations = new ArrayList<>();
  private final List<Example> pitches = new ArrayList<>();
  private final List<Example> tilts = new ArrayList<>();
  private final double middleHertz;

  private ProsodyLearner(double middleHertz) {
    this.middleHertz = middleHertz;
  }

  static Corrections learn(List<Utterance> utterances, double middleHertz) {
    ProsodyLearner learner = new ProsodyLearner(middleHertz);
    for (Utterance utterance : utterances) {
      boolean opens = true;
      for (Utterance.Placed placed : utterance.phrases()) {
        Melody melody = placed.said().phrase().melody();
        learner.observe(placed, SentencePlace.of(opens, melody), utterance.recording());
        opens = melody.endsSentence();
      }
    }
    return new Corrections(
        new AdditiveFit(learner.durations, OUTLIER_OCTAVES).effects(), learner.melody());
  }

  private Map<String, Double> melody() {
    AdditiveFit height = new AdditiveFit(pitches, OUTLIER_SEMITONES);
    double widening = Math.max(1, Math.min(MAX_WIDENING, height.lostSpread()));
    Map<String, Double> semitones = new HashMap<>();
    height.effects().forEach((trait, effect) -> semitones.put(trait, widening * effect));
    height.ruleShares().forEach((rules, share) -> semitones.put(rules, widening * share - 1));
    List<Example> left =
        tilts.stream()
            .map(
                tilt ->
                    new Example(
                        tilt.traits(),
                        "",
                        0,
                        tilt.value()
                            - height.ruleShares().getOrDefault(tilt.rules(), 1.0) * tilt.rule()))
            .toList();
    new AdditiveFit(left, OUTLIER_SEMITONES / 2)
        .effects()
        .forEach((trait, effect) -> semitones.put(Traits.TILT + trait, widening * effect));
    return semitones;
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

  private void observe(Utterance.Placed placed, SentencePlace place, Recording recording) {
    List<PhoneTarget> plan = placed.said().plan();
    Traits traits = new Traits(placed.said().phrase(), place, plan);
    for (int i = 0; i < plan.size(); i++) {
      PhoneTarget target = plan.get(i);
      PhoneTarget.Pitch rule = target.pitch();
      Segment segment = recording.segments().get(placed.segments().get(i));
      // Nobody can tell where the closure of a first stop begins, and a phrase that ran on into
      // the next has no ending to learn from.
      if ((i > 0 || !target.phone().hasBurst())
          && (placed.beforePause() || i + 1 < traits.lastVoiced())) {
        List<String> own = new ArrayList<>(traits.ofDuration(i));
        own.add(Traits.EVERY_PHONE);
        double planned = target.millis() * Telephony.SAMPLES_PER_MILLI;
        durations.add(new Example(own, "", 0, octaves(Math.max(1, segment.length()) / planned)));
      }
      double early = semitones(recording, segment.start(), segment.middle());
      double late = semitones(recording, segment.middle(), segment.end());
      if (target.phone().isVowel()) {
        List<String> own = traits.ofVowel(i);
        add(
            pitches,
            own,
            traits,
            rule.middle(),
            semitones(recording, segment.start(), segment.end()));
        add(tilts, own, traits, (rule.end() - rule.start()) / 2, late - early);
      }
      if (i == traits.lastVoiced()) {
        add(pitches, traits.ofEnding(), traits, (rule.middle() + 3 * rule.end()) / 4, late);
      }
    }
  }

  private static void add(
      List<Example> examples, List<String> own, Traits traits, double rule, double value) {
    if (Double.isFinite(value)) {
      examples.add(new Example(own, traits.ofRules(), rule, value));
    }
  }

  /** NaN where there is no voice. */
  private double semitones(Recording recording, int from, int to) {
    double hertz = recording.pitch().medianHertz(from, to);
    return hertz > 0 ? 12 * octaves(hertz / middleHertz) : Double.NaN;
  }

  private static double octaves(double ratio) {
    return Math.log(ratio) / Math.log(2);
  }
}
