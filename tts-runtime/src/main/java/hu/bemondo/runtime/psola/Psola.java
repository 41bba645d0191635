package hu.bemondo.runtime.psola;

import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.selection.HalfTarget;
import hu.bemondo.runtime.voice.PitchMarks;
import hu.bemondo.runtime.voice.Units;
import hu.bemondo.runtime.voice.Voice;
import java.util.List;

/**
 * Time-domain pitch-synchronous overlap-add (Moulines and Charpentier): one recorded period is laid
 * down for each wanted one. Around a cut both sides are laid down together, in phase, so that one
 * turns into the other. An instance renders one phrase on one thread.
 */
public final class Psola {
  private static final int NOISE_STEP = 4 * Telephony.SAMPLES_PER_MILLI;
  private static final int MAX_REACH = Overlap.MAX_REACH;
  private static final int BLEND_IN_PHONE = 20 * Telephony.SAMPLES_PER_MILLI;
  private static final int BLEND_AT_EDGE = 8 * Telephony.SAMPLES_PER_MILLI;
  private static final int RUN_ON = 25 * Telephony.SAMPLES_PER_MILLI;
  private static final int FADE_OUT = 15 * Telephony.SAMPLES_PER_MILLI;
  private static final int SONORANT_FADE_OUT = 35 * Telephony.SAMPLES_PER_MILLI;
  private static final double LOG_SEMITONE = Math.log(2) / 12;

  private final Units units;
  private final PitchMarks marks;
  private final Span[] spans;
  private final double middlePeriod;
  private final int length;
  private final Overlap output;

  private Psola(Voice voice, List<Span> spans) {
    this.units = voice.units();
    this.marks = voice.marks();
    this.spans = spans.toArray(new Span[0]);
    this.middlePeriod = Telephony.SAMPLE_RATE / voice.info().pitchHertz();
    this.length = spans.isEmpty() ? 0 : spans.get(spans.size() - 1).end();
    this.output = new Overlap(voice, length);
  }

  public static short[] render(Voice voice, List<Span> spans) {
    return new Psola(voice, spans).render();
  }

  private short[] render() {
    for (Span span : spans) {
      output.prefetch(units.start(span.unit()), units.end(span.unit()));
    }
    int index = 0;
    int stepBefore = NOISE_STEP;
    double exactTime = 0;
    while (exactTime < length) {
      int time = (int) exactTime;
      while (time >= spans[index].end()) {
        index++;
      }
      Span span = spans[index];
      int mark =
          mayBeVoiced(span, time)
              ? markAt(span, TimeMap.smooth(span, units, time))
              : PitchMarks.UNVOICED;
      exactTime += mark == PitchMarks.UNVOICED ? NOISE_STEP : wantedPeriod(span, time);
      int stepAfter = (int) exactTime - time;
      if (mark == PitchMarks.UNVOICED) {
        int centre = TimeMap.piecewise(span, units, time);
        output.add(centre, time, Math.min(stepBefore, MAX_REACH), stepAfter, gain(span));
      } else {
        addVoiced(index, mark, time, stepBefore, stepAfter);
      }
      stepBefore = stepAfter;
    }
    boolean endsInVoice = length > 0 && spans[spans.length - 1].target().phone().isSonorant();
    return output.finish(endsInVoice ? SONORANT_FADE_OUT : FADE_OUT);
  }

  /** Voicing runs on into a voiceless sound, where its recorded pitch would be a brief leap. */
  private static boolean mayBeVoiced(Span span, int time) {
    HalfTarget target = span.target();
    return target.phone().voiced()
        || (!target.second() && time - span.start() < RUN_ON && target.near().voiced());
  }

  private int markAt(Span span, int position) {
    return marks.covering(position, marks.nearUnit(span.unit()));
  }

  private double wantedPeriod(Span span, int time) {
    return middlePeriod * Math.exp(-span.semitonesAt(time) * LOG_SEMITONE);
  }

  private void addVoiced(int index, int mark, int time, int stepBefore, int stepAfter) {
    Span span = spans[index];
    boolean nearerEnd = 2 * (time - span.start()) >= span.length();
    int other = nearerEnd ? index + 1 : index - 1;
    float share = 0;
    if (other >= 0 && other < spans.length) {
      Span beside = spans[other];
      boolean inPhone = nearerEnd != span.target().second();
      int limit = Math.min(span.length(), beside.length()) / 2;
      int reach = Math.min(inPhone ? BLEND_IN_PHONE : BLEND_AT_EDGE, limit);
      int distance = nearerEnd ? span.end() - time : time - span.start();
      boolean cut = beside.unit() != span.unit() + other - index;
      if (cut && distance < reach) {
        int edge = nearerEnd ? units.start(beside.unit()) : units.end(beside.unit());
        int otherMark =
            beside.target().phone().voiced() ? markAt(beside, edge) : PitchMarks.UNVOICED;
        if (otherMark != PitchMarks.UNVOICED) {
          share = 0.5f * (reach - distance) / reach;
          addPeriod(otherMark, time, stepBefore, stepAfter, share * gain(beside));
        }
      }
    }
    addPeriod(mark, time, stepBefore, stepAfter, (1 - share) * gain(span));
  }

  private void addPeriod(int mark, int time, int stepBefore, int stepAfter, float gain) {
    int period = Math.min(marks.period(mark), MAX_REACH);
    // Fewer pulses a second carry less energy, more carry more.
    float density = (float) Math.sqrt((double) stepAfter / period);
    int before = Math.min(period, stepBefore);
    output.add(marks.position(mark), time, before, Math.min(period, stepAfter), gain * density);
  }

  private float gain(Span span) {
    return units.gain(span.unit()) * (float) span.target().whole().gain();
  }
}
