package hu.bemondo.builder.script;

import hu.bemondo.runtime.script.Phrase;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Numbers words in their places, and pairs of neighbouring words. The numbers are hashes, so a text
 * of any size needs the same memory; two words that share one count as the same.
 */
final class WordUnits {
  private static final int BITS = 19;
  private static final int OF_EACH_KIND = 1 << BITS;
  static final int COUNT = 2 * OF_EACH_KIND;

  private WordUnits() {}

  /** In rising order. A phrase's last word carries its ending, so each ending is another place. */
  static int[] of(List<Phrase> phrases) {
    IntStream.Builder units = IntStream.builder();
    for (Phrase phrase : phrases) {
      List<String> words =
          phrase.words().stream().map(word -> word.spelling().toLowerCase(Locale.ROOT)).toList();
      for (int i = 0; i < words.size(); i++) {
        String ending = i == words.size() - 1 ? phrase.melody().name() : "";
        units.add(hash(words.get(i) + (i == 0 ? " first " : " later ") + ending));
        if (i > 0) {
          units.add(OF_EACH_KIND + hash(words.get(i - 1) + " " + words.get(i) + " " + ending));
        }
      }
    }
    return units.build().sorted().toArray();
  }

  static boolean isPair(int unit) {
    return unit >= OF_EACH_KIND;
  }

  private static int hash(String key) {
    return (key.hashCode() * 0x9E3779B1) >>> (Integer.SIZE - BITS);
  }
}
