package hu.bemondo.load.lab;

import static java.nio.charset.StandardCharsets.UTF_8;

import hu.bemondo.load.sip.Phone;
import hu.bemondo.load.watch.FreePort;
import io.netty.util.NetUtil;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * A real Asterisk on loopback that runs the shipped dialplan against one Bemondó server. Each lab
 * has its own folder and SIP port, so several can run at once. Safe for any thread.
 */
public final class Lab implements AutoCloseable {
  interface Condition {
    boolean holds() throws IOException;
  }

  /** Asterisk cuts every substitution in a dialplan at this length. */
  private static final int MAX_VARIABLE_BYTES = 4095;

  private static final Pattern CACHED_FILE = Pattern.compile("(?m)^\\s+/(\\S*bucket\\S+)");
  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final long POLL_NANOS = 50_000_000;
  private static final List<String> TEMPLATES =
      List.of("ari", "asterisk", "extensions", "http", "logger", "modules", "pjsip", "rtp");

  private final AtomicInteger callCount = new AtomicInteger();
  private final Path root;
  private final Path folder;
  private final InetSocketAddress sipAddress;
  private final AriAccess ari;
  private volatile TetheredProcess asterisk;

  private Lab(Path root, int agiPort, String extraDialplan) throws IOException {
    this.root = root;
    Path runs = Files.createDirectories(root.resolve("labs"));
    sweep(runs);
    folder = Files.createTempDirectory(runs, ProcessHandle.current().pid() + "-");
    sipAddress = new InetSocketAddress(NetUtil.LOCALHOST4, FreePort.udp(NetUtil.LOCALHOST4));
    Path password = Files.writeString(folder.resolve("ari.password"), UUID.randomUUID().toString());
    ari = new AriAccess(URI.create("http://127.0.0.1:" + FreePort.tcp() + "/ari"), "lab", password);
    for (String name : TEMPLATES) {
      Files.writeString(
          folder.resolve(name + ".conf"),
          Dialplans.labFile(name + ".conf")
              .replace("@RUN@", folderInChroot())
              .replace("@ARI_PORT@", String.valueOf(ari.url().getPort()))
              .replace("@ARI_USER@", ari.user())
              .replace("@ARI_PASSWORD@", ari.password())
              .replace("@SIP_PORT@", String.valueOf(sipAddress.getPort())));
    }
    writeDialplan(agiPort, extraDialplan);
    asterisk = launch();
  }

  /**
   * Fetches Asterisk if need be, starts it and waits until it takes calls.
   *
   * @param extraDialplan extensions to offer beside the shipped ones; in both, {@code
   *     agi://127.0.0.1/} gets the port
   * @throws LabUnavailableException if this machine cannot fetch or run Asterisk
   */
  public static Lab start(Path cache, int agiPort, String extraDialplan, Consumer<String> progress)
      throws IOException {
    return start(cache, AsteriskSeries.CURRENT, agiPort, extraDialplan, progress);
  }

  /** The same, with a choice of Asterisk. */
  public static Lab start(
      Path cache,
      AsteriskSeries series,
      int agiPort,
      String extraDialplan,
      Consumer<String> progress)
      throws IOException {
    Lab lab = new Lab(AsteriskRoot.obtain(cache, series, progress), agiPort, extraDialplan);
    try {
      lab.awaitBoot();
      return lab;
    } catch (IOException | RuntimeException e) {
      lab.close();
      throw e;
    }
  }

  public InetSocketAddress sipAddress() {
    return sipAddress;
  }

  public AriAccess ari() {
    return ari;
  }

  /** Replaces what {@link #start} was given, as for a server that needed {@link #ari} first. */
  public void loadDialplan(int agiPort, String extraDialplan) throws IOException {
    writeDialplan(agiPort, extraDialplan);
    console("dialplan reload");
  }

  /** Kills Asterisk, calls and all, and starts it again on the same ports. */
  public synchronized void restart() throws IOException {
    asterisk.close();
    Files.deleteIfExists(folder.resolve("asterisk.ctl"));
    asterisk = launch();
    awaitBoot();
  }

  /** The size of each file that URL playback has left on Asterisk's disk. */
  public List<Long> mediaCacheFileBytes() throws IOException {
    List<Long> sizes = new ArrayList<>();
    for (var file : CACHED_FILE.matcher(console("media cache show all")).results().toList()) {
      sizes.add(Files.size(root.resolve(file.group(1))));
    }
    return sizes;
  }

