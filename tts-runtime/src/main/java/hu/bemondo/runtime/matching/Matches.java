package hu.bemondo.runtime.matching;

import hu.bemondo.runtime.Internal;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.selection.HalfTarget;
import hu.bemondo.runtime.selection.RecordedWords;
import hu.bemondo.runtime.selection.Selector;
import hu.bemondo.runtime.selection.WordPlace;
import hu.bemondo.runtime.voice.StoredUnits.Entry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * What is settled before selection starts, longest match first: the whole phrase, else its number
 * elements and stored words. Whatever is left stays free for the selector.
 */
public final class Matches {
  /** A shorter word is mostly edges, and those depend on its neighbours. */
  private static final int MIN_WORD_HALVES = 8;

  private static final int MAX_WORDS = 4;

  /** What was added to a voice outranks its own, and the wanted melody the other. */
  private static final List<Lookup> LOOKUPS =
      List.of(
          new Lookup(true, true),
          new Lookup(true, false),
          new Lookup(false, true),
          new Lookup(false, false));

  private record Lookup(boolean added, boolean sameForm) {}

  /**
   * The half-phones that one recording covers.
   *
   * @param sameForm whether it closes or continues as is wanted
   */
  public record Intact(int from, int to, boolean sameForm) {}

  private final List<Intact> intact = new ArrayList<>();
  private final Store stored;
  private final List<HalfTarget> halves;
  private final int[] units;
  private final Source[] sources;

  private Matches(Store stored, List<HalfTarget> halves) {
    this.stored = stored;
    this.halves = halves;
    units = new int[halves.size()];
    sources = new Source[halves.size()];
    Arrays.fill(units, Selector.FREE);
    Arrays.fill(sources, Source.SELECTED);
  }

  public static Matches find(Phrase phrase, List<HalfTarget> halves, Store stored) {
    Matches matches = new Matches(stored, halves);
    boolean closing = phrase.melody().closes();
    if (!matches.settleSpoken(0, halves.size(), closing)) {
      NumberElements.of(phrase, halves).forEach(matches::settleNumber);
      matches.settleWords(phrase, closing);
    }
    return matches;
  }

  @Internal
  public static Matches of(RecordedSentences.Passage passage, List<HalfTarget> halves) {
    Matches matches = new Matches(key -> Optional.empty(), halves);
    matches.settle(passage.units(), 0, Source.RECORDED_UNIT);
    return matches;
  }

  /**
   * Frees for selection each word that the speaker said in a better place than its entry has. Any
   * saying beats a prepared entry, and one beside a wanted neighbour beats a recorded entry too.
   */
  @Internal
  public Matches yieldingTo(RecordedWords words) {
    boolean yields = false;
    for (int half = 0; half < units.length; half++) {
      HalfTarget target = halves.get(half);

      if (target.inWord() == 0 || sources[half] != sources[half - 1]) {
        List<RecordedWords.Said> sayings =
            sources[half] == Source.SELECTED ? List.of() : words.of(target);
        yields = sayings.stream().anyMatch(said -> isInRun(said.place(), target.place()));
        yields |= !sayings.isEmpty() && !sources[half].isRecorded();
      }
      if (yields && !isWithinIntact(half)) {
        units[half] = Selector.FREE;
      }
    }
    return this;
  }

  private boolean isWithinIntact(int half) {
    return intact.stream().anyMatch(place -> place.from() <= half && half < place.to());
  }

  private static boolean isInRun(WordPlace said, WordPlace wanted) {
    return (!wanted.before().isEmpty() && wanted.before().equals(said.before()))
        || (!wanted.after().isEmpty() && wanted.after().equals(said.after()));
  }

  /** Whether one stored recording is the whole phrase. */
  @Internal
  public boolean isWholeRecording() {
    return intact.size() == 1 && intact.get(0).to() - intact.get(0).from() == units.length;
  }

  /** For each half-phone its unit, or {@link Selector#FREE}. */
  public int[] units() {
    return units.clone();
  }

  public Source source(int half) {
    return units[half] == Selector.FREE ? Source.SELECTED : sources[half];
  }

  /** The recordings that are played from end to end, and can keep their own timing. */
  public List<Intact> intact() {
    return List.copyOf(intact);
  }

  private void settleWords(Phrase phrase, boolean closing) {
    int[] starts = new int[halves.size() + 1];
    int words = 0;
    for (int half = 1; half <= halves.size(); half++) {
      if (half == halves.size() || word(half) != word(half - 1)) {
        starts[++words] = half;
      }
    }
    int first = 0;
    while (first < words) {
      int end = Math.min(words, first + MAX_WORDS);
      while (end > first && !settleRun(phrase, starts[first], starts[end], closing)) {
        end--;
      }
      first = Math.max(end, first + 1);
    }
  }

  private int word(int half) {
    return halves.get(half).whole().sound().word();
  }

  private boolean settleRun(Phrase phrase, int from, int to, boolean closing) {
    return to - from >= MIN_WORD_HALVES
        && !hasNumeral(phrase, word(from), word(to - 1))
        && settleSpoken(from, to, closing && to == halves.size());
  }

  private static boolean hasNumeral(Phrase phrase, int firstWord, int lastWord) {
    for (int word = firstWord; word <= lastWord; word++) {
      if (phrase.words().get(word).isNumeral()) {
        return true;
      }
    }
    return false;
  }

  private boolean settleSpoken(int from, int to, boolean closing) {
    String sounds = Stretch.sounds(halves, from, to);
    if (!stored.mayHavePhrase(sounds)) {
      return false;
    }
    boolean whole = to - from == halves.size();
    for (Lookup lookup : LOOKUPS) {
      Optional<Entry> found =
          stored
              .find(Stretch.phraseKey(lookup.added(), closing == lookup.sameForm(), sounds))
              .filter(entry -> whole || entry.recorded() || word(from) == word(to - 1));
      if (found.isPresent()) {
        settlePhrase(found.get(), new Intact(from, to, lookup.sameForm()), whole || lookup.added());
        return true;
      }
    }
    return false;
  }

  private void settlePhrase(Entry entry, Intact place, boolean keepsEdges) {
    int from = place.from();
    int to = place.to();
    // It was stored between pauses, so a phone that now touches another word is chosen anew.
    int first = keepsEdges || from == 0 ? from : from + 2;
    int end = keepsEdges || to == halves.size() ? to : to - 2;
    Source source = entry.recorded() ? Source.RECORDED_UNIT : Source.PREPARED_UNIT;
    settle(entry.units().subList(first - from, end - from), first, source);
    if (keepsEdges && entry.recorded()) {
      intact.add(place);
    }
  }

  private void settleNumber(Stretch element) {
    stored
        .find(element.key())
        .filter(entry -> entry.units().size() == element.to() - element.from())
        .ifPresent(
            entry ->
                settle(
                    entry.units(),
                    element.from(),
                    entry.recorded() ? Source.RECORDED_NUMBER : Source.PREPARED_NUMBER));
  }

  private void settle(List<Integer> settled, int from, Source source) {
    for (int i = 0; i < settled.size(); i++) {
      units[from + i] = settled.get(i);
      sources[from + i] = source;
    }
  }
}
