package hu.bemondo.message.hu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.bemondo.message.TextKind;
import hu.bemondo.runtime.data.DataFileException;
import hu.bemondo.runtime.script.BadInputException;
import hu.bemondo.runtime.script.Melody;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.script.Script;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class HungarianReaderTest {
  private static final HungarianReader READER = new HungarianReader();

  @ParameterizedTest
  @CsvFileSource(resources = "readings.tsv", delimiter = '\t', quoteCharacter = '`')
  void readsEachKind(String kind, String typed, String spoken) {
    assertThat(READER.read(typed, TextKind.named(kind)).spelling()).isEqualTo(spoken);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      textBlock =
          """
      Tiszakécske = CLOSING
      Ha ráér, hívjon. Köszönöm! = CONTINUING CLOSING CLOSING
      Megkapta a levelet? = QUESTION
      Mikor kapta meg? Tegnap? = WH_QUESTION QUESTION
      Te mikor jössz? = LEVEL WH_QUESTION
      Anna, hol vagy? = CONTINUING WH_QUESTION
      Miért mondtad, hogy jön? = WH_QUESTION CLOSING
      Tudod, mikor jön? = CONTINUING QUESTION
      Azt írta, hogy hol lakik? = CONTINUING QUESTION
      Ki tudod nyitni? Ki az? Mi is megyünk? = QUESTION WH_QUESTION QUESTION
      Tudja-e a címet? = CLOSING
      A 4.2. pont és a 7a. cikk... mindegy. = CONTINUING CLOSING
      Ezt dr. Kiss J. írta. = CLOSING
      """)
  void givesClausesTheirMelodies(String text, String melodies) {
    assertThat(READER.read(text, TextKind.TEXT).phrases())
        .extracting(phrase -> phrase.melody().name())
        .containsExactly(melodies.split(" "));
  }

  @Test
  void readsARecordAsOneMessageWithoutItsEmptyParts() {
    Script script = READER.readRecord("Kiss Ede", " ", "104");
    assertThat(script.leadingPauseMillis()).isEqualTo(400);
    assertThat(script.spelling()).isEqualTo("Kiss Ede száznégy");
    assertThat(script.phrases())
        .extracting(Phrase::pauseAfterMillis)
        .containsExactly(200, 700, 400);
  }

  @Test
  void cleansInvisibleAndDecomposedCharacters() {
    String typed = "\uFEFFPe\u0301\u00ADter\u00A0e\u0301s\0Gyõzõ \u22125";
    assertThat(READER.read(typed, TextKind.TEXT).spelling()).isEqualTo("Péter és Győző mínusz öt");
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"SMS", "SSML", "FORMULA"})
  void refusesWhatCannotBeSpokenByItsCause(TextKind kind) {
    Map.of(" ", "empty", "😀", "nothing", "東京", "script", "titok ".repeat(20_000), "too long")
        .forEach(
            (text, cause) ->
                assertThatThrownBy(() -> READER.read(text, kind))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(cause)
                    .hasMessageNotContaining("titok"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"a", "B", "7", "1 ", "1.", "1,2", "szó ", "a-", "X.", "+3", "a\u0301\u0323", "aB"})
  void readsRepetitionsUpToTheLimit(String piece) {
    for (TextKind kind : EnumSet.complementOf(EnumSet.of(TextKind.SMS, TextKind.FORMULA))) {
      int length = kind == TextKind.TEXT ? 20_000 : 1_000;
      String spoken = READER.read(piece.repeat(length / piece.length()), kind).spelling();
      assertThat(spoken.length()).as(kind.toString()).isGreaterThan(length / 4);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", ":)", "😀\u200D", "a.", "a@", "www.a.hu/", "kód 1234 ", "A ", "5e"})
  void survivesRepetitionsInATextMessage(String piece) {
    String sms = piece.repeat(20_000 / piece.length()) + " vége";
    assertThat(READER.read(sms, TextKind.SMS).spelling()).endsWith("vége");
  }

  @Test
  void breathesBeforeAConjunction() {
    String half = "hosszú ".repeat(12) + "mondat";
    assertThat(READER.read(half + " és a " + half, TextKind.TEXT).phrases())
        .extracting(Phrase::spelling)
        .containsExactly(half, "és a " + half);
  }

  @Property(seed = "6", tries = 3000)
  void saysAnyTextInLettersAndLosesNoWord(@ForAll("messyText") String text, @ForAll TextKind kind) {
    Assume.that(kind != TextKind.FORMULA);
    String typed = kind == TextKind.SSML ? text.replaceAll("[<&\\p{C}]", " ") : text;
    Script script = READER.read(typed + " dudu", kind);
    assertThat(script.spelling())
        .matches("\\p{L}+( \\p{L}+)*+")
        .containsAnyOf("dudu", "dudú", "Dudu", "dé u dé u");
    assertThat(script.phrases().get(script.phrases().size() - 1).melody())
        .isEqualTo(Melody.CLOSING);
  }

  @Provide
  Arbitrary<String> messyText() {
    Arbitrary<String> pieces =
        Arbitraries.of(
            "0|1|12|2026|000|.|,|:|-|/|+| | |Ft|€|%|IV|máj|én|kor|a|OTP|kg|'|(|?|½|x|@|hu|kód|Fő u. |em|ig| között|\n"
                .split("\\|"));
    Arbitrary<String> anyCharacter =
        Arbitraries.integers().between(0, 0x1FFFF).map(Character::toString);
    return Arbitraries.oneOf(pieces, pieces, pieces, anyCharacter)
        .list()
        .ofMaxSize(12)
        .map(parts -> String.join("", parts));
  }

  @Test
  void takesTheUsersWordLists(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("settlements.tsv"), "Kisbágyon\n");
    Files.writeString(folder.resolve("street-types.tsv"), "csp\tcsapás\n");
    Files.writeString(folder.resolve("company-forms.tsv"), "kft\tkorlátolt felelősségű társaság\n");
    assertThat(
            new HungarianReader(folder)
                .readRecord("Ló Kft", "Kisbagyon Marha csp 2", "")
                .spelling())
        .isEqualTo("Ló korlátolt felelősségű társaság Kisbágyon Marha csapás kettő");
    assertThat(new HungarianReader(folder.resolve("missing")).commonPhrases())
        .isEqualTo(READER.commonPhrases());
  }

  @Test
  void saysASignThatTheUserHasNamed(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("symbols.tsv"), "∞\tvégtelen\n");
    assertThat(new HungarianReader(folder).read("∞ perc", TextKind.TEXT).spelling())
        .isEqualTo("végtelen perc");
  }

  /** Lists are otherwise read on first use, which may be in the middle of a call. */
  @ParameterizedTest
  @ValueSource(strings = {"titles.tsv", "units.tsv", "currencies.tsv", "symbols.tsv", "emoji.tsv"})
  void namesTheLineOfABadWordListAtOnce(String file, @TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve(file), "# ranks\nszds\t100\n");
    assertThatThrownBy(() -> new HungarianReader(folder))
        .isInstanceOf(DataFileException.class)
        .hasMessageContaining(file + ", line 2");
  }
}
