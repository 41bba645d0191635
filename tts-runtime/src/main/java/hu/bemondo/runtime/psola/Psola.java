package hu.bemondo.runtime.psola;

import hu.bemondo.runtime.Internal;
import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.selection.HalfTarget;
import hu.bemondo.runtime.voice.PitchMarks;
import hu.bemondo.runtime.voice.Voice;
import java.util.Arrays;
import java.util.List;

/**
 * Plays a phrase's edits. What is to stay as recorded is copied. The rest is time-domain
 * pitch-synchronous overlap-add (Moulines and Charpentier): one recorded period is laid down for
 * each wanted one. Around a cut both recordings go on together, in phase, so that one turns into
 * the other. An instance renders one phrase on one thread.
 */
public final class Psola {
  /** A phrase's audio. */
  @Internal
  public static final class Result {
    private final short[] samples;
    private final int copied;

    public Result(short[] samples, int copied) {
      this.samples = samples;
      this.copied = copied;
    }

    public short[] samples() {
      return samples;
    }

    /** How many of its samples are the recording's own, but for a gain. */
    public int copied() {
      return copied;
    }
  }

  private static final int NOISE_STEP = 4 * Telephony.SAMPLES_PER_MILLI;
  private static final int MAX_REACH = Overlap.MAX_REACH;
  private static final int MIN_PERIOD = Telephony.SAMPLE_RATE / 1000;
  private static final int BLEND_IN_PHONE = 20 * Telephony.SAMPLES_PER_MILLI;
  private static final int BLEND_AT_EDGE = 8 * Telephony.SAMPLES_PER_MILLI;
  private static final int RUN_ON = 25 * Telephony.SAMPLES_PER_MILLI;
  private static final int FADE_IN = 4 * Telephony.SAMPLES_PER_MILLI;
  private static final int FADE_OUT = 15 * Telephony.SAMPLES_PER_MILLI;
  private static final int SONORANT_FADE_OUT = 35 * Telephony.SAMPLES_PER_MILLI;
  private static final double LOG_SEMITONE = Math.log(2) / 12;

  /** The next period is taken even if it is this share of one off, to spare a repeat or a drop. */
  private static final double MAX_SLIP = 0.75;

  private static final int NO_MARK = PitchMarks.UNVOICED;

  private final PitchMarks marks;
  private final Edit[] edits;
  private final double middlePeriod;
  private final int length;
  private final Overlap output;
  private final Phase phase;

  /** For each edit, how its first period lies to the last before its cut; NaN until asked. */
  private final double[] lags;

  private int index;
  private double time;
  private int stepBefore = NOISE_STEP;
  private int lastMark = NO_MARK;
  private int copied;

  private Psola(Voice voice, List<Edit> edits) {
    this.marks = voice.marks();
    this.edits = edits.toArray(new Edit[0]);
    this.middlePeriod = Telephony.SAMPLE_RATE / voice.info().pitchHertz();
    this.length = edits.isEmpty() ? 0 : edits.get(edits.size() - 1).span().end();
    this.output = new Overlap(voice, length);
    this.phase = new Phase(voice);
    this.lags = new double[edits.size()];
    Arrays.fill(lags, Double.NaN);
  }

  /** Every span at the pitch and level of its target. */
  public static short[] render(Voice voice, List<Span> spans) {
    List<Edit> edits = spans.stream().map(span -> Edit.asPlanned(span, voice.units())).toList();
    return render(voice, edits, false, false).samples();
  }

  /** An end that runs on in the next or last phrase's recording is not faded, if it is a copy. */
  @Internal
  public static Result render(Voice voice, List<Edit> edits, boolean runsIn, boolean runsOn) {
    return edits.isEmpty()
        ? new Result(new short[0], 0)
        : new Psola(voice, edits).render(runsIn, runsOn);
  }

  private Result render(boolean runsIn, boolean runsOn) {
    for (Edit edit : edits) {
      output.prefetch(edit.from(), edit.to());
    }
    while (now() < length) {
      moveOn();
      Edit edit = edits[index];
      int mark = mayBeVoiced(edit) ? markFor(edit) : NO_MARK;
      int cut = mark == NO_MARK ? -1 : cutInReach();
      if (edit.isCopy() && cut < 0) {
        copy(mark);
      } else if (mark == NO_MARK) {
        addNoise(edit);
      } else {
        addVoiced(edit, mark, cut);
      }
    }
    Edit last = edits[edits.length - 1];
    int fadeOut = last.span().target().phone().isObstruent() ? FADE_OUT : SONORANT_FADE_OUT;
    return new Result(
        output.finish(
            runsIn && edits[0].isCopy() ? 0 : FADE_IN, runsOn && last.isCopy() ? 0 : fadeOut),
        copied);
  }

  private int now() {
    return (int) (time + 0.5);
  }

  private void moveOn() {
    while (index + 1 < edits.length && now() >= edits[index].span().end()) {
      index++;
    }
  }

  /** Voicing runs on into a voiceless sound, where its recorded pitch would be a brief leap. */
  private boolean mayBeVoiced(Edit edit) {
    HalfTarget target = edit.span().target();
    return target.phone().voiced()
        || edit.tune().recordedShare() != 0
        || (!target.second() && now() - edit.span().start() < RUN_ON && target.near().voiced());
  }

  private int markFor(Edit edit) {
    int position = TimeMap.smooth(edit, now());
    int next = lastMark + 1;
    if (lastMark != NO_MARK
        && marks.isFollowed(lastMark)
        && Math.abs(marks.position(next) - position) <= MAX_SLIP * marks.period(next)) {
      return next;
    }
    return markAt(edit, position);
  }

  private int markAt(Edit edit, int position) {
    return marks.covering(position, marks.nearUnit(edit.span().unit()));
  }

