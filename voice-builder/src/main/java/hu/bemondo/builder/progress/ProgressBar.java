package hu.bemondo.builder.progress;

import java.io.PrintStream;

/** A bar for each step. It only ever appends, so it reads as well in a log as on a terminal. */
public final class ProgressBar implements Progress, AutoCloseable {
  private static final int WIDTH = 40;

  private final PrintStream out;
  private String step = "";
  private int drawn = WIDTH;

  private ProgressBar(PrintStream out) {
    this.out = out;
  }

  public static ProgressBar onStandardError() {
    return new ProgressBar(System.err);
  }

  @Override
  public synchronized void report(String newStep, long done, long total) {
    if (!newStep.equals(step)) {
      endLine();
      step = newStep;
      drawn = 0;
      out.printf("%-28s [", step);
    }
    int due = done >= total ? WIDTH : (int) (WIDTH * done / total);
    if (due > drawn) {
      out.print("#".repeat(due - drawn) + (due == WIDTH ? "]\n" : ""));
      drawn = due;
    }
    out.flush();
  }

  /** Leaves an unfinished bar, so that an error starts on a line of its own. */
  @Override
  public synchronized void close() {
    endLine();
  }

  private void endLine() {
    if (drawn < WIDTH) {
      out.println();
      drawn = WIDTH;
    }
  }
}
