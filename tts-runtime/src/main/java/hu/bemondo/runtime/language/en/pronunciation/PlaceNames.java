package hu.bemondo.runtime.language.en.pronunciation;

import hu.bemondo.runtime.data.DataFile;
import hu.bemondo.runtime.data.DataFile.Row;
import hu.bemondo.runtime.script.Role;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Words that sound different in the name of a place: Mobile, or both words of Des Moines. */
final class PlaceNames {
  private final Map<String, List<Phoneme>> towns = new HashMap<>();
  private final Map<List<String>, List<Phoneme>> firstWords = new HashMap<>();
  private final Map<List<String>, List<Phoneme>> secondWords = new HashMap<>();

  PlaceNames(Ipa ipa) {
    for (Row row : DataFile.resource(PlaceNames.class, "places.tsv")) {
      List<String> words = List.of(row.field(0).split(" "));
      if (words.size() == 1) {
        towns.put(words.get(0), ipa.word(row.field(1), row));
      } else {
        firstWords.put(words, ipa.word(row.field(1), row));
        secondWords.put(words, ipa.word(row.field(2), row));
      }
    }
  }

  Optional<List<Phoneme>> find(String previous, String word, String following, Role role) {
    return Optional.ofNullable(firstWords.get(List.of(word, following)))
        .or(() -> Optional.ofNullable(secondWords.get(List.of(previous, word))))
        .or(() -> Optional.ofNullable(role == Role.SETTLEMENT ? towns.get(word) : null));
  }
}
