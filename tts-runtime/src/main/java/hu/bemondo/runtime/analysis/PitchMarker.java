package hu.bemondo.runtime.analysis;

import hu.bemondo.runtime.Internal;
import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.signal.Levels;
import hu.bemondo.runtime.voice.Take;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Finds glottal closures: the peaks of the inverse-filtered signal that lie about a period apart.
 * Marking the same instant of every period is what lets units from anywhere overlap in phase.
 */
public final class PitchMarker {
  private static final double IRREGULARITY_COST = 6;
  private static final int STEP = PitchTrack.STEP;

  private final float[] signal;
  private final PitchTrack pitch;
  private final float[] excitation;

  /** Positive where closures point upwards in the excitation. */
  private double skew;

  private PitchMarker(float[] signal, PitchTrack pitch) {
    this.signal = signal;
    this.pitch = pitch;
    this.excitation = new float[signal.length];
    findExcitation();
  }

  /** By the polarity that this signal seems to have. */
  public static List<Take.Mark> mark(float[] signal, PitchTrack pitch) {
    PitchMarker marker = of(signal, pitch);
    return marker.marks(marker.skew() < 0);
  }

  @Internal
  public static PitchMarker of(float[] signal, PitchTrack pitch) {
    return new PitchMarker(signal, pitch);
  }

  /** The mean sign and strength of the evidence that closures point upwards. */
  @Internal
  public double skew() {
    return skew;
  }

  /** Serves once. */
  @Internal
  public List<Take.Mark> marks(boolean pointDown) {
    Levels.scale(excitation, pointDown ? -1 : 1);
    List<Take.Mark> marks = new ArrayList<>();
    int from = 0;
    while (from < signal.length) {
      int to = from;
      while (to < signal.length && pitch.hertzAt(to) > 0) {
        to++;
      }
      for (Take.Mark mark : MarkSpacing.evened(signal, withoutGaps(markWhole(from, to)))) {
        int earliest =
            marks.isEmpty() ? 0 : marks.get(marks.size() - 1).position() + mark.period() / 2;
        if (mark.position() >= earliest && mark.position() < signal.length) {
          marks.add(mark);
        }
      }
      from = to + 1;
    }
    return marks;
  }

  /** The glottal flow's slope. */
  private void findExcitation() {
    LinearPrediction tract = new LinearPrediction(signal);
    float[] flow = new float[signal.length];
    int frames = 0;
    for (int centre = STEP; centre < signal.length - STEP; centre += STEP) {
      if (pitch.hertzAt(centre) > 0) {
        double[] filter = tract.at(centre);
        double scale = 1e-6;
        for (int i = centre - STEP / 2; i < centre + STEP / 2; i++) {
          for (int tap = 0; tap < filter.length; tap++) {
            flow[i] += (float) (filter[tap] * signal[i - tap]);
          }
          scale += Math.abs(flow[i]) / STEP;
        }
        for (int i = centre - STEP / 2; i < centre + STEP / 2; i++) {
          skew += Math.pow(flow[i] / scale, 3) / STEP;
        }
        frames++;
      }
    }
    skew /= Math.max(1, frames);
    for (int i = 1; i < flow.length - 1; i++) {
      excitation[i] = flow[i - 1] + 2 * flow[i] + flow[i + 1];
    }
  }

  /** The best chain may leave out either end of a stretch, which is then marked by itself. */
  private List<Take.Mark> markWhole(int from, int to) {
    List<Take.Mark> chain = from < to ? markRun(from, to) : List.of();
    if (chain.isEmpty()) {
      return chain;
    }
    Take.Mark first = chain.get(0);
    Take.Mark last = chain.get(chain.size() - 1);
    List<Take.Mark> marks = new ArrayList<>();
    if (first.position() - from > 1.5 * first.period()) {
      marks.addAll(markWhole(from, first.position() - first.period() / 2));
    }
    marks.addAll(chain);
    if (to - last.position() > 1.5 * last.period()) {
      marks.addAll(markWhole(last.position() + last.period() / 2, to));
    }
    return marks;
  }

  /** A period without a mark would be played as noise. */
  private static List<Take.Mark> withoutGaps(List<Take.Mark> marks) {
    List<Take.Mark> filled = new ArrayList<>(marks.subList(0, Math.min(1, marks.size())));
    for (int i = 1; i < marks.size(); i++) {
      Take.Mark before = marks.get(i - 1);
      int gap = marks.get(i).position() - before.position();
      int periods = Math.round((float) gap / before.period());
      for (int missing = 1; missing < periods; missing++) {
        filled.add(new Take.Mark(before.position() + missing * gap / periods, before.period()));
      }
      filled.add(marks.get(i));
    }
    return filled;
  }

  private List<Take.Mark> markRun(int from, int to) {
    double[] scores = new double[to - from];
    int[] origins = new int[to - from];
    int last = -1;
    double best = Double.NEGATIVE_INFINITY;
    for (int at = from; at < to; at++) {
      scores[at - from] = Double.NEGATIVE_INFINITY;
      if (isPeak(at)) {
        link(at, from, scores, origins);
        boolean reachesEnd = to - at <= 1.5 * periodAt(at);
        double score = scores[at - from] - (reachesEnd ? 0 : IRREGULARITY_COST);
        if (score > best) {
          best = score;
          last = at;
        }
      }
    }
    List<Take.Mark> marks = new ArrayList<>();
    for (int at = last; at >= 0; at = origins[at - from]) {
      marks.add(new Take.Mark(at, (int) Math.round(periodAt(at))));
    }
    Collections.reverse(marks);
    return marks;
  }

  /** Scores the best chain of closures that ends on this peak. */
  private void link(int at, int from, double[] scores, int[] origins) {
    double period = periodAt(at);
    double best = at - from <= 1.5 * period ? 0 : -IRREGULARITY_COST;
    int origin = -1;
    for (int before = Math.max(from, at - (int) (2 * period)); before < at - period / 2; before++) {
      double score =
          scores[before - from] - IRREGULARITY_COST * Math.abs((at - before) / period - 1);
      if (score > best) {
        best = score;
        origin = before;
      }
    }
    float highest = 1e-3f;
    for (int i = Math.max(from, at - (int) period); i < at + period && i < excitation.length; i++) {
      highest = Math.max(highest, Math.abs(excitation[i]));
    }
    scores[at - from] = best + excitation[at] / highest;
    origins[at - from] = origin;
  }

  private boolean isPeak(int at) {
    return at > 0
        && at < excitation.length - 1
        && excitation[at] > excitation[at - 1]
        && excitation[at] >= excitation[at + 1];
  }

  private double periodAt(int sample) {
    return Telephony.SAMPLE_RATE / pitch.hertzAt(sample);
  }
}
