package hu.bemondo.runtime.synthesis;

import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.emotion.EmotionFilter;
import hu.bemondo.runtime.language.Language;
import hu.bemondo.runtime.language.PhoneTarget;
import hu.bemondo.runtime.matching.RecordedSentences.Passage;
import hu.bemondo.runtime.matching.Source;
import hu.bemondo.runtime.prosody.SpeakerProsody;
import hu.bemondo.runtime.script.Delivery;
import hu.bemondo.runtime.script.Emotion;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.script.Script;
import hu.bemondo.runtime.signal.Levels;
import hu.bemondo.runtime.voice.Voice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Speaks Scripts in one voice. Immutable and shared by all threads. */
public final class Synthesizer {
  private final Language language;
  private final Engine engine;
  private final UserRecordings recordings;
  private final SpeechCache cache;

  public Synthesizer(Language language, Voice voice, UserRecordings recordings, SpeechCache cache) {
    this(
        SpeakerProsody.of(language, voice),
        new UnitEngine(language.phones(), voice),
        recordings,
        cache);
  }

  public Synthesizer(
      Language language, Engine engine, UserRecordings recordings, SpeechCache cache) {
    this.language = language;
    this.engine = engine;
    this.recordings = recordings;
    this.cache = cache;
  }

  /**
   * Each {@code next()} makes one pause or one phrase of 8 kHz samples, which may be shared and
   * must not be changed.
   *
   * @param rate the speed, where 1 is normal
   */
  public Iterator<short[]> speak(Script script, double rate) {
    List<Supplier<short[]>> pieces = new ArrayList<>();
    addPause(pieces, script.leadingPauseMillis(), rate);
    for (Cue cue : cues(script)) {
      pieces.add(() -> cache.get(this, cue, rate, () -> render(cue, rate).samples()));
      addPause(pieces, cue.phrase().pauseAfterMillis(), rate);
    }
    return pieces.stream().map(Supplier::get).iterator();
  }

  /** The same phrases as {@link #speak} gives, with how each was made. */
  public List<Rendering> explain(Script script, double rate) {
    return cues(script).stream().map(cue -> render(cue, rate)).toList();
  }

  /** How many samples a pause takes at a rate. */
  public static int pauseSamples(int millis, double rate) {
    return (int) Math.round(millis * Telephony.SAMPLES_PER_MILLI / rate);
  }

  private static void addPause(List<Supplier<short[]>> pieces, int millis, double rate) {
    if (millis > 0) {
      pieces.add(() -> new short[pauseSamples(millis, rate)]);
    }
  }

  private List<Cue> cues(Script script) {
    return Cue.of(recordings.isolate(script.phrases()), this::recorded);
  }

  /** A user's own recording of some words outranks the speaker's of the sentence. */
  private List<Passage> recorded(List<Phrase> sentence) {
    return engine instanceof UnitEngine units && !recordings.hasAnyOf(sentence)
        ? units.sentences().sentence(sentence, language)
        : List.of();
  }

  private Rendering render(Cue cue, double rate) {
    Phrase phrase = cue.phrase();
    Emotion emotion = phrase.delivery().emotion();
    Optional<float[]> recording = recordings.find(phrase);
    if (recording.isEmpty()) {
      return synthesise(cue, rate, emotion);
    }
    // Brought to the level at which the voice would say the same words.
    short[] samples = levelled(recording.get(), synthesise(cue, rate, Emotion.NEUTRAL).samples());
    return Rendering.whole(
        phrase, joined(EmotionFilter.transform(samples, emotion)), Source.USER_RECORDING);
  }

  private Rendering synthesise(Cue cue, double rate, Emotion emotion) {
    Delivery delivery = cue.phrase().delivery();
    Manner manner = new Manner(rate * delivery.rate(), delivery.semitones(), emotion);
    List<PhoneTarget> plan = language.plan(cue.phrase(), cue.place());
    List<PhoneTarget> asked = manner.applyTo(plan);
    // Recorded units have a pitch and length of their own, which a changed plan would not reach.
    Rendering plain =
        engine instanceof UnitEngine units
            ? units.render(cue, plan, manner)
            : engine.render(cue.phrase(), asked, manner.rate());
    short[] coloured = EmotionFilter.colour(plain.samples(), emotion);
    return plain.finished(asked, amplified(coloured, delivery.decibels()), emotion);
  }

  private static short[] joined(Iterator<short[]> pieces) {
    short[] whole = {};
    while (pieces.hasNext()) {
      short[] piece = pieces.next();
      whole = Arrays.copyOf(whole, whole.length + piece.length);
      System.arraycopy(piece, 0, whole, whole.length - piece.length, piece.length);
    }
    return whole;
  }

  /** Stops short of the asked gain where the loudest sample would clip. */
  private static short[] amplified(short[] samples, double decibels) {
    if (decibels == 0) {
      return samples;
    }
    int peak = IntStream.range(0, samples.length).map(i -> Math.abs(samples[i])).max().orElse(0);
    float[] values = Telephony.toFloats(samples);
    Levels.scale(values, Math.min(Math.pow(10, decibels / 20), (double) Short.MAX_VALUE / peak));
    return Telephony.toSamples(values);
  }

  private static short[] levelled(float[] recording, short[] like) {
    double gain = Levels.activeRms(Telephony.toFloats(like)) / Levels.activeRms(recording);
    Levels.scale(recording, gain);
    return Telephony.toSamples(recording);
  }
}
