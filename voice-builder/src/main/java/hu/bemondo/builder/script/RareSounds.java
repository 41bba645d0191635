package hu.bemondo.builder.script;

import static java.util.stream.Collectors.joining;

import hu.bemondo.runtime.script.Melody;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.script.Role;
import hu.bemondo.runtime.script.Word;
import hu.bemondo.runtime.selection.HalfTarget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Supplies the diphones that a script still lacks, from single words and from pairs of words. Most
 * rare diphones occur only where two words meet.
 */
final class RareSounds {
  private static final int PER_PROMPT = 4;
  private static final int PAIRS_PER_MEETING = 4;
  private static final int LEAST_LETTERS = 3;

  /** Their words are hard to read without their usual neighbours. */
  private static final Set<Section> ABBREVIATED =
      Set.of(Section.LETTERS, Section.TITLES, Section.COMPANY_FORMS);

  private final Proofreader proofreader;
  private final SoundUnits sounds;
  private final List<Prompt> offers = new ArrayList<>();

  /** Draws on the language's {@code words} file, and then on the phrases' words. */
  RareSounds(Proofreader proofreader, List<Phrase> phrases) {
    this.proofreader = proofreader;
    sounds = proofreader.sounds;
    Stream<String> listed =
        LanguageData.rows("words", proofreader.language).stream()
            .flatMap(row -> Stream.of(row.field(0).split(" ", -1)));
    Stream<String> common =
        phrases.stream()
            .filter(phrase -> !ABBREVIATED.contains(Section.of(phrase)))
            .flatMap(phrase -> phrase.words().stream())
            .filter(word -> !word.isNumeral() && word.spelling().length() >= LEAST_LETTERS)
            .map(Word::spelling);
    Map<Integer, List<String>> byFirst = new TreeMap<>();
    Map<Integer, List<String>> byLast = new TreeMap<>();
    for (String word : Stream.concat(listed, common).distinct().toList()) {
      List<HalfTarget> halves =
          proofreader.halves(new Phrase(List.of(Word.of(word)), Role.TEXT, Melody.CLOSING, 0));
      if (!halves.isEmpty() && offer(word)) {
        int last = halves.get(halves.size() - 1).phone().id();
        byFirst.computeIfAbsent(halves.get(0).phone().id(), any -> new ArrayList<>()).add(word);
        byLast.computeIfAbsent(last, any -> new ArrayList<>()).add(word);
      }
    }
    Stream.concat(byFirst.values().stream(), byLast.values().stream())
        .forEach(words -> words.sort(Comparator.comparingInt(String::length)));
    offerPairs(List.copyOf(byLast.values()), List.copyOf(byFirst.values()));
  }

  /** Short words take turns, so that the speaker does not meet the same few all the time. */
  private void offerPairs(List<List<String>> endings, List<List<String>> beginnings) {
    Random turns = new Random(0);
    for (List<String> lefts : endings) {
      for (List<String> rights : beginnings) {
        for (int pair = 0; pair < PAIRS_PER_MEETING; pair++) {
          offer(shortOne(lefts, turns) + " " + shortOne(rights, turns));
        }
      }
    }
  }

  private static String shortOne(List<String> byLength, Random turns) {
    return byLength.get(turns.nextInt(Math.min(byLength.size(), 4 * PAIRS_PER_MEETING)));
  }

  /** An offer keeps its words' own capitals, as it will stand within a list. */
  private boolean offer(String words) {
    Optional<Prompt> alone = proofreader.verbatim(words + ",");
    alone.ifPresent(
        one -> offers.add(new Prompt(words, one.units(), one.words(), one.seconds(), List.of())));
    return alone.isPresent();
  }

  /** How often each unit occurs in all the words and pairs. */
  int[] reachable() {
    return sounds.counts(offers);
  }

  /** The most useful prompt comes first. */
  List<Prompt> complete(List<Prompt> script) {
    List<Prompt> all = new ArrayList<>(script);
    // A word may sound otherwise in a list than alone, so what is missing is looked at again.
    List<Prompt> unused = new ArrayList<>(offers);
    for (List<Prompt> more = missing(all, unused); !more.isEmpty(); more = missing(all, unused)) {
      unused.removeAll(new HashSet<>(more));
      for (int i = 0; i < more.size(); i += PER_PROMPT) {
        all.addAll(listed(more.subList(i, Math.min(more.size(), i + PER_PROMPT))));
      }
    }
    return all.subList(script.size(), all.size());
  }

  private List<Prompt> missing(List<Prompt> script, List<Prompt> from) {
    return new Balancer(
            unit -> sounds.kind(unit) == SoundUnits.Kind.TRIPHONE ? 0 : 1,
            unit -> 1,
            sounds.counts(script))
        .choose(from, Double.POSITIVE_INFINITY);
  }

  private List<Prompt> listed(List<Prompt> items) {
    return proofreader
        .verbatim(items.stream().map(Prompt::text).collect(joining(", ", "", ".")))
        .map(List::of)
        .orElseGet(
            () ->
                items.stream().flatMap(one -> proofreader.verbatim(one.text()).stream()).toList());
  }
}
