package hu.bemondo.ivr.inbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.locks.LockSupport;

/** A real IMAP server on loopback, with a certificate for "localhost". It ends with this JVM. */
final class Dovecot implements AutoCloseable {
  static final Path PROGRAM = Path.of("/usr/sbin/dovecot");

  private static final String SETTINGS =
      """
      base_dir = @HOME@/run
      state_dir = @HOME@/run
      log_path = @HOME@/log
      protocols = imap
      listen = 127.0.0.1
      ssl = required
      ssl_cert = <@HOME@/localhost.pem
      ssl_key = <@HOME@/localhost.key
      auth_failure_delay = 0
      first_valid_uid = 1
      default_internal_user = @USER@
      default_internal_group = @GROUP@
      default_login_user = @USER@
      mail_location = maildir:@HOME@/mail/%u
      passdb {
        driver = passwd-file
        args = @HOME@/users
      }
      userdb {
        driver = static
        args = uid=@USER@ gid=@GROUP@
      }
      service anvil {
        chroot =
        unix_listener anvil-auth-penalty {
          mode = 0
        }
      }
      service imap-login {
        chroot =
        inet_listener imap {
          port = 0
        }
        inet_listener imaps {
          port = @PORT@
        }
      }
      """;

  final int port;
  private final Path home;
  private Process process;

  /** Each user's password is given as {@code name:{PLAIN}password} lines. */
  Dovecot(Path home, String users) throws Exception {
    this.home = home;
    try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = probe.getLocalPort();
    }
    open(home);
    open(Files.createDirectory(home.resolve("mail")));
    certificate("localhost");
    Files.writeString(home.resolve("users"), users);
    // Dovecot refuses to handle mail as root.
    String user = System.getProperty("user.name");
    boolean root = user.equals("root");
    String group = String.valueOf(Files.getAttribute(home, "posix:group"));
    Files.writeString(
        home.resolve("dovecot.conf"),
        SETTINGS
            .replace("@HOME@", home.toString())
            .replace("@PORT@", String.valueOf(port))
            .replace("@USER@", root ? "nobody" : user)
            .replace("@GROUP@", root ? "nogroup" : group));
    start();
  }

  Path certificate(String file) throws Exception {
    String command =
        "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2"
            + " -subj /CN=localhost -addext subjectAltName=DNS:localhost"
            + " -keyout %1$s.key -out %1$s.pem".formatted(file);
    assertThat(run(command.split(" ")).waitFor()).isZero();
    return home.resolve(file + ".pem");
  }

  /** Puts a message in a user's {@code cur} folder, and gives that folder. */
  Path deliver(String user, String name, String message) throws IOException {
    Path maildir = open(Files.createDirectories(home.resolve("mail").resolve(user)));
    open(Files.createDirectories(maildir.resolve("new")));
    open(Files.createDirectories(maildir.resolve("tmp")));
    Path cur = open(Files.createDirectories(maildir.resolve("cur")));
    open(Files.writeString(cur.resolve(name), message));
    return cur;
  }

  void start() throws IOException {
    // A shell in the server's own group stops that group when our end of the pipe closes.
    String tether = "exec 3<&0; (read -r _ <&3; kill -KILL -$$) & exec \"$@\" </dev/null 3<&-";
    process =
        run("setsid", "sh", "-c", tether, "sh", PROGRAM.toString(), "-F", "-c", "dovecot.conf");
    for (int tries = 0; tries < 600; tries++) {
      try {
        new Socket(InetAddress.getLoopbackAddress(), port).close();
        return;
      } catch (IOException e) {
        LockSupport.parkNanos(50_000_000);
      }
    }
    close();
    throw new IOException(Files.readString(home.resolve("output")));
  }

  @Override
  public void close() throws IOException {
    process.getOutputStream().close();
    process.onExit().join();
    Files.deleteIfExists(home.resolve("run/master.pid"));
  }

  private Process run(String... command) throws IOException {
    return new ProcessBuilder(command)
        .directory(home.toFile())
        .redirectErrorStream(true)
        .redirectOutput(home.resolve("output").toFile())
        .start();
  }

  private static Path open(Path path) throws IOException {
    return Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwxrwxrwx"));
  }
}
