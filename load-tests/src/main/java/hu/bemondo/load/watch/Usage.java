package hu.bemondo.load.watch;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * What a program cost from its start to its end.
 *
 * @param cpuSeconds user and system time of all its threads and children, to 10 ms
 */
public record Usage(double cpuSeconds, double wallSeconds) {
  private static final Duration PATIENCE = Duration.ofHours(2);

  /**
   * Runs a command, which must succeed. No other child of this JVM may end meanwhile, because the
   * kernel keeps one sum for them all.
   */
  public static Usage of(String name, List<String> command, Path log) throws IOException {
    Proc self = new Proc(ProcessHandle.current().pid());
    double cpuBefore = self.endedChildrenSeconds();
    long startNanos = System.nanoTime();
    try (Child child = new Child(command, Map.of(), log)) {
      if (!child.succeedsWithin(PATIENCE)) {
        OptionalInt status = child.exitStatus();
        String words = child.lastWords();
        String fate = status.isPresent() ? "ended with status " + status.getAsInt() : "did not end";
        throw new IOException(name + " " + fate + (words.isEmpty() ? "" : ": " + words));
      }
      double wallSeconds = (System.nanoTime() - startNanos) / 1e9;
      double cpuSeconds = self.endedChildrenSeconds() - cpuBefore;
      return new Usage(Math.max(1 / Proc.TICKS_PER_SECOND, cpuSeconds), wallSeconds);
    }
  }
}
