package hu.bemondo.message.hu;

import hu.bemondo.number.Reading;
import hu.bemondo.number.Speech;
import hu.bemondo.number.Spellings;
import hu.bemondo.number.TokenPattern;
import hu.bemondo.number.TokenReader;
import java.util.Optional;

/**
 * Chooses between <i>a</i> and <i>az</i> where a template could not: in {@code a(z)}, and before a
 * number that was filled in.
 */
record ArticleReader(TokenReader tokens) implements TokenReader {
  private static final TokenPattern ARTICLE =
      new TokenPattern(
          "aA",
          "[aA]\\(z\\) ?|(?:(?<![^ (\\n])(?<!\\d )a|(?<=^|[.!?] |\\n)A) (?=[15]\\d*+(?!\\)))");

  @Override
  public Optional<Reading> read(String text, int start) {
    boolean possible =
        text.startsWith("(z)", start + 1)
            || text.startsWith(" 1", start + 1)
            || text.startsWith(" 5", start + 1);
    return possible
        ? ARTICLE.at(text, start).map(article -> say(text, start, article.end()))
        : Optional.empty();
  }

  private Reading say(String text, int start, int next) {
    int word = text.startsWith("\"", next) ? next + 1 : next;
    boolean beforeVowel =
        word < text.length()
            && tokens.read(text, word).stream()
                .flatMap(reading -> reading.phrases().stream())
                .limit(1)
                .anyMatch(
                    first -> "aeiou".indexOf(Spellings.folded(first.spelling()).charAt(0)) >= 0);
    return new Speech().words(text.charAt(start) + (beforeVowel ? "z" : "")).endingAt(next);
  }
}
