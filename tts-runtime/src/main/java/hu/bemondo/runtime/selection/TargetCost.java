package hu.bemondo.runtime.selection;

import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.language.Phone;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * How far a unit is from a target in the standard profile: its own quality, its recorded neighbours
 * (Pesti's substitution costs), the change of duration and pitch that it would need (FarsBayan's
 * log differences), and its stress and place (Szklanny's).
 *
 * <p>Grades favour clear units, which a new name needs. A word that the speaker said is better left
 * as it was said, so the grades of its own units count for less.
 */
final class TargetCost {
  /** For each place on a shortlist, so many units are costed. More find hardly anything better. */
  private static final int PRESELECTED_PER_PLACE = 4;

  /**
   * One unit far off the melody is worse than several near it: this far, a semitone counts twice.
   */
  private static final float DOUBLY_FAR = 6;

  /** A sonorant without a pitch counts as so far off, or creak would suit any melody. */
  private static final float CREAK_SEMITONES = 3;

  /**
   * A target's features, like a {@link Candidate}'s.
   *
   * @param voiceless the distance in semitones of a unit that has no pitch
   * @param recorded whether a recording of its word can serve it
   */
  private record Wanted(
      float octaves,
      float semitones,
      float voiceless,
      int near,
      int far,
      int place,
      float ofOtherWord,
      boolean recorded) {}

  private final Inventory inventory;
  private final Preselection preselection;
  private final WordCost wordCost;
  private final float perGrade;
  private final float perGradeInWord;
  private final float perStretch;
  private final float perSqueeze;
  private final float perSemitone;
  private final float perSemitoneInWord;
  private final float[][] nearCosts;
  private final float[][] farCosts;
  private final float[][] placeCosts;

  /** Filled on first use and without a lock, which is safe as a candidate's fields are final. */
  private final @Nullable Candidate[] byUnit;

  TargetCost(Inventory inventory, Weights weights) {
    this.inventory = inventory;
    perGrade = weights.get("unit");
    perGradeInWord = weights.get("unit.same-word");
    perStretch = weights.get("stretch.octave");
    perSqueeze = weights.get("squeeze.octave");
    perSemitone = weights.get("pitch.semitone");
    perSemitoneInWord = weights.get("pitch.known-word");
    nearCosts = distances(inventory.phones(), weights.get("context.near"));
    farCosts = distances(inventory.phones(), weights.get("context.far"));
    placeCosts = PhonePlace.costs(weights);
    wordCost = new WordCost(weights);
    preselection = new Preselection(inventory, perGrade, perSemitone, nearCosts);
    byUnit = new Candidate[inventory.units().count()];
  }

  private static float[][] distances(List<Phone> phones, float weight) {
    float[][] distances = new float[phones.size()][phones.size()];
    for (Phone phone : phones) {
      for (Phone other : phones) {
        distances[phone.id()][other.id()] = weight * (float) phone.distanceTo(other);
      }
    }
    return distances;
  }

  Shortlist best(HalfTarget target, int count) {
    Shortlist best = new Shortlist(count);
    Wanted wanted = wanted(target);
    for (RecordedWords.Said said : inventory.words().of(target)) {
      if (serves(said, target)) {
        int unit = said.from() + target.inWord();
        float ofWord = wordCost.of(said, target);
        if (ofWord < best.bar()) {
          best.offer(unit, ofWord + cost(candidate(unit), true, wanted));
        }
      }
    }
    if (wanted.ofOtherWord() < best.bar()) {
      List<Candidate> preselected =
          preselection.of(target, wanted.semitones(), PRESELECTED_PER_PLACE * count);
      for (int rank = 0;
          rank < Math.min(preselected.size(), PRESELECTED_PER_PLACE * count);
          rank++) {
        Candidate candidate = preselected.get(rank);
        float cost = wanted.ofOtherWord() + cost(candidate, false, wanted);
        if (cost < best.bar()
            && (!wanted.recorded() || sayingOf(candidate.unit(), target) == null)) {
          best.offer(candidate.unit(), cost);
        }
      }
    }
    return best;
  }

  /** The cost of any unit for one target. */
  IntToDoubleFunction of(HalfTarget target) {
    Wanted wanted = wanted(target);
    return unit -> {
      RecordedWords.Said said = wanted.recorded() ? sayingOf(unit, target) : null;
      return said == null
          ? wanted.ofOtherWord() + cost(candidate(unit), false, wanted)
          : wordCost.of(said, target) + cost(candidate(unit), true, wanted);
    };
  }

  private boolean serves(RecordedWords.Said said, HalfTarget target) {
    int unit = said.from() + target.inWord();
    return unit < said.to() && inventory.serves(unit, target);
  }

  private boolean isServedByItsWord(HalfTarget target) {
    for (RecordedWords.Said said : inventory.words().of(target)) {
      if (serves(said, target)) {
        return true;
      }
    }
    return false;
  }

  /** The saying of the target's word in which the unit has the target's place, if any. */
  private RecordedWords.@Nullable Said sayingOf(int unit, HalfTarget target) {
    RecordedWords.Said said = inventory.words().holding(unit);
    boolean same =
        said != null
            && unit == said.from() + target.inWord()
            && said.context().word().equals(target.context().word());
    return same ? said : null;
  }

  private Candidate candidate(int unit) {
    Candidate known = byUnit[unit];
    if (known == null) {
      known = Candidate.of(unit, inventory);
      byUnit[unit] = known;
    }
    return known;
  }

  private float cost(Candidate candidate, boolean inWord, Wanted wanted) {
    float stretch = wanted.octaves() - candidate.octaves();
    // The larger of the two charges, without a branch that could not be predicted.
    float length =
        ((perStretch + perSqueeze) * Math.abs(stretch) + (perStretch - perSqueeze) * stretch) / 2;
    float pitchGap = Math.abs(wanted.semitones() - candidate.semitones());
    return (inWord ? perGradeInWord : perGrade) * candidate.grade()
        + nearCosts[wanted.near()][candidate.nearPhone()]
        + farCosts[wanted.far()][candidate.farPhone()]
        + placeCosts[wanted.place()][candidate.place()]
        + length
        + (wanted.recorded() ? perSemitoneInWord : perSemitone)
            * (Float.isNaN(pitchGap)
                ? wanted.voiceless()
                : pitchGap * (1 + pitchGap * (1 / DOUBLY_FAR)));
  }

  private Wanted wanted(HalfTarget target) {
    float semitones = (float) (target.startSemitones() + target.endSemitones()) / 2;
    boolean recorded = target.context().isKnown() && isServedByItsWord(target);
    return new Wanted(
        Inventory.octaves(target.whole().millis() * Telephony.SAMPLES_PER_MILLI),
        target.phone().voiced() ? semitones : Float.NaN,
        target.phone().isSonorant() ? CREAK_SEMITONES : 0,
        target.colouring().id(),
        target.otherNeighbour().id(),
        PhonePlace.of(target.context(), target.phone(), target.second()),
        recorded ? wordCost.ofOtherWord() : 0,
        recorded);
  }
}
