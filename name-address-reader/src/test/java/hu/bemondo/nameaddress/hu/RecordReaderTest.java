package hu.bemondo.nameaddress.hu;

import static org.assertj.core.api.Assertions.assertThat;

import hu.bemondo.number.WordLists;
import hu.bemondo.number.hu.Acronyms;
import hu.bemondo.number.hu.NumberReaders;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.script.Role;
import hu.bemondo.runtime.script.Script;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class RecordReaderTest {
  private static final WordLists LISTS = WordLists.builtIn();
  private static final RecordReader READER =
      new RecordReader(LISTS, new Acronyms(LISTS), NumberReaders.signs(LISTS), word -> word);

  @ParameterizedTest
  @CsvFileSource(resources = "names.tsv", delimiter = '\t', quoteCharacter = '`')
  void readsNames(String typed, String spoken) {
    assertThat(spelling(READER.name(typed))).isEqualTo(spoken);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "addresses.tsv", delimiter = '\t', quoteCharacter = '`')
  void readsAddresses(String typed, String spoken) {
    assertThat(spelling(READER.address(typed))).isEqualTo(spoken);
  }

  @Test
  void givesAPersonThePausesAndMelodiesOfTheTables() {
    assertThat(described(READER.name("dr. László K. Anna")))
        .containsExactly(
            "doktor TITLE OPENING 100",
            "László FAMILY_NAME LEVEL 100",
            "ká LETTER CONTINUING 200",
            "Anna GIVEN_NAME CLOSING 100");
  }

  @Test
  void givesACompanyThePausesAndMelodiesOfTheTables() {
    assertThat(described(READER.name("BKM Kis Híd Kft.")))
        .containsExactly(
            "békáem COMPANY_NAME LEVEL 200",
            "Kis COMPANY_NAME LEVEL 100",
            "Híd COMPANY_NAME LEVEL 200",
            "káefté COMPANY_FORM CLOSING 100");
  }

  @Test
  void givesAnAddressThePausesAndMelodiesOfTheTables() {
    assertThat(described(READER.address("3519 Miskolc-Tapolca, Kiss József u. 6/b 1. lh. II/9")))
        .containsExactly(
            "háromezer ötszáztizenkilenc POSTCODE CONTINUING 700",
            "Miskolc SETTLEMENT CONTINUING 400",
            "Tapolca SETTLEMENT CONTINUING 600",
            "Kiss STREET_NAME LEVEL 100",
            "József STREET_NAME LEVEL 0",
            "utca STREET_TYPE CONTINUING 100",
            "hat HOUSE_NUMBER CONTINUING 200",
            "per bé LETTER SLIGHTLY_FALLING 200",
            "első lépcsőház STAIRCASE CONTINUING 200",
            "második emelet FLOOR CONTINUING 100",
            "kilenc DOOR CLOSING 200");
  }

  @Test
  void listsCommonPhrasesAsItEmitsThem() {
    List<Phrase> common = READER.commonPhrases();
    List<Phrase> emitted = new ArrayList<>(READER.name("özv. Zrínyi Ilona"));
    emitted.addAll(READER.name("Zrínyi Zrt"));
    emitted.addAll(READER.address("Bp. IX. ker. Kossuth krt. 2/c 4. em. 1"));
    emitted.removeIf(
        phrase ->
            List.of(Role.FAMILY_NAME, Role.COMPANY_NAME, Role.HOUSE_NUMBER, Role.DOOR)
                .contains(phrase.role()));
    assertThat(emitted).hasSize(9).allMatch(phrase -> common.contains(phrase.withPauseAfter(0)));
    assertThat(common)
        .filteredOn(phrase -> phrase.role() == Role.GIVEN_NAME)
        .hasSizeGreaterThan(350);
    assertThat(common)
        .filteredOn(phrase -> phrase.role() == Role.SETTLEMENT)
        .hasSizeGreaterThan(500);
  }

  @Property(seed = "4", tries = 1500)
  void losesNoUnknownWordWhereverItStands(
      @ForAll("fragments") String before, @ForAll("fragments") String after) {
    String typed = before + " Zubogó " + after;
    assertThat(spelling(READER.address(typed))).containsOnlyOnce("Zubogó").matches("[\\p{L} ]+");
    assertThat(spelling(READER.name(typed))).containsOnlyOnce("Zubogó").matches("[\\p{L} ]+");
  }

  @Property(seed = "5", tries = 1500)
  void losesNoNumberWhereverItStands(
      @ForAll("fragments") String before, @ForAll("fragments") String after) {
    String typed = before + " 87 " + after;
    assertThat(spelling(READER.address(typed))).containsOnlyOnce("nyolcvanh");
    assertThat(spelling(READER.name(typed))).containsOnlyOnce("nyolcvanh");
  }

  @Provide
  Arbitrary<String> fragments() {
    Arbitrary<String> pieces =
        Arbitraries.of(
            "1111 Bp Eger ker u tér em ép lh fsz hrsz pf sz II V A e 3 12 0 Május dr né Kft Anna és &"
                .split(" "));
    Arbitrary<String> gaps = Arbitraries.of(" ", " ", ". ", ".", ", ", "/", "-", "(");
    return pieces
        .flatMap(piece -> gaps.map(gap -> piece + gap))
        .list()
        .ofMaxSize(6)
        .map(parts -> String.join("", parts));
  }

  private static String spelling(List<Phrase> phrases) {
    return new Script(0, phrases).spelling();
  }

  private static List<String> described(List<Phrase> phrases) {
    return phrases.stream()
        .map(
            phrase ->
                "%s %s %s %d"
                    .formatted(
                        phrase.spelling(),
                        phrase.role(),
                        phrase.melody(),
                        phrase.pauseAfterMillis()))
        .toList();
  }
}
