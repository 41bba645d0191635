package hu.bemondo.nameaddress.hu;

import hu.bemondo.number.Signs;
import hu.bemondo.number.Spellings;
import hu.bemondo.number.WordLists;
import hu.bemondo.number.hu.Acronyms;
import hu.bemondo.runtime.data.DataFile;
import hu.bemondo.runtime.script.Word;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Every word list of the name and address readers. Immutable once made. */
final class Vocabulary {
  final Lexicon titles;
  final Lexicon givenNames;
  final Lexicon familyNames;
  final Lexicon companyForms;
  final Lexicon tradeWords;
  final Lexicon abbreviations;
  final Lexicon settlements;
  final Lexicon streetTypes;
  final Lexicon streetNames;
  final Lexicon addressWords;
  final Lexicon noPauseWords;
  final Acronyms acronyms;
  final Signs signs;
  private final Set<String> rulers = new HashSet<>();
  private final Map<String, AddressPart> partsByWord = new HashMap<>();

  Vocabulary(WordLists lists, Acronyms acronyms, Signs signs) {
    this.acronyms = acronyms;
    this.signs = signs;
    titles = new Lexicon(lists, "titles.tsv");
    givenNames = new Lexicon(lists, "given-names.tsv");
    familyNames = new Lexicon(lists, "family-names.tsv");
    companyForms = new Lexicon(lists, "company-forms.tsv");
    tradeWords = new Lexicon(lists, "trade-words.tsv");
    abbreviations = new Lexicon(lists, "name-abbreviations.tsv");
    settlements = new Lexicon(lists, "settlements.tsv");
    streetTypes = new Lexicon(lists, "street-types.tsv");
    streetNames = new Lexicon(lists, "street-names.tsv");
    addressWords = new Lexicon(lists, "address-words.tsv");
    noPauseWords = new Lexicon(lists, "no-pause.tsv");
    lists.set(Vocabulary.class, "rulers.tsv").forEach(ruler -> rulers.add(Spellings.folded(ruler)));
    for (DataFile.Row row : lists.rows(Vocabulary.class, "address-words.tsv")) {
      partsByWord.put(Word.spelling(WordLists.words(row, 1)), AddressPart.of(row, 2));
    }
  }

  /** The part of an address that a word such as {@code em.} or {@code hrsz} marks. */
  AddressPart partMarkedBy(Token token) {
    return addressWords.find(token).map(this::partNamed).orElse(AddressPart.NONE);
  }

  AddressPart partNamed(List<Word> noun) {
    return partsByWord.getOrDefault(Word.spelling(noun), AddressPart.NONE);
  }

  /** Whether the tokens begin the name of a monarch or a pope, as {@code IV. Béla} does. */
  boolean isRuler(Token numeral, Token name) {
    return rulers.contains(Spellings.folded(numeral.text() + ". " + name.text()));
  }
}
