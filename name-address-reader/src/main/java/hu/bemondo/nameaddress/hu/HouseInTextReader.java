package hu.bemondo.nameaddress.hu;

import hu.bemondo.number.Phrases;
import hu.bemondo.number.Reading;
import hu.bemondo.number.TokenPattern;
import hu.bemondo.number.TokenReader;
import hu.bemondo.number.hu.Suffixes;
import hu.bemondo.runtime.script.Melody;
import hu.bemondo.runtime.script.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the house number, floor and door of an address inside a sentence. The words before them
 * read well as ordinary text, but {@code 5. III/12.} does not.
 */
final class HouseInTextReader implements TokenReader {
  private static final int STREET_CHARACTERS = 50;
  private static final Pattern STREET =
      Pattern.compile(
          "(?<![\\p{L}\\d])(?![Aa]z? )(?<name>[\\p{L}\\d]++)(?:\\. ?| )(?<type>\\p{L}++)(?:\\. ?| )$");
  private static final String VALUE = "(?:\\d{1,2}|[IVX]{1,4})";
  private static final String DOOR = "\\d{1,3}(?:/[a-zA-Z]\\b)?(?=[.,;)]|-\\p{Ll}|$| ajtó)";
  private static final TokenPattern HOUSE =
      TokenPattern.ofDigits(
          "[1-9]\\d{0,2}(?:-\\d{1,3})?(?:(?:\\.? ?/ ?[a-zA-Z]|[a-fA-F])\\b)?"
              + "(?:[.,]{0,2} ?(?<![\\p{L}\\d])(?:"
              + VALUE
              + "\\.? ?/ ?\\d{1,3}"
              + "|(?:"
              + VALUE
              + "|[A-H])\\.? ?(?:em|emelet|ép|épület|lph|lépcsőház|ajtó)\\b(?:\\.? ?"
              + DOOR
              + ")?"
              + "|(?i:fszt?|földszint)\\b(?:\\.?[ /]?"
              + DOOR
              + ")?)){0,4}"
              + "(?![.,]?\\d)(?=[.,;)!?\\n]|$|-\\p{Ll}| (?:sz\\.|szám|alatt))"
              + Suffixes.PATTERN
              + "(?<dot>\\.(?= \\p{Ll}|,))?");

  private final Supplier<Vocabulary> vocabulary;

  HouseInTextReader(Supplier<Vocabulary> vocabulary) {
    this.vocabulary = vocabulary;
  }

  @Override
  public Optional<Reading> read(String text, int start) {
    return Character.isDigit(text.charAt(start)) && followsStreet(text, start)
        ? HOUSE.at(text, start).map(this::say)
        : Optional.empty();
  }

  /** Most street types are also common nouns, so all but <i>utca</i> need a capitalised name. */
  private boolean followsStreet(String text, int start) {
    Matcher street = STREET.matcher(text).region(Math.max(0, start - STREET_CHARACTERS), start);
    if (!street.find()) {
      return false;
    }
    Token type =
        new Token(
            street.group("type"), Token.Gap.SPACE, text.charAt(street.end("type")) == '.', "");
    if (Character.isLowerCase(street.group("name").charAt(0)) && !type.is("utca", "u", "krt")) {
      return false;
    }
    // A full stop after a whole word ends the sentence.
    return vocabulary
        .get()
        .streetTypes
        .find(type)
        .filter(words -> !type.dotted() || !words.get(0).spelling().equals(type.text()))
        .isPresent();
  }

  private Reading say(Matcher house) {
    String suffix = house.group("suffix");
    String typed =
        house
            .group()
            .substring(
                0, (suffix == null ? house.end() : house.start("suffix") - 1) - house.start());
    // The last abbreviation's full stop may have been left to end the sentence.
    List<Phrase> phrases =
        new ArrayList<>(AddressReader.readAfterStreet(vocabulary.get(), typed + "."));
    Phrases.changeLast(phrases, last -> last.withMelody(Melody.CONTINUING).withPauseAfter(0));
    if (suffix != null) {
      Phrases.changeLast(phrases, last -> last.withWords(Suffixes.attach(last.words(), suffix)));
    }
    return new Reading(phrases, house.end());
  }
}
