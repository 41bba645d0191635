package hu.bemondo.load.speed;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import hu.bemondo.load.watch.Jvm;
import hu.bemondo.load.watch.Usage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What JMH found for the benchmarks in {@code hu.bemondo.load.micro}. */
record InnerLoops(List<Row> benchmarks) implements Finding {
  /**
   * @param error half of the 99.9% confidence interval
   */
  record Row(String name, double time, double error, String unit, double allocatedBytes) {}

  private static final String JMH = "org.openjdk.jmh.Main";

  /** JMH is not in the release archive. */
  static boolean canRun() {
    return InnerLoops.class.getResource("/" + JMH.replace('.', '/') + ".class") != null;
  }

  static InnerLoops measure(int forks, Path folder) throws IOException {
    Path results = folder.resolve("jmh.json");
    List<String> command = new ArrayList<>(Jvm.likeThis(JMH, "-Djava.io.tmpdir=" + folder));
    command.addAll(List.of("-f", "" + forks, "-wi", "5", "-w", "1s", "-i", "5", "-r", "1s"));
    command.addAll(List.of("-prof", "gc", "-foe", "true", "-rf", "json", "-rff", "" + results));
    Usage.of("JMH", command, folder.resolve("jmh.log"));
    return parse(Files.readString(results));
  }

  static InnerLoops parse(String jmhJson) throws IOException {
    List<Row> rows = new ArrayList<>();
    for (JsonNode result : new ObjectMapper().readTree(jmhJson)) {
      String method = result.required("benchmark").asText();
      JsonNode time = result.required("primaryMetric");
      rows.add(
          new Row(
              method.substring(method.lastIndexOf('.') + 1),
              time.required("score").asDouble(),
              time.required("scoreError").asDouble(),
              time.required("scoreUnit").asText(),
              result.requiredAt("/secondaryMetrics/gc.alloc.rate.norm/score").asDouble()));
    }
    return new InnerLoops(rows);
  }

  @Override
  public String text() {
    Table table = new Table("JMH", "Time", "Error", "Unit", "Allocated B/op");
    for (Row row : benchmarks) {
      table.add(
          row.name(),
          Table.number(row.time(), 1),
          Table.number(row.error(), 1),
          row.unit(),
          Table.number(row.allocatedBytes(), 1));
    }
    return table.text();
  }
}
