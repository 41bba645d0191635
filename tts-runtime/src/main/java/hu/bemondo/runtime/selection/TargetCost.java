package hu.bemondo.runtime.selection;

import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.language.Phone;
import java.util.List;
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

  /** A target's features, like a {@link Candidate}'s. */
  private record Wanted(float octaves, float semitones, int near, int far, int place) {}

  private final Inventory inventory;
  private final Preselection preselection;
  private final float perGrade;
  private final float perGradeInWord;
  private final float perStretch;
  private final float perSqueeze;
  private final float perSemitone;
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
    nearCosts = distances(inventory.phones(), weights.get("context.near"));
    farCosts = distances(inventory.phones(), weights.get("context.far"));
    placeCosts = PhonePlace.costs(weights);
    preselection = new Preselection(inventory, perGrade, nearCosts);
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
    List<Integer> ofWord = inventory.unitsOfWord(target);
    boolean wordIsRecorded = !ofWord.isEmpty();
    if (wordIsRecorded) {
      for (int unit : ofWord) {
        if (inventory.serves(unit, target)) {
          best.offer(unit, cost(candidate(unit), perGradeInWord, wanted));
        }
      }
    }
    List<Candidate> preselected = preselection.of(target, PRESELECTED_PER_PLACE * count);
    int size = Math.min(preselected.size(), PRESELECTED_PER_PLACE * count);
    for (int rank = 0; rank < size; rank++) {
      Candidate candidate = preselected.get(rank);
      if (!wordIsRecorded || !isOfWord(candidate.unit(), target)) {
        best.offer(candidate.unit(), cost(candidate, perGrade, wanted));
      }
    }
    return best;
  }

  float of(int unit, HalfTarget target) {
    float weight = isOfWord(unit, target) ? perGradeInWord : perGrade;
    return cost(candidate(unit), weight, wanted(target));
  }

  private boolean isOfWord(int unit, HalfTarget target) {
    return target.context().isKnown()
        && target.context().word().equals(inventory.context(unit).word());
  }

  private Candidate candidate(int unit) {
    Candidate known = byUnit[unit];
    if (known == null) {
      known = Candidate.of(unit, inventory);
      byUnit[unit] = known;
    }
    return known;
  }

  private float cost(Candidate candidate, float gradeWeight, Wanted wanted) {
    float stretch = wanted.octaves() - candidate.octaves();
    // The larger of the two charges, without a branch that could not be predicted.
    float length =
        ((perStretch + perSqueeze) * Math.abs(stretch) + (perStretch - perSqueeze) * stretch) / 2;
    float pitchGap = Math.abs(wanted.semitones() - candidate.semitones());
    return gradeWeight * candidate.grade()
        + nearCosts[wanted.near()][candidate.nearPhone()]
        + farCosts[wanted.far()][candidate.farPhone()]
        + placeCosts[wanted.place()][candidate.place()]
        + length
        + (Float.isNaN(pitchGap) ? 0 : perSemitone * pitchGap);
  }

  private Wanted wanted(HalfTarget target) {
    float semitones = (float) (target.startSemitones() + target.endSemitones()) / 2;
    return new Wanted(
        Inventory.octaves(target.whole().millis() * Telephony.SAMPLES_PER_MILLI),
        target.phone().voiced() ? semitones : Float.NaN,
        target.near().id(),
        target.far().id(),
        PhonePlace.of(target.context(), target.phone(), target.second()));
  }
}
