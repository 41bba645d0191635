package hu.bemondo.runtime.synthesis;

import hu.bemondo.runtime.matching.Source;
import hu.bemondo.runtime.selection.Choice;
import hu.bemondo.runtime.selection.HalfTarget;
import hu.bemondo.runtime.voice.Units;
import hu.bemondo.runtime.voice.Voice;
import java.util.List;

/** A phrase's half-phones, each with the unit that was chosen for it and where that came from. */
record Chosen(Voice voice, List<HalfTarget> targets, List<Choice> choices, List<Source> sources) {
  private static final double LOG_SEMITONE = Math.log(2) / 12;

  int size() {
    return targets.size();
  }

  int unit(int half) {
    return choices.get(half).unit();
  }

  /** Whether a half does not go on from the one before it in the recording. True at both ends. */
  boolean isCutBefore(int half) {
    return half == 0 || half == size() || unit(half) != unit(half - 1) + 1;
  }

  /** Whether a half goes on from the one before it, after a pause that the speaker made. */
  boolean followsPause(int half) {
    return half > 0
        && half < size()
        && half % 2 == 0
        && unit(half) == unit(half - 1) + 3
        && isPause(unit(half) - 2);
  }

  /** Of a first half. Only pauses are graded out of selection. */
  boolean isPause(int unit) {
    return unit >= 0 && unit < voice.units().count() && !Float.isFinite(voice.units().cost(unit));
  }

  /** The half after the last of the uncut run that holds this one. */
  int runEnd(int half) {
    int end = half + 1;
    while (!isCutBefore(end)) {
      end++;
    }
    return end;
  }

  /** The recorded pitch at a half's start, from the voice's middle; NaN where there is none. */
  double startSemitones(int half) {
    return semitones(unit(half), unit(half));
  }

  double endSemitones(int half) {
    return semitones(unit(half) + 1, unit(half));
  }

  private double semitones(int edge, int unit) {
    Units units = voice.units();
    double hertz = Units.edgeHertz(units.edge(edge, Units.PITCH_AT));
    hertz = hertz == 0 ? units.pitchHertz(unit) : hertz;
    return hertz == 0 ? Double.NaN : Math.log(hertz / voice.info().pitchHertz()) / LOG_SEMITONE;
  }
}
