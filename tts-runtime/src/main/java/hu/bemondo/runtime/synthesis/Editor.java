package hu.bemondo.runtime.synthesis;

import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.matching.Source;
import hu.bemondo.runtime.psola.Edit;
import hu.bemondo.runtime.psola.Span;
import hu.bemondo.runtime.psola.Tune;
import hu.bemondo.runtime.selection.HalfTarget;
import hu.bemondo.runtime.voice.Units;
import java.util.ArrayList;
import java.util.List;

/** Gives each chosen unit its length, pitch and gain, as its {@link Treatment} allows. */
final class Editor {
  /** A pieced phone keeps its recorded length while that is within this factor of the plan's. */
  private static final double LENGTH_TOLERANCE = 1.2;

  private Editor() {}

  static List<Edit> edit(Chosen chosen, List<Treatment> treatments, Manner manner) {
    Units units = chosen.voice().units();
    List<Span> spans = layOut(chosen, treatments, manner.stretch());
    Tune[] tunes = Tunes.of(chosen, treatments);
    float[] gains = gains(chosen, treatments);
    List<Edit> edits = new ArrayList<>(spans.size());
    for (int i = 0; i < gains.length; i++) {
      int unit = chosen.unit(i);
      edits.add(
          new Edit(
              spans.get(i),
              units.start(unit),
              units.end(unit),
              manner.applyTo(tunes[i]),
              chosen.isCutBefore(i) ? gains[i] : (gains[i - 1] + gains[i]) / 2,
              chosen.isCutBefore(i + 1) ? gains[i] : (gains[i] + gains[i + 1]) / 2));
    }
    return edits;
  }

  private static List<Span> layOut(Chosen chosen, List<Treatment> treatments, double stretch) {
    Units units = chosen.voice().units();
    List<Span> spans = new ArrayList<>(chosen.size());
    int start = 0;
    for (int i = 0; i < chosen.size(); i += 2) {
      HalfTarget target = chosen.targets().get(i);
      int first = units.length(chosen.unit(i));
      int second = units.length(chosen.unit(i + 1));
      double planned = target.whole().millis() * Telephony.SAMPLES_PER_MILLI;

      Span.Halves halves;
      if (treatments.get(i) == Treatment.PLANNED || treatments.get(i + 1) == Treatment.PLANNED) {
        halves = Span.planned(target, planned * stretch, second, i == 0, i == chosen.size() - 2);
      } else {
        boolean free =
            treatments.get(i) == Treatment.KEPT || treatments.get(i + 1) == Treatment.KEPT;
        double whole =
            free
                ? first + second
                : Math.max(
                    planned / LENGTH_TOLERANCE,
                    Math.min(planned * LENGTH_TOLERANCE, first + second));
        halves = Span.recorded(target, whole * stretch, first, second);
      }
      spans.add(new Span(target, chosen.unit(i), start, halves.first()));
      start += halves.first();
      spans.add(new Span(chosen.targets().get(i + 1), chosen.unit(i + 1), start, halves.second()));
      start += halves.second();
    }
    return spans;
  }

  /** What is kept of a run shares one gain, so that its stresses stay as they were spoken. */
  private static float[] gains(Chosen chosen, List<Treatment> treatments) {
    Units units = chosen.voice().units();
    float[] gains = new float[chosen.size()];
    int from = 0;
    while (from < gains.length) {
      int to = chosen.runEnd(from);
      float shared = Float.NaN;
      for (int half = from; half < to; half++) {
        float own = units.gain(chosen.unit(half));
        if (treatments.get(half) == Treatment.KEPT) {
          shared = Float.isNaN(shared) ? gainOfRun(chosen, from, to) : shared;
          gains[half] = shared;
        } else {
          gains[half] = own * (float) chosen.targets().get(half).whole().gain();
        }
      }
      from = to;
    }
    return gains;
  }

  private static float gainOfRun(Chosen chosen, int from, int to) {
    if (chosen.sources().stream().allMatch(Source.RECORDED_UNIT::equals)) {
      return 1;
    }
    Units units = chosen.voice().units();
    // The mean of the levels, not of the gains, so that the loud sounds decide.
    double level = 0;
    double length = 0;
    for (int half = from; half < to; half++) {
      int unit = chosen.unit(half);
      level += units.length(unit) / units.gain(unit);
      length += units.length(unit);
    }
    return level == 0 ? 1 : (float) (length / level);
  }
}
