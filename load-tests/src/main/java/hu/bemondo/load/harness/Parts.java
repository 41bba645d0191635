package hu.bemondo.load.harness;

import hu.bemondo.ivr.speech.Folders;
import hu.bemondo.load.lab.Dialplans;
import hu.bemondo.load.lab.Lab;
import hu.bemondo.load.simulated.SimulatedPbx;
import hu.bemondo.load.sipp.SipCalls;
import hu.bemondo.load.traffic.MediaLoop;
import hu.bemondo.load.traffic.Pbx;
import hu.bemondo.load.traffic.Transport;
import hu.bemondo.load.watch.CpuReading;
import hu.bemondo.load.watch.FreePort;
import hu.bemondo.load.watch.ServerProcess;
import io.netty.util.NetUtil;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Starts and connects what a {@link Setup} asks for: the generator, a PBX and a server. */
final class Parts implements Closeable {
  /** What the PBX still holds. */
  record Leftovers(int channels, int bridges) {}

  private final MediaLoop loop = new MediaLoop();
  private final Map<String, String> settings = new HashMap<>();
  private final Map<String, String> environment = new HashMap<>();
  private final Setup setup;
  private final Consumer<String> progress;
  private @Nullable Lab lab;
  private @Nullable Pbx pbx;
  private @Nullable ServerProcess server;
  private String pbxName = "simulated";

  Parts(Setup setup, Consumer<String> progress) throws IOException {
    this.setup = setup;
    this.progress = progress;
    try {
      InetSocketAddress agi = setup.ownServer() == null ? FreePort.tcpAddress() : setup.ownServer();
      pbx = setup.sip() ? realPbx(agi) : simulatedPbx(agi);
      if (setup.startsServer()) {
        startServer(agi);
      }
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
  }

  /** The load dialplan for the lab, in which the server and the generator have these addresses. */
  static String dialplan(InetSocketAddress agi, InetSocketAddress control) throws IOException {
    return "exten => load,1,Goto(bemondo-load,load,1)\n"
        + Dialplans.shipped("load.conf")
            .replace("//127.0.0.1:4580/", "//" + NetUtil.toSocketAddressString(control) + "/")
            .replace("//127.0.0.1/", "//" + NetUtil.toSocketAddressString(agi) + "/");
  }

  MediaLoop loop() {
    return loop;
  }

  Pbx pbx() {
    return Objects.requireNonNull(pbx);
  }

  String pbxName() {
    return pbxName;
  }

  @Nullable ServerProcess server() {
    return server;
  }

  Map<String, ProcessHandle> processes() {
    Map<String, ProcessHandle> processes = new LinkedHashMap<>();
    if (server != null) {
      processes.put(CpuReading.SERVER, server.handle());
    }
    if (lab != null) {
      ProcessHandle.of(lab.pid()).ifPresent(process -> processes.put("asterisk", process));
    }
    if (pbx instanceof SipCalls calls) {
      calls.sipp().ifPresent(process -> processes.put("sipp", process));
    }
    processes.put("generator", ProcessHandle.current());
    return processes;
  }

  Leftovers leftovers() throws IOException {
    if (pbx instanceof SimulatedPbx simulated) {
      return new Leftovers(simulated.channelCount(), simulated.bridgeCount());
    }
    return leftovers(Objects.requireNonNull(lab));
  }

  static Leftovers leftovers(Lab asterisk) throws IOException {
    String channels = asterisk.console("core show channels count");
    String bridges = asterisk.console("bridge show all");
    if (!channels.contains("active channel") || !bridges.contains("Bridge-ID")) {
      throw new IOException("Asterisk does not answer: " + channels.strip());
    }
    return new Leftovers(
        Integer.parseInt(channels.replaceFirst("(?s).*?(\\d+) active channel.*", "$1")),
        (int)
            bridges.lines().filter(line -> !line.isBlank() && !line.contains("Bridge-ID")).count());
  }

  @Override
  @SuppressWarnings("try") // Named only to be closed.
  public void close() throws IOException {
    try (loop;
        Lab asterisk = lab;
        ServerProcess started = server) {
      if (pbx != null) {
        pbx.close();
      }
    }
  }

  private Pbx simulatedPbx(InetSocketAddress agi) throws IOException {
    if (setup.transport() != Transport.ARI) {
      return SimulatedPbx.overAgi(loop, agi, setup.transport(), setup.callerAudio());
    }
    InetSocketAddress ari = FreePort.tcpAddress();
    String password = UUID.randomUUID().toString();
    useAri("http://" + NetUtil.toSocketAddressString(ari) + "/ari", "load", password);
    return SimulatedPbx.overAri(loop, ari, "load", password, setup.callerAudio());
  }

  private void useAri(String url, String user, String password) {
    settings.put("ari.url", url);
    settings.put("ari.user", user);
    environment.put("BEMONDO_ARI_PASSWORD", password);
  }

  private Pbx realPbx(InetSocketAddress agi) throws IOException {
    InetSocketAddress sip = setup.ownPbx();
    InetSocketAddress control = setup.control();
    if (sip == null) {
      control = FreePort.tcpAddress();
      progress.accept("Starting Asterisk");
      lab =
          Lab.start(
              Folders.fromEnvironment().cache(), agi.getPort(), dialplan(agi, control), progress);
      lab.yieldToSenders();
      sip = lab.sipAddress();
      if (setup.transport() == Transport.ARI) {
        useAri(lab.ari().url().toString(), lab.ari().user(), lab.ari().password());
      } else {
        settings.put("transport", setup.transport().label());
      }
      pbxName = lab.version();
    } else {
      pbxName = NetUtil.toSocketAddressString(sip);
    }
    return new SipCalls(
        loop,
        new SipCalls.Setup(sip, control, setup.transport(), setup.callerAudio(), setup.folder()),
        progress);
  }

  private void startServer(InetSocketAddress agi) throws IOException {
    settings.put("agi.port", String.valueOf(agi.getPort()));
    settings.put("lang", setup.speech().language());
    settings.put("rate", String.valueOf(setup.speech().rate()));
    Optional.ofNullable(setup.speech().voice()).ifPresent(voice -> settings.put("voices", voice));
    settings.putAll(setup.settings());
    progress.accept("Starting the server, with a heap of " + setup.heap());
    server = ServerProcess.watched(setup.heap(), settings, environment, setup.folder());
    server.awaitHealth();
  }
}
