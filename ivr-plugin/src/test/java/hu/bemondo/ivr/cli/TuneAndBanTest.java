package hu.bemondo.ivr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import hu.bemondo.ivr.speech.Folders;
import hu.bemondo.runtime.language.Language;
import hu.bemondo.runtime.language.PhoneTarget;
import hu.bemondo.runtime.language.hu.Hungarian;
import hu.bemondo.runtime.script.Melody;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.script.Role;
import hu.bemondo.runtime.script.Word;
import hu.bemondo.runtime.selection.PhoneContexts;
import hu.bemondo.runtime.selection.Profile;
import hu.bemondo.runtime.selection.Weights;
import hu.bemondo.runtime.voice.PhoneContext;
import hu.bemondo.runtime.voice.Take;
import hu.bemondo.runtime.voice.Units;
import hu.bemondo.runtime.voice.Voice;
import hu.bemondo.runtime.voice.VoiceFile;
import hu.bemondo.runtime.voice.VoiceInfo;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class TuneAndBanTest {
  private static final Language HUNGARIAN = new Hungarian();
  private static final int HALF = 320;
  private static final int PERIOD = 80;

  @TempDir Path folder;
  private Folders folders;
  private Path file;

  /** Its phones sound different with stress and with pitch, and its weights ignore stress. */
  @BeforeEach
  void installToyVoice() throws IOException {
    folders = new Folders(folder, folder);
    file = Files.createDirectories(folders.voices()).resolve("toy.voice");
    Random random = new Random(1);
    List<Take> takes = Stream.generate(() -> take(random)).limit(90).toList();
    Map<String, Double> deaf = Map.of("stress", 0.0, "place.word", 0.0, "unit.same-word", 50.0);
    VoiceFile.write(Voice.of(new VoiceInfo("hu", 100, "", ""), deaf, takes), file);
  }

  @Test
  void tuningSavesAClearGainAndThenFindsNoMore() throws IOException {
    byte[] before = Files.readAllBytes(file);
    assertThat(run(new TuneCommand(folders), "toy", "--rounds=0", "--keep=REGRESSION", "--dry-run"))
        .contains("tuned, as now", "pesti", "szklanny", "farsbayan, regression")
        .contains("profile=farsbayan", "farsbayan.duration@ɒ=0.0\n")
        .containsPattern("farsbayan.pitch.(early|late)@m=[1-9]");
    assertThat(file).hasBinaryContent(before);

    String tuned = run(new TuneCommand(folders), "toy", "--rounds", "1");

    assertThat(tuned).contains("tuned, evolved", "Saved in toy");
    Weights saved = Weights.of(VoiceFile.open(file));
    assertThat(saved.byName().getOrDefault("stress", 1.0)).isPositive();
    assertThat(VoiceFile.open(file).bans().all()).isEmpty();
    assertThat(run(new TuneCommand(folders), "toy", "--rounds", "0")).contains("stays as it is");
    run(new TuneCommand(folders), "toy", "--use", "PESTI");
    assertThat(Weights.of(VoiceFile.open(file))).isEqualTo(Profile.PESTI.defaults());
  }

  @Test
  void bansAreKeptListedAndLiftedAndABadOneChangesNothing() throws IOException {
    run(new BanCommand(folders), "toy", "4-6,9", "#12");
    run(new BanCommand(folders), "toy", "--undo", "5");
    byte[] before = Files.readAllBytes(file);
    int last = VoiceFile.open(file).units().count() - 1;

    assertThat(run(new BanCommand(folders), "toy", "7", "" + (last + 1))).contains("0 to " + last);
    assertThat(run(new BanCommand(folders), "toy", "9-7")).contains("9-7 is no unit");
    assertThat(run(new BanCommand(folders), "toy", "0-" + last)).contains("no usable units");
    assertThat(run(new BanCommand(folders), "../toy", "1")).contains("is not installed");

    assertThat(file).hasBinaryContent(before);
    assertThat(run(new BanCommand(folders), "toy").lines().map(line -> line.split("\t")[0]))
        .containsExactly("4", "6", "9", "12");
  }

  @Test
  void explainListsRivalsOnlyWhenAsked() throws IOException {
    String json = CommandLineTest.run("explain", "Tata", "--json", "--rivals", "3").out();

    JsonNode unit = new ObjectMapper().readTree(json).at("/phrases/0/units/2");
    assertThat(unit.get("rivals"))
        .hasSize(3)
        .allMatch(rival -> rival.get("recorded_as").asText().contains("[ɒ]"))
        .noneMatch(rival -> rival.get("unit").equals(unit.get("unit")));
    assertThat(CommandLineTest.run("explain", "Tata", "--json").out()).doesNotContain("rivals");
  }

  private static String run(Object command, String... arguments) {
    StringWriter said = new StringWriter();
    PrintWriter both = new PrintWriter(said, true);
    new CommandLine(command).setOut(both).setErr(both).execute(arguments);
    return said.toString();
  }

  private static Take take(Random random) {
    List<String> known = List.of("ma", "mama", "lama", "mala", "lala", "lamala", "malama", "la");
    List<Word> words = random.ints(3, 0, 8).mapToObj(i -> Word.of(known.get(i))).toList();
    Phrase phrase = new Phrase(words, Role.TEXT, Melody.LEVEL, 0);
    List<PhoneTarget> plan = HUNGARIAN.plan(phrase);
    List<PhoneContext> contexts = new ArrayList<>(List.of(PhoneContext.NONE, PhoneContext.NONE));
    contexts.addAll(1, PhoneContexts.of(phrase, plan));
    short[] samples = new short[2 * HALF * contexts.size()];
    List<Take.Half> halves = new ArrayList<>();
    List<Take.Mark> marks = new ArrayList<>();
    int[] raises = random.ints(contexts.size(), 0, 40).toArray();
    for (int start = 0; start < samples.length; start += PERIOD) {
      int index = start / (2 * HALF);
      boolean spoken = contexts.get(index).isKnown();
      var phone = spoken ? plan.get(index - 1).phone() : HUNGARIAN.phones().silence();
      if (start % HALF == 0) {
        double cost = spoken ? random.nextDouble() / 10 : Double.POSITIVE_INFINITY;
        List<Byte> edge = Collections.nCopies(Units.EDGE_SIZE, (byte) 1);
        halves.add(new Take.Half(phone.symbol(), start, cost, 1, 80 + raises[index], edge));
      }
      int hertz = phone.f2() + (phone.isVowel() && contexts.get(index).stressed() ? 1500 : 0);
      hertz += 5 * raises[index];
      for (int age = 0; age < PERIOD && spoken; age++) {
        samples[start + age] = (short) (9000 * Math.pow(0.9, age) * Math.cos(age * hertz / 1273.0));
      }
      marks.add(new Take.Mark(start, PERIOD));
    }
    return new Take(samples, halves, marks).withContexts(contexts);
  }
}
