package hu.bemondo.nameaddress.en;

import hu.bemondo.number.Spellings;
import hu.bemondo.number.WordLists;
import hu.bemondo.runtime.data.DataFile;
import hu.bemondo.runtime.script.Melody;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.script.Role;
import hu.bemondo.runtime.script.Word;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A list of written forms, parted by spaces, and what is said for them. */
final class Expansions {
  private final Map<String, List<Word>> said = new LinkedHashMap<>();

  Expansions(WordLists lists, String file) {
    for (DataFile.Row row : lists.rows(Expansions.class, file)) {
      List<Word> words = WordLists.words(row, row.fields().size() > 1 ? 1 : 0);
      for (String written : WordLists.forms(row)) {
        said.put(Spellings.lower(written).replace(".", ""), words);
      }
      if (words.size() == 1) {
        said.putIfAbsent(Spellings.lower(words.get(0).spelling()), words);
      }
    }
  }

  boolean has(String key) {
    return said.containsKey(key);
  }

  Optional<List<Word>> find(String key) {
    return Optional.ofNullable(said.get(key));
  }

  /** Matches any written form, in any case. */
  String pattern() {
    return said.keySet().stream()
        .map(Pattern::quote)
        .collect(Collectors.joining("|", "(?i:", ")(?!\\p{L})"));
  }

  Stream<Phrase> phrases(Role role, Melody melody) {
    return said.values().stream().distinct().map(words -> new Phrase(words, role, melody, 0));
  }
}
