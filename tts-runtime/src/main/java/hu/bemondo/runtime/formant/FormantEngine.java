package hu.bemondo.runtime.formant;

import hu.bemondo.runtime.Internal;
import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.data.DataFile;
import hu.bemondo.runtime.data.DataFile.Row;
import hu.bemondo.runtime.language.Language;
import hu.bemondo.runtime.language.PhoneTarget;
import hu.bemondo.runtime.matching.Source;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.signal.Levels;
import hu.bemondo.runtime.synthesis.Engine;
import hu.bemondo.runtime.synthesis.Rendering;
import java.util.List;

/** Speaks by rule, with no recordings. Immutable and shared by all threads. */
public final class FormantEngine implements Engine {
  /** The RMS of what the data calls 0 dB, which puts speech at the corpus voices' level. */
  private static final float FULL_LEVEL = 2900;

  private static final float MAX_PEAK = 30_000;
  private static final int FADE_SAMPLES = 4 * Telephony.SAMPLES_PER_MILLI;

  private final SliceRules sliceRules;
  private final Postures postures;
  private final NumberLinks numbers;

  /** For a language that {@link FormantVoices} has a voice of. */
  public FormantEngine(Language language) {
    sliceRules =
        new SliceRules(
            table(language, "sounds"), Slice.byName(table(language, "slices")), language.phones());
    postures = new Postures(table(language, "formants"), language.phones());
    numbers = new NumberLinks(table(language, "numbers"));
  }

  static List<Row> table(Language language, String name) {
    return DataFile.resource(FormantEngine.class, language.code() + "/" + name + ".tsv");
  }

  @Override
  public Rendering render(Phrase phrase, List<PhoneTarget> plan, double rate) {
    Timeline timeline = Timeline.of(numbers.retimed(phrase, plan), sliceRules, postures, rate);
    return Rendering.whole(phrase, finished(sound(timeline)), Source.FORMANT_RULES);
  }

  /** Adds a plan's sound to some audio, with each phone ending just where its length puts it. */
  @Internal
  public void addTo(float[] audio, int start, List<PhoneTarget> plan) {
    if (plan.isEmpty()) {
      return;
    }
    Timeline timeline = Timeline.of(plan, sliceRules, postures, 1);
    float[] sound = sound(timeline);
    // The rules may add to the first sound, before it.
    int offset =
        start
            + (int) (plan.get(0).millis() * Telephony.SAMPLES_PER_MILLI)
            - timeline.segments().get(0).end();
    for (int i = Math.max(0, -offset); i < Math.min(sound.length, audio.length - offset); i++) {
      audio[offset + i] += FULL_LEVEL * sound[i];
    }
  }

  /** A pitch as a plan gives it to this voice. */
  @Internal
  public static double semitones(double hertz) {
    return 12 * Math.log(hertz / Excitation.MIDDLE_HERTZ) / Math.log(2);
  }

  private static float[] sound(Timeline timeline) {
    Excitation excitation = Excitation.of(timeline);
    float[] sound = VocalTract.shape(excitation, timeline);
    SideBranches.addTo(sound, excitation, timeline);
    return sound;
  }

  /** A phrase that would clip is turned down as a whole. */
  private static short[] finished(float[] sound) {
    float peak = MAX_PEAK / FULL_LEVEL;
    for (float value : sound) {
      if (Math.abs(value) > peak) {
        peak = Math.abs(value);
      }
    }
    Levels.fadeEnds(sound, FADE_SAMPLES, FADE_SAMPLES);
    float gain = MAX_PEAK / peak;
    short[] samples = new short[sound.length];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (short) (gain * sound[i]);
    }
    return samples;
  }
}
