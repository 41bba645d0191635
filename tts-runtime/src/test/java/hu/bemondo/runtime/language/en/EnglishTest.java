package hu.bemondo.runtime.language.en;

import static org.assertj.core.api.Assertions.assertThat;

import hu.bemondo.runtime.language.Language;
import hu.bemondo.runtime.language.LanguageProvider;
import hu.bemondo.runtime.language.PhoneTarget;
import hu.bemondo.runtime.script.Melody;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.script.Role;
import hu.bemondo.runtime.script.Word;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnglishTest {
  private static final Language ENGLISH = LanguageProvider.of("en").builtIn();

  private static List<PhoneTarget> vowels(String text, Melody melody) {
    List<Word> words = Stream.of(text.split(" ")).map(Word::of).toList();
    return ENGLISH.plan(new Phrase(words, Role.TEXT, melody, 0)).stream()
        .filter(target -> target.phone().isVowel())
        .toList();
  }

  @Test
  void theStressedSyllableIsTheHighestAndOutlastsTheOneBefore() {
    List<PhoneTarget> vowels = vowels("Alabama", Melody.CLOSING);
    assertThat(vowels.stream().max(Comparator.comparingDouble(v -> v.pitch().middle())))
        .contains(vowels.get(2));
    assertThat(vowels.get(2).millis()).isGreaterThan(2 * vowels.get(1).millis());
  }

  @Test
  void streetIsTheOneStreetTypeWithoutAnAccent() {
    assertThat(vowels("Elm Street", Melody.CLOSING).get(1).pitch().middle()).isLessThan(-2);
    assertThat(vowels("Elm Road", Melody.CLOSING).get(1).pitch().middle()).isPositive();
  }

  @Test
  void aStressedVowelIsLongerAtTheStartOfANumberOrBeforeAnotherStress() {
    double plain = vowels("late again now", Melody.LEVEL).get(0).millis();

    List<Word> eight = List.of(Word.numeral(List.of("eight")), Word.of("again"), Word.of("now"));
    assertThat(ENGLISH.plan(new Phrase(eight, Role.TEXT, Melody.LEVEL, 0)).get(0).millis())
        .isGreaterThan(1.2 * plain);
    assertThat(vowels("late seven now", Melody.LEVEL).get(0).millis()).isGreaterThan(1.2 * plain);
  }

  @Test
  void aPhraseOfWeakSoundsIsRaisedAndOneOfStrongSoundsLowered() {
    assertThat(vowels("sixth", Melody.LEVEL).get(0).gain())
        .isGreaterThan(1.3 * vowels("roll", Melody.LEVEL).get(0).gain());
  }

  @ParameterizedTest
  @CsvSource({"CLOSING, -6, -4", "WH_QUESTION, -6, -4", "CONTINUING, 1, 3", "QUESTION, 5, 8"})
  void eachMelodyHasItsEnding(Melody melody, double least, double most) {
    assertThat(vowels("in Tampa", melody).get(2).pitch().end()).isBetween(least, most);
  }

  @Property(tries = 300, seed = "5")
  void anyTextOrIpaCanBePlanned(
      @ForAll @StringLength(min = 1, max = 40) String text,
      @ForAll
          @Chars({'ˈ', 'ˌ', 'a', 'ɪ', 'ə', 'ɜ', 'ː', 't', 'ʃ', 'r', 'o', ' ', '\u0361', '\uD800'})
          @StringLength(max = 8)
          String ipa,
      @ForAll Melody melody) {
    Phrase phrase =
        new Phrase(List.of(Word.of(text), Word.pronounced("x", ipa)), Role.TEXT, melody, 0);
    assertThat(ENGLISH.plan(phrase))
        .isNotEmpty()
        .allSatisfy(
            target -> {
              assertThat(target.millis()).isBetween(20.0, 500.0);
              assertThat(target.pitch().middle()).isBetween(-8.0, 8.0);
            });
  }
}
