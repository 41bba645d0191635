package hu.bemondo.builder.borrowing;

import hu.bemondo.builder.corpus.Segment;
import hu.bemondo.runtime.analysis.PitchTrack;
import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.language.Phone;
import hu.bemondo.runtime.language.PhoneSet;
import hu.bemondo.runtime.voice.Units;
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
  private static final double GUIDED_SONORANT = 0.5;

  private static final double GUIDED_CONSONANT = 0.8;
  private static final int SHARE_RAMP = 7 * Telephony.SAMPLES_PER_MILLI;

  /** As natural logarithms. More gain would bring up only noise. */
  private static final double MAX_GAIN = 3;

  private static final double MAX_LOSS = 5;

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

  /** The goals are by the first sample of their segments. */
  float[] reshape(
      float[] audio, PitchTrack pitch, List<Segment> segments, Map<Integer, FormantGoal> goals) {
    double usualHertz = pitch.medianHertz(0, audio.length);
    IntToDoubleFunction hertz =
        at -> pitch.hertzAt(at) > 0 ? pitch.hertzAt(at) : Math.max(Units.LOWEST_HERTZ, usualHertz);
    NavigableMap<Integer, Segment> byStart = new TreeMap<>();
    segments.forEach(segment -> byStart.put(segment.start(), segment));
    IntFunction<Segment> segmentAt =
        at -> byStart.floorEntry(Math.max(byStart.firstKey(), at)).getValue();
    Envelopes own = new Envelopes(audio);
    Envelopes guided =
        guide == null ? own : new Envelopes(guide.render(segments, hertz, audio.length));
    return MovingFilter.apply(
        audio,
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
          double share =
              (share(segmentAt.apply(at - SHARE_RAMP))
                      + share(segment)
                      + share(segmentAt.apply(at + SHARE_RAMP)))
                  / 3;
          return logGains(recorded, warped, guided.at(at, period), share);
        });
  }

  private double share(Segment segment) {
    if (guide == null) {
      return 0;
    }
    Phone phone = phones.get(segment.label());
    // The rules' z is weaker than the lender's, and is taken for l or d.
    boolean keepsMore =
        phone.isSonorant()
            || (phone.voiced() && phone.manner() == Phone.Manner.FRICATIVE && phone.f2() > 1400);
    return keepsMore ? GUIDED_SONORANT : GUIDED_CONSONANT;
  }

  private float[] logGains(float[] recorded, float[] warped, float[] guided, double share) {
    float[] gains = new float[Envelopes.BINS];
    for (int bin = 0; bin < gains.length; bin++) {
      double power =
          (1 - share) * Math.log(warped[bin] / recorded[bin])
              + share * Math.log(guided[bin] / recorded[bin]);
      gains[bin] =
          (float) Math.max(-MAX_LOSS, Math.min(MAX_GAIN, power / 2))
              + (guide == null ? 0 : PRESENCE[bin]);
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
