package hu.bemondo.runtime.language.hu;

import static org.assertj.core.api.Assertions.assertThat;

import hu.bemondo.runtime.ToyVoice;
import hu.bemondo.runtime.language.PhoneTarget;
import hu.bemondo.runtime.script.Melody;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.script.Role;
import hu.bemondo.runtime.script.SentencePlace;
import hu.bemondo.runtime.script.Word;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HungarianTest {
  @ParameterizedTest
  @CsvSource({
    "kor, kór, 1",
    "irat, írat, 0",
    "hal, hall, 2",
    "vasal, vassal, 2",
    "kocsi, loccsan, 2",
    "maci, viccel, 2"
  })
  void longSoundsAreClearlyLonger(String brief, String lengthened, int index) {
    double ratio =
        plan(lengthened, Melody.LEVEL).get(index).millis()
            / plan(brief, Melody.LEVEL).get(index).millis();
    assertThat(ratio).isGreaterThan(1.4);
  }

  @ParameterizedTest
  @CsvSource({
    "Balatonalmádi, CLOSING, 0",
    "a kapu, CLOSING, 1",
    "Balatonalmádi, QUESTION, 4",
    "Tata, QUESTION, 1",
    "mikor indul a vonat, WH_QUESTION, 0",
    "hogy vagy, WH_QUESTION, 0"
  })
  void thePeakIsOnTheRightSyllable(String text, Melody melody, int syllable) {
    List<PhoneTarget> vowels =
        plan(text, melody).stream().filter(t -> t.phone().isVowel()).toList();
    assertThat(vowels.stream().max(Comparator.comparingDouble(t -> t.pitch().middle())))
        .contains(vowels.get(syllable));
  }

  /** One sign for each word: H for an accent, and a dot for none. */
  @ParameterizedTest
  @CsvSource({
    "a vonat a második vágányra érkezik a pályaudvaron, .H.H...H",
    "nem szeretem nagyon ezeket, H...",
    "a jegyet csak holnap lehet megvenni, .H.H..",
    "a csomagot Péter vitte el tegnap, .HH..."
  })
  void fewWordsAreAccentedAndNoneAfterTheFocus(String text, String accents) {
    StringBuilder found = new StringBuilder();
    List<PhoneTarget> vowels =
        plan(text, Melody.CLOSING).stream().filter(t -> t.phone().isVowel()).toList();
    for (int i = 0; i < vowels.size(); i++) {
      if (vowels.get(i).sound().word() == found.length()) {
        double pitch = vowels.get(i).pitch().middle();
        double rise = i == 0 ? pitch : pitch - vowels.get(i - 1).pitch().middle();
        double fall = i + 1 < vowels.size() ? pitch - vowels.get(i + 1).pitch().middle() : 0;
        found.append(rise > 4 || fall > 4 ? 'H' : '.');
      }
    }

    assertThat(found.toString()).isEqualTo(accents);
  }

  @Test
  void aStressedVowelIsLongerAndLouderAndALaterClauseStartsLower() {
    Phrase phrase = ToyVoice.phrase("hatalmas a baj", Melody.CLOSING);
    List<PhoneTarget> alone = ToyVoice.HUNGARIAN.plan(phrase);

    assertThat(alone.get(1).millis()).isGreaterThan(1.1 * alone.get(3).millis());
    assertThat(alone.get(1).gain()).isGreaterThan(1.1 * alone.get(6).gain());
    assertThat(ToyVoice.HUNGARIAN.plan(phrase, SentencePlace.LAST).get(1).pitch().middle())
        .isLessThan(alone.get(1).pitch().middle() - 0.5);
  }

  @ParameterizedTest
  @CsvSource({"Jó", "Tata", "Kalocsa", "ez az", "vele is"})
  void aQuestionReachesItsFullPeakOnAVowel(String text) {
    assertThat(plan(text, Melody.QUESTION))
        .filteredOn(target -> target.phone().isVowel())
        .anyMatch(target -> Math.max(target.pitch().middle(), target.pitch().end()) > 5.9);
  }

  @Test
  void aClosingPhraseEndsLowAndSoftAndAContinuingOneRises() {
    PhoneTarget closing = plan("Kalocsa", Melody.CLOSING).get(5);
    PhoneTarget continuing = plan("Kalocsa", Melody.CONTINUING).get(5);
    assertThat(closing.pitch().end()).isLessThan(-4);
    assertThat(continuing.pitch().end()).isGreaterThan(continuing.pitch().start() + 2);
    assertThat(closing.gain()).isLessThan(continuing.gain());
  }

  @ParameterizedTest
  @CsvSource({"ˈʃeːkspiːr, ʃ eː k s p iː r", "θæŋks, s ɛ ŋ k s", "ːɚː, ø rː", "ˈ, t ɒ t ɒ"})
  void aWordsOwnIpaOutranksItsSpelling(String ipa, String phones) {
    Phrase phrase = new Phrase(List.of(Word.pronounced("Tata", ipa)), Role.TEXT, Melody.LEVEL, 0);
    assertThat(ToyVoice.HUNGARIAN.plan(phrase))
        .extracting(target -> target.sound().ipa())
        .containsExactly(phones.split(" "));
  }

  private static List<PhoneTarget> plan(String text, Melody melody) {
    return ToyVoice.HUNGARIAN.plan(ToyVoice.phrase(text, melody));
  }
}
