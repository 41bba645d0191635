package hu.bemondo.runtime.matching;

import static java.util.stream.Collectors.joining;

import hu.bemondo.runtime.Internal;
import hu.bemondo.runtime.language.Language;
import hu.bemondo.runtime.language.PhoneTarget;
import hu.bemondo.runtime.script.Melody;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.script.SentencePlace;
import hu.bemondo.runtime.selection.RecordedWords;
import hu.bemondo.runtime.selection.RecordedWords.Said;
import hu.bemondo.runtime.voice.Bans;
import hu.bemondo.runtime.voice.Units;
import hu.bemondo.runtime.voice.Voice;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds what the speaker said whole: a sentence, else a clause of it. Immutable and shared by all
 * threads.
 */
@Internal
public final class RecordedSentences {
  /**
   * A phrase as it was recorded.
   *
   * @param units one for each of its half-phones
   * @param runsIn whether the phrase before it is the one that was recorded before it
   * @param runsOn the same for the phrase after it; the speaker's pause is then part of this one
   */
  public record Passage(List<Integer> units, boolean runsIn, boolean runsOn) {}

  /** Words in lower case, and how they end. */
  private record Clause(String words, Melody melody) {}

  private final Map<Clause, List<List<Said>>> sentences = new HashMap<>();
  private final Map<Clause, List<List<Said>>> clauses = new HashMap<>();
  private final Units units;
  private final Bans bans;

  public RecordedSentences(Voice voice, RecordedWords words) {
    units = voice.units();
    bans = voice.bans();
    List<Said> all = words.all();
    int sentenceStart = 0;
    int clauseStart = 0;
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).place().after().isEmpty()) {
        index(clauses, all.subList(clauseStart, i + 1));
        clauseStart = i + 1;
        if (i + 1 == all.size() || all.get(i + 1).place().opensSentence()) {
          index(sentences, all.subList(sentenceStart, i + 1));
          sentenceStart = i + 1;
        }
      }
    }
    // Of several takes the clearest comes first.
    Comparator<List<Said>> byGrade =
        Comparator.comparingDouble(take -> unitsOf(take).mapToDouble(units::cost).sum());
    sentences.values().forEach(takes -> takes.sort(byGrade));
    clauses.values().forEach(takes -> takes.sort(byGrade));
  }

  private static void index(Map<Clause, List<List<Said>>> index, List<Said> words) {
    String spelling = words.stream().map(said -> said.context().word()).collect(joining(" "));
    Clause key = new Clause(spelling, words.get(words.size() - 1).context().melody());
    index.computeIfAbsent(key, first -> new ArrayList<>()).add(words);
  }

  /**
   * A passage for each phrase of a sentence, or none unless it was recorded whole and has no ban.
   */
  public List<Passage> sentence(List<Phrase> phrases, Language language) {
    for (List<Said> take : takes(sentences, phrases)) {
      List<List<PhoneTarget>> plans = phrases.stream().map(language::plan).toList();
      List<Integer> recorded = unitsOf(take).boxed().toList();
      if (sound(recorded, plans.stream().flatMap(List::stream).toList())
          && plans.stream().noneMatch(List::isEmpty)
          && recorded.stream().noneMatch(bans::contains)) {
        List<Passage> passages = new ArrayList<>();
        int from = 0;
        for (List<PhoneTarget> plan : plans) {
          int to = from + 2 * plan.size();
          passages.add(new Passage(recorded.subList(from, to), from > 0, to < recorded.size()));
          from = to;
        }
        return passages;
      }
    }
    return List.of();
  }

  /** A recording of the phrase alone, from the same place in a sentence if there is one. */
  public Optional<Passage> clause(Phrase phrase, SentencePlace place, List<PhoneTarget> plan) {
    return takes(clauses, List.of(phrase)).stream()
        .sorted(Comparator.comparing(take -> take.get(0).place().opensSentence() != place.opens()))
        .map(take -> unitsOf(take).boxed().toList())
        .filter(recorded -> sound(recorded, plan))
        .findFirst()
        .map(recorded -> new Passage(recorded, false, false));
  }

  private static List<List<Said>> takes(Map<Clause, List<List<Said>>> index, List<Phrase> phrases) {
    if (index.isEmpty()) {
      return List.of();
    }
    String words = phrases.stream().map(Phrase::spelling).collect(joining(" "));
    Melody melody = phrases.get(phrases.size() - 1).melody();
    return index.getOrDefault(new Clause(words.toLowerCase(Locale.ROOT), melody), List.of());
  }

  private static IntStream unitsOf(List<Said> words) {
    return words.stream().flatMapToInt(said -> IntStream.range(said.from(), said.to()));
  }

  /** A lexicon may since have changed how the words are said. */
  private boolean sound(List<Integer> recorded, List<PhoneTarget> plan) {
    return recorded.size() == 2 * plan.size()
        && IntStream.range(0, plan.size())
            .allMatch(
                i ->
                    units
                        .symbols()
                        .get(units.phone(recorded.get(2 * i)))
                        .equals(plan.get(i).phone().symbol()));
  }
}
