package hu.bemondo.ivr.server;

import hu.bemondo.ivr.admission.Switchboard;
import hu.bemondo.ivr.agi.AgiServer;
import hu.bemondo.ivr.agi.Speakers;
import hu.bemondo.ivr.ari.StasisApp;
import hu.bemondo.ivr.audiosocket.AudioSocketServer;
import hu.bemondo.ivr.config.ServerConfig;
import hu.bemondo.ivr.directory.Directory;
import hu.bemondo.ivr.eventloop.EventLoops;
import hu.bemondo.ivr.explain.Explanation;
import hu.bemondo.ivr.http.Endpoints;
import hu.bemondo.ivr.http.HttpServer;
import hu.bemondo.ivr.http.SpeechService;
import hu.bemondo.ivr.inbox.Inbox;
import hu.bemondo.ivr.metrics.Metrics;
import hu.bemondo.ivr.pacing.SpeechStream;
import hu.bemondo.ivr.pacing.SynthesisPool;
import hu.bemondo.ivr.route.Prompt;
import hu.bemondo.ivr.route.Router;
import hu.bemondo.ivr.speech.Announcer;
import hu.bemondo.ivr.speech.ListedVoices;
import hu.bemondo.ivr.speech.SpeechSource;
import hu.bemondo.ivr.urlplayback.ClipShelf;
import hu.bemondo.runtime.script.BadInputException;
import hu.bemondo.runtime.script.Script;
import java.io.IOException;
import java.time.Clock;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Function;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;

/**
 * The running plugin. Safe for any thread.
 *
 * <pre>
 * call's thread   FastAGI or Stasis → switchboard → route → reader … → BEMONDO_STATUS
 * workers                                                     └→ phrases → 20 ms frames, or clips
 * event loops                                       AudioSocket or RTP ←┘            HTTP ←┘
 * </pre>
 */
public final class Server implements AutoCloseable {
  private static final Logger LOG = LogManager.getLogger(Server.class);

  /** Closed last to first. */
  private final Deque<AutoCloseable> parts = new ConcurrentLinkedDeque<>();

  private final ServerConfig config;
  private final Switchboard switchboard;
  private final ClipShelf shelf;
  private final AudioSocketServer audioSocket;
  private final HttpServer http;
  private final AgiServer agi;
  private final Optional<StasisApp> ari;
  private volatile boolean started;

  /** Listens by the time it returns. The announcer's voices should have been tested. */
  public Server(ServerConfig config, Announcer announcer) throws IOException {
    this(config, announcer, explainer(announcer));
  }

  /** With a source that only speaks, {@code /explain} refuses. */
  public Server(ServerConfig config, SpeechSource speech) throws IOException {
    this(
        config,
        speech,
        (message, options) -> {
          throw new BadInputException("this server's speech cannot be explained");
        });
  }

  private Server(ServerConfig config, SpeechSource speech, SpeechService.Explainer explainer)
      throws IOException {
    this.config = config;
    try {
      Metrics metrics = own(new Metrics());
      Directory directory = own(Directory.open(config.directory()));
      Inbox inbox =
          own(Inbox.open(config.inbox(), speech, config.voices(), directory, Clock.systemUTC()));
      ListedVoices voices = new ListedVoices(config.voices(), speech::languageOf);
      Router router = new Router(voices, directory, inbox);
      SynthesisPool pool = own(new SynthesisPool(config.workers(), System::nanoTime));
      Function<Prompt, SpeechStream> synthesis =
          prompt ->
              pool.open(metrics.timed(() -> speech.speak(prompt.message(), prompt.options())));
      EventLoops audio =
          own(
              new EventLoops(
                  "bemondo-audio",
                  Math.max(1, Runtime.getRuntime().availableProcessors() / 2),
                  Thread.MAX_PRIORITY));
      switchboard = new Switchboard(config.maxChannels(), pool::isBehind, metrics::countRequest);
      shelf = new ClipShelf(speech, pool, config.pbxKeepsAudio());
      audioSocket = new AudioSocketServer(config, audio);
      SpeechService service = new SpeechService(speech, explainer, pool, switchboard, voices);
      http =
          new HttpServer(
              config,
              own(new EventLoops("bemondo-http", 1)),
              new Endpoints(config, service, shelf, this::ailment, metrics::scrape));
      ari =
          config.ari().isEmpty()
              ? Optional.empty()
              : Optional.of(
                  own(
                      new StasisApp(
                          config,
                          switchboard,
                          router,
                          synthesis,
                          own(new EventLoops("bemondo-ari-io", 1)),
                          audio)));
      // Closed before the transports, which its calls need in order to be handed back.
      own(switchboard);
      agi =
          own(
              new AgiServer(
                  config,
                  switchboard,
                  router,
                  new Speakers(config, synthesis, audioSocket, shelf, http.port())));
      if (ari.isPresent()) {
        ari.get().start();
      }
      measure(metrics, pool, audio);
    } catch (IOException | RuntimeException e) {
      closeParts();
      throw e;
    }
    started = true;
    LOG.info(
        "Listening on {}: FastAGI port {}, AudioSocket port {}, HTTP port {}, up to {} channels",
        config.bindAddress().getHostAddress(),
        agi.port(),
        audioSocket.port(),
        http.port(),
        config.maxChannels());
  }

