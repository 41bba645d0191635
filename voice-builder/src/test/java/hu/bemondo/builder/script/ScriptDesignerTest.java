package hu.bemondo.builder.script;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import hu.bemondo.message.ReaderProvider;
import hu.bemondo.message.ScriptReader;
import hu.bemondo.message.TextKind;
import hu.bemondo.runtime.language.Language;
import hu.bemondo.runtime.language.LanguageProvider;
import hu.bemondo.runtime.language.Phone;
import hu.bemondo.runtime.language.Sound;
import hu.bemondo.runtime.matching.Matches;
import hu.bemondo.runtime.matching.NumberElements;
import hu.bemondo.runtime.matching.Source;
import hu.bemondo.runtime.matching.Stretch;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.script.Role;
import hu.bemondo.runtime.script.Script;
import hu.bemondo.runtime.script.Word;
import hu.bemondo.runtime.selection.HalfTarget;
import hu.bemondo.runtime.voice.StoredUnits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ScriptDesignerTest {

  @TempDir Path folder;

  static Set<String> languages() {
    return LanguageProvider.all().keySet();
  }

  @ParameterizedTest
  @MethodSource("languages")
  void withNoInputItHoldsEverySoundAndCommonPhrase(String code) throws IOException {
    Language language = LanguageProvider.of(code).builtIn();
    ScriptReader reader = ReaderProvider.of(code).builtIn();
    ScriptDesigner.Aims aims = new ScriptDesigner.Aims(600, 95, 1000);
    new ScriptDesigner(language, reader, new DirectoryCounts(reader), aims)
        .design()
        .writeTo(folder);

    Map<String, Script> scripts = new HashMap<>();
    prompts().forEach((id, text) -> scripts.put(id, reader.read(text, TextKind.TEXT)));
    Map<String, StoredUnits.Entry> stored = new HashMap<>();
    for (Slot slot : slots()) {
      List<Word> words = new ArrayList<>();
      scripts.get(slot.prompt()).phrases().forEach(phrase -> words.addAll(phrase.words()));
      assertThat(slot.fits(words)).as(slot.toString()).isTrue();
      List<HalfTarget> halves = halves(language, slot.phrase());
      List<Stretch> stretches = new ArrayList<>(NumberElements.of(slot.phrase(), halves));
      stretches.add(Stretch.whole(slot.phrase(), halves));
      for (Stretch one : stretches) {
        List<Integer> units = Collections.nCopies(one.to() - one.from(), 0);
        stored.put(one.key(), new StoredUnits.Entry(units, true));
      }
    }
    List<Phrase> wanted = new ArrayList<>(reader.commonPhrases());
    new Random(1)
        .ints(100, 0, 1_000_000)
        .forEach(n -> wanted.addAll(reader.read("" + n, TextKind.NUMBER).phrases()));
    for (Phrase phrase : wanted) {
      List<HalfTarget> halves = halves(language, phrase);
      Matches matches = Matches.find(phrase, halves, key -> Optional.ofNullable(stored.get(key)));
      boolean number = phrase.role() == Role.NUMBER;
      assertThat(
              IntStream.range(0, halves.size())
                  .filter(
                      i -> !number || halves.get(i).whole().sound().morpheme() != Sound.NO_MORPHEME)
                  .mapToObj(matches::source))
          .as(phrase.spelling())
          .doesNotContain(Source.SELECTED);
    }
    assertThat(Jsoup.parse(folder.resolve("prompts.html")).select(".prompt span").eachText())
        .containsExactlyElementsOf(prompts().values());
    Set<Phone> said = new HashSet<>(Set.of(language.phones().silence()));
    scripts.values().stream()
        .flatMap(script -> script.phrases().stream())
        .forEach(phrase -> language.plan(phrase).forEach(target -> said.add(target.phone())));
    assertThat(said).containsAll(language.phones().all());
    assertThat(folder.resolve("report.html")).content(UTF_8).doesNotContain("Missing diphones");
  }

  @Test
  void everyWordOfADomainIsRecordedInEachOfItsPlacesBeforeAnythingElse() throws IOException {
    ScriptReader reader = ReaderProvider.of("en").builtIn();
    ScriptDesigner designer =
        new ScriptDesigner(
            LanguageProvider.of("en").builtIn(),
            reader,
            new DirectoryCounts(reader),
            new ScriptDesigner.Aims(1, 95, 1000));
    List<String> towns = List.of("Boston", "Austin", "Dallas", "Denver", "Tampa", "Salem", "Dover");
    for (String from : towns) {
      towns.forEach(
          to -> designer.add("From %s we go to %s.\nFor %s, change here.".formatted(from, to, to)));
    }

    RecordingScript script = designer.design();
    script.writeTo(folder);

    for (String town : towns) {
      assertThat(String.join("\n", prompts().values()))
          .contains(town + " we", town + ".", town + ",");
    }
    assertThat(script.summary()).contains("Words in their places: 28 of the 28 that the text has.");
  }

  @Test
  void balancingPrefersWhatIsMissingAndStopsAtTheQuota() {
    List<Prompt> offers =
        List.of(
            offer("same", 0, 0, 0), offer("broad", 0, 1, 2), offer("rare", 3), offer("late", 0));
    assertThat(new Balancer(unit -> 2, unit -> 1, new int[4]).choose(offers, 10))
        .extracting(Prompt::text)
        .containsExactly("broad", "rare", "same");
    assertThat(new Balancer(unit -> 1, unit -> 1, new int[] {1, 1, 1, 0}).choose(offers, 1))
        .extracting(Prompt::text)
        .containsExactly("rare");
  }

  private static Prompt offer(String name, int... units) {
    return new Prompt(name, units, new int[0], 1, List.of());
  }

  private static List<HalfTarget> halves(Language language, Phrase phrase) {
    return HalfTarget.split(language.plan(phrase), language.phones().silence());
  }

  private List<Slot> slots() {
    return UnitsFile.read(folder.resolve(UnitsFile.NAME));
  }

  private Map<String, String> prompts() throws IOException {
    Map<String, String> prompts = new LinkedHashMap<>();
    for (String line : Files.readAllLines(folder.resolve("metadata.csv"))) {
      String[] fields = line.split("\\|", -1);
      assertThat(fields).hasSize(2);
      prompts.put(fields[0], fields[1]);
    }
    return prompts;
  }
}