  /** Calls an extension, with the given channel variables set before it runs. */
  public LabCall dial(String extension, Map<String, String> variables) throws IOException {
    String callerId = String.valueOf(callCount.incrementAndGet());
    Path call = Files.createDirectories(folder.resolve("calls").resolve(callerId));
    for (var variable : variables.entrySet()) {
      byte[] value = variable.getValue().getBytes(UTF_8);
      if (value.length > MAX_VARIABLE_BYTES) {
        throw new IOException(
            variable.getKey() + " is over " + MAX_VARIABLE_BYTES + " bytes, a dialplan's limit");
      }
      Files.write(call.resolve(variable.getKey()), value);
    }
    Files.writeString(call.resolve("names.txt"), String.join(",", variables.keySet()));
    return new LabCall(
        Phone.dial(sipAddress, callerId, extension), callerId, folder.resolve("reports.log"));
  }

  /** Runs a command of Asterisk's console and returns what it printed. */
  public String console(String command) throws IOException {
    Process process =
        new ProcessBuilder(commandLine("-rx", command)).redirectErrorStream(true).start();
    try (InputStream output = process.getInputStream()) {
      return new String(output.readAllBytes(), UTF_8);
    }
  }

  /** Such as "Asterisk 22.10.1". */
  public String version() throws IOException {
    return console("core show version").split("[+~]| built", 2)[0];
  }

  /**
   * For a machine that Asterisk shares with a load. Each frame wakes one of its threads, and would
   * otherwise stop the sender, with hundreds of frames still to send, until that thread has run.
   */
  public void yieldToSenders() throws IOException {
    Path log = folder.resolve("priority.log");
    String script = "chrt --all-tasks --batch --pid 0 $0 && renice --priority 8 --pgrp $0";
    if (!TetheredProcess.succeeds(log, "sh", "-c", script, String.valueOf(pid()))) {
      throw new IOException("cannot lower Asterisk's priority: " + TetheredProcess.lastLines(log));
    }
  }

  /** Asterisk's process id. */
  public long pid() {
    return asterisk.pid();
  }

  @Override
  public void close() throws IOException {
    asterisk.close();
    AsteriskRoot.delete(folder);
  }

  static boolean eventually(Condition condition) throws IOException {
    long deadlineNanos = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.holds()) {
      if (System.nanoTime() - deadlineNanos > 0) {
        return false;
      }
      LockSupport.parkNanos(POLL_NANOS);
    }
    return true;
  }

  private void writeDialplan(int agiPort, String extraDialplan) throws IOException {
    String dialplan =
        Dialplans.shipped("extensions.conf")
            + Dialplans.shipped("ari.conf")
            + "\n[extra]\n"
            + extraDialplan;
    Files.writeString(
        folder.resolve("bemondo.conf"),
        dialplan.replace("agi://127.0.0.1/", "agi://127.0.0.1:" + agiPort + "/"));
  }

  private TetheredProcess launch() throws IOException {
    // Its downloads must stay on loopback, whatever proxy the environment names.
    List<String> line = new ArrayList<>(List.of("env", "no_proxy=*"));
    line.addAll(commandLine("-f"));
    return new TetheredProcess(folder.resolve("console.log"), line);
  }

  private void awaitBoot() throws IOException {
    Condition booted =
        () ->
            Files.exists(folder.resolve("asterisk.ctl"))
                && console("core waitfullybooted").contains("fully booted");
    if (!eventually(() -> !asterisk.isAlive() || booted.holds()) || !asterisk.isAlive()) {
      throw new LabUnavailableException("Asterisk did not start (" + asterisk.lastLines() + ")");
    }
  }

  private List<String> commandLine(String... options) {
    String config = folderInChroot() + "/asterisk.conf";
    List<String> line =
        new ArrayList<>(
            List.of("/usr/sbin/chroot", root.toString(), "/usr/sbin/asterisk", "-C", config));
    line.addAll(List.of(options));
    return line;
  }

  private String folderInChroot() {
    return "/" + root.relativize(folder);
  }

  /** Deletes the folders of labs whose JVM was killed. */
  private static void sweep(Path runs) throws IOException {
    try (DirectoryStream<Path> folders = Files.newDirectoryStream(runs, "[0-9]*-*")) {
      for (Path folder : folders) {
        long owner = Long.parseLong(folder.getFileName().toString().split("-", 2)[0]);
        if (ProcessHandle.of(owner).isEmpty()) {
          AsteriskRoot.delete(folder);
        }
      }
    }
  }
}