  public int agiPort() {
    return agi.port();
  }

  public int audioSocketPort() {
    return audioSocket.port();
  }

  public int httpPort() {
    return http.port();
  }

  /** Whether {@code /health} answers 200. */
  public boolean isHealthy() {
    return ailment().isEmpty();
  }

  /** Whether no call holds a channel, a connection, a clip or a place in Stasis. */
  public boolean isIdle() {
    return switchboard.activeCalls()
            + agi.openCount()
            + audioSocket.openCount()
            + shelf.openCount()
            + ari.map(StasisApp::openCount).orElse(0)
        == 0;
  }

  /** Takes no more requests, and gives those in progress {@code drain.seconds} to finish. */
  public void drain() throws IOException, InterruptedException {
    // A closed port makes a load balancer try another node at once, which BUSY would not.
    agi.close();
    LOG.info(
        "Draining {} requests, for up to {} s",
        switchboard.activeCalls(),
        config.drainTime().toSeconds());
    switchboard.drain(config.drainTime());
  }

  /** Ends running requests with ERROR, so that their dialplans go on, and frees everything. */
  @Override
  public void close() throws IOException {
    closeParts();
  }

  private Optional<String> ailment() {
    if (!started) {
      return Optional.of("starting");
    }
    if (switchboard.isDraining()) {
      return Optional.of("stopping");
    }
    return ari.filter(app -> !app.isConnected()).map(app -> "not connected to ARI");
  }

  private void measure(Metrics metrics, SynthesisPool pool, EventLoops audio) {
    metrics.gauge("calls.active", "Requests that hold a channel", switchboard::activeCalls);
    metrics.gauge("calls.limit", "The channels setting", config::maxChannels);
    metrics.gauge(
        "sockets.open",
        "FastAGI, AudioSocket and HTTP connections",
        () -> agi.openCount() + audioSocket.openCount() + http.openCount());
    metrics.gauge(
        "ari.channels",
        "Callers and media channels in Stasis",
        () -> ari.map(StasisApp::openCount).orElse(0));
    metrics.gauge("clips.offered", "Sentences that Asterisk may download", shelf::openCount);
    metrics.gauge("synthesis.waiting", "Phrases that wait for a worker", pool::waitingTurns);
    metrics.gauge("healthy", "1 if /health answers 200", () -> isHealthy() ? 1 : 0);
    metrics.counter(
        "late.ticks", "5 ms ticks of the audio timer over 40 ms late", audio::lateTicks);
    // The first scrape loads many classes, and should not do so among calls.
    metrics.scrape();
  }

  private <T extends AutoCloseable> T own(T part) {
    parts.push(part);
    return part;
  }

  private void closeParts() {
    for (AutoCloseable part = parts.poll(); part != null; part = parts.poll()) {
      try {
        part.close();
      } catch (Exception e) {
        LOG.warn("Could not close {}: {}", part.getClass().getSimpleName(), e.getMessage());
      }
    }
  }

  private static SpeechService.Explainer explainer(Announcer announcer) {
    return (message, options) -> {
      Script script = announcer.read(message, options);
      return Explanation.of(script, announcer.explain(script, options), options.rate());
    };
  }
}
