package hu.bemondo.builder.units;

import hu.bemondo.builder.analysis.MelCepstra;
import hu.bemondo.builder.corpus.Recording;
import hu.bemondo.builder.progress.Progress;
import hu.bemondo.runtime.analysis.PitchTrack;
import hu.bemondo.runtime.language.Phone;
import hu.bemondo.runtime.language.PhoneSet;
import hu.bemondo.runtime.voice.PhoneContext;
import hu.bemondo.runtime.voice.Take;
import hu.bemondo.runtime.voice.Units;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Makes a voice's units from recordings that are labelled with its language's phones. */
public final class UnitCutter {
  /** A unit that needs much gain was mumbled, and brings its noise along. */
  private static final double GAIN_COST_PER_OCTAVE = 0.4;

  /** Creak and misplaced pitch marks both rattle once periods are repeated or dropped. */
  private static final double ROUGHNESS_COST = 2.5;

  private record Cut(Recording recording, List<Token> tokens) {}

  private final WordLevelling levelling;
  private final Clarity clarity;

  private UnitCutter(List<Token> corpus) {
    levelling = new WordLevelling(corpus);
    clarity = new Clarity(corpus);
  }

  public static List<Take> cut(List<Recording> corpus, PhoneSet phones, Progress progress) {
    List<Cut> cuts = progress.map("Cutting units", corpus, recording -> measure(recording, phones));
    UnitCutter cutter = new UnitCutter(cuts.stream().flatMap(c -> c.tokens().stream()).toList());
    return progress.map("Grading units", cuts, cutter::take);
  }

  /**
   * Units that are only ever played as stored phrases. They are not levelled, and are filed under
   * silence, so that no cost function can select them.
   */
  public static List<Take> keepWhole(List<Recording> corpus, PhoneSet phones, Progress progress) {
    return progress.map(
        "Cutting units",
        corpus,
        recording -> unselectable(measure(recording, phones), phones.silence()));
  }

  private static Take unselectable(Cut cut, Phone silence) {
    List<Take.Half> halves = new ArrayList<>();
    for (Token token : cut.tokens()) {
      for (int side = 0; side < 2; side++) {
        Take.Half half = half(token, side, 0, 1, cut.recording().pitch());
        halves.add(
            new Take.Half(silence.symbol(), half.start(), 0, 1, half.pitchHertz(), half.edge()));
      }
    }
    return cut.recording()
        .toTake(halves)
        .withContexts(Collections.nCopies(cut.tokens().size(), PhoneContext.NONE));
  }

  private static Cut measure(Recording recording, PhoneSet phones) {
    float[] audio = recording.audio();
    MelCepstra cepstra = new MelCepstra();
    return new Cut(
        recording,
        recording.segments().stream()
            .map(s -> new Token(phones.get(s.label()), s, audio, recording.pitch(), cepstra))
            .toList());
  }

  private Take take(Cut cut) {
    PitchTrack pitch = cut.recording().pitch();
    double[] gains = levelling.gains(cut.tokens(), cut.recording().contexts());
    List<Take.Half> halves = new ArrayList<>();
    for (int i = 0; i < gains.length; i++) {
      Token token = cut.tokens().get(i);
      double gainOctaves = Math.log(gains[i]) / Math.log(2);
      double cost =
          token.segment.penalty()
              + clarity.cost(token)
              + (token.phone.isVowel()
                  ? ROUGHNESS_COST * cut.recording().roughness(token.segment)
                  : 0)
              + GAIN_COST_PER_OCTAVE * Math.max(0, gainOctaves);
      for (int side = 0; side < 2; side++) {
        double halfCost = cost + clarity.faintness(token, side, gains[i]);
        halves.add(half(token, side, halfCost, gains[i], pitch));
      }
    }
    return cut.recording().toTake(halves);
  }

  private static Take.Half half(Token token, int side, double cost, double gain, PitchTrack pitch) {
    int start = side == 0 ? token.segment.start() : token.split;
    double hertz = pitch.medianHertz(start, side == 0 ? token.split : token.segment.end());
    List<Byte> edge = edge(side == 0 ? token.atStart : token.atSplit, gain, pitch.hertzAt(start));
    return new Take.Half(token.phone.symbol(), start, cost, gain, hertz, edge);
  }

  private static List<Byte> edge(double[] sound, double gain, double hertz) {
    List<Byte> edge = new ArrayList<>();
    for (int i = 0; i < Units.SPECTRUM_SIZE; i++) {
      edge.add(toByte(Units.STEPS_PER_DECIBEL * sound[i]));
    }
    edge.add(toByte(Units.STEPS_PER_DECIBEL * (sound[Units.LEVEL_AT] + 20 * Math.log10(gain))));
    double semitones = hertz == 0 ? 0 : 12 * Math.log(hertz / Units.LOWEST_HERTZ) / Math.log(2);
    edge.add(toByte(Units.STEPS_PER_SEMITONE * semitones));
    return List.copyOf(edge);
  }

  private static byte toByte(double value) {
    return (byte) Math.max(Byte.MIN_VALUE, Math.min(Byte.MAX_VALUE, Math.round(value)));
  }
}
