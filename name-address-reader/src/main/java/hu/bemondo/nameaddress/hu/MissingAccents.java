package hu.bemondo.nameaddress.hu;

import hu.bemondo.number.Spellings;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.script.Role;
import hu.bemondo.runtime.script.Word;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Gives accents to the words that no list knows, in a name or address typed with none. */
final class MissingAccents {
  private static final Set<Role> PROPER_NAMES =
      Set.of(
          Role.FAMILY_NAME, Role.GIVEN_NAME, Role.COMPANY_NAME, Role.SETTLEMENT, Role.STREET_NAME);

  private final List<Lexicon> lists;
  private final UnaryOperator<String> restorer;

  MissingAccents(Vocabulary vocabulary, UnaryOperator<String> restorer) {
    lists =
        List.of(
            vocabulary.givenNames,
            vocabulary.familyNames,
            vocabulary.streetNames,
            vocabulary.tradeWords,
            vocabulary.settlements,
            vocabulary.noPauseWords);
    this.restorer = restorer;
  }

  List<Phrase> restore(String typed, List<Phrase> phrases) {

    String letters = Spellings.lower(typed);
    return phrases.stream()
        .map(
            phrase ->
                PROPER_NAMES.contains(phrase.role())
                    ? phrase.withWords(
                        phrase.words().stream().map(word -> restore(letters, word)).toList())
                    : phrase)
        .toList();
  }

  /** A word that was not typed is a numeral, an expansion or a letter's name, and is right. */
  private Word restore(String typed, Word word) {
    Token token = new Token(word.spelling(), Token.Gap.SPACE, false, "");
    boolean unknown =
        !word.isNumeral()
            && typed.contains(Spellings.lower(word.spelling()))
            && lists.stream().noneMatch(list -> list.has(token));
    return unknown ? Word.of(restorer.apply(word.spelling())) : word;
  }
}
