package hu.bemondo.load.records;

import hu.bemondo.runtime.script.BadInputException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Nonsense with the lengths, the punctuation and the breadth of vocabulary of real text. */
public final class InventedSentences {
  private InventedSentences() {}

  /** All different. A seed fixes them, and a shorter list is the beginning of a longer one. */
  public static List<String> of(String language, int count, long seed) {
    String resource = "sentences-" + language + ".tsv";
    if (InventedSentences.class.getResource(resource) == null) {
      throw new BadInputException("no sentences can be invented in the language " + language);
    }
    Grammar grammar = new Grammar(resource);
    SplittableRandom random = new SplittableRandom(seed);
    return Stream.generate(() -> grammar.make("sentence", random))
        .map(text -> Character.toUpperCase(text.charAt(0)) + text.substring(1))
        .distinct()
        .limit(count)
        .toList();
  }
}
