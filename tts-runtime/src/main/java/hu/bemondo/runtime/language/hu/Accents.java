package hu.bemondo.runtime.language.hu;

import hu.bemondo.runtime.data.DataFile;
import hu.bemondo.runtime.data.DataFile.Row;
import hu.bemondo.runtime.script.Melody;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.script.Role;
import hu.bemondo.runtime.script.Word;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * Finds the words that matter in a phrase, from its small words and its word order. Hungarian puts
 * its focus before the verb, and says what follows it low and level.
 */
final class Accents {
  private enum Kind {
    CONTENT,
    OPENER,
    LEANER,
    /** After its verb it shows that the place before the verb is taken, by the focus. */
    PREFIX,
    FOCUS,
    /** It makes the next word the focus. */
    POINTER
  }

  private final Map<String, Kind> kinds = new HashMap<>();

  Accents() {
    for (Row row : DataFile.resource(Accents.class, "small-words.tsv")) {
      for (String word : row.field(1).split(" ", -1)) {
        kinds.put(word, Kind.valueOf(row.field(0)));
      }
    }
  }

  /** One weight for each word, and exactly one of them the nucleus. */
  Weight[] of(Phrase phrase) {
    Kind[] words = new Kind[phrase.words().size()];
    Arrays.setAll(words, i -> kind(phrase, i));
    Weight[] weights = new Weight[words.length];
    boolean afterFocus = false;
    int first = -1;
    int last = -1;
    for (int i = 0; i < words.length; i++) {
      weights[i] = weigh(words, i, afterFocus);
      afterFocus = weights[i] == Weight.FOCUS || weights[i] == Weight.AFTER_FOCUS;
      if (weights[i].isAccent()) {
        first = first < 0 ? i : first;
        last = i;
      }
    }
    int nucleus = phrase.melody() == Melody.WH_QUESTION ? 0 : nucleus(phrase, weights, first, last);
    if (first >= 0 && weights[first] != Weight.FOCUS) {
      boolean groupGoesOn = first + 1 < words.length && weights[first + 1].isAccent();
      weights[first] = groupGoesOn ? Weight.FIRST_OF_GROUP : Weight.FIRST;
    }
    Arrays.fill(weights, 0, first < 0 ? nucleus : first, Weight.LEAD);
    weights[nucleus] = Weight.NUCLEUS;
    Arrays.fill(weights, nucleus + 1, weights.length, Weight.TAIL);
    return weights;
  }

  /** A name is written down, so none of its words is taken for a small one but an article. */
  private Kind kind(Phrase phrase, int index) {
    Word word = phrase.words().get(index);
    Kind kind = kinds.getOrDefault(word.spelling().toLowerCase(Locale.ROOT), Kind.CONTENT);
    boolean isSmall = phrase.role() == Role.TEXT || kind == Kind.OPENER;
    return isSmall && !word.isNumeral() ? kind : Kind.CONTENT;
  }

  private static Weight weigh(Kind[] words, int i, boolean afterFocus) {
    Kind before = i > 0 ? words[i - 1] : Kind.OPENER;
    return switch (words[i]) {
      case OPENER, POINTER -> Weight.OPENER;
      case FOCUS -> afterFocus ? Weight.AFTER_FOCUS : Weight.FOCUS;
      case LEANER, PREFIX -> afterFocus ? Weight.AFTER_FOCUS : Weight.LEANER;
      case CONTENT -> {
        boolean beforeVerb =
            i + 2 < words.length && words[i + 1] == Kind.CONTENT && words[i + 2] == Kind.PREFIX;
        if (afterFocus) {
          yield Weight.AFTER_FOCUS;
        }
        if (before == Kind.POINTER || beforeVerb) {
          yield Weight.FOCUS;
        }
        yield before == Kind.OPENER ? Weight.MAJOR : Weight.MINOR;
      }
    };
  }

  /** In running text the last word of a later group is most often a noun or verb that leans. */
  private static int nucleus(Phrase phrase, Weight[] weights, int first, int last) {
    if (last < 0) {
      return weights.length - 1;
    }
    boolean leans =
        phrase.role() == Role.TEXT
            && weights[last] == Weight.MINOR
            && last - 1 > first
            && weights[last - 1].isAccent()
            && !phrase.words().get(last).isNumeral();
    return leans ? last - 1 : last;
  }
}
