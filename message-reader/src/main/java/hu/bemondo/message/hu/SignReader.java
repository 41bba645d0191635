package hu.bemondo.message.hu;

import hu.bemondo.number.Phrases;
import hu.bemondo.number.Reading;
import hu.bemondo.number.Signs;
import hu.bemondo.number.TokenPattern;
import hu.bemondo.number.TokenReader;
import hu.bemondo.number.hu.Suffixes;
import hu.bemondo.runtime.script.Melody;
import hu.bemondo.runtime.script.Role;
import hu.bemondo.runtime.script.Word;
import java.util.List;
import java.util.Optional;

/** Names signs, and the punctuation that is said because of where it stands. */
final class SignReader implements TokenReader {
  private static final TokenPattern INNER_DOT =
      new TokenPattern(".", "(?<=[\\p{L}\\d])\\.(?=\\p{Ll})|(?<=\\d)\\.(?=\\d)");
  private static final TokenPattern INNER_SLASH =
      new TokenPattern(
          "/",
          "(?<=\\d)/(?=[\\p{L}\\d])|(?<=[\\p{L}\\p{Sc}%])/(?=\\d|(?:h[óa]|hónap|hét|nap|éj|év|db|kg|fő|perc|óra|tonna|liter|[Ss][Mm][Ss])\\b)");

  private final Signs signs;

  SignReader(Signs signs) {
    this.signs = signs;
  }

  @Override
  public Optional<Reading> read(String text, int start) {
    List<Word> name = name(text, start);
    if (name.isEmpty()) {
      return Optional.empty();
    }
    Suffixes.Written ending = Suffixes.after(text, Signs.rowEnd(text, start));
    String suffix = ending.suffix();
    List<Word> words = suffix == null ? name : Suffixes.attachInHarmony(name, suffix);
    return Optional.of(
        new Reading(Phrases.of(words, Role.SYMBOL, Melody.CONTINUING, 0), ending.end()));
  }

  private List<Word> name(String text, int start) {
    if (INNER_DOT.isAt(text, start)) {
      return Phrases.words("pont");
    }
    return INNER_SLASH.isAt(text, start) ? Phrases.words("per") : signs.spoken(text.charAt(start));
  }
}
