package hu.bemondo.builder.install;

import hu.bemondo.builder.corpus.Bursts;
import hu.bemondo.builder.corpus.Segment;
import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.data.DataFile.Row;
import hu.bemondo.runtime.language.Phone;
import hu.bemondo.runtime.language.PhoneSet;
import hu.bemondo.runtime.signal.Biquad;
import hu.bemondo.runtime.signal.Levels;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Gives hisses and bursts back what a recording at 8 kHz has lost. A woman's s lies above 4 kHz,
 * and what is left of it is no louder than a line's noise. As in a hearing aid that lowers
 * frequencies, noise inside the band takes its place.
 */
final class Consonants {
  private static final double TOP_HERTZ = Telephony.SAMPLE_RATE / 2.0;
  private static final int RAMP = 20 * Telephony.SAMPLES_PER_MILLI;
  private static final int BURST_RISE = 3 * Telephony.SAMPLES_PER_MILLI;
  private static final double BURST_DECAY = 30 * Telephony.SAMPLES_PER_MILLI;

  /** The filters ring at both ends of the noise, so those are not used. */
  private static final int MARGIN = 12 * Telephony.SAMPLES_PER_MILLI;

  /**
   * One row: factors on the closure and on the rest, and noise as a share of the speech's level.
   */
  private record Mix(
      Phone phone, double closure, double open, double noise, double lowHertz, double highHertz) {}

  private final Map<String, Mix> byPhone = new HashMap<>();

  /** From rows as in english-consonants.tsv. */
  Consonants(List<Row> rows, PhoneSet phones) {
    for (Row row : rows) {
      Phone phone = phones.get(row.field(0));
      double[] n = row.fields().stream().skip(1).mapToDouble(Double::parseDouble).toArray();
      byPhone.put(
          phone.symbol(),
          n.length > 2
              ? new Mix(phone, factor(n[0]), factor(n[1]), factor(n[2]), n[3], n[4])
              : new Mix(phone, factor(n[0]), factor(n[1]), 0, 0, TOP_HERTZ));
    }
  }

  private static double factor(double decibels) {
    return Math.pow(10, decibels / 20);
  }

  void sharpen(float[] audio, List<Segment> segments) {
    double level = Levels.activeRms(audio);
    for (Segment segment : segments) {
      Mix mix = byPhone.get(segment.label());
      if (mix != null) {
        int opening = mix.phone().hasBurst() ? dampClosure(audio, segment, mix) : segment.start();
        fill(audio, opening, segment.end(), mix, level);
      }
    }
  }

  /** Takes out the vowel's tail, which passes for voicing. Returns where the burst begins. */
  private static int dampClosure(float[] audio, Segment segment, Mix mix) {
    int burst = Bursts.opening(audio, segment);
    for (int i = segment.start(); i < burst; i++) {
      double share = Math.min(ramp(i - segment.start(), RAMP), ramp(burst - i, 2 * BURST_RISE));
      audio[i] *= (float) (1 + share * (mix.closure() - 1));
    }
    return burst;
  }

  private static void fill(float[] audio, int from, int to, Mix mix, double level) {
    float[] noise = noise(to - from, mix, from);
    double fall = Math.min(RAMP, (to - from) / 3.0);
    double rise = mix.phone().hasBurst() ? BURST_RISE : fall;
    boolean decays = mix.phone().manner() == Phone.Manner.STOP;
    for (int i = from; i < to; i++) {
      double share = Math.min(ramp(i - from, rise), ramp(to - i, fall));
      double strength = level * mix.noise() * (decays ? Math.exp((from - i) / BURST_DECAY) : 1);
      audio[i] += (float) (share * (strength * noise[i - from] + (mix.open() - 1) * audio[i]));
    }
  }

  private static double ramp(int depth, double length) {
    return Math.min(1, depth / length);
  }

  /** With an RMS of 1. Seeded, as the same package must always give the same voice. */
  private static float[] noise(int length, Mix mix, int seed) {
    Random random = new Random(seed);
    float[] noise = new float[length + 2 * MARGIN];
    for (int i = 0; i < noise.length; i++) {
      noise[i] = random.nextFloat() - 0.5f;
    }
    if (mix.lowHertz() > 0) {
      noise = Biquad.highPass(mix.lowHertz() / Telephony.SAMPLE_RATE).applyBothWays(noise);
    }
    if (mix.highHertz() < TOP_HERTZ) {
      noise = Biquad.lowPass(mix.highHertz() / Telephony.SAMPLE_RATE).applyBothWays(noise);
    }
    float[] middle = Arrays.copyOfRange(noise, MARGIN, MARGIN + length);
    Levels.scale(middle, 1 / Levels.rms(middle, 0, length));
    return middle;
  }
}
