package hu.bemondo.runtime.language.en.pronunciation;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.bemondo.runtime.data.DataFileException;
import hu.bemondo.runtime.language.Pronouncer;
import hu.bemondo.runtime.language.Sound;
import hu.bemondo.runtime.script.Melody;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.script.Role;
import hu.bemondo.runtime.script.Word;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnglishPronouncerTest {
  private static final EnglishPronouncer BUILT_IN = new EnglishPronouncer();

  @TempDir Path folder;

  private static String phones(Pronouncer pronouncer, Role role, List<Word> words) {
    return pronouncer.pronounce(new Phrase(words, role, Melody.CLOSING, 0)).stream()
        .map(Sound::ipa)
        .collect(joining(" "));
  }

  private static String phones(Pronouncer pronouncer, String text) {
    return phones(pronouncer, Role.TEXT, Stream.of(text.split(" ")).map(Word::of).toList());
  }

  private Pronouncer withLexicon(String lines) throws IOException {
    return new EnglishPronouncer(Files.writeString(folder.resolve("lexicon.tsv"), lines));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      water        | w ˈɑ ɾ ɚ
      top stop     | tʰ ˈɑ p s t ˈɑ p
      little       | l ˈɪ ɾ ə ɫ
      around       | ɚ ɹ ˈaʊ n d
      a B          | ə b ˈi
      A B          | ˈeɪ b ˈi
      the end      | ð i ˈɛ n d
      the bend     | ð ə b ˈɛ n d
      to go to     | tʰ ə ɡ ˈoʊ tʰ ˈu
      a record     | ə ɹ ˈɛ kʰ ɚ d
      please record| pʰ l ˈi z ɹ ɪ kʰ ˈɔ ɹ d
      Smithsburg   | s m ˈɪ θ s b ˌɝ ɡ
      Zelda’s      | z ˈɛ ɫ d ə z
      Fitch's      | f ˈɪ t͡ʃ ɪ z
      stonehaven   | s t ˈoʊ n h ˌeɪ v ə n
      blorft       | b l ˈɔ ɹ f t
      xkz          | ˌɛ k s k ˌeɪ z ˈi
      Müller       | m ˈʌ l ɚ
      """)
  void pronounces(String text, String expected) {
    assertThat(phones(BUILT_IN, text)).isEqualTo(expected);
  }

  @Test
  void aPlaceKeepsItsOwnReadingAndLeavesOtherWordsAlone() throws IOException {
    assertThat(phones(BUILT_IN, "Baton Rouge")).isEqualTo("b ˈæ tʰ ə n ɹ ˈu ʒ");
    assertThat(phones(BUILT_IN, "baton")).isEqualTo("b ə tʰ ˈɑ n");
    assertThat(phones(BUILT_IN, "West Des Moines")).endsWith("d ə m ˈɔɪ n");
    List<Word> mobile = List.of(Word.of("Mobile"));
    assertThat(phones(BUILT_IN, Role.SETTLEMENT, mobile)).isEqualTo("m oʊ b ˈi ɫ");
    assertThat(phones(BUILT_IN, Role.TEXT, mobile)).isEqualTo("m ˈoʊ b ə ɫ");
    assertThat(phones(withLexicon("Mobile\tmob"), Role.SETTLEMENT, mobile)).isEqualTo("m ˈɑ b");
  }

  @Test
  void aNameHasNoWeakForm() {
    List<Word> words = List.of(Word.of("Will"), Word.of("Lee"));
    assertThat(phones(BUILT_IN, Role.GIVEN_NAME, words)).startsWith("w ˈɪ");
    assertThat(phones(BUILT_IN, Role.TEXT, words)).startsWith("w ɪ");
  }

  @ParameterizedTest
  @CsvSource({"təˈmɑːtəʊ, tʰ ə m ˈɑ ɾ oʊ", "bʌtn̩, b ˈʌ tʰ ə n", "ˈɟœr, d͡ʒ ˈɝ ɹ", "123, w ˈɝ d"})
  void saysTheNearestToAnyIpaOrElseTheSpelling(String ipa, String expected) {
    assertThat(phones(BUILT_IN, Role.TEXT, List.of(Word.pronounced("word", ipa))))
        .isEqualTo(expected);
  }

  @Test
  void aLexiconOutranksTheDictionaryAndCoversInflections() throws IOException {
    Pronouncer own =
        withLexicon(
            "@version\t1\nHouston\t/h ˈaʊ s t ə n/\nSiobhan\tshiv-ON\nMart\tmort\texact\nO’Dea\toh DAY\n");
    assertThat(phones(own, "Houston's")).isEqualTo("h ˈaʊ s t ə n z");
    assertThat(phones(own, "siobhan")).isEqualTo("ʃ ɪ v ˈɑ n");
    assertThat(phones(own, "O'Dea")).isEqualTo("oʊ d ˈeɪ");
    assertThat(phones(own, "Mart marts")).isEqualTo("m ˈɔ ɹ t m ˈɑ ɹ t s");
  }

  @Test
  void whatPhonesPrintsCanBePastedIntoALexicon() throws IOException {
    String printed = phones(BUILT_IN, "interoperability");
    assertThat(phones(withLexicon("zzz\t/" + printed + "/"), "zzz")).isEqualTo(printed);
  }

  @ParameterizedTest
  @CsvSource({
    "word;/w3d/, '3' is not an English phone",
    "word;w3rd, respell in English",
    "word;//, no sounds",
    "@version 2, newer"
  })
  void aBadLexiconLineIsNamed(String line, String cause) {
    assertThatThrownBy(() -> withLexicon(line))
        .isInstanceOf(DataFileException.class)
        .hasMessageContainingAll("line 1", cause);
  }

  @Property(tries = 300, seed = "5")
  void everyWordOfLettersHasAVowel(
      @ForAll @CharRange(from = 'a', to = 'z') @Chars({'\'', 'é', 'ß'}) @StringLength(max = 30)
          String rest) {
    assertThat(phones(BUILT_IN, "b" + rest)).containsPattern("[iɪeɛæɑɔoʊuʌəɝɚa]");
  }
}
