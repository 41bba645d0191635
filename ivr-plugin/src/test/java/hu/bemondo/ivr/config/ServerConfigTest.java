package hu.bemondo.ivr.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.bemondo.ivr.speech.SpeechOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ServerConfigTest {
  @Test
  void defaultsAreLoopbackOnly() {
    ServerConfig config = ServerConfig.parse("test", "");

    assertThat(config.bindAddress().isLoopbackAddress()).isTrue();
    assertThat(config.agiPort()).isEqualTo(4573);
    assertThat(config.voices()).containsExactly(SpeechOptions.DEFAULT);
    assertThat(config.allowList().admits(AllowList.literal("127.0.0.1"))).isTrue();
    assertThat(config.allowList().admits(AllowList.literal("::1"))).isTrue();
    assertThat(config.allowList().admits(AllowList.literal("192.0.2.1"))).isFalse();
  }

  @Test
  void readsValuesAndSkipsComments() {
    ServerConfig config =
        ServerConfig.parse(
            "test",
            """
            # the office
            channels = 30  ; one E1
            cache.megabytes=4096
            voices = anna, hu
            rate = 1.1
            """);

    assertThat(config.maxChannels()).isEqualTo(30);
    assertThat(config.cacheBytes()).isEqualTo(4L << 30);
    assertThat(config.voices())
        .containsExactly(new SpeechOptions("hu", "anna", 1.1), new SpeechOptions("hu", "hu", 1.1));
  }

  @Test
  void eachVoiceKeepsItsOwnLanguageAndLangPicksTheDefault() {
    SpeechOptions english = new SpeechOptions("en", "en", 1);
    SpeechOptions formant = new SpeechOptions("hu", "hu-formant", 1);

    assertThat(ServerConfig.parse("", "voices = en, hu-formant").voices())
        .containsExactly(english, formant);
    assertThat(ServerConfig.parse("", "voices = en, hu-formant\nlang = hu").voices())
        .containsExactly(formant, english);
    assertThat(ServerConfig.parse("", "voices = en\nlang = hu").voices())
        .containsExactly(SpeechOptions.DEFAULT, english);
  }

  @ParameterizedTest
  @CsvSource({
    "192.0.2.77, true",
    "192.0.3.1, false",
    "198.51.100.7, true",
    "198.51.100.8, false",
    "2001:db8::5, true",
    "2001:db9::5, false",
    "127.0.0.1, false"
  })
  void admitsOnlyListedPeers(String peer, boolean admitted) {
    String text = "bind = 0.0.0.0\nallow = 192.0.2.0/24, 198.51.100.7, 2001:db8::/32";

    AllowList allowed = ServerConfig.parse("test", text).allowList();

    assertThat(allowed.admits(AllowList.literal(peer))).isEqualTo(admitted);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          chanels = 3              | test:2: unknown setting 'chanels'
          channels = many          | test:2: channels must be a whole number from 1 to 20000
          channels = 0             | test:2: channels must be
          workers = 3              | test:2: workers is set twice
          just words               | test:2: expected name = value
          rate = NaN               | test:2: rate must be a number from 0.5 to 2
          bind = pbx.example       | test:2: bind must be an IP address
          allow = 192.0.2.0/33     | test:2: allow must be
          voices = hu,             | test:2: voices must be
          audiosocket.host = a:80  | test:2: audiosocket.host must be
          agi.port = 4574          | must differ
          bind = 0.0.0.0           | allow must list
          http.port = 4573         | must differ
          transport = rtp          | test:2: transport must be auto or audiosocket or url
          url.keep = true          | test:2: url.keep must be yes or no
          ari.codec = slin16       | test:2: ari.codec must be alaw or ulaw
          ari.url = ftp://pbx      | test:2: ari.url must be like
          ari.url = http://pbx     | ari.url needs ari.user, and a password
          ari.user = me            | ari.user needs ari.url
          ari.app = a&b            | test:2: ari.app must be
          http.token.file = /      | test:2: http.token.file must be a readable file
          """)
  void namesEachMistake(String line, String message) {
    assertThatThrownBy(() -> ServerConfig.parse("test", "workers = 2\n" + line))
        .isInstanceOf(ConfigException.class)
        .hasMessageContaining(message);
  }

  @Test
  void offLoopbackHttpNeedsAGoodTokenAndAriAnAddressToSendFrom() {
    String open = "bind = 192.0.2.10\nallow = 192.0.2.20\nhttp.port = 8080";
    String token = "0123456789abcdef";

    assertThatThrownBy(() -> ServerConfig.parse("test", open, Map.of()))
        .hasMessageContaining("needs a token");
    assertThatThrownBy(
            () -> ServerConfig.parse("test", open, Map.of("BEMONDO_HTTP_TOKEN", "short")))
        .hasMessageContaining("at least 16");
    assertThat(ServerConfig.parse("test", open, Map.of("BEMONDO_HTTP_TOKEN", token)).http().token())
        .map(Secret::reveal)
        .contains(token);
    assertThatThrownBy(
            () ->
                ServerConfig.parse(
                    "test",
                    "ari.url = http://192.0.2.20\nari.user = me",
                    Map.of("BEMONDO_ARI_PASSWORD", token)))
        .hasMessageContaining("bind must be");
  }

  @Test
  void aSecretComesFromAFileAndIsNeverPrinted(@TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("password"), "\uFEFFhunter2\r\n");

    ServerConfig config =
        ServerConfig.parse(
            "test",
            "ari.url = http://127.0.0.1:8088/\nari.user = me\nari.password.file = " + file,
            Map.of());

    assertThat(config.ari().orElseThrow().url()).hasToString("http://127.0.0.1:8088/ari");
    assertThat(config.ari().orElseThrow().password().reveal()).isEqualTo("hunter2");
    assertThat(config.toString()).doesNotContain("hunter2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ari.password = hunter2",
        "http.token = hunter2",
        "ari.url = http://me:hunter2@pbx"
      })
  void aSecretInTheSettingsIsRefusedWithoutBeingQuoted(String line) {
    assertThatThrownBy(() -> ServerConfig.parse("test", line))
        .isInstanceOf(ConfigException.class)
        .hasMessageNotContaining("hunter2");
  }

  @Test
  void namesAFileThatIsMissingOrNotText(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("bemondo.conf");
    assertThatThrownBy(() -> ServerConfig.load(file)).hasMessage(file + ": no such file");

    Files.write(file, new byte[] {(byte) 0xFF});
    assertThatThrownBy(() -> ServerConfig.load(file)).hasMessageContaining("UTF-8");
  }

  @Property(tries = 500, seed = "1")
  void anyLineGivesSoundSettingsOrANamedMistake(@ForAll("lines") String line) {
    try {
      ServerConfig config = ServerConfig.parse("test", line);
      assertThat(config.maxChannels()).isPositive();
      assertThat(config.bindAddress().isLoopbackAddress()).isTrue();
      assertThat(config.defaultVoice().rate()).isBetween(0.5, 2.0);
    } catch (ConfigException e) {
      assertThat(e).hasMessageStartingWith("test:");
    }
  }

  @Provide
  Arbitrary<String> lines() {
    return Combinators.combine(
            Arbitraries.of(
                "ari.url",
                "ari.codec",
                "http.port",
                "transport",
                "bind",
                "allow",
                "channels",
                "rate",
                "voices",
                "audiosocket.host",
                ""),
            Arbitraries.strings().withChars("0129.:/,-%[]=é \n").ofMaxLength(12))
        .as((name, value) -> name + "=" + value);
  }
}
