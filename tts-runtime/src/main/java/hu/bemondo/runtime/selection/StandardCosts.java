package hu.bemondo.runtime.selection;

import hu.bemondo.runtime.voice.Units;
import java.util.function.IntToDoubleFunction;

/**
 * The engine's own costs over half-phones. As in FarsBayan, a cut compares the left unit's end with
 * what really led into the right one; its price depends on Pesti's cut classes.
 */
final class StandardCosts implements Costs {
  private final PackedEdges edges;
  private final TargetCost targetCost;
  private final float inPhone;
  private final float atEdge;
  private final float atVoicedEdge;
  private final float perSpectrumStep;
  private final float perLevelStep;
  private final float perPitchStep;

  StandardCosts(Inventory inventory, Weights weights) {
    edges = new PackedEdges(inventory.units());
    targetCost = new TargetCost(inventory, weights);
    inPhone = weights.get("join.in-phone");
    atEdge = weights.get("join.edge");
    atVoicedEdge = weights.get("join.voiced-edge");
    perSpectrumStep = weights.get("join.spectrum.decibel") / Units.STEPS_PER_DECIBEL;
    perLevelStep = weights.get("join.level.decibel") / Units.STEPS_PER_DECIBEL;
    perPitchStep = weights.get("join.pitch.semitone") / Units.STEPS_PER_SEMITONE;
  }

  @Override
  public Shortlist best(HalfTarget target, Pruning pruning) {
    return targetCost.best(target, pruning.candidates());
  }

  @Override
  public float targetCost(int unit, HalfTarget target) {
    return (float) targetCost.of(target).applyAsDouble(unit);
  }

  @Override
  public IntToDoubleFunction targetCosts(HalfTarget target) {
    return targetCost.of(target);
  }

  @Override
  public int beam(int candidates, Pruning pruning) {
    return pruning.paths();
  }

  @Override
  public boolean mayCutBefore(HalfTarget target) {
    return true;
  }

  @Override
  public float cutBefore(HalfTarget target) {
    if (target.second()) {
      return inPhone;
    }
    return target.phone().isSonorant() && target.near().isSonorant() ? atVoicedEdge : atEdge;
  }

  @Override
  public float mismatch(HalfTarget target, int end, int start) {
    float spectrum = (float) Math.sqrt(edges.squaredDistance(end, start));
    int level = Math.abs(edges.level(end) - edges.level(start));
    int endPitch = edges.pitch(end);
    int startPitch = edges.pitch(start);
    int pitch = endPitch * startPitch == 0 ? 0 : endPitch - startPitch;
    return perSpectrumStep * spectrum + perLevelStep * level + perPitchStep * Math.abs(pitch);
  }
}
