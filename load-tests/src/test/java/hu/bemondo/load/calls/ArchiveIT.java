package hu.bemondo.load.calls;

import static org.assertj.core.api.Assertions.assertThat;

import hu.bemondo.ivr.speech.Announcer;
import hu.bemondo.ivr.speech.Folders;
import hu.bemondo.ivr.speech.Message;
import hu.bemondo.ivr.speech.SpeechOptions;
import hu.bemondo.load.lab.CallReport;
import hu.bemondo.load.lab.Lab;
import hu.bemondo.load.lab.LabCall;
import hu.bemondo.load.simulated.SimulatedChannel;
import hu.bemondo.message.TextKind;
import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.audio.WavReader;
import hu.bemondo.runtime.script.Script;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The packaged archive, run outside the checkout. */
class ArchiveIT {
  private static final String TEXT = "Kérem, várjon, kapcsolom az ügyfélszolgálatot.";
  private static final int CALLERS = 4;

  private final List<Process> started = new ArrayList<>();
  private final Map<String, String> environment = new HashMap<>();

  @TempDir Path home;

  @AfterEach
  void stopWhatWasStarted() {
    started.forEach(Process::destroyForcibly);
  }

  @Test
  @Timeout(600)
  void noCallIsLostWhenOneOfTwoNodesIsKilled() throws Exception {
    Rig.assumeRealAsterisk();
    Rig.defaultVoiceFile();
    unpack();
    Files.writeString(home.resolve("text"), TEXT);
    assertThat(
            start("say", "bemondo/bin/bemondo", "say", "--batch", "text", "--out-dir", ".")
                .waitFor())
        .isZero();
    Files.writeString(
        home.resolve("server.conf"), "agi.port = 0\naudiosocket.port = 0\nwarmup.seconds = 0");
    Process doomed = start("node1", "bemondo/bin/bemondo", "serve");
    start("node2", "bemondo/bin/bemondo", "serve");
    int port = startHaproxy();

    String dialplan =
        "exten => try,1,Gosub(bemondo-failover,say,1)\n"
            + Files.readString(home.resolve("bemondo/dialplans/failover.conf"));
    try (Lab lab =
        Lab.start(Folders.fromEnvironment().cache(), port, dialplan, System.err::println)) {
      CountDownLatch hearing = new CountDownLatch(CALLERS);
      List<CallReport> reports =
          Rig.sideBySide(
              CALLERS,
              caller -> {
                try (LabCall call = lab.dial("try", Map.of("TEXT", TEXT))) {
                  call.phone().listenUntilSpeech();
                  hearing.countDown();
                  if (hearing.getCount() == 0) {
                    assertThat(log("node2")).as("nothing has ended yet").doesNotContain(": OK");
                    doomed.destroyForcibly();
                  }
                  return call.finish();
                }
              });
      assertThat(reports).containsOnly(new CallReport("OK", ""));
      assertThat(log("node2").lines().filter(line -> line.endsWith(": OK"))).hasSize(CALLERS);
      assertThat(log("haproxy"))
          .as("some calls were on the node that died")
          .containsPattern("served:bemondo/node1:[1-9]");

      try (LabCall call = lab.dial("try", Map.of("TEXT", TEXT))) {
        assertThat(call.finish()).isEqualTo(new CallReport("OK", ""));
        short[] direct = Telephony.toSamples(WavReader.read(home.resolve("0001.wav")));
        Alignment.assertHeard(call.phone().heard().samples(), direct);
      }
    }
  }

  @Test
  @Timeout(120)
  void aMachineThatCanFetchNoVoiceStillServesACall() throws Exception {
    unpack();
    environment.put("BEMONDO_CACHE", home.resolve("empty").toString());
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("PATH", folderOf("bash", "dirname", "readlink", "locale").toString());
    Files.writeString(
        home.resolve("server.conf"), "agi.port = 0\naudiosocket.port = 0\nwarmup.seconds = 0");
    start("node", "bemondo/bin/bemondo", "serve");

    SimulatedChannel channel = new SimulatedChannel(Map.of());
    channel.agi(Integer.parseInt(portsOf("node").group(1)), "say", TEXT);

    assertThat(channel.variable("BEMONDO_STATUS")).isEqualTo("OK");
    assertThat(log("node").lines().filter(line -> line.contains("hu-formant")))
        .singleElement(InstanceOfAssertFactories.STRING)
        .contains("WARN", "apt-get", "bemondo voice install hu");
    Announcer direct = Announcer.open(new Folders(home, home), 0);
    Script script = direct.read(new Message.Text(TEXT, TextKind.TEXT), "hu");
    assertThat(direct.explain(script, new SpeechOptions("hu", "hu-formant", 1)))
        .isNotEmpty()
        .allSatisfy(
            phrase -> assertThat(channel.heard().samples()).containsSequence(phrase.samples()));
  }

