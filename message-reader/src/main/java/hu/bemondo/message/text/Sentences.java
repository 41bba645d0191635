package hu.bemondo.message.text;

import hu.bemondo.number.TokenPattern;
import hu.bemondo.number.TokenReader;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds sentences one at a time, looking no further than the longest allowed. In doubt it does not
 * cut: two sentences in one piece are still read right, but half a date is not.
 */
public final class Sentences implements Iterator<String> {
  public static final int MAX_CHARACTERS = 1_000;

  /** Smileys after the mark stay with their sentence; a dash or a quotation mark opens the next. */
  private static final TokenPattern END =
      new TokenPattern(
          ".!?…\n",
          "(?<mark>[.!?…]++)[\"'”’»«)\\]]*+"
              + "(?:\\h++(?:[:;]-?[()DPp]++|[\\p{So}\\p{Sk}\\p{M}\\p{Cf}]++)(?![\\p{L}\\d])){0,8}+"
              + "(?=[\\h\\v])|\\n[\\h\\r]*+\\n");

  private static final Pattern NEXT_WORD =
      Pattern.compile("[^\\p{L}\\d]{0,12}+(\\p{L}{1,12}+|\\d)");

  private final String text;
  private final Syntax syntax;
  private int start;

  public Sentences(String text, Syntax syntax) {
    this.text = text;
    this.syntax = syntax;
  }

  @Override
  public boolean hasNext() {
    while (start < text.length() && isSpace(text.charAt(start))) {
      start++;
    }
    return start < text.length();
  }

  @Override
  public String next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    String window = text.substring(start, start + Math.min(MAX_CHARACTERS, text.length() - start));
    int length = sentenceLength(window, start + window.length() == text.length());
    start += length;
    return window.substring(0, length).strip();
  }

  private int sentenceLength(String window, boolean isLast) {
    int firstWord = nextLetterOrDigit(window, 0);
    for (int index = firstWord; index < window.length(); ) {
      Matcher end = END.at(window, index).orElse(null);
      if (end != null && (end.group("mark") == null || endsSentence(window, end))) {
        boolean onlySignsLeft = isLast && nextLetterOrDigit(window, end.end()) == window.length();
        return onlySignsLeft ? window.length() : end.end();
      }
      index = end == null ? index + 1 : end.end();
    }
    return isLast ? window.length() : forcedCut(window);
  }

  private boolean endsSentence(String window, Matcher end) {
    String next = TokenReader.match(NEXT_WORD, window, end.end()).map(m -> m.group(1)).orElse("");
    if (next.isEmpty()) {
      return false;
    }
    boolean small = Character.isLowerCase(next.charAt(0));
    if (!end.group("mark").equals(".")) {
      // A small letter after a dash or a quotation mark goes on: „Jössz?” – kérdezte.
      boolean opensWord = window.startsWith(next, end.end() + 1);
      return !small || (opensWord && end.group().matches("[!?]+(?:\\h.*)?"));
    }
    return !small && isFullStop(window, end.start(), next);
  }

  private boolean isFullStop(String window, int dot, String next) {
    int from = dot;
    while (from > 0 && Character.isLetterOrDigit(window.charAt(from - 1))) {
      from--;
    }
    return from == dot || syntax.isFullStop(window, from, dot, next);
  }

  /** The best place in the second half: after a clause, else a line, else a word. */
  private static int forcedCut(String window) {
    for (String gap : new String[] {". ", "; ", ", ", "\n", " "}) {
      int index = window.lastIndexOf(gap);
      if (index > window.length() / 2) {
        return index + gap.length();
      }
    }
    return window.length()
        - (Character.isHighSurrogate(window.charAt(window.length() - 1)) ? 1 : 0);
  }

  private static int nextLetterOrDigit(String window, int from) {
    int index = from;
    while (index < window.length() && !Character.isLetterOrDigit(window.charAt(index))) {
      index++;
    }
    return index;
  }

  private static boolean isSpace(char character) {
    return Character.isWhitespace(character) || Character.isSpaceChar(character);
  }
}
