package hu.bemondo.nameaddress.hu;

import hu.bemondo.number.Phrases;
import hu.bemondo.number.Signs;
import hu.bemondo.number.Spellings;
import hu.bemondo.number.TokenReader;
import hu.bemondo.number.WordLists;
import hu.bemondo.number.hu.Acronyms;
import hu.bemondo.runtime.script.Melody;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.script.Role;
import hu.bemondo.runtime.script.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Reads the names and addresses of directory records. Immutable and shared by all threads. */
public final class RecordReader {
  private static final int COMMON_FLOORS = 10;
  private static final List<String> COMMON_HOUSE_LETTERS =
      List.of("a", "b", "c", "d", "e", "f", "g", "h");

  private final Supplier<Vocabulary> vocabulary;
  private final UnaryOperator<String> accents;

  /** {@code accents} is given each unlisted word of a record that has no accent at all. */
  public RecordReader(
      WordLists lists, Acronyms acronyms, Signs signs, UnaryOperator<String> accents) {
    vocabulary = lists.whenNeeded(() -> new Vocabulary(lists, acronyms, signs));
    this.accents = accents;
  }

  /** Reads the house number, floor and door that follow a street in running text. */
  public TokenReader inText() {
    return new HouseInTextReader(vocabulary);
  }

  /** A person's or a company's name; no phrases if nothing in it can be said. */
  public List<Phrase> name(String text) {
    return withAccents(text, NameReader.read(vocabulary.get(), text));
  }

  /** An address with its parts in any order; no phrases if nothing in it can be said. */
  public List<Phrase> address(String text) {
    return withAccents(text, AddressReader.read(vocabulary.get(), text));
  }

  private List<Phrase> withAccents(String typed, List<Phrase> phrases) {
    return Spellings.hasAccents(typed)
        ? phrases
        : new MissingAccents(vocabulary.get(), accents).restore(typed, phrases);
  }

  /** The parts that recur in records, each with the melody that its place gives it. */
  public List<Phrase> commonPhrases() {
    Vocabulary vocabulary = this.vocabulary.get();
    List<Phrase> phrases = new ArrayList<>();
    add(phrases, vocabulary.titles.readings(), Role.TITLE, Melody.OPENING);
    add(phrases, vocabulary.givenNames.readings(), Role.GIVEN_NAME, Melody.CLOSING);
    add(phrases, vocabulary.companyForms.readings(), Role.COMPANY_FORM, Melody.CLOSING);
    add(phrases, vocabulary.settlements.readings(), Role.SETTLEMENT, Melody.CONTINUING);
    add(phrases, LocalityReader.districtNames(), Role.DISTRICT, Melody.CONTINUING);
    add(phrases, vocabulary.streetNames.readings(), Role.STREET_NAME, Melody.LEVEL);
    add(phrases, vocabulary.streetTypes.readings(), Role.STREET_TYPE, Melody.CONTINUING);
    add(
        phrases,
        IntStream.rangeClosed(1, COMMON_FLOORS).mapToObj(PremisesReader::floorName).toList(),
        Role.FLOOR,
        Melody.CONTINUING);
    for (List<Word> noun : vocabulary.addressWords.readings()) {
      add(phrases, List.of(noun), vocabulary.partNamed(noun).role, Melody.CONTINUING);
    }
    add(
        phrases,
        COMMON_HOUSE_LETTERS.stream().map(PremisesReader::perLetter).toList(),
        Role.LETTER,
        Melody.SLIGHTLY_FALLING);
    add(phrases, List.of(Phrases.words("per")), Role.SYMBOL, Melody.CONTINUING);
    return phrases;
  }

  private static void add(
      List<Phrase> phrases, List<List<Word>> readings, Role role, Melody melody) {
    readings.forEach(words -> phrases.add(new Phrase(words, role, melody, 0)));
  }
}
