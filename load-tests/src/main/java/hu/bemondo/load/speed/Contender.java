package hu.bemondo.load.speed;

import hu.bemondo.load.watch.Jvm;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * A synthesiser with its text.
 *
 * @param packages the Debian packages that it needs; none for our own voices, which must work
 * @param command speaks a file of text into WAV files in a folder, all in one process
 */
record Contender(
    String name,
    String language,
    List<String> sentences,
    String packages,
    BiFunction<Path, Path, List<String>> command) {

  static Contender bemondo(String voice, String language, List<String> sentences) {
    return new Contender(
        "bemondo " + voice,
        language,
        sentences,
        "",
        (text, folder) ->
            Stream.concat(
                    Jvm.bemondo().stream(),
                    Stream.of(
                        "say",
                        "--voice=" + voice,
                        "--no-cache",
                        "--batch=" + text,
                        "--out-dir=" + folder))
                .toList());
  }

  long characters() {
    return sentences.stream().mapToLong(sentence -> sentence.strip().length()).sum();
  }
}
