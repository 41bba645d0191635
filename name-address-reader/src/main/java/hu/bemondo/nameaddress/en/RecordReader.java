package hu.bemondo.nameaddress.en;

import hu.bemondo.number.Reading;
import hu.bemondo.number.Signs;
import hu.bemondo.number.TokenPattern;
import hu.bemondo.number.TokenReader;
import hu.bemondo.number.WordLists;
import hu.bemondo.number.en.Acronyms;
import hu.bemondo.runtime.script.Phrase;
import java.util.List;
import java.util.stream.Stream;

/** Reads the fields of a directory record in English. The text must be clean. */
public final class RecordReader {
  private final Acronyms acronyms;
  private final Signs signs;
  private final NameReader names;
  private final AddressReader addresses;

  public RecordReader(WordLists lists, Acronyms acronyms, Signs signs) {
    this.acronyms = acronyms;
    this.signs = signs;
    names = new NameReader(lists);
    addresses = new AddressReader(lists);
  }

  public List<Phrase> name(String text) {
    return names.read(new Tokens(text, acronyms, signs));
  }

  public List<Phrase> address(String text) {
    return addresses.read(new Tokens(text, acronyms, signs));
  }

  /** Finds streets and states in running text, and says them as a part of their clause. */
  public TokenReader inText() {
    TokenPattern street = TokenPattern.ofDigitsOr("Pp", addresses.streetPattern());
    TokenPattern state = new TokenPattern("ABCDEFGHIJKLMNOPQRSTUVWXYZ", addresses.statePattern());
    return (text, start) ->
        street
            .at(text, start)
            .or(() -> state.at(text, start))
            .map(
                match ->
                    new Reading(
                        address(match.group()).stream()
                            .map(phrase -> phrase.withPauseAfter(0))
                            .toList(),
                        match.end()));
  }

  public List<Phrase> commonPhrases() {
    return Stream.concat(names.commonPhrases(), addresses.commonPhrases()).toList();
  }
}