  /** The index of the edit after a voiced cut that is blended now, or -1. */
  private int cutInReach() {
    Span span = edits[index].span();
    int cut = 2 * (now() - span.start()) >= span.length() ? index + 1 : index;
    boolean near = isCut(cut) && Math.abs(now() - edits[cut].span().start()) < reach(cut);
    return near && Double.isFinite(lag(cut)) ? cut : -1;
  }

  private boolean isCut(int before) {
    return before > 0 && before < edits.length && edits[before - 1].to() != edits[before].from();
  }

  private int reach(int cut) {
    Span right = edits[cut].span();
    int limit = Math.min(edits[cut - 1].span().length(), right.length()) / 2;
    return Math.min(right.target().second() ? BLEND_IN_PHONE : BLEND_AT_EDGE, limit);
  }

  /** Infinite unless there is voice on both sides. */
  private double lag(int cut) {
    if (Double.isNaN(lags[cut])) {
      Edit left = edits[cut - 1];
      Edit right = edits[cut];
      int last = left.span().target().phone().voiced() ? markAt(left, left.to()) : NO_MARK;
      int first = right.span().target().phone().voiced() ? markAt(right, right.from()) : NO_MARK;
      lags[cut] =
          last == NO_MARK || first == NO_MARK ? Double.POSITIVE_INFINITY : phase.lag(last, first);
    }
    return lags[cut];
  }

  /**
   * Plays the recording on, up to a cut or to an edit that changes it. It starts in step with the
   * pulse before it, and goes from mark to mark, so that the pulse after it is in step too.
   */
  private void copy(int firstMark) {
    Edit edit = edits[index];
    boolean inStep = lastMark != NO_MARK && firstMark != NO_MARK;
    int offset =
        inStep
            ? (int) Math.round(marks.instant(firstMark) - time)
            : edit.from() - edit.span().start();
    int end = index + 1;
    while (end < edits.length && edits[end].isCopy() && !isCut(end)) {
      end++;
    }
    int stop = edits[end - 1].span().end();
    stop -= isCut(end) && Double.isFinite(lag(end)) ? reach(end) : 0;
    int start = now();
    boolean onMark = inStep;
    do {
      moveOn();
      int at = now();
      int next = marks.firstAfter(at + offset + 1, marks.nearUnit(edits[index].span().unit()));
      double pulse = next == NO_MARK ? Double.POSITIVE_INFINITY : marks.instant(next) - offset;
      onMark =
          next > 0
              && pulse - at < (onMark && marks.isFollowed(next - 1) ? MAX_REACH : 1.5 * NOISE_STEP);
      lastMark = onMark ? next - 1 : NO_MARK;
      time = onMark ? pulse : at + NOISE_STEP;
      lay(at + offset, at, edits[index].gainAt(at));
    } while (now() < stop);
    copied += Math.min(length, now()) - start;
  }

  private void addNoise(Edit edit) {
    int at = now();
    time += NOISE_STEP;
    lastMark = NO_MARK;
    lay(TimeMap.piecewise(edit, at), at, edit.gainAt(at));
  }

  private void lay(int position, int at, float gain) {
    int stepAfter = now() - at;
    output.add(position, at, Math.min(stepBefore, MAX_REACH), stepAfter, gain);
    stepBefore = stepAfter;
    if (now() >= length) {
      output.add(position + stepAfter, now(), stepAfter, 0, gain);
    }
  }

  private void addVoiced(Edit edit, int mark, int cut) {
    int at = now();
    double pulse = time;
    double period = wantedPeriod(edit, mark);
    time += period;
    if (cut < 0) {
      addPeriod(mark, at - pulse, at, period, edit.gainAt(at));
    } else {
      Edit left = edits[cut - 1];
      Edit right = edits[cut];
      int past = at - right.span().start();
      int leftMark = past < 0 ? mark : markNear(left, left.to(), past);
      int rightMark = past < 0 ? markNear(right, right.from(), past) : mark;
      float share = 0.5f + 0.5f * past / reach(cut);
      double shift = at - pulse - share * lag(cut);
      float leftGain = past < 0 ? left.gainAt(at) : left.endGain();
      float rightGain = past < 0 ? right.startGain() : right.gainAt(at);
      addPeriod(leftMark, shift, at, period, (1 - share) * leftGain);
      addPeriod(rightMark, shift + lag(cut), at, period, share * rightGain);
    }
    stepBefore = now() - at;
    lastMark = mark;
  }

  /** Where a recording's voice stops beyond its cut, the period at the cut stands in. */
  private int markNear(Edit edit, int edge, int beyond) {
    int mark = markAt(edit, edge + beyond);
    return mark == NO_MARK ? markAt(edit, edge) : mark;
  }

  private double wantedPeriod(Edit edit, int mark) {
    double share = edit.tune().recordedShare();
    double own =
        share == 0 ? middlePeriod : middlePeriod * Math.pow(marks.gap(mark) / middlePeriod, share);
    return Math.max(MIN_PERIOD, own * Math.exp(-edit.semitonesAt(time + own / 2) * LOG_SEMITONE));
  }

  private void addPeriod(int mark, double shift, int at, double period, float gain) {
    double gap = marks.gap(mark);
    double gapBefore = mark > 0 && marks.isFollowed(mark - 1) ? marks.gap(mark - 1) : gap;
    // Fewer pulses a second carry less energy, more carry more.
    float density = (float) Math.sqrt(period / gap);
    int before = Math.min(Math.min(stepBefore, (int) gapBefore + 1), MAX_REACH);
    int after = Math.min(Math.min(now() - at, (int) gap + 1), MAX_REACH);
    output.add(marks.instant(mark) + shift, at, before, after, gain * density);
  }
}
