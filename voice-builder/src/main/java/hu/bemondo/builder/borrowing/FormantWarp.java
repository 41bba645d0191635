package hu.bemondo.builder.borrowing;

import hu.bemondo.builder.analysis.Formant;
import hu.bemondo.builder.analysis.FormantTrack;
import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.signal.Levels;
import java.util.List;
import java.util.stream.IntStream;

/** The warp that carries one moment's measured formants to the wanted ones. */
final class FormantWarp {
  private static final double TOP_HERTZ = Telephony.SAMPLE_RATE / 2.0;

  private final List<Formant> measured;
  private final List<Formant> wanted;

  private FormantWarp(FormantGoal goal, double share) {
    measured =
        IntStream.range(0, FormantTrack.COUNT).mapToObj(i -> goal.track().at(i, share)).toList();
    wanted = IntStream.range(0, FormantTrack.COUNT).mapToObj(i -> goal.at(i, share)).toList();
  }

  /** A power spectrum from a share of the way through the phone, warped and as strong as it was. */
  static float[] apply(float[] power, FormantGoal goal, double share) {
    FormantWarp warp = new FormantWarp(goal, share);
    int last = power.length - 1;
    float[] warped = new float[power.length];
    double before = 0;
    double after = 0;
    for (int bin = 0; bin <= last; bin++) {
      double hertz = TOP_HERTZ * bin / last;
      double sourceHertz = Math.max(0, Math.min(TOP_HERTZ, warp.sourceHertz(hertz)));
      double source = sourceHertz / TOP_HERTZ * last;
      int below = Math.min(last - 1, (int) source);
      double moved = power[below] + (source - below) * (power[below + 1] - power[below]);
      // In a vocal tract, formants that move also change one another's strength.
      warped[bin] = (float) (moved * power(warp.wanted, hertz) / power(warp.measured, sourceHertz));
      before += power[bin];
      after += warped[bin];
    }
    Levels.scale(warped, before / after);
    return warped;
  }

  /** Straight from one formant to the next. */
  private double sourceHertz(double hertz) {
    double from = 0;
    double fromSource = 0;
    for (int i = 0; i < wanted.size(); i++) {
      double to = wanted.get(i).hertz();
      if (hertz < to) {
        return fromSource + (hertz - from) / (to - from) * (measured.get(i).hertz() - fromSource);
      }
      from = to;
      fromSource = measured.get(i).hertz();
    }
    return fromSource + (hertz - from) / (TOP_HERTZ - from) * (TOP_HERTZ - fromSource);
  }

  private static double power(List<Formant> formants, double hertz) {
    double cosine = Math.cos(Math.PI * hertz / TOP_HERTZ);
    double power = 1;
    for (Formant formant : formants) {
      double radius =
          1
              - Math.PI
                  * formant.bandwidth()
                  / (Telephony.SAMPLE_RATE + Math.PI * formant.bandwidth() / 2);
      double b = -2 * radius * Math.cos(Math.PI * formant.hertz() / TOP_HERTZ);
      double c = radius * radius;
      double real = b + (1 + c) * cosine;
      power *=
          (1 + b + c) * (1 + b + c) / (real * real + (1 - c) * (1 - c) * (1 - cosine * cosine));
    }
    return power;
  }
}
