package hu.bemondo.message.text;

import hu.bemondo.number.Reading;
import hu.bemondo.number.TokenPattern;
import hu.bemondo.number.TokenReader;
import java.util.List;
import java.util.Optional;

/** Passes over signs that are only there for the eye. */
public final class MarkupReader implements TokenReader {
  /** Stars and angle brackets that stress, quote or enclose words; arrows and smileys. */
  private static final TokenPattern MARKUP =
      new TokenPattern(
          "*<>=-:;",
          "(?<![\\p{L}\\d])[*<]{1,3}+(?=\\p{L})|(?<=[\\p{L}.!?])[*>]{1,3}+(?![\\p{L}\\d])|(?<=^|\\n)[*>]{1,9}+(?= )|[=-]{1,2}>"
              + "|(?<!\\S)[:;]-?[DP]{1,9}+(?![\\p{L}\\d])");

  @Override
  public Optional<Reading> read(String text, int start) {
    return MARKUP.at(text, start).map(markup -> new Reading(List.of(), markup.end()));
  }
}
