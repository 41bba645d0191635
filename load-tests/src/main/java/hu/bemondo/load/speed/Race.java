package hu.bemondo.load.speed;

import hu.bemondo.load.watch.Scratch;
import hu.bemondo.load.watch.Usage;
import hu.bemondo.runtime.audio.WavReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Runs the contenders in turn, so that a change in the machine's speed meets them all. */
record Race(Path folder, Consumer<String> progress) {
  /** One process: what it made, and what that cost. */
  record Lap(double speechSeconds, double cpuSeconds) {
    double speed() {
      return speechSeconds / cpuSeconds;
    }
  }

  /** Above what eSpeak NG writes, whose 22 kHz files are the largest. */
  private static final long AUDIO_BYTES_PER_CHARACTER = 4_000;

  Throughput run(List<Contender> contenders, int runs) throws IOException {
    Map<Contender, List<Lap>> laps = new LinkedHashMap<>();
    List<Throughput.Skipped> skipped = new ArrayList<>();
    for (Contender contender : contenders) {
      requireRoom(contender);
      try {
        // Also brings the program and its voice into the page cache.
        lap(contender, contender.sentences().subList(0, 1));
        laps.put(contender, new ArrayList<>());
      } catch (IOException e) {
        if (contender.packages().isEmpty()) {
          throw e;
        }
        skipped.add(
            new Throughput.Skipped(
                contender.name(),
                String.valueOf(e.getMessage()),
                "apt-get install " + contender.packages()));
      }
    }
    for (int run = 1; run <= runs; run++) {
      for (Map.Entry<Contender, List<Lap>> entry : laps.entrySet()) {
        Contender contender = entry.getKey();
        progress.accept("Run %d of %d: %s".formatted(run, runs, contender.name()));
        entry.getValue().add(lap(contender, contender.sentences()));
      }
    }
    return Throughput.of(laps, skipped);
  }

  private Lap lap(Contender contender, List<String> sentences) throws IOException {
    Path text = Files.write(folder.resolve("text.txt"), sentences);
    Path audio = Files.createDirectory(folder.resolve("audio"));
    try {
      List<String> command = contender.command().apply(text, audio);
      Usage usage = Usage.of(contender.name(), command, folder.resolve("lap.log"));
      try (Stream<Path> files = Files.list(audio)) {
        double seconds = files.mapToDouble(file -> WavReader.seconds(file).orElse(0)).sum();
        if (seconds == 0) {
          throw new IOException(contender.name() + " wrote no speech");
        }
        return new Lap(seconds, usage.cpuSeconds());
      }
    } finally {
      Scratch.delete(audio);
    }
  }

  /** Not every peer notices a full disk, and its figure would then be wrong. */
  private void requireRoom(Contender contender) throws IOException {
    long bytes = contender.characters() * AUDIO_BYTES_PER_CHARACTER;
    if (Files.getFileStore(folder).getUsableSpace() < bytes) {
      throw new IOException(
          "the audio needs %d MB in %s; use fewer sentences, or BEMONDO_JAVA_OPTS=-Djava.io.tmpdir=DIR"
              .formatted(bytes >> 20, folder.getParent()));
    }
  }
}
