package hu.bemondo.load.calls;

import static org.assertj.core.api.Assertions.assertThat;

import hu.bemondo.ivr.cli.Main;
import hu.bemondo.load.simulated.SimulatedChannel;
import hu.bemondo.load.watch.Jvm;
import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.audio.WavReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code demo} and {@code serve} as a user runs them, each in a JVM of its own. */
class CommandsTest {
  @TempDir Path home;
  private final List<Process> started = new ArrayList<>();
  private final Map<String, String> environment = new HashMap<>();

  @BeforeAll
  static void installTheVoice() {
    assertThat(Rig.defaultVoiceFile()).exists();
  }

  @AfterEach
  void stopWhatWasStarted() {
    started.forEach(Process::destroyForcibly);
  }

  @ParameterizedTest
  @ValueSource(strings = {"real", "simulated"})
  @Timeout(900)
  void demoSavesWhatReadRendersAndSaysWhichAsteriskItUsed(String kind) throws Exception {
    if (kind.equals("real")) {
      Rig.assumeRealAsterisk();
    }
    assertThat(start("read --name Anna --address Eger -o direct.wav").waitFor()).isZero();

    String option = kind.equals("real") ? "" : " --simulated";
    int status = start("demo --name Anna --address Eger" + option).waitFor();

    assertThat(output()).contains(kind + " Asterisk");
    assertThat(status).isZero();
    Alignment.assertHeard(wav("heard.wav"), wav("direct.wav"));
  }

  @Test
  @Timeout(120)
  void serveNamesAMissingVoiceAndDoesNotStart() throws Exception {
    Files.writeString(home.resolve("two.conf"), "voices = hu, anna");

    assertThat(start("serve --config two.conf").waitFor()).isOne();

    assertThat(output()).hasLineCount(1).contains("anna", "voice install");
  }

  @Test
  @Timeout(120)
  void serveFindsATruncatedVoiceAndDoesNotStart() throws Exception {
    Path voices = Files.createDirectories(home.resolve("cache/voices"));
    try (InputStream whole = Files.newInputStream(Rig.defaultVoiceFile())) {
      Files.write(voices.resolve("hu.voice"), whole.readNBytes(100_000));
    }
    environment.put("BEMONDO_CACHE", voices.getParent().toString());

    assertThat(start("serve").waitFor()).isOne();

    assertThat(output()).hasLineCount(1).contains("voice install hu");
  }

  @Test
  @Timeout(120)
  void serveWarmsUpFirstAndOnSigtermFinishesShortCallsAndHandsBackLongOnes() throws Exception {
    Files.writeString(
        home.resolve("server.conf"),
        "agi.port = 0\naudiosocket.port = 0\ndrain.seconds = 5\nwarmup.seconds = 1");
    Process serve = start("serve");
    Rig.await("the server listens", () -> output().contains("channels"));
    assertThat(output()).containsSubsequence("Warmed up", "Listening");
    Future<String> longCall = callUntilSpeech("Kérem, várjon. ".repeat(50));
    Future<String> shortCall = callUntilSpeech("Kérem, várjon egy kicsit.");

    serve.destroy();

    assertThat(shortCall.get()).isEqualTo("OK");
    assertThat(Web.send(Web.request(port("HTTP"), "/health")).statusCode()).isEqualTo(503);
    assertThat(longCall.get()).isEqualTo("ERROR");
    serve.waitFor();
    assertThat(output()).contains("the server is stopping").doesNotContain("várjon");
  }

  private Future<String> callUntilSpeech(String text) {
    SimulatedChannel channel = new SimulatedChannel(Map.of());
    FutureTask<String> status =
        new FutureTask<>(
            () -> {
              channel.agi(port("FastAGI"), "say", text);
              return channel.variable("BEMONDO_STATUS");
            });
    new Thread(status).start();
    Rig.await("the caller hears speech", channel.heard()::hasSpeech);
    return status;
  }

  private int port(String protocol) {
    return Integer.parseInt(output().replaceAll("(?s).*" + protocol + " port (\\d+).*", "$1"));
  }

  private Process start(String arguments) throws IOException {
    List<String> line = new ArrayList<>(Jvm.likeThis(Main.class.getName()));
    line.addAll(List.of(arguments.split(" ")));
    ProcessBuilder builder = new ProcessBuilder(line).directory(home.toFile());
    builder.environment().put("BEMONDO_CONFIG", home.toString());
    builder.environment().putAll(environment);
    builder.environment().put("LC_ALL", "C.UTF-8");
    builder.environment().remove("BEMONDO_LOG");
    // The JVM announces these on standard error.
    builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    Process process =
        builder.redirectErrorStream(true).redirectOutput(home.resolve("output").toFile()).start();
    started.add(process);
    return process;
  }

  private String output() {
    try {
      return Files.readString(home.resolve("output"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private short[] wav(String name) throws IOException {
    return Telephony.toSamples(WavReader.read(home.resolve(name)));
  }
}
