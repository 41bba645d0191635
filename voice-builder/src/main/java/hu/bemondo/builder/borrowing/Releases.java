package hu.bemondo.builder.borrowing;

import hu.bemondo.builder.corpus.Bursts;
import hu.bemondo.builder.corpus.Segment;
import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.data.DataFile.Row;
import hu.bemondo.runtime.language.Phone;
import hu.bemondo.runtime.language.PhoneSet;
import hu.bemondo.runtime.signal.Levels;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Adds a burst to each stop. The lender's are so soft that a telephone line hides them, and then
 * every stop sounds like p or b.
 */
public final class Releases {
  private static final int SURROUNDINGS = 200 * Telephony.SAMPLES_PER_MILLI;

  // A velar burst rings in the cavity before the tongue, a little above the next sound's F2.
  private static final double ABOVE_SECOND_FORMANT = 1.2;
  private static final int NEUTRAL_F2 = 1400;
  private static final double LOWEST_VELAR_HERTZ = 900;
  private static final double HIGHEST_VELAR_HERTZ = 2600;

  /** A band of noise that dies away. 0 Hz stands for a velar; the lead and length are samples. */
  private record Burst(double hertz, double bandwidth, double gain, int lead, int length) {}

  private final Map<String, Burst> byPhone = new HashMap<>();
  private final PhoneSet phones;

  /** From rows of a phone, a centre and bandwidth in Hz, decibels, and a lead and length in ms. */
  public Releases(List<Row> rows, PhoneSet phones) {
    this.phones = phones;
    for (Row row : rows) {
      int[] n = row.fields().stream().skip(1).mapToInt(Integer::parseInt).toArray();
      int lead = n[3] * Telephony.SAMPLES_PER_MILLI;
      int length = n[4] * Telephony.SAMPLES_PER_MILLI;
      byPhone.put(row.field(0), new Burst(n[0], n[1], Math.pow(10, n[2] / 20.0), lead, length));
    }
  }

  void add(float[] audio, List<Segment> segments) {
    Random random = new Random(audio.length);
    for (int i = 0; i + 1 < segments.size(); i++) {
      Segment stop = segments.get(i);
      Burst burst = byPhone.get(stop.label());
      if (burst != null) {
        float[] noise = noise(burst, phones.get(segments.get(i + 1).label()), random);
        int start = Math.max(stop.start(), Bursts.opening(audio, stop) - burst.lead());
        double gain = burst.gain() * levelAround(audio, start);
        for (int at = 0; at < noise.length && start + at < audio.length; at++) {
          audio[start + at] += (float) (gain * noise[at]);
        }
      }
    }
  }

  /** Starts at a level of 1. */
  private static float[] noise(Burst burst, Phone next, Random random) {
    double hertz = burst.hertz() > 0 ? burst.hertz() : velarHertz(next);
    float[] white = new float[burst.length()];
    for (int i = 0; i < white.length; i++) {
      white[i] = (float) random.nextGaussian();
    }
    float[] noise = Band.of(white, hertz, burst.bandwidth());
    Levels.scale(noise, 1 / Levels.rms(noise, 0, noise.length));
    Levels.fadeEnds(noise, 0, noise.length);
    return noise;
  }

  private static double velarHertz(Phone next) {
    double hertz = ABOVE_SECOND_FORMANT * (next.isSilence() ? NEUTRAL_F2 : next.f2());
    return Math.max(LOWEST_VELAR_HERTZ, Math.min(HIGHEST_VELAR_HERTZ, hertz));
  }

  private static double levelAround(float[] audio, int sample) {
    int from = Math.max(0, sample - SURROUNDINGS);
    return Levels.activeRms(
        Arrays.copyOfRange(audio, from, Math.min(audio.length, sample + SURROUNDINGS)));
  }
}
