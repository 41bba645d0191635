package hu.bemondo.builder.borrowing;

import hu.bemondo.builder.corpus.Recording;
import hu.bemondo.builder.corpus.Segment;
import hu.bemondo.runtime.analysis.PitchTrack;
import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.language.Phone;
import hu.bemondo.runtime.language.PhoneSet;
import hu.bemondo.runtime.signal.Levels;
import hu.bemondo.runtime.voice.Units;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Gives a lender's recording the sounds of its new phones, by one moving filter. His own voice
 * stays the source. The filter carries his formants to the wanted ones, and draws the whole
 * spectrum part of the way to the {@link Guide}'s, which also takes out the room's echo.
 */
final class Reshaper {
  /** The guide's share in the spectrum. A person is known by his vowels, not by his hisses. */
  private static final double GUIDED_VOICE = 0.5;

  private static final double GUIDED_CONSONANT = 0.8;
  private static final int SHARE_RAMP = 7 * Telephony.SAMPLES_PER_MILLI;

  /** As natural logarithms. More gain would bring up only noise. */
  private static final double MAX_GAIN = 3;

  private static final double MAX_LOSS = 5;

  /** On a sound's grade, for each decibel over the usual by which it is unlike the guide's. */
  private static final double PENALTY_PER_DECIBEL = 0.4;

  private static final double USUAL_DECIBELS = 5;
  private static final double DECIBELS_PER_NEPER = 20 / Math.log(10);

  /** A consonant's second formant lies below this only if the lips make it. */
  private static final int LIPS_F2 = 1400;

  /** Lender and rules are both duller than Hungarian speakers, by 3 dB around this frequency. */
  private static final double DULL_HERTZ = 1700;

  private static final double DULL_WIDTH_HERTZ = 1100;
  private static final double DULL_NEPERS = 0.4;
  private static final float[] PRESENCE = presence();

  private final PhoneSet phones;
  private final @Nullable Guide guide;

  Reshaper(PhoneSet phones, @Nullable Guide guide) {
    this.phones = phones;
    this.guide = guide;
  }

  /** The goals are by the first sample of their segments. Those unlike the guide get a penalty. */
  Recording reshape(Recording recording, Map<Integer, FormantGoal> goals) {
    float[] audio = recording.audio();
    PitchTrack pitch = recording.pitch();
    double usualHertz = Math.max(Units.LOWEST_HERTZ, pitch.medianHertz(0, audio.length));
    IntToDoubleFunction hertz = at -> pitch.hertzAt(at) > 0 ? pitch.hertzAt(at) : usualHertz;
    List<Segment> segments = recording.segments();
    NavigableMap<Integer, Segment> byStart = new TreeMap<>();
    segments.forEach(segment -> byStart.put(segment.start(), segment));
    IntFunction<Segment> segmentAt =
        at -> byStart.floorEntry(Math.max(byStart.firstKey(), at)).getValue();
    Envelopes own = new Envelopes(audio);
    Envelopes guided =
        guide == null ? own : new Envelopes(guide.render(segments, hertz, audio.length));
    Map<Segment, DoubleSummaryStatistics> distances = new HashMap<>();
    IntFunction<float[]> logGains =
        at -> {
          double period = Telephony.SAMPLE_RATE / hertz.applyAsDouble(at);
          Segment segment = segmentAt.apply(at);
          FormantGoal goal = goals.get(segment.start());
          float[] recorded = own.at(at, period);
          float[] warped =
              goal == null || at >= segment.end()
                  ? recorded
                  : FormantWarp.apply(
                      recorded, goal, (double) (at - segment.start()) / segment.length());
          float[] gains = logRatios(warped, recorded);
          if (guide != null) {
            float[] towards = logRatios(guided.at(at, period), warped);
            double share =
                (share(segmentAt.apply(at - SHARE_RAMP))
                        + share(segment)
                        + share(segmentAt.apply(at + SHARE_RAMP)))
                    / 3;
            for (int bin = 0; bin < gains.length; bin++) {
              gains[bin] += (float) share * towards[bin] + PRESENCE[bin];
            }
            distances
                .computeIfAbsent(segment, first -> new DoubleSummaryStatistics())
                .accept(DECIBELS_PER_NEPER * Levels.rms(towards, 0, towards.length));
          }
          return limited(gains);
        };
    float[] reshaped = MovingFilter.apply(audio, logGains);
    return recording.changed(
        reshaped,
        segments.stream().map(segment -> penalised(segment, distances.get(segment))).toList());
  }

  private static Segment penalised(Segment segment, @Nullable DoubleSummaryStatistics decibels) {
    double penalty =
        decibels == null
            ? 0
            : PENALTY_PER_DECIBEL * Math.max(0, decibels.getAverage() - USUAL_DECIBELS);
    return new Segment(
        segment.label(), segment.start(), segment.end(), segment.penalty() + penalty);
  }

  private double share(Segment segment) {
    Phone phone = phones.get(segment.label());
    boolean keepsMore =
        switch (phone.manner()) {
          case VOWEL, NASAL, LATERAL -> true;
          // The rules' z and h are weaker than the lender's, and get lost.
          case FRICATIVE -> phone.isBreath() || (phone.voiced() && phone.f2() > LIPS_F2);
          default -> false;
        };
    return keepsMore ? GUIDED_VOICE : GUIDED_CONSONANT;
  }

  /** Of amplitudes, from powers. */
  private static float[] logRatios(float[] wanted, float[] given) {
    float[] ratios = new float[wanted.length];
    for (int bin = 0; bin < ratios.length; bin++) {
      ratios[bin] = (float) Math.log(wanted[bin] / given[bin]) / 2;
    }
    return ratios;
  }

  private static float[] limited(float[] gains) {
    for (int bin = 0; bin < gains.length; bin++) {
      gains[bin] = (float) Math.max(-MAX_LOSS, Math.min(MAX_GAIN, gains[bin]));
    }
    return gains;
  }

  private static float[] presence() {
    float[] gains = new float[Envelopes.BINS];
    for (int bin = 0; bin < gains.length; bin++) {
      double hertz = (double) bin * Telephony.SAMPLE_RATE / Envelopes.SIZE;
      gains[bin] =
          (float) (DULL_NEPERS * Math.exp(-Math.pow((hertz - DULL_HERTZ) / DULL_WIDTH_HERTZ, 2)));
    }
    return gains;
  }
}
