package hu.bemondo.number;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A pattern for tokens that begin with one of a few characters. Elsewhere it costs next to nothing,
 * and it is not even compiled until one of them is met.
 */
public final class TokenPattern {

  private final String firstCharacters;
  private final Lazy<Pattern> pattern;

  public TokenPattern(String firstCharacters, String regex) {
    this.firstCharacters = firstCharacters;
    pattern = new Lazy<>(() -> Pattern.compile(regex));
  }

  public static TokenPattern ofDigits(String regex) {
    return ofDigitsOr("", regex);
  }

  public static TokenPattern ofDigitsOr(String otherFirstCharacters, String regex) {
    return new TokenPattern("0123456789".concat(otherFirstCharacters), regex);
  }

  /** As {@link TokenReader#match}. */
  public Optional<Matcher> at(String text, int start) {
    return start < text.length() && firstCharacters.indexOf(text.charAt(start)) >= 0
        ? TokenReader.match(pattern.get(), text, start)
        : Optional.empty();
  }

  public boolean isAt(String text, int start) {
    return at(text, start).isPresent();
  }
}
