package hu.bemondo.message.en;

import hu.bemondo.message.text.MarkupReader;
import hu.bemondo.number.Reading;
import hu.bemondo.number.Signs;
import hu.bemondo.number.Speech;
import hu.bemondo.number.TokenPattern;
import hu.bemondo.number.TokenReader;
import hu.bemondo.runtime.script.Word;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;

/** Names signs, and the punctuation that is said because of where it stands. */
final class SignReader implements TokenReader {
  private record Placed(TokenPattern pattern, String said) {
    Placed(String signs, String pattern, String said) {
      this(new TokenPattern(signs, pattern), said);
    }
  }

  private static final List<Placed> PLACED =
      List.of(
          new Placed(
              ".",
              "(?<=\\p{L})\\.(?=\\p{Ll}{2,4}\\b)(?<=\\b\\p{Ll}{1,30}\\.)|(?<=\\d)\\.(?=\\d)",
              "dot"),
          new Placed("./", "(?<=\\p{L})\\.(?=\\d)|(?<=\\b24)/(?=7\\b)|(?<=\\band)/(?=or\\b)", ""),
          new Placed("/", "(?<=\\d)/(?=[\\p{L}\\d])|(?<=\\p{L})/(?=\\d)", "slash"),
          new Placed(":", "(?<=\\d):(?=\\d{1,2}\\b)", "to"),
          new Placed("-", "(?<=\\d )-(?= [\\d.,]{1,20}+ ?=)", "minus"),
          new Placed("#", "(?<!(?:[Pp]ress|[Dd]ial|[Ee]nter|[\\d*]) ?)#(?= ?\\d)", "number"),
          new Placed("#", "(?<!\\S)#(?=\\p{L})", "hashtag"),
          new Placed("~", "~(?= ?\\p{Sc}?\\d)", "about"),
          new Placed("<", "<=", "less than or equal to"),
          new Placed(">", ">=", "greater than or equal to"));

  private final TokenReader markup = new MarkupReader();
  private final Signs signs;

  SignReader(Signs signs) {
    this.signs = signs;
  }

  @Override
  public Optional<Reading> read(String text, int start) {
    for (Placed placed : PLACED) {
      Optional<Matcher> match = placed.pattern().at(text, start);
      if (match.isPresent()) {
        return Optional.of(new Speech().words(placed.said()).endingAt(match.get().end()));
      }
    }
    return markup.read(text, start).or(() -> named(text, start));
  }

  private Optional<Reading> named(String text, int start) {
    List<Word> name = signs.spoken(text.charAt(start));
    return name.isEmpty()
        ? Optional.empty()
        : Optional.of(new Speech().words(name).endingAt(Signs.rowEnd(text, start)));
  }
}
