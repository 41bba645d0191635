package hu.bemondo.load.speed;

import hu.bemondo.load.records.InventedSentences;
import hu.bemondo.runtime.data.UserFile;
import hu.bemondo.runtime.script.BadInputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** What is spoken in each language: the user's own lines, or else as many invented sentences. */
record Texts(Map<String, List<String>> own, int count, long seed) {
  static final int MOST_SENTENCES = 100_000;

  private static final int MOST_MEGABYTES = 10;

  static Texts invented(int count, long seed) {
    return new Texts(Map.of(), count, seed);
  }

  static Texts read(Path file, String language, long seed) throws IOException {
    if (Files.size(file) > MOST_MEGABYTES << 20) {
      throw new BadInputException(file + " is larger than " + MOST_MEGABYTES + " MB");
    }
    try (UserFile text = UserFile.open(file, Optional.empty());
        BufferedReader in = text.reader()) {
      List<String> lines =
          in.lines().filter(line -> !line.isBlank()).limit(MOST_SENTENCES + 1).toList();
      if (lines.isEmpty() || lines.size() > MOST_SENTENCES) {
        throw new BadInputException(
            file + " must have from 1 to " + MOST_SENTENCES + " lines of text");
      }
      if (lines.stream().anyMatch(text.encoding()::garbled)) {
        throw new BadInputException(file + ": " + text.encoding().complaint());
      }
      return new Texts(Map.of(language, lines), lines.size(), seed);
    }
  }

  List<String> in(String language) {
    List<String> lines = own.get(language);
    return lines == null ? InventedSentences.of(language, count, seed) : lines;
  }

  /** The user's lines come round again if there are too few. */
  List<String> first(int wanted, String language) {
    List<String> lines = new Texts(own, wanted, seed).in(language);
    return IntStream.range(0, wanted).mapToObj(i -> lines.get(i % lines.size())).toList();
  }
}
