package hu.bemondo.load.lab;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A program that cannot outlive this JVM, even one killed with SIGKILL: a shell beside it waits on
 * a pipe from us, and kills their process group when the pipe closes. Safe for any thread.
 */
final class TetheredProcess implements AutoCloseable {
  /**
   * A group of its own, so that the kill reaches nothing else. A whole session would also be
   * scheduled as a group, against which the priorities of our own threads count for nothing.
   */
  private static final String NEW_GROUP = "setpgrp(0, 0) or die \"no group: $!\"; exec @ARGV";

  /** The waiting shell is in the group, so the group's number cannot pass to a stranger. */
  private static final String TETHER =
      """
      PATH=$PATH:/usr/sbin:/sbin
      exec 3<&0
      (read -r _ <&3; kill -KILL -$$) &
      exec "$@" </dev/null 3<&-
      """;

  private static final int QUOTED_LOG_LINES = 3;

  private final Process process;
  private final Path log;

  TetheredProcess(Path log, List<String> command) throws IOException {
    this.log = log;
    List<String> line = new ArrayList<>(List.of("perl", "-e", NEW_GROUP, "sh", "-c", TETHER, "sh"));
    line.addAll(command);
    process =
        new ProcessBuilder(line).redirectErrorStream(true).redirectOutput(log.toFile()).start();
  }

  /** Runs a command to its end and tells whether it succeeded. */
  static boolean succeeds(Path log, String... command) throws IOException {
    try (TetheredProcess running = new TetheredProcess(log, List.of(command))) {
      return running.process.waitFor() == 0;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }

  /** The end of a log on one line, for an error message. */
  static String lastLines(Path log) throws IOException {
    List<String> lines = new String(Files.readAllBytes(log), UTF_8).strip().lines().toList();
    return String.join(
        "; ", lines.subList(Math.max(0, lines.size() - QUOTED_LOG_LINES), lines.size()));
  }

  long pid() {
    return process.pid();
  }

  boolean isAlive() {
    return process.isAlive();
  }

  String lastLines() throws IOException {
    return lastLines(log);
  }

  @Override
  public void close() throws IOException {
    process.getOutputStream().close();
    process.onExit().join();
  }
}
