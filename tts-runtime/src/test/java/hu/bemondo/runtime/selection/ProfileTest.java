package hu.bemondo.runtime.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hu.bemondo.runtime.ToyVoice;
import hu.bemondo.runtime.language.PhoneSet;
import hu.bemondo.runtime.matching.Source;
import hu.bemondo.runtime.matching.Stretch;
import hu.bemondo.runtime.script.Melody;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.synthesis.Rendering;
import hu.bemondo.runtime.synthesis.UnitEngine;
import hu.bemondo.runtime.voice.PhoneContext;
import hu.bemondo.runtime.voice.StoredUnits;
import hu.bemondo.runtime.voice.Voice;
import hu.bemondo.runtime.voice.VoiceException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ProfileTest {
  private static final PhoneSet PHONES = ToyVoice.HUNGARIAN.phones();
  private static final String[] TEXTS = {"kalap", "malom", "alma", "dió", "zsír", "szem", "lom"};
  private static final List<Integer> MALOM = IntStream.range(16, 26).boxed().toList();

  private final Voice voice = ToyVoice.knowing(TEXTS);

  @ParameterizedTest
  @EnumSource
  void aRecordedWordIsTakenWholeWithOrWithoutContexts(Profile profile) {
    assertThat(units(say(profile.defaults().applyTo(voice), "malom"))).isEqualTo(MALOM);
    assertThat(units(say(profile.defaults().applyTo(ToyVoice.saying(TEXTS)), "malom")))
        .isEqualTo(MALOM);
  }

  @ParameterizedTest
  @EnumSource
  void missingPhonesAndDiphonesAreStillSpoken(Profile profile) {
    Rendering spoken = say(profile.defaults().applyTo(voice), "dzsungel tyúk");

    assertThat(spoken.parts())
        .hasSize(18)
        .allMatch(part -> Float.isFinite(part.choice().targetCost() + part.choice().joinCost()));
  }

  @Test
  void eachPublishedProfileCutsOnlyBetweenItsOwnUnits() {
    assertThat(cuts(Profile.FARSBAYAN, "kalom szem")).isNotEmpty().allMatch(half -> half % 2 == 0);
    assertThat(cuts(Profile.PESTI, "kalom")).isNotEmpty().allMatch(half -> half % 2 == 0);
    assertThat(cuts(Profile.SZKLANNY, "kalom")).isNotEmpty().allMatch(half -> half % 2 == 1);
  }

  @Test
  void pestiTakesAWordThatWasSaidOverABetterRunOfPhones() {
    Voice words = Profile.PESTI.defaults().applyTo(ToyVoice.knowing("malom", "ma", "lom"));

    assertThat(words(words, "ma lom")).containsOnly("ma", "lom");
  }

  @Test
  void aPoorGradeIsForgivenInTheWordThatWasSaid() {
    Voice slurred = ToyVoice.knowing(Map.of("malom", 0.7), "malom", "mala", "alom");
    Weights standard = Profile.STANDARD.defaults();
    Weights unforgiving = standard.with(Map.of("unit.same-word", 5.0));

    assertThat(selected(standard.applyTo(slurred), "malom")).containsOnly("malom");
    assertThat(selected(standard.applyTo(slurred), "malo")).doesNotContain("malom");
    assertThat(selected(unforgiving.applyTo(slurred), "malom")).doesNotContain("malom");
  }

  @Test
  void onlyAVoiceThatKnowsMostOfItsWordsStartsWithTheTunedWeights() {
    Voice borrowed = ToyVoice.saying(TEXTS);

    assertThat(Weights.of(voice)).isEqualTo(Profile.TUNED.defaults());
    assertThat(Weights.of(borrowed)).isEqualTo(Profile.STANDARD.defaults());
    assertThat(Profile.TUNED.defaults().byName().keySet())
        .isEqualTo(Profile.STANDARD.defaults().byName().keySet());
  }

  @Test
  void thePublishedPruningRulesHold() {
    Voice many = ToyVoice.saying("a".concat("la".repeat(124)));
    Inventory inventory = new Inventory(many, PHONES);
    HalfTarget vowel = ToyVoice.halves(ToyVoice.phrase("lal", Melody.LEVEL)).get(2);
    Costs farsBayan = Profile.FARSBAYAN.costs(inventory, Profile.FARSBAYAN.defaults());
    Costs pesti = Profile.PESTI.costs(inventory, Profile.PESTI.defaults());

    assertThat(farsBayan.best(vowel, Pruning.LIVE).size()).isEqualTo(25 + (125 - 25) / 10);
    assertThat(farsBayan.beam(50, Pruning.LIVE)).isEqualTo(20);
    assertThat(pesti.best(vowel, Pruning.LIVE).size()).isEqualTo(80);
    // Only one instance ends a recording, and the rest cost over three times as much.
    HalfTarget last = ToyVoice.halves(ToyVoice.phrase("la", Melody.LEVEL)).get(2);
    assertThat(pesti.best(last, Pruning.LIVE).size()).isEqualTo(7);
  }

  @Test
  void stressDecidesBetweenUnitsThatAreOtherwiseAlike() {
    Voice both = ToyVoice.knowing("tatata", "ta");
    for (Profile profile : List.of(Profile.STANDARD, Profile.SZKLANNY)) {
      Map<String, Double> freeCuts = Map.of("join.in-phone", 0.0, "join.edge", 0.0);
      Voice weighted = profile.defaults().with(freeCuts).applyTo(both);

      List<Integer> units = units(say(weighted, "tatatatata"));

      assertThat(IntStream.of(2, 6, 10, 14).mapToObj(i -> both.contexts().of(units.get(i))))
          .extracting(PhoneContext::stressed)
          .containsExactly(true, false, false, false);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aRivalCostsWhatItWouldIfItWereChosen(Profile profile) {
    Voice weighted = profile.defaults().applyTo(ToyVoice.knowing("malom", "alom", "a malom"));
    Rendering spoken = say(weighted, "malom");
    List<HalfTarget> targets = spoken.parts().stream().map(p -> p.span().target()).toList();

    List<Rival> rivals = spoken.rivals(4, 2);

    assertThat(rivals).isNotEmpty().noneMatch(rival -> rival.unit() == units(spoken).get(4));
    assertThat(rivals).extracting(Rival::total).isSorted();
    Rival rival = rivals.get(0);
    assertThat(rival.recordedAs()).contains("[l]", " in ");
    int[] fixed = units(spoken).stream().mapToInt(unit -> unit).toArray();
    fixed[4] = rival.unit();
    List<Choice> forced = new Selector(weighted, PHONES).select(targets, fixed, Pruning.LIVE);
    assertThat(forced.get(4).targetCost()).isEqualTo(rival.targetCost());
    assertThat(forced.get(4).joinCost()).isCloseTo(rival.joinBefore(), within(0.01f));
    assertThat(forced.get(5).joinCost()).isCloseTo(rival.joinAfter(), within(0.01f));
  }

  @ParameterizedTest
  @EnumSource
  void aBannedUnitLeavesSelectionRivalsAndStoredEntries(Profile profile) {
    Phrase phrase = ToyVoice.phrase("malom", Melody.LEVEL);
    String key = Stretch.whole(phrase, ToyVoice.halves(phrase)).key();
    Voice banned = profile.defaults().applyTo(voice).withBans(List.of(20));
    Voice stored = banned.withStored(Map.of(key, new StoredUnits.Entry(MALOM, true)));

    assertThat(units(say(banned, "malom"))).hasSize(10).doesNotContain(20);
    Rendering mended = say(stored, "malom");
    assertThat(units(mended)).doesNotContain(20).containsAll(List.of(16, 19, 21, 25));
    assertThat(mended.parts().get(4).source()).isEqualTo(Source.SELECTED);
    assertThat(mended.parts().get(5).source()).isEqualTo(Source.RECORDED_UNIT);
    assertThat(mended.rivals(4, 50)).isNotEmpty().noneMatch(rival -> rival.unit() == 20);
    assertThat(units(say(stored.withBans(List.of()), "malom"))).isEqualTo(MALOM);
  }

  @Test
  void aStoredEntryMayHoldUnitsThatSelectionMayNotUse() {
    List<HalfTarget> halves = ToyVoice.halves(ToyVoice.phrase("al", Melody.LEVEL));
    int[] silences = {12, 13, 14, 15};

    assertThat(new Selector(voice, PHONES).select(halves, silences, Pruning.LIVE))
        .extracting(Choice::unit)
        .containsExactly(12, 13, 14, 15);
  }

  @Test
  void aVoiceStoresOnlyWhatDiffersAndBadWeightsAreNamed() {
    Weights tuned = Profile.PESTI.defaults().with(Map.of("pesti.clause", 7.5));

    assertThat(tuned.applyTo(voice).weights())
        .isEqualTo(Map.of("profile", "pesti", "pesti.clause", "7.5"));
    assertThat(Weights.of(tuned.applyTo(voice))).isEqualTo(tuned);
    Map.of("profile", "later", "unit", "-1", "stress", "NaN", "join.edge", "much")
        .forEach(
            (name, value) ->
                assertThatThrownBy(
                        () -> Weights.of(voice.withTable("weights", Map.of(name, value))))
                    .isInstanceOf(VoiceException.class)
                    .hasMessageContainingAll(name, value));
  }

  @Test
  void contextsFollowSyllablesWordsAndThePhrase() {
    Phrase phrase = ToyVoice.phrase("Alma s kakaó", Melody.CLOSING);

    assertThat(PhoneContexts.of(phrase, ToyVoice.HUNGARIAN.plan(phrase)))
        .extracting(
            c ->
                "%s %s%.1s%.1s%.1s %d"
                    .formatted(
                        c.word(),
                        c.stressed() ? "'" : "",
                        c.inSyllable(),
                        c.inWord(),
                        c.inPhrase(),
                        c.wordStartPercent()))
        .containsExactly(
            "alma 'III 0",
            "alma 'FMI 0",
            "alma IMI 0",
            "alma FFI 0",
            "s 'AAM 40",
            "kakaó 'IIF 50",
            "kakaó 'FMF 50",
            "kakaó IMF 50",
            "kakaó FMF 50",
            "kakaó AFF 50");
  }

  private List<Integer> cuts(Profile profile, String text) {
    List<Integer> units = units(say(profile.defaults().applyTo(voice), text));
    return IntStream.range(1, units.size())
        .filter(i -> units.get(i) != units.get(i - 1) + 1)
        .boxed()
        .toList();
  }

  private static Rendering say(Voice voice, String text) {
    Phrase phrase = ToyVoice.phrase(text, Melody.LEVEL);
    return new UnitEngine(PHONES, voice).render(phrase, ToyVoice.HUNGARIAN.plan(phrase), 1);
  }

  private static List<String> words(Voice voice, String text) {
    return units(say(voice, text)).stream().map(unit -> voice.contexts().of(unit).word()).toList();
  }

  private static List<Integer> units(Rendering spoken) {
    return spoken.parts().stream().map(part -> part.choice().unit()).toList();
  }

  /** By the search alone, as the engine would match a whole phrase first. */
  private static List<String> selected(Voice voice, String text) {
    Phrase phrase = ToyVoice.phrase(text, Melody.LEVEL);
    PhoneSet phones = ToyVoice.HUNGARIAN.phones();
    List<HalfTarget> halves =
        HalfTarget.split(phrase, ToyVoice.HUNGARIAN.plan(phrase), phones.silence());
    int[] free = new int[halves.size()];
    Arrays.fill(free, Selector.FREE);
    return new Selector(voice, phones)
        .select(halves, free, Pruning.LIVE).stream()
            .map(choice -> voice.contexts().of(choice.unit()).word())
            .toList();
  }
}
