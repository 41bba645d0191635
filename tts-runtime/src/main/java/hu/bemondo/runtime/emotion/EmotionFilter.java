package hu.bemondo.runtime.emotion;

import hu.bemondo.runtime.analysis.PitchMarker;
import hu.bemondo.runtime.analysis.PitchTrack;
import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.language.PhoneTarget;
import hu.bemondo.runtime.psola.Resynthesis;
import hu.bemondo.runtime.script.Emotion;
import hu.bemondo.runtime.signal.Levels;
import hu.bemondo.runtime.signal.Limiter;
import hu.bemondo.runtime.signal.SpectralWarp;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Gives speech an emotion. A voice that is told its melody takes the prosody in its {@link #plan}
 * and only the {@link #colour} afterwards, so that its pitch is changed but once. Any other speech
 * is {@link #transform transformed} whole. Neutral returns its input. Safe for many threads.
 */
public final class EmotionFilter {
  private static final Map<Emotion, EmotionFilter> FILTERS = new ConcurrentHashMap<>();

  private final Emotion emotion;
  private final Optional<SpectralWarp> warp;

  private EmotionFilter(Emotion emotion) {
    this.emotion = emotion;
    warp = Optional.of(new WarpCurve(emotion.timbre()).toWarp());
  }

  /** The same phones with the emotion's pitch, range and durations. */
  public static List<PhoneTarget> plan(List<PhoneTarget> phones, Emotion emotion) {
    if (emotion == Emotion.NEUTRAL) {
      return phones;
    }
    Emotion.Prosody prosody = emotion.prosody();
    double raise = 12 * Math.log(prosody.pitch()) / Math.log(2);
    return phones.stream()
        .map(
            phone -> {
              PhoneTarget.Pitch pitch = phone.pitch();
              double range = prosody.range();
              return new PhoneTarget(
                      phone.phone(),
                      phone.sound(),
                      phone.millis() * prosody.duration(),
                      new PhoneTarget.Pitch(
                          range * pitch.start(), range * pitch.middle(), range * pitch.end()),
                      phone.gain())
                  .raised(raise);
            })
        .toList();
  }

  /** The emotion's formants, band gains and energy; pitch and timing stay. */
  public static short[] colour(short[] samples, Emotion emotion) {
    if (emotion == Emotion.NEUTRAL) {
      return samples;
    }
    EmotionFilter filter = of(emotion);
    float[] input = Telephony.toFloats(samples);

    return filter.levelled(
        new Resynthesis(input, VoicedFrames.of(input), at -> filter.warp).inPlace(), input);
  }

  /** All of the emotion, for a recording of any length. Each {@code next()} makes a few seconds. */
  public static Iterator<short[]> transform(short[] recording, Emotion emotion) {
    if (emotion == Emotion.NEUTRAL) {
      return List.of(recording).iterator();
    }
    DoubleSummaryStatistics logPitches = new DoubleSummaryStatistics();
    return Breaths.of(recording).map(piece -> of(emotion).transform(piece, logPitches)).iterator();
  }

  private static EmotionFilter of(Emotion emotion) {
    return FILTERS.computeIfAbsent(emotion, EmotionFilter::new);
  }

  /** The speaker's middle pitch is that of all that has been heard so far. */
  private short[] transform(float[] input, DoubleSummaryStatistics logPitches) {
    PitchTrack pitch = new PitchTrack(input);
    Arrays.stream(pitch.voiced(0, input.length)).map(Math::log).forEach(logPitches);
    double middleHertz = Math.exp(logPitches.getAverage());
    Emotion.Prosody prosody = emotion.prosody();
    float[] output =
        new Resynthesis(input, PitchMarker.mark(input, pitch), at -> warp)
            .moved(
                hertz -> prosody.pitch() * Math.pow(hertz / middleHertz, prosody.range() - 1),
                prosody.duration());
    return levelled(output, input);
  }

  private short[] levelled(float[] output, float[] input) {
    double level = Levels.rms(output, 0, output.length);
    if (level > 0) {
      double wanted = Math.sqrt(emotion.timbre().energy()) * Levels.rms(input, 0, input.length);
      Levels.scale(output, wanted / level);
      Limiter.apply(output);
    }
    return Telephony.toSamples(output);
  }
}
