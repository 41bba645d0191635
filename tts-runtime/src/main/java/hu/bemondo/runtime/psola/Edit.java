package hu.bemondo.runtime.psola;

import hu.bemondo.runtime.Internal;
import hu.bemondo.runtime.selection.HalfTarget;
import hu.bemondo.runtime.voice.Units;

/**
 * How the voice's samples {@code from} up to {@code to} become one span of a phrase. The gain moves
 * evenly from its start to its end.
 */
@Internal
public record Edit(Span span, int from, int to, Tune tune, float startGain, float endGain) {
  /** A unit at the pitch and level that its target asks for. */
  static Edit asPlanned(Span span, Units units) {
    HalfTarget target = span.target();
    float gain = units.gain(span.unit()) * (float) target.whole().gain();
    Tune tune = Tune.imposed(target.startSemitones(), target.endSemitones());
    return new Edit(span, units.start(span.unit()), units.end(span.unit()), tune, gain, gain);
  }

  boolean isCopy() {
    return span.length() == to - from && tune.isAsRecorded();
  }

  float gainAt(int time) {
    return startGain + (endGain - startGain) * (time - span.start()) / span.length();
  }

  double semitonesAt(double time) {
    return tune.start() + (tune.end() - tune.start()) * (time - span.start()) / span.length();
  }
}
