package hu.bemondo.message.hu;

import hu.bemondo.message.text.PlacedSign;
import hu.bemondo.number.Phrases;
import hu.bemondo.number.Reading;
import hu.bemondo.number.Signs;
import hu.bemondo.number.TokenReader;
import hu.bemondo.number.hu.Suffixes;
import hu.bemondo.runtime.script.Melody;
import hu.bemondo.runtime.script.Role;
import hu.bemondo.runtime.script.Word;
import java.util.List;
import java.util.Optional;

/** Names signs, and the punctuation that is said because of where it stands. */
final class SignReader implements TokenReader {

  private static final List<PlacedSign> PLACED =
      List.of(
          new PlacedSign(".", "(?<=[\\p{L}\\d])\\.(?=\\p{Ll})|(?<=\\d)\\.(?=\\d)", "pont"),
          new PlacedSign(
              "/",
              "(?<=\\d)/(?=[\\p{L}\\d])|(?<=[\\p{L}\\p{Sc}%])/(?=\\d|(?:h[óa]|hónap|hét|nap|éj|év|db|kg|fő|perc|óra|tonna|liter|[Ss][Mm][Ss])\\b)",
              "per"),
          new PlacedSign("+", "(?<=\\p{L})\\+\\+(?!\\+)", "plusz plusz"),
          new PlacedSign("#", "(?<=\\b[CF])#(?!\\d)", "sárp"),
          new PlacedSign("#", "(?<![\\d*#])#(?=\\d{4,}+(?![*#]))", "szám"));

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
    for (PlacedSign placed : PLACED) {
      if (placed.pattern().isAt(text, start)) {
        return Phrases.words(placed.said());
      }
    }
    return signs.spoken(text.charAt(start));
  }
}
