package hu.bemondo.load.watch;

import hu.bemondo.ivr.cli.Main;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code bemondo serve} in a JVM of its own, with its settings and logs in a folder. */
public final class ServerProcess implements AutoCloseable {
  /** Long enough to install a voice. */
  private static final Duration START_TIME = Duration.ofMinutes(20);

  private static final Duration POLL_TIME = Duration.ofMillis(200);
  private static final Duration ANSWER_TIME = Duration.ofSeconds(60);
  private static final Pattern LIVE_BYTES = Pattern.compile("(?m)^Total +\\d+ +(\\d+)");

  private static final double MEGABYTE = 1 << 20;

  private final Path folder;
  private final GcLog gcLog;
  private final Child child;
  private final Proc proc;
  private final URI health;
  private int pausesSeen;

  private ServerProcess(
      List<String> bemondo,
      Map<String, String> settings,
      Map<String, String> environment,
      Path folder)
      throws IOException {
    this.folder = folder;
    gcLog = gcLogIn(folder);
    Map<String, String> all = new TreeMap<>(settings);
    all.putIfAbsent("audiosocket.port", "0");
    all.putIfAbsent("http.port", String.valueOf(FreePort.tcp()));
    health = URI.create("http://127.0.0.1:" + all.get("http.port") + "/health");
    List<String> lines = new ArrayList<>();
    all.forEach((name, value) -> lines.add(name + " = " + value));
    Path config = Files.write(folder.resolve("server.conf"), lines);

    List<String> command = new ArrayList<>(bemondo);
    command.addAll(List.of("serve", "--config", config.toString()));
    child = new Child(command, environment, folder.resolve("server.log"));
    proc = new Proc(child.handle().pid());
  }

  /** With this JVM's class path and options, and a log of collections for its footprint. */
  public static ServerProcess watched(
      String heap, Map<String, String> settings, Map<String, String> environment, Path folder)
      throws IOException {
    List<String> java =
        Jvm.likeThis(Main.class.getName(), "-Xmx" + heap, gcLogIn(folder).jvmOption());
    return new ServerProcess(java, settings, environment, folder);
  }

  /** Just as its user would start it, so it has no {@link #footprint}. */
  public static ServerProcess launched(Map<String, String> settings, Path folder)
      throws IOException {
    return new ServerProcess(Jvm.bemondo(), settings, Map.of(), folder);
  }

  /** Returns once the server says that it is warm and, if it uses ARI, connected. */
  public void awaitHealth() throws IOException {
    Instant deadline = Instant.now().plus(START_TIME);
    while (!isHealthy()) {
      if (child.endsWithin(POLL_TIME) || Instant.now().isAfter(deadline)) {
        throw new IOException("the server did not start: " + child.lastWords());
      }
    }
  }

  public ProcessHandle handle() {
    return child.handle();
  }

  /** Without disturbing the server, so the heap may hold old garbage too. */
  public Footprint footprint() throws IOException {
    requireAlive();
    return footprint(gcLog.heapMb());
  }

  /** After a full collection, which stops the server for a moment. Needs the JDK's jcmd. */
  public Footprint collectedFootprint() throws IOException {
    requireAlive();
    List<String> command = List.of(Jvm.tool("jcmd"), "" + proc.pid(), "GC.class_histogram");
    try (Child jcmd = new Child(command, Map.of(), folder.resolve("server-heap.txt"))) {
      Matcher total = LIVE_BYTES.matcher(jcmd.succeedsWithin(ANSWER_TIME) ? jcmd.output() : "");
      if (!total.find()) {
        throw new IOException("jcmd, from the JDK, did not measure the heap: " + jcmd.lastWords());
      }
      return footprint(Long.parseLong(total.group(1)) / MEGABYTE);
    }
  }

  /** The longest pause for collection since this was last asked. */
  public double takeLongestPauseMillis() throws IOException {
    List<Double> pauses = gcLog.pauseMillis();
    List<Double> fresh = pauses.subList(pausesSeen, pauses.size());
    pausesSeen = pauses.size();
    return fresh.stream().mapToDouble(Double::doubleValue).max().orElse(0);
  }

  @Override
  public void close() {
    child.close();
  }

  private static GcLog gcLogIn(Path folder) {
    return new GcLog(folder.resolve("server-gc.log"));
  }

  /** In Prometheus's text format. */
  public String metrics() throws IOException {
    URL address = health.resolve("/metrics").toURL();
    try (InputStream in = address.openConnection(Proxy.NO_PROXY).getInputStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private boolean isHealthy() {
    try {
      HttpURLConnection request = (HttpURLConnection) health.toURL().openConnection(Proxy.NO_PROXY);
      request.setReadTimeout((int) ANSWER_TIME.toMillis());
      // A connection kept alive would be counted among the server's sockets.
      request.setRequestProperty("Connection", "close");
      int status = request.getResponseCode();
      request.disconnect();
      return status == HttpURLConnection.HTTP_OK;
    } catch (IOException notYet) {
      return false;
    }
  }

  private void requireAlive() throws IOException {
    if (!child.handle().isAlive()) {
      throw new IOException("the server died: " + child.lastWords());
    }
  }

  private Footprint footprint(double heapMb) throws IOException {
    return new Footprint(
        Math.round(heapMb * 100) / 100.0,
        Math.round(proc.status("VmRSS") / 102.4) / 10.0,
        (int) proc.status("Threads"),
        proc.sockets());
  }
}
