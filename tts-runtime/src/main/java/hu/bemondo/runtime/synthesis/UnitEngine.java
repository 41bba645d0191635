package hu.bemondo.runtime.synthesis;

import hu.bemondo.runtime.language.PhoneSet;
import hu.bemondo.runtime.language.PhoneTarget;
import hu.bemondo.runtime.matching.Matches;
import hu.bemondo.runtime.matching.Source;
import hu.bemondo.runtime.matching.Store;
import hu.bemondo.runtime.psola.Psola;
import hu.bemondo.runtime.psola.Span;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.selection.Choice;
import hu.bemondo.runtime.selection.HalfTarget;
import hu.bemondo.runtime.selection.Pruning;
import hu.bemondo.runtime.selection.Selector;
import hu.bemondo.runtime.voice.Voice;
import java.util.ArrayList;
import java.util.List;

/** Speaks with a corpus voice: stored units first, selection for the rest, then PSOLA. */
public final class UnitEngine implements Engine {
  private final PhoneSet phones;
  private final Voice voice;
  private final Store stored;
  private final Selector selector;

  public UnitEngine(PhoneSet phones, Voice voice) {
    this.phones = phones;
    this.voice = voice;
    this.stored = Store.of(voice.stored());
    this.selector = new Selector(voice, phones);
  }

  @Override
  public Rendering render(Phrase phrase, List<PhoneTarget> plan, double rate) {
    List<HalfTarget> targets =
        voice.contexts().isPresent()
            ? HalfTarget.split(phrase, plan, phones.silence())
            : HalfTarget.split(plan, phones.silence());
    Matches matches = Matches.find(phrase, targets, stored);
    int[] settled = matches.units();
    List<Choice> choices = selector.select(targets, settled, Pruning.live(phrase));
    List<Span> spans = Span.layOut(targets, choices, voice.units(), rate);
    List<Rendering.Part> parts = new ArrayList<>(settled.length);
    for (int i = 0; i < settled.length; i++) {
      // A banned unit of a stored entry has been replaced by selection.
      Source source = choices.get(i).unit() == settled[i] ? matches.source(i) : Source.SELECTED;
      parts.add(new Rendering.Part(spans.get(i), choices.get(i), source));
    }
    short[] samples = Psola.render(voice, spans);
    PhraseLevel.adjust(samples, phrase, spans);
    return new Rendering(phrase, samples, List.copyOf(parts), selector);
  }
}
