package hu.bemondo.load.directory;

import hu.bemondo.ivr.cli.ExtraCommand;
import hu.bemondo.ivr.config.ServerConfig;
import hu.bemondo.ivr.directory.Directory;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Prints a Markdown table with one row for each store and size. */
@Command(
    name = "bench-directory",
    description = "Measures the directory's load time, memory and look-up time.")
public final class DirectoryBenchmark implements ExtraCommand, Callable<Integer> {
  private static final int MAX_RECORDS = 4_000_000;
  private static final Duration RELOAD_PATIENCE = Duration.ofMinutes(5);
  private static final long POLL_NANOS = 20_000_000;

  enum Store {
    CSV,
    POSTGRESQL
  }

  @Spec private CommandSpec command;

  @Option(
      names = "--records",
      split = ",",
      paramLabel = "N",
      description = "Default: 300000,3000000.")
  private List<Integer> sizes = List.of(300_000, 3_000_000);

  @Option(
      names = "--store",
      split = ",",
      paramLabel = "S",
      description = "Default: csv,postgresql.")
  private List<Store> stores = List.of(Store.values());

  @Option(names = "--lookups", paramLabel = "N", description = "Of each kind. Default: 10000.")
  private int lookups = 10_000;

  @Override
  public Integer call() throws IOException, SQLException {
    if (lookups < 1 || sizes.stream().anyMatch(size -> size < 1 || size > MAX_RECORDS)) {
      throw new ParameterException(
          command.commandLine(),
          "--records must be from 1 to " + MAX_RECORDS + ", and --lookups at least 1");
    }
    print(
        "| Store | Records | Load, s | Reload, s | Heap, MB | Disk, MB"
            + " | By number, ms (median / p99) | By name, ms (median / p99) |");
    print("| --- ".repeat(8) + "|");
    Path csv = Files.createTempFile("bemondo-records", ".csv");
    try {
      for (int size : sizes) {
        for (Store store : stores) {
          InventedEntries.write(csv, size);
          print(store == Store.CSV ? file(csv, size) : database(csv, size));
        }
      }
    } finally {
      Files.delete(csv);
    }
    return 0;
  }

  private String file(Path csv, int size) throws IOException {
    long heapBefore = liveHeapBytes();
    long startNanos = System.nanoTime();
    try (Directory directory = open("directory.file = " + csv)) {
      String load = secondsSince(startNanos);
      long heapBytes = liveHeapBytes() - heapBefore;
      LookupTimes times = new LookupTimes(directory, size, lookups);
      String reload = reload(directory, csv, size);
      return row("CSV", size, load + " | " + reload, heapBytes, Files.size(csv), times);
    }
  }

  /** From a change in the file until a look-up finds it, with the old records in use meanwhile. */
  private static String reload(Directory directory, Path csv, int size) throws IOException {
    String added = InventedEntries.phone(size, 0);
    Files.writeString(csv, "Új Ügyfél,," + added + ",,\n", StandardOpenOption.APPEND);
    long startNanos = System.nanoTime();
    while (directory.byNumber(added, 1).isEmpty()) {
      if (directory.byNumber(InventedEntries.phone(0, 0), 1).isEmpty()) {
        throw new IllegalStateException("a record was lost during the reload");
      }
      if (System.nanoTime() - startNanos > RELOAD_PATIENCE.toNanos()) {
        throw new IllegalStateException("the changed file was not read");
      }
      LockSupport.parkNanos(POLL_NANOS);
    }
    return secondsSince(startNanos);
  }

  private String database(Path csv, int size) throws IOException, SQLException {
    try (PostgresCluster cluster = PostgresCluster.create()) {
      long startNanos = System.nanoTime();
      cluster.copy(csv);
      String load = secondsSince(startNanos);
      long heapBefore = liveHeapBytes();
      try (Directory directory = open(cluster.settings());
          Connection connection = cluster.connect();
          Statement statement = connection.createStatement();
          ResultSet disk = statement.executeQuery("SELECT pg_total_relation_size('directory')")) {
        long heapBytes = liveHeapBytes() - heapBefore;
        disk.next();
        LookupTimes times = new LookupTimes(directory, size, lookups);
        return row("PostgreSQL", size, load + " | n/a", heapBytes, disk.getLong(1), times);
      }
    }
  }

  private void print(String line) {
    command.commandLine().getOut().println(line);
  }

  private static Directory open(String settings) {
    return Directory.open(ServerConfig.parse("benchmark", settings).directory());
  }

  private static String row(
      String store, int size, String seconds, long heapBytes, long diskBytes, LookupTimes times) {
    return String.format(
        Locale.ROOT,
        "| %s | %,d | %s | %.1f | %.0f | %s | %s |",
        store,
        size,
        seconds,
        heapBytes / 1e6,
        diskBytes / 1e6,
        times.byNumber(),
        times.byName());
  }

  private static String secondsSince(long startNanos) {
    return String.format(Locale.ROOT, "%.1f", (System.nanoTime() - startNanos) / 1e9);
  }

  private static long liveHeapBytes() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
