package hu.bemondo.load.calls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.bemondo.ivr.config.ServerConfig;
import hu.bemondo.ivr.server.Server;
import hu.bemondo.ivr.speech.Message;
import hu.bemondo.load.lab.AsteriskSeries;
import hu.bemondo.load.lab.CallReport;
import hu.bemondo.load.lab.LabCall;
import hu.bemondo.message.TextKind;
import hu.bemondo.runtime.audio.G711;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The Stasis application, with external media. */
class AriCallsTest extends TransportContract {
  private static final Map<String, String> ENDLESS = Map.of("TEXT", Tones.ENDLESS);

  AriCallsTest() {
    super(AsteriskSeries.CURRENT, "Stasis(bemondo,");
  }

  @Override
  String settings() {
    return lab.ari().settings();
  }

  @Test
  void theShippedDialplanReadsARecordAndANumberBack() throws IOException {
    assertHearsTheTone("500", Map.of());
    try (LabCall call = lab.dial("501", Map.of())) {
      call.phone().listenUntilSpeech();
      "42#".chars().forEach(key -> call.phone().press((char) key));

      assertThat(call.finish()).isEqualTo(OK);
    }
    assertThat(tones.messages).hasSize(3).endsWith(new Message.Text("42", TextKind.DIGITS));
    assertThat(tones.messages.get(0))
        .isEqualTo(
            new Message.Listing(
                "dr. Kovács János", "1111 Budapest, Műegyetem rkp. 3. II. em. 12.", ""));
  }

  @Test
  void muLawIsHeardToo() throws IOException {
    short[] transcoded = Tones.tone();
    for (int i = 0; i < transcoded.length; i++) {
      transcoded[i] = G711.fromAlaw(G711.toAlaw(G711.fromUlaw(G711.toUlaw(transcoded[i]))));
    }
    serve("ari.codec = ulaw");
    try (LabCall call = lab.dial("quoted", Map.of())) {
      assertThat(call.finish()).isEqualTo(OK);
      Alignment.assertHeard(call.phone().heard().samples(), transcoded);
    } finally {
      serve("");
    }
  }

  @Test
  void oneLimitHoldsAcrossTransports() throws Exception {
    serve("channels = 1");
    try (LabCall running = lab.dial("variable", ENDLESS)) {
      running.phone().listenUntilSpeech();

      assertThat(call("quoted", Map.of()).status()).isEqualTo("BUSY");
      assertThat(call("101", Map.of()).status()).isEqualTo("BUSY");
      assertThat(Web.get(server, "/say?text=a").statusCode()).isEqualTo(503);

      running.phone().press('9');
      assertThat(running.finish()).isEqualTo(new CallReport("INTERRUPTED", "9"));
    } finally {
      serve("");
    }
  }

  @Test
  void callsAreServedAgainAfterAsteriskRestarts() throws IOException {
    try (LabCall cutOff = lab.dial("variable", ENDLESS)) {
      cutOff.phone().listenUntilSpeech();
      lab.restart();
    }
    Rig.await("the server has reconnected", () -> server.isIdle() && server.isHealthy());

    assertHearsTheTone("quoted", Map.of());
  }

  @Test
  void whatAnotherRunLeftBehindIsClearedAndItsCallerSentOn() throws Exception {
    server.close();
    int port = lab.ari().url().getPort();
    try (Relay relay = new Relay(port);
        Server cutOff = Rig.server(tones, settings().replace(":" + port, ":" + relay.port()));
        LabCall call = lab.dial("variable", ENDLESS)) {
      call.phone().listenUntilSpeech();
      // As if the server were killed: Asterisk hears no more from it.
      relay.close();
      Rig.await("the server has given up", () -> cutOff.isIdle() && !cutOff.isHealthy());
      assertThat(console("core show channels concise")).contains("UnicastRTP");

      serve("");

      assertThat(call.finish().status()).isEqualTo("ERROR");
    }
  }

  @Test
  void aWrongPasswordIsNamedAtStartUpButNotShown() {
    String settings = "agi.port = 0\naudiosocket.port = 0\n" + settings();
    ServerConfig config =
        ServerConfig.parse("test", settings, Map.of("BEMONDO_ARI_PASSWORD", "hunter2"));

    assertThatThrownBy(() -> new Server(config, tones))
        .hasMessageContaining("refuses ari.user or its password")
        .hasMessageNotContaining("hunter2");
  }
}
