package hu.bemondo.runtime.synthesis;

import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.psola.Span;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.script.Role;
import java.util.List;

/**
 * Brings a phrase to the common level. Levelled units leave "tíz" several decibels under "három",
 * which is right within a phrase but uneven between the parts of a record.
 */
final class PhraseLevel {
  /** With half its bass, as it is measured here. The whole is then near −23.5 dBFS. */
  private static final double SPEECH_RMS = 1580;

  /** A phrase that is this close already is left alone, which saves time. */
  private static final double TOLERANCE = 1.04;

  private static final int MAX_TEXT_WORDS = 2;
  private static final double MAX_GAIN = 2;
  private static final int FRAME = 20 * Telephony.SAMPLES_PER_MILLI;

  /** Every third sample tells the level well enough. */
  private static final int STRIDE = 3;

  private static final int READ_PER_FRAME = (FRAME + STRIDE - 1) / STRIDE;

  /** Frames 26 dB under speech are closures. */
  private static final double ACTIVE_ENERGY = READ_PER_FRAME * SPEECH_RMS * SPEECH_RMS / 400;

  private static final int GAIN_BITS = 12;

  private PhraseLevel() {}

  /** Running text evens out by itself, and a phrase without a vowel is meant to be weak. */
  static void adjust(short[] samples, Phrase phrase, List<Rendering.Part> parts) {
    if (phrase.role() == Role.TEXT && phrase.words().size() > MAX_TEXT_WORDS) {
      return;
    }
    double planned = 0;
    int vowelSamples = 0;
    for (Rendering.Part part : parts) {
      Span span = part.span();
      if (span.target().phone().isVowel()) {
        planned += span.length() * span.target().whole().gain();
        vowelSamples += span.length();
      }
    }
    double level = vowelSamples == 0 ? 0 : activeRms(samples);
    if (level > 0) {
      // Half of the planned decibels stay, so that a closing phrase is still a little softer.
      double gain = SPEECH_RMS * Math.sqrt(planned / vowelSamples) / level;
      if (gain > TOLERANCE || gain < 1 / TOLERANCE) {
        scale(samples, Math.max(1 / MAX_GAIN, Math.min(MAX_GAIN, gain)));
      }
    }
  }

  private static double activeRms(short[] samples) {
    long total = 0;
    int frames = 0;
    int bass = 0;
    for (int start = 0; start + FRAME <= samples.length; start += FRAME) {
      long energy = 0;
      for (int i = start; i < start + FRAME; i += STRIDE) {
        // A headset passes the sound under 300 Hz and a telephone does not, so it counts half.
        bass += (samples[i] - bass) >> 1;
        long heard = (long) samples[i] - (bass >> 1);
        energy += heard * heard;
      }
      if (energy > ACTIVE_ENERGY) {
        total += energy;
        frames++;
      }
    }
    return frames == 0 ? 0 : Math.sqrt((double) total / frames / READ_PER_FRAME);
  }

  private static void scale(short[] samples, double gain) {
    int factor = (int) (gain * (1 << GAIN_BITS));
    for (int i = 0; i < samples.length; i++) {
      int scaled = (samples[i] * factor) >> GAIN_BITS;
      samples[i] = (short) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, scaled));
    }
  }
}
