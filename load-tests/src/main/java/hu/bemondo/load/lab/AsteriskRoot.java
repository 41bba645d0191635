package hu.bemondo.load.lab;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import com.sun.security.auth.module.UnixSystem;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/**
 * A minimal Debian with Asterisk, in the user's cache. Stable Debian has no Asterisk package, and a
 * tree of its own leaves the host's package sources alone. Processes may fetch at once; the threads
 * of one process may not.
 */
final class AsteriskRoot {
  /** Fills an empty folder. */
  interface Fetcher {
    void fetch(Path folder) throws IOException;
  }

  private static final String INSTALL_DEBOOTSTRAP =
      """
      command -v debootstrap && test -f /usr/share/keyrings/debian-archive-keyring.gpg && exit
      apt-get update -qq
      DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
        debootstrap debian-archive-keyring wget
      """;

  /**
   * Runs a command where it sees no process of the host's, and its mounts are its own. Packages'
   * scripts signal daemons and init, and debootstrap unmounts through links that can lead out of
   * its tree. Who may not make the namespaces may not mount or unmount either.
   */
  private static final String ISOLATED =
      """
      apart='unshare --mount --propagation private --pid --fork --kill-child --mount-proc'
      $apart true || apart='unshare --mount --propagation private'
      $apart true || apart=
      $apart "$@"
      """;

  private static final String DEBOOTSTRAP =
      """
      debootstrap --variant=minbase --include=asterisk "$2" "$1" &&
        rm -f "$1"/var/cache/apt/archives/*.deb
      """;

  private AsteriskRoot() {}

  /** The tree, fetched if this is its first use. */
  static Path obtain(Path cache, AsteriskSeries series, Consumer<String> progress)
      throws IOException {
    if (new UnixSystem().getUid() != 0) {
      throw new LabUnavailableException("running a real Asterisk needs root");
    }
    Path lab = cache.toAbsolutePath().resolve("lab");
    Path log = lab.resolve("fetch.log");
    return obtainIn(
        lab,
        series,
        folder -> {
          progress.accept("Fetching Asterisk into " + lab + "; this takes a few minutes, once");
          if (!TetheredProcess.succeeds(log, "sh", "-c", INSTALL_DEBOOTSTRAP)
              || !succeedsApart(log, DEBOOTSTRAP, folder.toString(), series.suite)) {
            throw new LabUnavailableException(
                "fetching Asterisk failed (" + TetheredProcess.lastLines(log) + "); see " + log);
          }
        });
  }

  static boolean succeedsApart(Path log, String script, String first, String second)
      throws IOException {
    return TetheredProcess.succeeds(
        log, "sh", "-c", ISOLATED, "sh", "sh", "-c", script, "sh", first, second);
  }

  /** The tree gets its name only when whole, so an interrupted fetch is never taken for one. */
  static Path obtainIn(Path lab, AsteriskSeries series, Fetcher fetcher) throws IOException {
    Path root = Files.createDirectories(lab).resolve(series.folder);
    if (Files.isDirectory(root)) {
      return root;
    }
    try (FileChannel lock = FileChannel.open(lab.resolve("fetch.lock"), CREATE, WRITE)) {
      lock.lock();
      if (Files.isDirectory(root)) {
        return root;
      }
      Path partial = lab.resolve(series.folder + ".partial");
      delete(partial);
      CompletableFuture<Boolean> tidied = new CompletableFuture<>();
      interruptOnExit(tidied);
      try {
        fetcher.fetch(Files.createDirectories(partial));
        return Files.move(partial, root, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        try {
          delete(partial);
        } finally {
          tidied.complete(true);
        }
      }
    }
  }

  /** Ctrl-C runs no finally block by itself, and would leave hundreds of megabytes behind. */
  private static void interruptOnExit(CompletableFuture<Boolean> tidied) {
    Thread fetching = Thread.currentThread();
    Runnable hook =
        () -> {
          if (!tidied.isDone()) {
            fetching.interrupt();
            tidied.join();
          }
        };
    Runtime.getRuntime().addShutdownHook(new Thread(hook));
  }

  /** Never descends into a mount, such as a /proc that a killed debootstrap left. */
  static void delete(Path folder) throws IOException {
    Process rm = new ProcessBuilder("rm", "-rf", "--one-file-system", folder.toString()).start();
    if (rm.onExit().join().exitValue() != 0) {
      throw new IOException("cannot delete " + folder + "; unmount what is mounted under it");
    }
  }
}
