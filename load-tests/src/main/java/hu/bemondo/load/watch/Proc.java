package hu.bemondo.load.watch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What Linux tells of a process in {@code /proc}. */
record Proc(long pid) {
  /** CPU time that one thread has used. */
  record ThreadTime(String name, double seconds) {}

  /** USER_HZ, which is the same on every architecture that Java runs on. */
  static final double TICKS_PER_SECOND = 100;

  /** In {@code stat}, counted from after the name: user time, which system time follows. */
  private static final int OWN_TIME_FIELD = 11;

  private static final int CHILDREN_TIME_FIELD = 13;

  /** The time that all cores have spent on anything, or lost to the hypervisor. */
  static double machineBusySeconds() throws IOException {
    String[] ticks = Files.readAllLines(Path.of("/proc/stat")).get(0).split(" +", -1);
    long busy = 0;
    for (int column : new int[] {1, 2, 3, 6, 7, 8}) {
      busy += Long.parseLong(ticks[column]);
    }
    return busy / TICKS_PER_SECOND;
  }

  /** A number from {@code status}, such as Threads or VmRSS (in KiB). */
  long status(String field) throws IOException {
    Matcher line =
        Pattern.compile("(?m)^" + field + ":\\s*(\\d+)").matcher(Files.readString(path("status")));
    if (!line.find()) {
      throw new IOException("process " + pid + " has ended");
    }
    return Long.parseLong(line.group(1));
  }

  /** The CPU time of the children that it has waited for, and of theirs. */
  double endedChildrenSeconds() throws IOException {
    return seconds(Files.readString(path("stat")), CHILDREN_TIME_FIELD);
  }

  int sockets() {
    return (int)
        each("fd", entry -> Files.readSymbolicLink(entry).toString()).values().stream()
            .filter(target -> target.startsWith("socket:"))
            .count();
  }

  /** By thread id. */
  Map<String, ThreadTime> threadTimes() {
    return each("task", entry -> threadTime(Files.readString(entry.resolve("stat"))));
  }

  private static ThreadTime threadTime(String stat) {
    String name = stat.substring(stat.indexOf('(') + 1, stat.lastIndexOf(')'));
    return new ThreadTime(name, seconds(stat, OWN_TIME_FIELD));
  }

  private static double seconds(String stat, int userField) {
    String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
    return (Long.parseLong(fields[userField]) + Long.parseLong(fields[userField + 1]))
        / TICKS_PER_SECOND;
  }

  private interface Reader<T> {
    T read(Path entry) throws IOException;
  }

  private <T> Map<String, T> each(String folder, Reader<T> reader) {
    Map<String, T> values = new HashMap<>();
    for (String name : Objects.requireNonNullElse(path(folder).toFile().list(), new String[0])) {
      try {
        values.put(name, reader.read(path(folder).resolve(name)));
      } catch (IOException e) {
        // The thread has ended, or the file was closed, since the folder was listed.
      }
    }
    return values;
  }

  private Path path(String name) {
    return Path.of("/proc", String.valueOf(pid), name);
  }
}
