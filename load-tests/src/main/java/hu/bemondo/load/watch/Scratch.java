package hu.bemondo.load.watch;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A temporary folder for child processes. It goes when closed, and also on Ctrl-C or SIGTERM. */
public final class Scratch implements AutoCloseable {
  private final Path folder;
  private final Thread onSignal = new Thread(this::abandon);

  public Scratch(String prefix) throws IOException {
    folder = Files.createTempDirectory(prefix).toAbsolutePath();
    Runtime.getRuntime().addShutdownHook(onSignal);
  }

  public Path folder() {
    return folder;
  }

  /** With all that is in it, but without following links. What cannot be deleted is left. */
  public static void delete(Path path) {
    File[] entries = Files.isSymbolicLink(path) ? null : path.toFile().listFiles();
    for (File entry : entries == null ? new File[0] : entries) {
      delete(entry.toPath());
    }
    path.toFile().delete();
  }

  @Override
  public void close() {
    delete(folder);
    try {
      Runtime.getRuntime().removeShutdownHook(onSignal);
    } catch (IllegalStateException e) {
      // The JVM is already stopping, and the hook does the same.
    }
  }

  /** The children go first, as they may still be writing. */
  private void abandon() {
    List<ProcessHandle> children = ProcessHandle.current().descendants().toList();
    List<ProcessHandle> own = ProcessHandle.current().children().toList();
    children.forEach(ProcessHandle::destroyForcibly);
    own.forEach(child -> child.onExit().join());
    delete(folder);
  }
}
