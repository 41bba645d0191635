package hu.bemondo.ivr.config;

import hu.bemondo.ivr.speech.Folders;
import hu.bemondo.ivr.speech.SpeechOptions;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Everything an operator can set. A port of 0 asks for a free one.
 *
 * @param publicHost where Asterisk finds this server, if not where its own connection arrived
 * @param audioSocketHost the same, for AudioSocket alone
 * @param voices the voices to test at start-up, at least one, of any languages; the first is the
 *     default
 */
public record ServerConfig(
    InetAddress bindAddress,
    AllowList allowList,
    int agiPort,
    int audioSocketPort,
    Optional<String> publicHost,
    Optional<String> audioSocketHost,
    Transport transport,
    boolean pbxKeepsAudio,
    HttpConfig http,
    Optional<AriConfig> ari,
    DirectoryConfig directory,
    InboxConfig inbox,
    Duration warmUpTime,
    Duration drainTime,
    int maxChannels,
    int workers,
    long cacheBytes,
    List<SpeechOptions> voices) {

  /** How a FastAGI call is given its audio. */
  public enum Transport {
    AUTO,
    AUDIOSOCKET,
    URL
  }

  public static ServerConfig load(Path file) {
    try {
      return parse(file.toString(), Files.readString(file));
    } catch (CharacterCodingException e) {
      throw new ConfigException(file + ": the settings must be UTF-8 text");
    } catch (IOException e) {
      String cause = Files.exists(file) ? "cannot be read" : "no such file";
      throw new ConfigException(file + ": " + cause);
    }
  }

  /** Parses settings; empty text gives the defaults. Mistakes are reported under {@code source}. */
  public static ServerConfig parse(String source, String text) {
    return parse(source, text, System.getenv());
  }

  /** Takes secrets and the state folder from the given environment rather than the process's. */
  public static ServerConfig parse(String source, String text, Map<String, String> environment) {
    Folders folders = Folders.fromEnvironment();
    Settings settings = new Settings(source, text, folders.config(), environment);
    InetAddress bind =
        settings
            .take("bind", "an IP address", AllowList::literal)
            .orElseGet(() -> AllowList.literal("127.0.0.1"));
    Optional<AllowList> allowed =
        settings.take(
            "allow",
            "a list of IP addresses or networks such as 192.0.2.0/24",
            value -> AllowList.of(Settings.commaList(value)));
    int cores = Runtime.getRuntime().availableProcessors();
    int agiPort = settings.takeInt("agi.port", 0, 65_535, 4573);
    Optional<String> host =
        settings.take("public.host", "a host name or IP address", ServerConfig::host);
    ServerConfig config =
        new ServerConfig(
            bind,
            allowed.orElseGet(() -> AllowList.of(List.of("127.0.0.0/8", "::1"))),
            agiPort,
            settings.takeInt("audiosocket.port", 0, 65_535, 4574),
            host,
            settings
                .take("audiosocket.host", "a host name or IP address", ServerConfig::host)
                .or(() -> host),
            settings.takeChoice("transport", Transport.AUTO, ""),
            settings.takeFlag("url.keep"),
            HttpConfig.take(settings, bind, agiPort),
            AriConfig.take(settings, bind),
            DirectoryConfig.take(settings),
            InboxConfig.take(settings),
            Duration.ofSeconds(settings.takeInt("warmup.seconds", 0, 60, 3)),
            Duration.ofSeconds(settings.takeInt("drain.seconds", 0, 3600, 30)),
            settings.takeInt("channels", 1, 20_000, 240),
            settings.takeInt("workers", 1, 256, Math.min(cores, 8)),
            (long) settings.takeInt("cache.megabytes", 0, 65_536, 64) << 20,
            VoiceSettings.take(settings, folders));
    settings.refuseTheRest();
    if (!bind.isLoopbackAddress() && allowed.isEmpty()) {
      throw settings.mistake(
          "bind is not a loopback address, so allow must list the Asterisk servers");
    }
    List<Integer> ports =
        Stream.of(agiPort, config.audioSocketPort, config.http.port())
            .filter(port -> port != 0)
            .toList();
    if (Set.copyOf(ports).size() < ports.size()) {
      throw settings.mistake("agi.port, audiosocket.port and http.port must differ");
    }
    return config;
  }

  public SpeechOptions defaultVoice() {
    return voices.get(0);
  }

  private static String host(String value) {
    if (value.contains(":")) {
      AllowList.literal(value);
    }
    Settings.require(value.matches("[A-Za-z0-9.:-]+"));
    return value;
  }
}
