package hu.bemondo.load.directory;

import com.sun.security.auth.module.UnixSystem;
import hu.bemondo.load.lab.Dialplans;
import hu.bemondo.load.watch.FreePort;
import hu.bemondo.load.watch.Scratch;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;

/** Debian's PostgreSQL on loopback, in a temporary folder. Owned by the thread that made it. */
final class PostgresCluster implements AutoCloseable {
  private static final Path RELEASES = Path.of("/usr/lib/postgresql");
  private static final String USER = "bemondo";
  private static final int START_POLLS = 1200;
  private static final long POLL_NANOS = 50_000_000;

  /**
   * The server quits when our pipe closes, so it cannot outlive even a killed JVM. The signal goes
   * to its group, whose number cannot pass to a stranger while the waiting shell is in it.
   */
  private static final String TETHER =
      "exec 3<&0; (read -r _ <&3; kill -QUIT -$$) & exec \"$@\" </dev/null 3<&-";

  private final boolean root = new UnixSystem().getUid() == 0;
  private final String password = UUID.randomUUID().toString();
  private final Path programs = programs();
  private final Path folder = Files.createTempDirectory("bemondo-postgres");
  private final int port = FreePort.tcp();
  private @Nullable Process server;

  private PostgresCluster() throws IOException {}

  /** A running cluster with the shipped schema and no records. */
  static PostgresCluster create() throws IOException, SQLException {
    PostgresCluster cluster = new PostgresCluster();
    try {
      cluster.initialise();
      cluster.start();
      cluster.execute(Dialplans.shipped("directory.sql"));
      return cluster;
    } catch (IOException | SQLException | RuntimeException e) {
      cluster.close();
      throw e;
    }
  }

  /** The lines of server.conf that lead here. */
  String settings() {
    return "directory.jdbc.url = %s\ndirectory.jdbc.user = %s\ndirectory.jdbc.password.file = %s\n"
        .formatted(url(), USER, folder.resolve("password"));
  }

  Connection connect() throws SQLException {
    return DriverManager.getConnection(url(), USER, password);
  }

  void execute(String sql) throws SQLException {
    try (Connection connection = connect();
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  /** Adds the records of a file that has the columns of the shipped sample. */
  void copy(Path csv) throws IOException, SQLException {
    String copy = "COPY directory (name, address, phone, mobile, extension) FROM STDIN CSV HEADER";
    try (Connection connection = connect();
        Reader rows = Files.newBufferedReader(csv)) {
      connection.unwrap(PGConnection.class).getCopyAPI().copyIn(copy, rows);
    }
    execute("ANALYZE directory");
  }

  /** Does nothing if the server runs. */
  void start() throws IOException {
    if (server != null) {
      return;
    }
    Process started =
        launch(
            List.of("setsid", "sh", "-c", TETHER, "sh", programs.resolve("postgres").toString()),
            "-D data -h 127.0.0.1 -p " + port + " -c unix_socket_directories= -c fsync=off");
    server = started;
    for (int poll = 0; !answers(); poll++) {
      if (!started.isAlive() || poll == START_POLLS) {
        throw new IOException("PostgreSQL did not start: " + Files.readString(log()));
      }
      LockSupport.parkNanos(POLL_NANOS);
    }
  }

  /** Stops at once, as in a crash. */
  void stop() throws IOException {
    if (server != null) {
      server.getOutputStream().close();
      server.onExit().join();
      server = null;
    }
  }

  /** The server and its workers. */
  List<ProcessHandle> processes() {
    Process running = Objects.requireNonNull(server);
    return Stream.concat(Stream.of(running.toHandle()), running.descendants()).toList();
  }

  @Override
  public void close() throws IOException {
    stop();
    Scratch.delete(folder);
  }

  private void initialise() throws IOException {
    Files.writeString(folder.resolve("password"), password + "\n");
    if (root) {
      Files.setOwner(
          folder,
          folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("postgres"));
    }
    Process initdb =
        launch(
            List.of(programs.resolve("initdb").toString(), "-U", USER),
            "-D data -E UTF8 --no-locale --no-sync -A scram-sha-256 --pwfile password");
    if (initdb.onExit().join().exitValue() != 0) {
      throw new IOException("initdb failed: " + Files.readString(log()));
    }
  }

  private Process launch(List<String> command, String options) throws IOException {
    List<String> line = new ArrayList<>();
    if (root) {
      // PostgreSQL refuses to run as root.
      line.addAll(List.of("setpriv", "--reuid=postgres", "--regid=postgres", "--init-groups"));
    }
    line.addAll(command);
    line.addAll(List.of(options.split(" ", -1)));
    return new ProcessBuilder(line)
        .directory(folder.toFile())
        .redirectErrorStream(true)
        .redirectOutput(log().toFile())
        .start();
  }

  private boolean answers() {
    try {
      execute("SELECT 1");
      return true;
    } catch (SQLException e) {
      return false;
    }
  }

  private String url() {
    return "jdbc:postgresql://127.0.0.1:" + port + "/postgres";
  }

  private Path log() {
    return folder.resolve("log");
  }

  private static Path programs() throws IOException {
    try (Stream<Path> releases = Files.isDirectory(RELEASES) ? Files.list(RELEASES) : Stream.of()) {
      return releases
          .map(release -> release.resolve("bin"))
          .filter(bin -> Files.exists(bin.resolve("initdb")))
          .max(Comparator.naturalOrder())
          .orElseThrow(() -> new IOException("no PostgreSQL; run: apt-get install postgresql"));
    }
  }
}
