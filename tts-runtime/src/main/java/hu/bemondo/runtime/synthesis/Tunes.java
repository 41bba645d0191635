package hu.bemondo.runtime.synthesis;

import hu.bemondo.runtime.psola.Tune;
import hu.bemondo.runtime.selection.HalfTarget;
import java.util.List;

/** Decides the pitch of each chosen unit, so that a phrase's melody has no step at a cut. */
final class Tunes {
  /** A step below this is no more than a speaker's own unsteadiness. */
  private static final double MIN_STEP_SEMITONES = 0.8;

  /** One above this is creak or an error of the tracker, which shifting would make worse. */
  private static final double MAX_STEP_SEMITONES = 7;

  /** On each side of a cut, a step is evened out over so many halves at most. */
  private static final int RAMP_HALVES = 2;

  private final Chosen chosen;
  private final List<Treatment> treatments;
  private final Tune[] tunes;

  private Tunes(Chosen chosen, List<Treatment> treatments) {
    this.chosen = chosen;
    this.treatments = treatments;
    this.tunes = new Tune[chosen.size()];
  }

  static Tune[] of(Chosen chosen, List<Treatment> treatments) {
    Tunes all = new Tunes(chosen, treatments);
    double register = all.registerOfRecording();
    for (int half = 0; half < chosen.size(); half++) {
      HalfTarget target = chosen.targets().get(half);
      Tune planned = Tune.imposed(target.startSemitones(), target.endSemitones());
      if (treatments.get(half) != Treatment.PLANNED) {
        all.tunes[half] = Tune.AS_RECORDED;
      } else {
        all.tunes[half] =
            chosen.sources().get(half).isRecorded() ? planned.plus(register, register) : planned;
      }
    }
    for (int half = 1; half < chosen.size(); half++) {
      if (all.mayStepBefore(half)) {
        all.evenOut(half);
      }
    }
    return all.tunes;
  }

  /** A stored phrase may be another speaker's, so a new ending is moved to its own height. */
  private double registerOfRecording() {
    double sum = 0;
    int count = 0;
    for (int half = 0; half < chosen.size(); half++) {
      if (chosen.sources().get(half).isRecorded() && Double.isFinite(departure(half))) {
        sum += departure(half);
        count++;
      }
    }
    return count == 0 ? 0 : sum / count;
  }

  /** How far a sonorant was recorded above the plan; NaN for other sounds. */
  private double departure(int half) {
    HalfTarget target = chosen.targets().get(half);
    double recorded = chosen.startSemitones(half) + chosen.endSemitones(half);
    double planned = target.startSemitones() + target.endSemitones();
    return target.phone().isSonorant() ? (recorded - planned) / 2 : Double.NaN;
  }

  private boolean mayStepBefore(int half) {
    boolean sameCurve =
        tunes[half].recordedShare() == tunes[half - 1].recordedShare()
            && (tunes[half].recordedShare() == 0 || !chosen.isCutBefore(half));
    return !sameCurve
        && !chosen.followsPause(half)
        && chosen.targets().get(half - 1).phone().voiced()
        && chosen.targets().get(half).phone().voiced();
  }

  /** The side that is changed anyway takes the whole step, and else each takes half. */
  private void evenOut(int half) {
    double step =
        heard(tunes[half], chosen.startSemitones(half), tunes[half].start())
            - heard(tunes[half - 1], chosen.endSemitones(half - 1), tunes[half - 1].end());
    if (Math.abs(step) >= MIN_STEP_SEMITONES && Math.abs(step) <= MAX_STEP_SEMITONES) {
      boolean leftKept = treatments.get(half - 1) == Treatment.KEPT;
      boolean rightKept = treatments.get(half) == Treatment.KEPT;
      double leftShare = leftKept == rightKept ? 0.5 : leftKept ? 0 : 1;
      ramp(half - 1, -1, leftShare * step);
      ramp(half, 1, (leftShare - 1) * step);
    }
  }

  private static double heard(Tune tune, double recorded, double added) {
    return tune.recordedShare() == 0 ? added : recorded + added;
  }

  /** Adds a shift at the cut that dies away in one direction, before any other step. */
  private void ramp(int first, int direction, double shift) {
    int count = 1;
    while (count < RAMP_HALVES && goesOn(first + count * direction, direction)) {
      count++;
    }
    for (int i = 0; i < count && shift != 0; i++) {
      double near = shift * (count - i) / count;
      double far = shift * (count - i - 1) / count;
      int half = first + i * direction;
      tunes[half] = direction > 0 ? tunes[half].plus(near, far) : tunes[half].plus(far, near);
    }
  }

  private boolean goesOn(int half, int direction) {
    return half >= 0 && half < tunes.length && !mayStepBefore(direction > 0 ? half : half + 1);
  }
}
