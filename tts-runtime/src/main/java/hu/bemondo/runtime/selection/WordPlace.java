package hu.bemondo.runtime.selection;

import hu.bemondo.runtime.Internal;

/**
 * What surrounds a word, wanted or recorded.
 *
 * @param before the word before it in its phrase, in lower case; empty if there is none
 * @param opensSentence whether its phrase does
 */
@Internal
public record WordPlace(String before, String after, boolean opensSentence) {
  static final WordPlace UNKNOWN = new WordPlace("", "", true);
}
