package hu.bemondo.nameaddress.hu;

import hu.bemondo.number.Spellings;
import hu.bemondo.number.WordLists;
import hu.bemondo.runtime.data.DataFile;
import hu.bemondo.runtime.script.Word;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A word list in which a typed word is found whatever its case, and with accents missing. A row is
 * a written form and, if it differs, what is said. A form that ends in a full stop is found only
 * with one; {@code e.v.} is found as the two tokens that it is typed as.
 */
final class Lexicon {
  private static final int SHORTEST_COMPLETED = 5;

  private record Entry(String written, boolean needsDot, List<Word> spoken) {}

  private final Supplier<Map<String, List<Entry>>> byFoldedForm;

  Lexicon(WordLists lists, String file) {
    byFoldedForm = lists.whenNeeded(() -> read(lists, file));
  }

  private static Map<String, List<Entry>> read(WordLists lists, String file) {
    Map<String, List<Entry>> byFoldedForm = new LinkedHashMap<>();
    for (DataFile.Row row : lists.rows(Lexicon.class, file)) {
      String form = row.field(0);
      boolean needsDot = form.endsWith(".");
      String written = Spellings.lower(needsDot ? form.substring(0, form.length() - 1) : form);
      Entry entry =
          new Entry(written, needsDot, WordLists.words(row, row.fields().size() > 1 ? 1 : 0));
      List<Entry> alike =
          byFoldedForm.computeIfAbsent(Spellings.folded(written), key -> new ArrayList<>());
      alike.removeIf(earlier -> earlier.written().equals(written));
      alike.add(entry);
    }
    return byFoldedForm;
  }

  boolean has(Token token) {
    return find(token).isPresent();
  }

  /** The exact form if it is listed, or else the first whose accents the typed ones allow. */
  Optional<List<Word>> find(Token token) {
    String typed = Spellings.lower(token.text());
    Entry found = null;
    for (Entry entry : byFoldedForm.get().getOrDefault(Spellings.folded(typed), List.of())) {
      boolean fits = (token.dotted() || !entry.needsDot()) && allows(typed, entry.written());
      if (fits && (found == null || entry.written().equals(typed))) {
        found = entry;
      }
    }
    return found == null ? Optional.empty() : Optional.of(found.spoken());
  }

  /** A form that is two tokens with a full stop between them. */
  Optional<List<Word>> findPair(Token first, Token second) {
    boolean together =
        second.gap() == Token.Gap.NONE || (first.isLowerCase() && second.isLowerCase());
    return first.dotted() && together
        ? find(new Token(first.text() + "." + second.text(), first.gap(), true, ""))
        : Optional.empty();
  }

  /** The only listed word that a word cut short with a full stop can be the beginning of. */
  Optional<List<Word>> completion(Token token) {
    if (!token.dotted() || token.text().length() < SHORTEST_COMPLETED || has(token)) {
      return Optional.empty();
    }
    String start = Spellings.folded(token.text());
    List<String> forms =
        byFoldedForm.get().keySet().stream().filter(form -> form.startsWith(start)).toList();
    return forms.size() == 1
        ? find(token.withText(token.text() + forms.get(0).substring(start.length())))
        : Optional.empty();
  }

  /** Everything that the list can make the reader say. */
  List<List<Word>> readings() {
    return byFoldedForm.get().values().stream()
        .flatMap(List::stream)
        .map(Entry::spoken)
        .distinct()
        .toList();
  }

  /** A typed accent must be the listed one, except that ö and ü often stand in for ő and ű. */
  private static boolean allows(String typed, String listed) {
    for (int i = 0; i < typed.length(); i++) {
      char letter = typed.charAt(i);
      char wanted = listed.charAt(i);
      boolean shortened = (letter == 'ö' && wanted == 'ő') || (letter == 'ü' && wanted == 'ű');
      if (letter >= 0x80 && letter != wanted && !shortened) {
        return false;
      }
    }
    return true;
  }
}
