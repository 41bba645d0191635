package hu.bemondo.number;

import hu.bemondo.runtime.script.Word;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The names of signs and punctuation marks. */
public final class Signs {
  /** Marks that are heard as pauses or not at all, and named only when text is spelled. */
  private static final String PUNCTUATION = ".,;:!?-()[]{}\"'`/\\_|";

  private final Supplier<Map<String, List<Word>>> names;

  /** Reads {@code symbols.tsv}, where a row for the number sign would be a comment. */
  public Signs(WordLists lists, Class<?> owner, String numberSign) {
    names =
        lists.whenNeeded(
            () -> {
              Map<String, List<Word>> listed = lists.readings(owner, "symbols.tsv");
              listed.putIfAbsent("#", Phrases.words(numberSign));
              return listed;
            });
  }

  /** What a sign is called where it stands for a word; nothing for punctuation and pictures. */
  public List<Word> spoken(char sign) {
    return PUNCTUATION.indexOf(sign) >= 0 ? List.of() : name(sign);
  }

  /** Where a sign ends. A row of one sign is decoration, and is named once. */
  public static int rowEnd(String text, int start) {
    int end = start + 1;
    while (end < text.length() && text.charAt(end) == text.charAt(start)) {
      end++;
    }
    return end;
  }

  /** What a character is called when spelled; nothing if it has no name. */
  public List<Word> name(char sign) {
    return names.get().getOrDefault(String.valueOf(sign), List.of());
  }
}
