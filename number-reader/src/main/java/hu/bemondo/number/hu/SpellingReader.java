package hu.bemondo.number.hu;

import hu.bemondo.number.Phrases;
import hu.bemondo.number.Reading;
import hu.bemondo.number.Signs;
import hu.bemondo.number.Speech;
import hu.bemondo.number.TokenReader;
import hu.bemondo.runtime.script.Melody;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.script.Role;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Says characters one at a time, with a pause after each. */
final class SpellingReader {
  private static final Pattern DIGITS = Pattern.compile("\\d++");

  private final Signs signs;

  SpellingReader(Signs signs) {
    this.signs = signs;
  }

  static List<Phrase> letter(String letter) {
    return Phrases.of(Letters.name(letter), Role.LETTER, Melody.CONTINUING, 0);
  }

  /** Names letters, digits, signs and punctuation. */
  Optional<Reading> everything(String text, int start) {
    return lettersAndDigits(text, start).or(() -> sign(text.charAt(start), start));
  }

  /** As {@link #everything}, except for punctuation, which only groups the digits of a code. */
  Optional<Reading> digits(String text, int start) {
    char character = text.charAt(start);
    if (Character.isLetterOrDigit(character) || !signs.spoken(character).isEmpty()) {
      return everything(text, start);
    }
    return Optional.of(new Reading(List.of(), start + 1));
  }

  private static Optional<Reading> lettersAndDigits(String text, int start) {
    if (Character.isLetter(text.charAt(start))) {
      int end = Letters.letterEnd(text, start);
      // Capitals are codes, such as number plates, in which C and S are two letters.
      end = Character.isUpperCase(text.charAt(end - 1)) ? start + 1 : end;
      return Optional.of(
          new Speech().add(letter(text.substring(start, end))).pause().endingAt(end));
    }
    return TokenReader.match(DIGITS, text, start)
        .map(
            run ->
                new Speech().add(DigitStrings.oneByOne(run.group())).pause().endingAt(run.end()));
  }

  private Optional<Reading> sign(char sign, int start) {
    List<Phrase> name =
        Phrases.of(signs.name(sign), Role.SYMBOL, Melody.CONTINUING, Speech.GROUP_PAUSE_MILLIS);
    return name.isEmpty() ? Optional.empty() : Optional.of(new Reading(name, start + 1));
  }
}
