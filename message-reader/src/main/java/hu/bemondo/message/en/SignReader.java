package hu.bemondo.message.en;

import hu.bemondo.message.text.MarkupReader;
import hu.bemondo.message.text.PlacedSign;
import hu.bemondo.number.Reading;
import hu.bemondo.number.Signs;
import hu.bemondo.number.Speech;
import hu.bemondo.number.TokenReader;
import hu.bemondo.runtime.script.Word;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;

/** Names signs, and the punctuation that is said because of where it stands. */
final class SignReader implements TokenReader {

  private static final List<PlacedSign> PLACED =
      List.of(
          new PlacedSign(
              ".",
              "(?<=\\p{L})\\.(?=\\p{Ll}{2,4}\\b)(?<=\\b\\p{Ll}{1,30}\\.)|(?<=\\d)\\.(?=\\d)",
              "dot"),
          new PlacedSign(
              "./", "(?<=\\p{L})\\.(?=\\d)|(?<=\\b24)/(?=7\\b)|(?<=\\band)/(?=or\\b)", ""),
          new PlacedSign("/", "(?<=\\d)/(?=[\\p{L}\\d])|(?<=\\p{L})/(?=\\d)", "slash"),
          new PlacedSign(":", "(?<=\\d):(?=\\d{1,2}\\b)", "to"),
          new PlacedSign("-", "(?<=\\d )-(?= [\\d.,]{1,20}+ ?=)", "minus"),
          new PlacedSign("#", "(?<!(?:[Pp]ress|[Dd]ial|[Ee]nter|[\\d*]) ?)#(?= ?\\d)", "number"),
          new PlacedSign("#", "(?<!\\S)#(?=\\p{L})", "hashtag"),
          new PlacedSign("+", "(?<=\\p{L})\\+\\+(?!\\+)", "plus plus"),
          new PlacedSign("#", "(?<=\\b[A-G])#(?! ?\\d)", "sharp"),
          new PlacedSign("~", "~(?= ?\\p{Sc}?\\d)", "about"),
          new PlacedSign("<", "<=", "less than or equal to"),
          new PlacedSign(">", ">=", "greater than or equal to"));

  private final TokenReader markup = new MarkupReader();
  private final Signs signs;

  SignReader(Signs signs) {
    this.signs = signs;
  }

  @Override
  public Optional<Reading> read(String text, int start) {
    for (PlacedSign placed : PLACED) {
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
