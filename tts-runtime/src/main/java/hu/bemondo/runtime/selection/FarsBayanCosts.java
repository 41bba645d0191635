package hu.bemondo.runtime.selection;

import hu.bemondo.runtime.language.Phone;
import hu.bemondo.runtime.voice.Units;
import java.util.List;

/**
 * FarsBayan (Namnabat and Homayounpour): phones, chosen by twelve {@link SubCosts} and joined by
 * normalised pitch, energy and spectrum. Each half bears half of its phone's cost. A voice keeps
 * one spectrum for each edge, so a delta is the change over the half-phone before it.
 */
final class FarsBayanCosts implements Costs {
  private static final int MIN_CANDIDATES = 25;
  private static final int MAX_CANDIDATES = 50;
  private static final int MIN_PATHS = 10;

  private final Units units;
  private final SubCosts subCosts;
  private final Portraits portraits;
  private final float[][] weightsByPhone;
  private final float voicedPitch;
  private final float voicedEnergy;
  private final float voicedSpectrum;
  private final float energy;
  private final float spectrum;

  FarsBayanCosts(Inventory inventory, Weights weights) {
    units = inventory.units();
    subCosts = new SubCosts(inventory);
    portraits = subCosts.portraits();
    weightsByPhone = new float[inventory.phones().size()][SubCosts.NAMES.size()];
    for (Phone phone : inventory.phones()) {
      for (int i = 0; i < SubCosts.NAMES.size(); i++) {
        weightsByPhone[phone.id()][i] = weights.get(SubCosts.NAMES.get(i), phone);
      }
    }
    voicedPitch = weights.get("farsbayan.join.voiced.pitch");
    voicedEnergy = weights.get("farsbayan.join.voiced.energy");
    voicedSpectrum = weights.get("farsbayan.join.voiced.spectrum");
    energy = weights.get("farsbayan.join.energy");
    spectrum = weights.get("farsbayan.join.spectrum");
  }

  @Override
  public Shortlist best(HalfTarget target, Pruning pruning) {
    List<Portrait> all = portraits.serving(target);
    int beyond = Math.max(0, all.size() - MIN_CANDIDATES);
    Shortlist best = new Shortlist(Math.min(MAX_CANDIDATES, MIN_CANDIDATES + beyond / 10));
    Portrait wanted = portraits.of(target);
    float[] scratch = new float[SubCosts.NAMES.size()];
    for (Portrait unit : all) {
      best.offer(unit.unit(), cost(wanted, unit, scratch));
    }
    return best;
  }

  @Override
  public float targetCost(int unit, HalfTarget target) {
    return cost(portraits.of(target), portraits.of(unit), new float[SubCosts.NAMES.size()]);
  }

  private float cost(Portrait wanted, Portrait unit, float[] scratch) {
    subCosts.fill(wanted, unit, scratch);
    float[] weights = weightsByPhone[unit.phone().id()];
    float cost = 0;
    for (int i = 0; i < scratch.length; i++) {
      cost += weights[i] * scratch[i];
    }
    return cost / 2;
  }

  @Override
  public int beam(int candidates, Pruning pruning) {
    return MIN_PATHS + Math.max(0, candidates - MIN_PATHS) / 4;
  }

  @Override
  public boolean mayCutBefore(HalfTarget target) {
    return !target.second();
  }

  @Override
  public float cutBefore(HalfTarget target) {
    return 0;
  }

  @Override
  public float mismatch(HalfTarget target, int end, int start) {
    float squares = 0;
    for (int i = 0; i < Units.SPECTRUM_SIZE; i++) {
      float still = (units.edge(end, i) - units.edge(start, i)) / portraits.edgeSpread(i);
      float moving = (delta(end, i) - delta(start, i)) / portraits.changeSpread(i);
      squares += still * still + moving * moving;
    }
    float shape = squares / (2 * Units.SPECTRUM_SIZE);
    float level =
        Math.abs(units.edge(end, Units.LEVEL_AT) - units.edge(start, Units.LEVEL_AT))
            / portraits.edgeSpread(Units.LEVEL_AT);
    if (!target.followsVoice()) {
      return energy * level + spectrum * shape;
    }
    float pitch = pitchDistance(units.edge(end, Units.PITCH_AT), units.edge(start, Units.PITCH_AT));
    return voicedPitch * pitch + voicedEnergy * level + voicedSpectrum * shape;
  }

  private int delta(int unit, int index) {
    return units.edge(unit, index) - units.edge(Math.max(0, unit - 1), index);
  }

  private float pitchDistance(int end, int start) {
    if (end == 0 || start == 0) {
      return end == start ? SubCosts.MAX_DISTANCE / 2 : SubCosts.MAX_DISTANCE;
    }
    return Math.abs(end - start) / portraits.edgeSpread(Units.PITCH_AT);
  }
}
