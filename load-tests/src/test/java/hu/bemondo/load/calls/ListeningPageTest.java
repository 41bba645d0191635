package hu.bemondo.load.calls;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import hu.bemondo.ivr.cli.Main;
import hu.bemondo.ivr.listening.Design;
import hu.bemondo.ivr.listening.Design.Kind;
import hu.bemondo.ivr.listening.ListeningServer;
import hu.bemondo.ivr.listening.Report;
import hu.bemondo.ivr.listening.Stimuli;
import hu.bemondo.load.watch.Jvm;
import hu.bemondo.runtime.audio.AudioFormat;
import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.selection.Profile;
import hu.bemondo.runtime.selection.Weights;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;

/** Listening tests in Chromium. The listener is a rule: the longer clip is the better. */
@Timeout(120)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ListeningPageTest {
  private static final int SHORT = 400;
  private static final int LONG = 640;

  @TempDir Path folder;
  private final List<Process> started = new ArrayList<>();
  private ChromeDriver browser;

  @BeforeAll
  void startChromium(@TempDir Path profile) {
    browser = Chromium.start(profile);
  }

  @AfterAll
  void stopChromium() {
    if (browser != null) {
      browser.quit();
    }
  }

  @AfterEach
  void stopServers() {
    started.forEach(Process::destroyForcibly);
  }

  @Test
  void typingGoesOnAfterTheServerIsKilled() throws Exception {
    clips("only", LONG, "0001.wav", "0002.wav");
    Files.writeString(folder.resolve("texts.txt"), "Győr, Fő tér\nGyőr, Fő utca\n");
    String link = startTyping(0);
    assertThat(link).startsWith("http://127.0.0.1:");
    join(link);
    hear(1);
    find("#typed").sendKeys("győr fő" + Keys.ENTER);
    hear(2);

    started.get(0).destroyForcibly().waitFor();
    find("#typed").sendKeys("Győr fő" + Keys.ENTER);
    Rig.await("the failure is shown", () -> !find("#problem").getText().isEmpty());
    assertThat(startTyping(URI.create(link).getPort())).isEqualTo(link);
    browser.navigate().refresh();
    hear(2);
    find("#clips button").click();
    Rig.await("a third play is barred", () -> !find("#clips button").isEnabled());
    find("#typed").sendKeys("Győr fő" + Keys.ENTER);

    Report report = finish(folder.resolve("listening-test.jsonl"));
    assertThat(report.listeners()).isOne();
    assertThat(report.scores().get(0).screened().mean()).isEqualTo(0.667);
  }

  @Test
  void aMosIsScoredOnlyOnceItsClipIsHeard() throws Exception {
    try (ListeningServer server = serve(recorded(Kind.MOS))) {
      join(server.link());
      awaitTrial(1);
      assertThat(all("#choices button")).hasSize(5).noneMatch(WebElement::isEnabled);
      for (int trial = 1; trial <= 5; trial++) {
        int score = hear(trial).get(0) == LONG ? 4 : 2;
        all("#choices button").get(score - 1).click();
      }

      assertThat(finish(results()).scores())
          .extracting(score -> score.name() + " " + score.screened().mean())
          .containsExactly("long 4.0", "short 2.0");
    }
  }

  @Test
  void aPreferenceIsCountedForTheSystemAndNotItsButton() throws Exception {
    try (ListeningServer server = serve(recorded(Kind.PAIRS))) {
      join(server.link());
      for (int trial = 1; trial <= 3; trial++) {
        chooseLongest(trial);
      }

      assertThat(finish(results()).lines().toString()).containsPattern("long over short +1.00");
    }
  }

  @Test
  void votesRunThroughTheirRoundsToAWinner() throws Exception {
    Design.Breeding rules = new Design.Breeding("toy", Profile.SZKLANNY.defaults(), 1, 1);
    List<Weights> played = Collections.synchronizedList(new ArrayList<>());
    Stimuli stimuli =
        Stimuli.Spoken.by(
            rules,
            List.of("szia"),
            (text, weights) -> {
              played.add(weights);
              return hum(weights.equals(rules.own()) ? LONG : SHORT);
            });
    try (ListeningServer server = serve(stimuli)) {
      join(server.link());
      assertThat(hear(1)).hasSize(8);
      // The decoy shares its weights with one other clip.
      int single =
          IntStream.range(0, 8)
              .filter(i -> Collections.frequency(played, played.get(i)) == 1)
              .findFirst()
              .orElseThrow();
      all("#choices button").get(single).click();
      chooseLongest(2);

      assertThat(finish(results()).leftOut()).isEmpty();
      assertThat(played.subList(8, 11)).contains(played.get(single));
      assertThat(Report.winner(results(), "toy")).isEqualTo(rules.own());
    }
  }

  private void join(String link) {
    browser.get(link);
    find("#name").sendKeys("Éva" + Keys.ENTER);
  }

  /** Plays each clip to its end, and returns their lengths in samples. */
  private List<Long> hear(int trial) {
    awaitTrial(trial);
    List<Long> lengths = new ArrayList<>();
    for (WebElement play : all("#clips button")) {
      play.click();
      Rig.await("the clip ends", () -> "heard".equals(play.getDomAttribute("class")));
      Object seconds = browser.executeScript("return document.querySelector('audio').duration");
      lengths.add(Math.round(((Number) seconds).doubleValue() * Telephony.SAMPLE_RATE));
    }
    return lengths;
  }

  private void chooseLongest(int trial) {
    List<Long> lengths = hear(trial);
    all("#choices button").get(lengths.indexOf(Collections.max(lengths))).click();
  }

  private void awaitTrial(int trial) {
    Rig.await("trial " + trial, () -> find("#place").getText().startsWith(trial + " / "));
  }

  private Report finish(Path results) throws IOException {
    Rig.await("the listener is thanked", () -> find("#done").isDisplayed());
    assertThat(find("#problem").getText()).isEmpty();
    return Report.of(results);
  }

  private String startTyping(int port) throws IOException {
    List<String> line =
        new ArrayList<>(Jvm.likeThis(Main.class.getName(), "-XX:TieredStopAtLevel=1"));
    line.addAll(List.of("listening-test", "typing", "only"));
    line.addAll(List.of("--texts", "texts.txt", "--port", String.valueOf(port)));
    Process server = new ProcessBuilder(line).directory(folder.toFile()).start();
    started.add(server);
    return server.inputReader(UTF_8).readLine();
  }

  private ListeningServer serve(Stimuli stimuli) throws IOException {
    return new ListeningServer(
        stimuli, results(), new InetSocketAddress("127.0.0.1", 0), System.err::println);
  }

  private Path results() {
    return folder.resolve("results.jsonl");
  }

  private Stimuli recorded(Kind kind) throws IOException {
    List<Path> systems = List.of(clips("long", LONG, "a.wav"), clips("short", SHORT, "a.wav"));
    return Stimuli.Recorded.in(kind, systems, null, List.of(), 40);
  }

  private Path clips(String system, int length, String... names) throws IOException {
    Path own = Files.createDirectory(folder.resolve(system));
    for (String name : names) {
      Files.write(own.resolve(name), AudioFormat.WAV.encode(Telephony.toSamples(hum(length))));
    }
    return own;
  }

  private static float[] hum(int length) {
    float[] sound = new float[length];
    Arrays.fill(sound, 1000);
    return sound;
  }

  private WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  private List<WebElement> all(String selector) {
    return browser.findElements(By.cssSelector(selector));
  }
}
