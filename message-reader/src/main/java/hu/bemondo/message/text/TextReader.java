package hu.bemondo.message.text;

import hu.bemondo.number.Reading;
import hu.bemondo.number.TokenPattern;
import hu.bemondo.number.TokenReader;
import java.util.Optional;
import java.util.regex.Matcher;

/**
 * Reads running text from left to right. At each token the first reader that knows it says it; what
 * no reader takes is punctuation. A new kind of token is one more reader in the chain.
 */
final class TextReader {

  private static final TokenPattern SENTENCE_END = new TokenPattern(".!?\n", "[.!?]++|\\n ?\\n");

  /** An unlisted abbreviation's full stop before other punctuation, and a wrapped line's end. */
  private static final TokenPattern SILENT =
      new TokenPattern(".\n", "\\.(?=[,;])|(?<=[^\\n]{50}\\p{L} ?)\\n(?=\\p{Ll})");

  private static final TokenPattern HESITATION = new TokenPattern(".", "\\.{2,9}+(?= ?\\p{Ll})");
  private static final String CLAUSE_ENDS = ",;:()[]{}/\\|\n";

  private final TokenReader tokens;
  private final Syntax syntax;

  TextReader(Syntax syntax, TokenReader tokens) {
    this.tokens = tokens;
    this.syntax = syntax;
  }

  /**
   * Reads a text that should be of one kind. What the expected reader takes keeps its own phrases,
   * which a voice may have stored; anything else is still read, as running text.
   */
  void read(String text, TokenReader expected, Clauses clauses) {
    for (int index = 0; index < text.length(); ) {
      index = text.charAt(index) == ' ' ? index + 1 : token(text, index, expected, clauses);
    }
  }

  private int token(String text, int start, TokenReader expected, Clauses clauses) {
    Optional<Reading> ofKind = expected.read(text, start);
    if (ofKind.isPresent()) {
      clauses.keepApart(ofKind.get().phrases());
      return ofKind.get().end();
    }
    Optional<Reading> reading = tokens.read(text, start);
    if (reading.isEmpty()) {
      return punctuation(text, start, clauses);
    }
    clauses.join(reading.get());
    return reading.get().end();
  }

  private int punctuation(String text, int start, Clauses clauses) {
    if (SILENT.isAt(text, start) || syntax.isSilentDot(text, start)) {
      return start + 1;
    }
    Optional<Matcher> hesitation = HESITATION.at(text, start);
    if (hesitation.isPresent()) {
      clauses.endClause();
      return hesitation.get().end();
    }
    Optional<Matcher> end = SENTENCE_END.at(text, start);
    if (end.isPresent()) {
      clauses.endSentence(end.get().group().contains("?"));
      return end.get().end();
    }
    char mark = text.charAt(start);
    if (CLAUSE_ENDS.indexOf(mark) >= 0 || (mark == '-' && !touchesLetter(text, start))) {
      clauses.endClause();
    } else if (syntax.isQuestionParticle(text, start)) {
      clauses.markQuestionParticle();
    }
    return start + 1;
  }

  private static boolean touchesLetter(String text, int index) {
    return (index > 0 && Character.isLetter(text.charAt(index - 1)))
        || (index + 1 < text.length() && Character.isLetter(text.charAt(index + 1)));
  }
}
