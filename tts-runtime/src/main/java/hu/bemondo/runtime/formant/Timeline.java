package hu.bemondo.runtime.formant;

import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.formant.SliceRules.Step;
import hu.bemondo.runtime.language.PhoneTarget;
import java.util.ArrayList;
import java.util.List;

/** A phrase's sounds and their slices, laid out in time. */
record Timeline(List<Segment> segments, List<Cue> cues) {
  /** Bursts and taps keep their length until they would take more than this of a sound. */
  private static final double MAX_FIXED_SHARE = 0.7;

  private static final int MIN_SLICE_SAMPLES = 2 * Telephony.SAMPLES_PER_MILLI;

  static Timeline of(List<PhoneTarget> plan, SliceRules rules, Postures postures, double rate) {
    List<Segment> segments = new ArrayList<>();
    List<Cue> cues = new ArrayList<>();
    int time = 0;
    double exactTime = 0;
    for (int i = 0; i < plan.size(); i++) {
      int start = time;
      List<Step> steps = rules.stepsOf(plan, i);
      double[] millis = shareOut(plan.get(i).millis() / rate, steps);
      for (int s = 0; s < millis.length; s++) {
        Slice slice = steps.get(s).slice();
        exactTime += millis[s] * Telephony.SAMPLES_PER_MILLI;
        int length = Math.max(MIN_SLICE_SAMPLES, (int) exactTime - time);
        int rise = Math.min(length, slice.riseSamples());
        int fall = Math.min(length, slice.fallSamples());
        cues.add(new Cue(slice, i, time, time + length, rise, fall));
        time += length;
      }
      segments.add(
          new Segment(plan.get(i), start, time, postures.of(plan, i, -1), postures.of(plan, i, 1)));
    }
    return new Timeline(segments, joined(cues));
  }

  private static double[] shareOut(double wholeMillis, List<Step> steps) {
    double fixed = 0;
    int elastic = 0;
    for (Step step : steps) {
      fixed += step.extra() ? 0 : step.millis();
      elastic += step.millis() == 0 ? 1 : 0;
    }
    double squeeze = Math.min(1, MAX_FIXED_SHARE * wholeMillis / Math.max(1, fixed));
    double[] millis = new double[steps.size()];
    for (int i = 0; i < millis.length; i++) {
      Step step = steps.get(i);
      millis[i] =
          step.millis() == 0
              ? (wholeMillis - squeeze * fixed) / elastic
              : step.millis() * (step.extra() ? 1 : squeeze);
    }
    return millis;
  }

  /** Of two neighbours, the more abrupt sets the length of their cross-fade. */
  private static List<Cue> joined(List<Cue> cues) {
    List<Cue> joined = new ArrayList<>(cues.size());
    for (int i = 0; i < cues.size(); i++) {
      Cue cue = cues.get(i);
      int rise = i == 0 ? 0 : Math.min(cue.rise(), cues.get(i - 1).fall());
      int fall = i == cues.size() - 1 ? 0 : Math.min(cue.fall(), cues.get(i + 1).rise());
      joined.add(new Cue(cue.slice(), cue.segment(), cue.start(), cue.end(), rise, fall));
    }
    return joined;
  }

  int length() {
    return cues.isEmpty() ? 0 : cues.get(cues.size() - 1).end();
  }

  /** A formant during one of the sounds. */
  double hertzAt(int formant, int segment, int time) {
    Segment before = segments.get(Math.max(0, segment - 1));
    Segment after = segments.get(Math.min(segments.size() - 1, segment + 1));
    return segments.get(segment).hertzAt(formant, time, before, after);
  }
}
