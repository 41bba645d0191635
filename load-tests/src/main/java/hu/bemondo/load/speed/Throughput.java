package hu.bemondo.load.speed;

import hu.bemondo.load.speed.Race.Lap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Seconds of speech for each second of CPU time, from text to audio files. */
record Throughput(List<Row> synthesisers, List<Skipped> skipped) implements Finding {
  /** A ratio is taken within each run, and is null if that peer did not run. */
  record Row(
      String name,
      String language,
      int sentences,
      double speechSeconds,
      Median cpuSeconds,
      Median speechPerCpuSecond,
      long charactersPerCpuSecond,
      @Nullable Median timesEspeak,
      @Nullable Median timesFestival) {}

  record Skipped(String name, String reason, String install) {}

  static Throughput of(Map<Contender, List<Lap>> laps, List<Skipped> skipped) {
    List<Row> rows = new ArrayList<>();
    laps.forEach(
        (contender, own) -> {
          Median cpuSeconds = Median.of(own.stream().mapToDouble(Lap::cpuSeconds));
          rows.add(
              new Row(
                  contender.name(),
                  contender.language(),
                  contender.sentences().size(),
                  Median.of(own.stream().mapToDouble(Lap::speechSeconds)).median(),
                  cpuSeconds,
                  Median.of(own.stream().mapToDouble(Lap::speed)),
                  Math.round(contender.characters() / cpuSeconds.median()),
                  ratio(own, Peer.ESPEAK, laps),
                  ratio(own, Peer.FESTIVAL, laps)));
        });
    return new Throughput(rows, skipped);
  }

  private static @Nullable Median ratio(List<Lap> own, Peer peer, Map<Contender, List<Lap>> laps) {
    for (Map.Entry<Contender, List<Lap>> other : laps.entrySet()) {
      if (other.getKey().name().equals(peer.label())) {
        return Median.of(
            IntStream.range(0, own.size())
                .mapToDouble(run -> own.get(run).speed() / other.getValue().get(run).speed()));
      }
    }
    return null;
  }

  @Override
  public String text() {
    Table table =
        new Table(
            "Throughput",
            "Sentences",
            "Speech s",
            "CPU s",
            "Chars/CPU s",
            "Speech s/CPU s",
            "x eSpeak NG",
            "x Festival");
    for (Row row : synthesisers) {
      table.add(
          row.name(),
          row.sentences() + " " + row.language(),
          Table.number(row.speechSeconds(), 0),
          Table.number(row.cpuSeconds().median(), 2),
          String.valueOf(row.charactersPerCpuSecond()),
          row.speechPerCpuSecond().describe(0),
          row.timesEspeak() == null ? "-" : row.timesEspeak().describe(2),
          row.timesFestival() == null ? "-" : row.timesFestival().describe(1));
    }
    StringBuilder text = new StringBuilder(table.text());
    skipped.forEach(
        peer -> text.append("\nSkipped: %s. Try: %s".formatted(peer.reason(), peer.install())));
    return text.toString();
  }
}
