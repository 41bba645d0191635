package hu.bemondo.load.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InventedSentencesTest {
  @ParameterizedTest
  @ValueSource(strings = {"hu", "en", "ru"})
  void areWholeDistinctAndFixedByTheSeed(String language) {
    List<String> sentences = InventedSentences.of(language, 300, 1);

    assertThat(sentences)
        .doesNotHaveDuplicates()
        .allMatch(Pattern.compile("[\\p{Lu}\\d][^{}+@äâôûøè]*[.!?]").asMatchPredicate())
        .startsWith(InventedSentences.of(language, 5, 1).toArray(String[]::new))
        .doesNotContainSequence(InventedSentences.of(language, 5, 2));
  }

  @Test
  void hungarianHasTheLengthAndVocabularyOfRealText() {
    String text = String.join(" ", InventedSentences.of("hu", 1000, 1)).toLowerCase(Locale.ROOT);
    List<String> words = List.of(text.split("[^\\p{L}\\d]+"));

    assertThat(words).hasSizeBetween(8_000, 11_000);
    assertThat(words.stream().distinct()).hasSizeGreaterThan(4_000);
  }

  @Test
  void namesALanguageThatItLacks() {
    assertThatThrownBy(() -> InventedSentences.of("fi", 1, 1)).hasMessageContaining("fi");
  }
}
