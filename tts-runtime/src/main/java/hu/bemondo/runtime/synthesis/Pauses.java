package hu.bemondo.runtime.synthesis;

import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.language.Phone;
import hu.bemondo.runtime.language.PhoneTarget;
import hu.bemondo.runtime.psola.Edit;
import hu.bemondo.runtime.psola.Span;
import hu.bemondo.runtime.psola.Tune;
import hu.bemondo.runtime.selection.HalfTarget;
import hu.bemondo.runtime.voice.Units;
import java.util.ArrayList;
import java.util.List;

/**
 * Adds recorded silence to a phrase's edits. A voice swells and dies away beyond its labels, and a
 * pause inside a recorded sentence is the speaker's own.
 */
final class Pauses {
  private static final int LEAD = 25 * Telephony.SAMPLES_PER_MILLI;
  private static final int TAIL = 100 * Telephony.SAMPLES_PER_MILLI;

  private final Units units;
  private final Manner manner;
  private final List<Edit> edits = new ArrayList<>();
  private int end;

  private Pauses(Units units, Manner manner) {
    this.units = units;
    this.manner = manner;
  }

  /** A phrase that runs on into the next takes the whole pause between them. */
  static List<Edit> around(
      List<Edit> own, Chosen chosen, Phone silence, boolean runsIn, boolean runsOn, Manner manner) {
    Pauses all = new Pauses(chosen.voice().units(), manner);
    for (int half = 0; half < own.size(); half++) {
      Edit edit = own.get(half);
      int unit = chosen.unit(half);
      if (half == 0 && !runsIn && chosen.isPause(unit - 2)) {
        int from = Math.max(all.units.start(unit - 2), edit.from() - LEAD);
        all.addPause(edit, silence, from, edit.from(), true);
      }
      all.add(edit);
      boolean last = half == own.size() - 1;
      if (last ? chosen.isPause(unit + 1) : chosen.followsPause(half + 1)) {
        int to = all.units.end(unit + 2);
        all.addPause(
            edit, silence, edit.to(), last && !runsOn ? Math.min(to, edit.to() + TAIL) : to, false);
      }
    }
    return all.edits;
  }

  private void add(Edit edit) {
    Span span = edit.span();
    Span moved = new Span(span.target(), span.unit(), end, span.length());
    edits.add(
        new Edit(moved, edit.from(), edit.to(), edit.tune(), edit.startGain(), edit.endGain()));
    end = moved.end();
  }

  /** At the pitch and gain of the sound beside it. */
  private void addPause(Edit beside, Phone silence, int from, int to, boolean leads) {
    int length = (int) Math.round((to - from) * manner.stretch());
    if (length > 0) {
      HalfTarget sound = beside.span().target();
      PhoneTarget whole = sound.whole();
      PhoneTarget pause = new PhoneTarget(silence, whole.sound(), 0, whole.pitch(), 1);
      HalfTarget target = new HalfTarget(pause, leads, sound.phone(), silence);
      double semitones = leads ? beside.tune().start() : beside.tune().end();
      Tune tune = new Tune(beside.tune().recordedShare(), semitones, semitones);
      float gain = leads ? beside.startGain() : beside.endGain();
      add(new Edit(new Span(target, beside.span().unit(), 0, length), from, to, tune, gain, gain));
    }
  }
}
