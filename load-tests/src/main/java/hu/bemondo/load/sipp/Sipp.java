package hu.bemondo.load.sipp;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import com.sun.security.auth.module.UnixSystem;
import hu.bemondo.load.traffic.Plan;
import hu.bemondo.load.watch.Child;
import hu.bemondo.load.watch.FreePort;
import io.netty.util.NetUtil;
import java.io.IOException;
import java.io.InputStream;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Consumer;

/** SIPp, keeping the calls of one run up. Any thread may ask it to hang one up. */
final class Sipp implements AutoCloseable {
  private static final String INSTALL =
      "apt-get update -qq; DEBIAN_FRONTEND=noninteractive"
          + " apt-get install -y -qq --no-install-recommends sip-tester";
  private static final Duration INSTALL_TIME = Duration.ofMinutes(10);
  private static final Duration QUIT_TIME = Duration.ofSeconds(20);

  private final String callIdSuffix = "-" + UUID.randomUUID();
  private final DatagramSocket socket;
  private final InetSocketAddress signalling;
  private final InetSocketAddress control;
  private final Path statistics;
  private final Child child;

  Sipp(InetAddress local, InetSocketAddress pbx, Plan plan, List<Integer> rtpPorts, Path folder)
      throws IOException {
    Path scenario = folder.resolve("caller.xml");
    try (InputStream in = Sipp.class.getResourceAsStream("caller.xml")) {
      Files.copy(Objects.requireNonNull(in), scenario, REPLACE_EXISTING);
    }
    List<String> rows = new ArrayList<>(List.of("SEQUENTIAL"));
    rtpPorts.forEach(port -> rows.add(port + ";"));
    Path ports = Files.write(folder.resolve("rtp-ports.csv"), rows);
    statistics = folder.resolve("sipp.csv");
    Files.deleteIfExists(statistics);
    signalling = new InetSocketAddress(local, FreePort.udp(local));
    control = new InetSocketAddress(NetUtil.LOCALHOST4, FreePort.udp(NetUtil.LOCALHOST4));

    List<String> command = new ArrayList<>();
    for (List<?> option :
        List.<List<?>>of(
            List.of("sipp", NetUtil.toSocketAddressString(pbx), "-s", "load", "-nostdin"),
            List.of("-sf", scenario, "-inf", ports, "-cid_str", "%u" + callIdSuffix),
            List.of("-i", local.getHostAddress(), "-p", signalling.getPort(), "-bind_local"),
            List.of("-mi", "127.0.0.1", "-ci", "127.0.0.1", "-cp", control.getPort()),
            List.of("-l", plan.channels(), "-r", plan.arrivalsPerSecond()),
            // SIPp does no timing here, and a coarser clock costs less.
            List.of("-timer_resol", 10, "-f", 3600, "-buff_size", 4 << 20),
            List.of("-trace_stat", "-stf", statistics, "-fd", 1),
            // A soak starts SIPp for each round, and a failure in any of them must stay on record.
            List.of("-trace_err", "-error_overwrite", false),
            List.of("-error_file", folder.resolve("sipp-errors.log")))) {
      option.forEach(word -> command.add(word.toString()));
    }
    child = new Child(command, Map.of(), folder.resolve("sipp.log"));
    socket = new DatagramSocket(0, local);
  }

  static void installIfMissing(Path folder, Consumer<String> progress) throws IOException {
    Path log = folder.resolve("install.log");
    if (succeeds("command -v sipp", log)) {
      return;
    }
    String advice = "SIP calls need SIPp; as root, run: apt-get install sip-tester";
    if (new UnixSystem().getUid() != 0) {
      throw new IOException(advice);
    }
    progress.accept("Installing SIPp (the package sip-tester)");
    if (!succeeds(INSTALL, log)) {
      throw new IOException(advice);
    }
  }

  ProcessHandle handle() {
    return child.handle();
  }

  /** The scenario answers this cue with a BYE to the PBX. */
  void hangUp(String callNumber) throws IOException {
    String cue =
        """
        INFO sip:caller SIP/2.0
        Via: SIP/2.0/UDP generator;branch=z9hG4bK-%1$s
        From: <sip:generator>
        To: <sip:caller>
        Call-ID: %1$s%2$s
        CSeq: 1 INFO
        Content-Length: 0

        """;
    send(cue.formatted(callNumber, callIdSuffix).replace("\n", "\r\n"), signalling);
  }

  /** Lets the calls that are up go on, and places no more. */
  void stopDialling() throws IOException {
    if (!child.handle().isAlive()) {
      throw new IOException("SIPp stopped early: " + child.lastWords());
    }
    send("q", control);
  }

  /** Waits for SIPp to end, and counts the calls that it saw fail or could not end. */
  int awaitFailures() throws IOException {
    if (!child.endsWithin(QUIT_TIME)) {
      child.close();
    }
    List<String> rows = Files.readAllLines(statistics, US_ASCII);
    List<String> columns = List.of(rows.get(0).split(";"));
    String[] last = rows.get(rows.size() - 1).split(";", -1);
    return Integer.parseInt(last[columns.indexOf("TotalCallCreated")])
        - Integer.parseInt(last[columns.indexOf("SuccessfulCall(C)")]);
  }

  @Override
  public void close() {
    socket.close();
    child.close();
  }

  private void send(String text, InetSocketAddress to) throws IOException {
    byte[] bytes = text.getBytes(US_ASCII);
    socket.send(new DatagramPacket(bytes, bytes.length, to));
  }

  private static boolean succeeds(String script, Path log) throws IOException {
    try (Child shell = new Child(List.of("sh", "-c", script), Map.of(), log)) {
      return shell.succeedsWithin(INSTALL_TIME);
    }
  }
}
