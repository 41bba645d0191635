package hu.bemondo.runtime.synthesis;

import hu.bemondo.runtime.language.PhoneSet;
import hu.bemondo.runtime.language.PhoneTarget;
import hu.bemondo.runtime.matching.Matches;
import hu.bemondo.runtime.matching.RecordedSentences;
import hu.bemondo.runtime.matching.RecordedSentences.Passage;
import hu.bemondo.runtime.matching.Source;
import hu.bemondo.runtime.matching.Store;
import hu.bemondo.runtime.psola.Edit;
import hu.bemondo.runtime.psola.Psola;
import hu.bemondo.runtime.psola.Span;
import hu.bemondo.runtime.script.Emotion;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.script.SentencePlace;
import hu.bemondo.runtime.selection.Choice;
import hu.bemondo.runtime.selection.HalfTarget;
import hu.bemondo.runtime.selection.Pruning;
import hu.bemondo.runtime.selection.Selector;
import hu.bemondo.runtime.voice.Voice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Speaks with a corpus voice: the longest recordings that fit, and selection for the rest. */
public final class UnitEngine implements Engine {
  private final PhoneSet phones;
  private final Voice voice;
  private final Store stored;
  private final Selector selector;
  private final RecordedSentences sentences;

  /** Borrowed units were said in other words, so their own melody and timing mean nothing. */
  private final boolean isBorrowed;

  public UnitEngine(PhoneSet phones, Voice voice) {
    this.phones = phones;
    this.voice = voice;
    this.stored = Store.of(voice.stored());
    this.selector = new Selector(voice, phones);
    this.sentences = new RecordedSentences(voice, selector.words());
    this.isBorrowed = !voice.contexts().coversMost();
  }

  @Override
  public Rendering render(Phrase phrase, List<PhoneTarget> plan, double rate) {
    Cue alone = new Cue(phrase, SentencePlace.of(true, phrase.melody()), null);
    return render(alone, plan, new Manner(rate, 0, Emotion.NEUTRAL));
  }

  RecordedSentences sentences() {
    return sentences;
  }

  /** Chooses units for the plain plan, and then changes them as the manner asks. */
  Rendering render(Cue cue, List<PhoneTarget> plan, Manner manner) {
    Phrase phrase = cue.phrase();
    List<HalfTarget> targets = halves(cue, plan);
    Matches matches = match(cue, plan, targets);
    int[] settled = matches.units();
    List<Choice> choices =
        selector.select(targets, settled, isBorrowed ? Pruning.live(phrase) : Pruning.UNTOUCHED);
    // A banned unit of a stored entry has been replaced by selection.
    Source[] sources = new Source[settled.length];
    Arrays.setAll(
        sources, i -> choices.get(i).unit() == settled[i] ? matches.source(i) : Source.SELECTED);

    Chosen chosen = new Chosen(voice, targets, choices, List.of(sources));
    Passage passage = cue.passage();
    boolean runsIn = passage != null && passage.runsIn();
    boolean runsOn = passage != null && passage.runsOn();
    List<Edit> own = Editor.edit(chosen, Treatment.of(chosen, phrase, matches, isBorrowed), manner);
    List<Edit> edits =
        isBorrowed ? own : Pauses.around(own, chosen, phones.silence(), runsIn, runsOn, manner);
    Psola.Result audio = Psola.render(voice, edits, runsIn, runsOn);

    List<PhoneTarget> felt = manner.applyTo(plan);
    List<HalfTarget> asked = felt.equals(plan) ? targets : halves(cue, felt);
    List<Rendering.Part> parts = new ArrayList<>(settled.length);
    for (Edit edit : edits) {
      Span span = edit.span();
      if (!span.target().phone().isSilence()) {
        int i = parts.size();
        Span shown = new Span(asked.get(i), span.unit(), span.start(), span.length());
        parts.add(new Rendering.Part(shown, choices.get(i), sources[i]));
      }
    }
    if (passage == null) {
      PhraseLevel.adjust(audio.samples(), phrase, parts);
    }
    return new Rendering(phrase, audio, List.copyOf(parts), selector);
  }

  private List<HalfTarget> halves(Cue cue, List<PhoneTarget> plan) {
    return voice.contexts().isPresent()
        ? HalfTarget.split(cue.phrase(), cue.place(), plan, phones.silence())
        : HalfTarget.split(plan, phones.silence());
  }

  private Matches match(Cue cue, List<PhoneTarget> plan, List<HalfTarget> targets) {
    Passage passage = cue.passage();
    if (passage != null) {
      return Matches.of(passage, targets);
    }
    Matches matches = Matches.find(cue.phrase(), targets, stored);
    if (isBorrowed || matches.isWholeRecording()) {
      return matches;
    }
    return sentences
        .clause(cue.phrase(), cue.place(), plan)
        .map(clause -> Matches.of(clause, targets))
        .orElseGet(() -> matches.yieldingTo(selector.words()));
  }
}
