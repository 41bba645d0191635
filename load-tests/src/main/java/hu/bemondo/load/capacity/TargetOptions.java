package hu.bemondo.load.capacity;

import hu.bemondo.ivr.speech.SpeechOptions;
import hu.bemondo.load.harness.Setup;
import hu.bemondo.load.traffic.Transport;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that say what is put under load. */
final class TargetOptions {
  private static final int AGI_PORT = 4573;
  private static final int SIP_PORT = 5060;
  private static final int CONTROL_PORT = 4580;
  private static final int MOST_SERVER_CHANNELS = 20_000;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(names = "--asterisk", description = "Real SIP calls through the lab's Asterisk.")
  private boolean asterisk;

  @Option(
      names = "--transport",
      paramLabel = "T",
      description = "audiosocket (default), ari or url.")
  private Transport transport = Transport.AUDIOSOCKET;

  @Option(names = "--no-cache", description = "Turn the server's cache off.")
  private boolean noCache;

  @Option(names = "--heap", paramLabel = "SIZE", description = "The server's heap (default 512m).")
  private @Nullable String heap;

  @Option(names = "--set", paramLabel = "NAME=VALUE", description = "A setting of the server.")
  private Map<String, String> settings = new HashMap<>();

  @Option(
      names = "--caller-audio",
      arity = "1",
      paramLabel = "true|false",
      description = "Whether callers send audio too. Default: only in SIP calls.")
  private @Nullable Boolean callerAudio;

  @Option(
      names = "--server",
      paramLabel = "HOST[:PORT]",
      description = "Use your own server's FastAGI port.")
  private @Nullable String server;

  @Option(
      names = "--pbx",
      paramLabel = "HOST[:PORT]",
      description = "Call your own Asterisk, which has dialplans/load.conf.")
  private @Nullable String pbx;

  @Option(
      names = "--listen",
      paramLabel = "HOST[:PORT]",
      description = "Where your Asterisk reaches this machine (default 127.0.0.1:4580).")
  private String listen = InetAddress.getLoopbackAddress().getHostAddress();

  @Option(names = "--lang", paramLabel = "LANG", description = "The server's language.")
  private String language = SpeechOptions.DEFAULT.language();

  @Option(names = "--voice", paramLabel = "NAME", description = "The server's default voice.")
  private @Nullable String voice;

  @Option(names = "--rate", paramLabel = "R", description = "The server's speaking rate.")
  private double rate = SpeechOptions.DEFAULT.rate();

  boolean startsServer() {
    return pbx == null && server == null;
  }

  boolean usesCache() {
    return !noCache && !"0".equals(settings.get("cache.megabytes"));
  }

  Setup setup(int channels, Path folder) {
    require(
        pbx == null || server == null, "with --pbx, its dialplan names the server; drop --server");
    require(
        startsServer() || (!noCache && heap == null && settings.isEmpty()),
        "--no-cache, --heap and --set cannot change your own server; use its settings");
    require(
        server == null || transport != Transport.ARI,
        "your own server is connected to your own Asterisk's ARI; use --pbx");
    require(heap == null || heap.matches("[0-9]+[mMgG]"), "--heap must be like 512m or 2g");

    Map<String, String> all = new HashMap<>();
    // Room for calls that have hung up but are still being cleared away.
    all.put("channels", String.valueOf(Math.min(MOST_SERVER_CHANNELS, 2 * channels + 8)));
    all.putAll(settings);
    if (noCache) {
      all.put("cache.megabytes", "0");
    }
    boolean sip = asterisk || pbx != null;
    return new Setup(
        transport,
        sip,
        Objects.requireNonNullElse(callerAudio, sip),
        pbx == null ? null : address(pbx, SIP_PORT),
        server == null ? null : address(server, AGI_PORT),
        address(listen, CONTROL_PORT),
        new SpeechOptions(language, voice, rate),
        Objects.requireNonNullElse(heap, "512m"),
        all,
        folder);
  }

  void require(boolean condition, String complaint) {
    if (!condition) {
      throw new ParameterException(command.commandLine(), complaint);
    }
  }

  private InetSocketAddress address(String text, int usualPort) {
    InetSocketAddress address;
    try {
      URI uri = URI.create("//" + text);
      address = new InetSocketAddress(uri.getHost(), uri.getPort() < 0 ? usualPort : uri.getPort());
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), text + " is not HOST or HOST:PORT", e);
    }
    require(!address.isUnresolved(), "unknown host " + address.getHostString());
    return address;
  }
}
