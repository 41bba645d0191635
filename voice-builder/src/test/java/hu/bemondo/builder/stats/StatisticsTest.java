package hu.bemondo.builder.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hu.bemondo.message.ReaderProvider;
import hu.bemondo.runtime.language.Language;
import hu.bemondo.runtime.language.LanguageProvider;
import hu.bemondo.runtime.language.PhoneTarget;
import hu.bemondo.runtime.matching.Stretch;
import hu.bemondo.runtime.script.Melody;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.script.Role;
import hu.bemondo.runtime.script.Word;
import hu.bemondo.runtime.selection.HalfTarget;
import hu.bemondo.runtime.voice.StoredUnits;
import hu.bemondo.runtime.voice.Take;
import hu.bemondo.runtime.voice.Units;
import hu.bemondo.runtime.voice.Voice;
import hu.bemondo.runtime.voice.VoiceInfo;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatisticsTest {
  private static final Language HUNGARIAN = LanguageProvider.of("hu").builtIn();

  @ParameterizedTest
  @CsvSource({
    "asszony, a sz sz o ny",
    "kisszék, k i s sz é k",
    "község, k ö z s é g",
    "egészség, e g é sz s é g",
    "rizspor, r i zs p o r",
    "egy, e gy",
    "lándzsa, l á n dzs a",
    "pech, p e ch (h)",
    "lánchíd, l á n c h í d",
    "Madách, m a d á ch (cs)",
    "méh, m é h (silent)",
    "tehát, t e h (voiced) á t",
    "kapj, k a p j (voiceless)",
    "Ady, a d y (i)",
    "barack, b a r a c k",
    "Beck, b e ck",
    "Rácz, r á cz",
    "Schmidt, sch m i d t",
    "Babits, b a b i ts",
    "Barátság, b a r á t s á g",
    "мир, м и р",
  })
  void lettersFollowThePronunciation(String word, String letters) {
    List<PhoneTarget> phones = HUNGARIAN.plan(phrase(word));
    assertThat(String.join(" ", new SoundedLetters("hu").of(word, phones))).isEqualTo(letters);
  }

  @Test
  void countsASmallText() {
    TextStatistics text = statistics("A ló, a LÓ és a hosz\u00ADszú-hosszú út – 1848-ban.\n");
    assertThat(text.forms.ranked())
        .extracting(one -> one.item() + one.count())
        .containsExactly("a3", "ló2", "és1", "hoszszú-hosszú1", "út1");
    assertThat(text.otherTokens).isOne();
    assertThat(text.curve().itemsFor(50)).isEqualTo(2);
    assertThat(text.curve().percent(2)).isEqualTo(62.5);
    assertThat(Lengths.mean(text.lengths.running)).isEqualTo(24 / 8.0);
    assertThat(Lengths.mean(text.syllables.distinct)).isEqualTo(8 / 5.0);
    assertThat(text.letters.count("sz")).isEqualTo(4);
    assertThat(text.phones.count("oː")).isEqualTo(2);
    assertThat(text.characters.count("ó")).isEqualTo(2);
    assertThat(text.characters.count("U+00AD")).isOne();
  }

  @Test
  void eachFitFindsItsOwnLawAndBeatsTheOther() {
    for (RankFit.Law law : RankFit.Law.values()) {
      Frequencies<Integer> words = new Frequencies<>();
      for (int rank = 1; rank <= 2000; rank++) {
        words.add(rank, Math.round(1e12 * Math.pow(law.x(rank, 2000), -1.03)));
      }
      RankFit own = RankFit.of(law, words.curve());
      assertThat(own.b()).isCloseTo(1.03, within(1e-4));
      assertThat(own.percents(2000)[100]).isCloseTo(words.curve().percent(100), within(0.01));
      assertThat(own.rSquared())
          .isGreaterThan(
              RankFit.of(RankFit.Law.values()[1 - law.ordinal()], words.curve()).rSquared());
    }
  }

  @Property(seed = "1", tries = 15)
  void anyTextGivesFiniteFigures(@ForAll String noise) {
    List<TextStatistics> texts = List.of(statistics("szó " + noise));
    assertThat(StatisticsTable.lines(texts, 3)).noneMatch(line -> line.contains("NaN"));
    assertThat(StatisticsCharts.svg(texts)).doesNotContain("NaN", "Infinity");
  }

  @Test
  void tellsHowAVoiceHasEachWord() {
    List<Take.Half> halves = new ArrayList<>();
    for (String phone : "_ ɒ l m ɒ _".split(" ", -1)) {
      for (int half = 0; half < 2; half++) {
        List<Byte> edge = Collections.nCopies(Units.EDGE_SIZE, (byte) 0);
        halves.add(new Take.Half(phone, halves.size(), 0, 1, 0, edge));
      }
    }
    Phrase town = phrase("Szeged");
    String key =
        Stretch.whole(town, HalfTarget.split(HUNGARIAN.plan(town), HUNGARIAN.phones().silence()))
            .key();
    Voice voice =
        Voice.of(
                new VoiceInfo("hu", 100, "", ""),
                Map.of(),
                List.of(new Take(new short[halves.size()], halves, List.of())))
            .withStored(Map.of(key, new StoredUnits.Entry(Collections.nCopies(10, 2), true)));
    VoiceCoverage coverage = new VoiceCoverage(voice, HUNGARIAN, ReaderProvider.of("hu").builtIn());
    coverage.add("Szeged után alma, körte és körte jön.");
    assertThat(coverage.words()).isEqualTo(7);
    assertThat(coverage.words(VoiceCoverage.Way.STORED)).isOne();
    assertThat(coverage.words(VoiceCoverage.Way.UNBROKEN)).isOne();
    assertThat(coverage.joined().ranked().get(0)).isEqualTo(new Frequencies.Count<>("körte", 2));
  }

  private static Phrase phrase(String word) {
    return new Phrase(List.of(Word.of(word)), Role.TEXT, Melody.CONTINUING, 0);
  }

  private static TextStatistics statistics(String text) {
    TextCounts counts = new TextCounts(HUNGARIAN);
    counts.add(text);
    return counts.statistics("text", Optional.empty());
  }
}
