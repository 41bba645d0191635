package hu.bemondo.runtime.selection;

import hu.bemondo.runtime.language.Phone;
import hu.bemondo.runtime.voice.PhoneContext;
import hu.bemondo.runtime.voice.Units;
import java.util.List;

/**
 * Szklanny (2009), on Festival's Multisyn: diphones, with target and join costs that are each a
 * weighted mean of sub-costs from 0 to 1. Each half bears its own side of its diphone's cost.
 */
final class SzklannyCosts implements Costs {
  /** The thesis gives no thresholds for its preselection. */
  private static final int CANDIDATES = 100;

  private static final int PATHS = 50;

  /** It gives no formula for bad pitch either, but found three to four semitones audible. */
  private static final float BAD_SEMITONES = 4;

  /** Dearer than any match of the right diphone. */
  private static final float WRONG_DIPHONE = 20;

  private final Units units;
  private final Portraits portraits;
  private final float stress;
  private final float left;
  private final float right;
  private final float badPitch;
  private final float inSyllable;
  private final float inWord;
  private final float inPhrase;
  private final float targetSum;
  private final float joinPitch;
  private final float joinEnergy;
  private final float joinSpectrum;
  private final float joinSum;

  SzklannyCosts(Inventory inventory, Weights weights) {
    units = inventory.units();
    portraits = new Portraits(inventory);
    stress = weights.get("szklanny.stress");
    left = weights.get("szklanny.left");
    right = weights.get("szklanny.right");
    badPitch = weights.get("szklanny.bad-pitch");
    inSyllable = weights.get("szklanny.place.syllable");
    inWord = weights.get("szklanny.place.word");
    inPhrase = weights.get("szklanny.place.phrase");
    targetSum = divisor(stress + left + right + badPitch + inSyllable + inWord + inPhrase);
    joinPitch = weights.get("szklanny.join.pitch");
    joinEnergy = weights.get("szklanny.join.energy");
    joinSpectrum = weights.get("szklanny.join.spectrum");
    joinSum = divisor(joinPitch + joinEnergy + joinSpectrum);
  }

  private static float divisor(float sum) {
    return sum > 0 ? sum : 1;
  }

  /** The wanted diphone, or if nobody said it the nearest that somebody did. */
  @Override
  public Shortlist best(HalfTarget target, Pruning pruning) {
    List<Portrait> all = portraits.serving(target);
    Phone nearest = touched(all.get(0), target);
    for (int i = 1; i < all.size() && nearest.id() != target.near().id(); i++) {
      Phone touched = touched(all.get(i), target);
      if (target.near().distanceTo(touched) < target.near().distanceTo(nearest)) {
        nearest = touched;
      }
    }
    Shortlist best = new Shortlist(CANDIDATES);
    Portrait wanted = portraits.of(target);
    float backOff = backOff(nearest, target);
    for (Portrait unit : all) {
      if (touched(unit, target).id() == nearest.id()) {
        best.offer(unit.unit(), backOff + cost(wanted, unit, target.second()));
      }
    }
    return best;
  }

  private static float backOff(Phone touched, HalfTarget target) {
    return WRONG_DIPHONE * (float) target.near().distanceTo(touched);
  }

  private static Phone touched(Portrait unit, HalfTarget target) {
    return target.second() ? unit.right() : unit.left();
  }

  @Override
  public float targetCost(int unit, HalfTarget target) {
    Portrait recorded = portraits.of(unit);
    return backOff(touched(recorded, target), target)
        + cost(portraits.of(target), recorded, target.second());
  }

  /** A phone's second half opens a diphone, so the diphone's left context is the phone's. */
  private float cost(Portrait wanted, Portrait unit, boolean second) {
    float cost;
    float pitchGap;
    if (second) {
      cost = wanted.left().id() == unit.left().id() ? 0 : left;
      pitchGap = Math.abs(wanted.late() - unit.late());
    } else {
      cost = wanted.right().id() == unit.right().id() ? 0 : right;
      pitchGap = Math.abs(wanted.early() - unit.early());
    }
    float shared = wanted.phone().isSonorant() && !(pitchGap <= BAD_SEMITONES) ? badPitch : 0;
    if (wanted.bothKnown(unit)) {
      shared += placeCost(wanted.context(), unit.context(), wanted.phone().isVowel());
    }
    return (cost + shared / 2) / targetSum;
  }

  private float placeCost(PhoneContext wanted, PhoneContext unit, boolean vowel) {
    return (vowel && wanted.stressed() != unit.stressed() ? stress : 0)
        + (wanted.inSyllable() == unit.inSyllable() ? 0 : inSyllable)
        + (wanted.inWord() == unit.inWord() ? 0 : inWord)
        + (wanted.inPhrase() == unit.inPhrase() ? 0 : inPhrase);
  }

  @Override
  public int beam(int candidates, Pruning pruning) {
    return PATHS;
  }

  @Override
  public boolean mayCutBefore(HalfTarget target) {
    return target.second();
  }

  @Override
  public float cutBefore(HalfTarget target) {
    return 0;
  }

  @Override
  public float mismatch(HalfTarget target, int end, int start) {
    float squares = 0;
    for (int i = 0; i < Units.SPECTRUM_SIZE; i++) {
      float difference = (units.edge(end, i) - units.edge(start, i)) / portraits.edgeSpread(i);
      squares += difference * difference;
    }
    float shape = scaled((float) Math.sqrt(squares / Units.SPECTRUM_SIZE));
    boolean voicingBreaks =
        (units.edge(end, Units.PITCH_AT) == 0) != (units.edge(start, Units.PITCH_AT) == 0);
    float pitch = voicingBreaks ? 1 : gap(end, start, Units.PITCH_AT);
    float level = gap(end, start, Units.LEVEL_AT);
    return (joinPitch * pitch + joinEnergy * level + joinSpectrum * shape) / joinSum;
  }

  private float gap(int end, int start, int index) {
    return scaled(
        Math.abs(units.edge(end, index) - units.edge(start, index)) / portraits.edgeSpread(index));
  }

  private static float scaled(float deviations) {
    return Math.min(1, deviations / SubCosts.MAX_DISTANCE);
  }
}
