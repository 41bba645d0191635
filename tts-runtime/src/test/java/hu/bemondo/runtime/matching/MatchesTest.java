package hu.bemondo.runtime.matching;

import static hu.bemondo.runtime.ToyVoice.halves;
import static hu.bemondo.runtime.ToyVoice.phrase;
import static org.assertj.core.api.Assertions.assertThat;

import hu.bemondo.runtime.ToyVoice;
import hu.bemondo.runtime.script.Melody;
import hu.bemondo.runtime.script.NumberMorpheme;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.voice.StoredUnits.Entry;
import hu.bemondo.runtime.voice.Voice;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MatchesTest {
  private final Map<String, Entry> stored = new HashMap<>();

  @Test
  void aPhraseOutranksItsWordsAndAWordLeavesItsInnerEdgeFree() {
    store("Tata", 100);
    assertThat(match("Tata").units()).containsExactly(100, 101, 102, 103, 104, 105, 106, 107);
    assertThat(match("Tata ó").units())
        .containsExactly(100, 101, 102, 103, 104, 105, -1, -1, -1, -1);
    assertThat(match("Tata ó").source(0)).isEqualTo(Source.PREPARED_UNIT);
    assertThat(match("Tata ó").source(9)).isEqualTo(Source.SELECTED);
    store("Tata ó", 200);
    assertThat(match("Tata ó").units()).startsWith(200).endsWith(209);
  }

  @Test
  void morphemesKnowTheirNeighboursAndOnlyTheLastCloses() {
    assertThat(phrase("hét|száz tíz|", Melody.CLOSING).numberMorphemes())
        .containsExactly(
            new NumberMorpheme("hét", "", "száz", false),
            new NumberMorpheme("száz", "hét", "tíz", false),
            new NumberMorpheme("tíz", "száz", "", true));
  }

  @Test
  void elementsOfSomeNumbersCoverAnotherWithoutGaps() {
    for (String text : List.of("hét|száz|öt", "hat|száz|tizen|hét")) {
      Phrase number = phrase(text, Melody.CONTINUING);
      NumberElements.of(number, halves(number)).forEach(element -> store(element, 0));
    }
    Matches known = match("hét|száz|tizen|hét");
    assertThat(IntStream.range(0, known.units().length).mapToObj(known::source))
        .containsOnly(Source.PREPARED_NUMBER);
    assertThat(match("hét|száz|hat").units()).contains(-1);
  }

  private void store(String text, int firstUnit) {
    Phrase phrase = phrase(text, Melody.CLOSING);
    store(Stretch.whole(phrase, halves(phrase)), firstUnit);
  }

  private void store(Stretch stretch, int firstUnit) {
    IntStream units = IntStream.range(firstUnit, firstUnit + stretch.to() - stretch.from());
    stored.put(stretch.key(), new Entry(units.boxed().toList(), false));
  }

  private Matches match(String text) {
    Phrase phrase = phrase(text, Melody.CONTINUING);
    Voice voice = ToyVoice.saying("ó").withStored(stored);
    return Matches.find(phrase, halves(phrase), Store.of(voice.stored()));
  }
}
