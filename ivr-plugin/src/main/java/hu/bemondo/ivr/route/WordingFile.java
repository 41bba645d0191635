package hu.bemondo.ivr.route;

import static java.util.stream.Collectors.toUnmodifiableMap;

import hu.bemondo.runtime.data.DataFile;
import hu.bemondo.runtime.script.BadInputException;
import java.util.Locale;
import java.util.Map;

/** The files {@code NAME-LANGUAGE.tsv} beside this class: a line's name, then its words. */
final class WordingFile {
  private WordingFile() {}

  static <L extends Enum<L>> Map<L, String> read(String name, String language, Class<L> lines) {
    String file = name + "-" + language + ".tsv";
    if (!language.matches("[a-z]{2,3}") || WordingFile.class.getResource(file) == null) {
      throw new BadInputException("this route has no prompts in that language");
    }
    return DataFile.resource(WordingFile.class, file).stream()
        .collect(
            toUnmodifiableMap(
                row -> Enum.valueOf(lines, row.field(0).toUpperCase(Locale.ROOT)),
                row -> row.field(1)));
  }
}
