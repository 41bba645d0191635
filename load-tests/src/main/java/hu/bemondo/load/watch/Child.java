package hu.bemondo.load.watch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;

/**
 * A program that writes to a log. The kernel kills it when the thread that started it ends, even by
 * SIGKILL, so start it from the thread that will close it.
 */
public final class Child implements AutoCloseable {
  private static final Duration STOP_TIME = Duration.ofSeconds(5);
  private static final int QUOTED_CHARACTERS = 400;

  private final Process process;
  private final Path log;

  public Child(List<String> command, Map<String, String> environment, Path log) throws IOException {
    this.log = log;
    List<String> line = new ArrayList<>(List.of("setpriv", "--pdeathsig", "KILL"));
    line.addAll(command);
    ProcessBuilder builder = new ProcessBuilder(line).redirectErrorStream(true);
    builder.environment().putAll(environment);
    process = builder.redirectOutput(log.toFile()).start();
    process.getOutputStream().close();
  }

  public ProcessHandle handle() {
    return process.toHandle();
  }

  public boolean endsWithin(Duration time) {
    return !process
        .onExit()
        .completeOnTimeout(process, time.toMillis(), TimeUnit.MILLISECONDS)
        .join()
        .isAlive();
  }

  public boolean succeedsWithin(Duration time) {
    return endsWithin(time) && process.exitValue() == 0;
  }

  /** Empty while it runs. */
  OptionalInt exitStatus() {
    return process.isAlive() ? OptionalInt.empty() : OptionalInt.of(process.exitValue());
  }

  public String output() throws IOException {
    return new String(Files.readAllBytes(log), UTF_8);
  }

  /** The end of the output on one line, for an error message. */
  public String lastWords() throws IOException {
    String words = output().strip().replaceAll("\\s+", " ");
    return words.substring(Math.max(0, words.length() - QUOTED_CHARACTERS));
  }

  @Override
  public void close() {
    process.destroy();
    if (!endsWithin(STOP_TIME)) {
      process.destroyForcibly().onExit().join();
    }
  }
}