  @Test
  @Timeout(120)
  void aCommandStartsFromTheClassArchiveAndSurvivesADamagedOne() throws Exception {
    unpack();
    environment.put("BEMONDO_JAVA_OPTS", "-Xlog:class+load:file=classes.log");

    assertThat(start("first", "bemondo/bin/bemondo", "words", "12").waitFor()).isZero();
    assertThat(log("first")).isEqualTo("tizenkettő\n");
    assertThat(log("classes")).contains("cli.WordsCommand source: shared objects file");

    try (Stream<Path> files = Files.list(home.resolve("bemondo/lib"))) {
      Path archive = files.filter(file -> file.toString().endsWith(".jsa")).findAny().orElseThrow();
      Files.delete(archive);
      Files.writeString(archive, "not an archive");
    }
    assertThat(start("second", "bemondo/bin/bemondo", "words", "12").waitFor()).isZero();
    assertThat(log("second")).isEqualTo("tizenkettő\n");
  }

  private void unpack() throws IOException, InterruptedException {
    String archive = Path.of("target/bemondo.tar.gz").toAbsolutePath().toString();
    assertThat(start("tar", "tar", "-xzf", archive).waitFor()).isZero();
  }

  /** A search path with these programs alone. */
  private Path folderOf(String... programs) throws IOException {
    Path folder = Files.createDirectory(home.resolve("programs"));
    for (String program : programs) {
      Files.createSymbolicLink(folder.resolve(program), Path.of("/usr/bin", program));
    }
    return folder;
  }

  /** With the shipped configuration, moved to loopback and made to log. */
  private int startHaproxy() throws IOException {
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    String config =
        Files.readString(home.resolve("bemondo/etc/haproxy.cfg"))
            .replace("bind 127.0.0.1:4573", "bind 127.0.0.1:" + port)
            .replace("192.0.2.11:4573 port 4575", addressOf("node1"))
            .replace("192.0.2.12:4573 port 4575", addressOf("node2"))
            .replace(
                "mode tcp",
                "mode tcp\n    log stdout format raw daemon\n    log-format served:%b/%s:%B");
    assertThat(config).doesNotContain("192.0.2.");
    Files.writeString(home.resolve("haproxy.cfg"), config);
    start("haproxy", "/usr/sbin/haproxy", "-db", "-f", "haproxy.cfg");
    Rig.await("HAProxy listens", () -> accepts(port));
    return port;
  }

  private String addressOf(String node) {
    Matcher ports = portsOf(node);
    return "127.0.0.1:" + ports.group(1) + " port " + ports.group(2);
  }

  private Matcher portsOf(String node) {
    Rig.await(node + " listens", () -> log(node).contains("channels"));
    Matcher ports = Pattern.compile("FastAGI port (\\d+).*HTTP port (\\d+)").matcher(log(node));
    assertThat(ports.find()).isTrue();
    return ports;
  }

  private static boolean accepts(int port) {
    try (Socket probe = new Socket(InetAddress.getLoopbackAddress(), port)) {
      return probe.isConnected();
    } catch (IOException notYet) {
      return false;
    }
  }

  private Process start(String name, String... command) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).directory(home.toFile());
    builder.environment().put("BEMONDO_CONFIG", home.toString());
    builder.environment().keySet().removeAll(List.of("BEMONDO_LOG", "BEMONDO_CLASS_PATH"));
    builder.environment().putAll(environment);
    started.add(
        builder
            .redirectErrorStream(true)
            .redirectOutput(home.resolve(name + ".log").toFile())
            .start());
    return started.get(started.size() - 1);
  }

  private String log(String name) {
    try {
      return Files.readString(home.resolve(name + ".log"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
