package hu.bemondo.message.hu;

import hu.bemondo.number.Phrases;
import hu.bemondo.number.Spellings;
import hu.bemondo.number.TokenReader;
import hu.bemondo.number.WordLists;
import hu.bemondo.number.hu.Suffixes;
import hu.bemondo.runtime.data.DataFile;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes out what texting cuts short or runs together. */
final class Shorthand {
  private static final Pattern WORD = Pattern.compile("(?<![\\p{L}\\d'-])[\\p{L}\\d]++");
  private static final Pattern AFTER_NUMBER = Pattern.compile("(?<=\\d\\.? ?/?|/)");
  private static final Pattern GLUED_SUFFIX =
      Pattern.compile(
          "(?<![\\p{L}\\d])(\\d{1,9}+)(?=(?:kor|[aeoö][st]|ig|t[óőoö]l|r[ae]|b[ae]n|j?[áé]n|n[ae]k|sz[oeö]r|d?ik)(?![\\p{L}\\d]))");
  private static final Pattern THOUSANDS =
      Pattern.compile("(?<![\\p{L}\\d/.,])([1-9]\\d{0,2})[ek](?![\\p{L}\\d])");
  private static final Pattern PLUS_AS_PREFIX = Pattern.compile("(?<!\\S)\\+(?=\\p{Ll}{2})");

  /** Left to the accent model, these would become <i>ők</i> and <i>köd</i>. */
  private static final Pattern AGREEMENT =
      Pattern.compile("(?<![\\p{L}\\d.])(?<!\\b[Aa]z )[Oo]k(?= ?(?:[,.!?]|$))");

  private static final Pattern CODE =
      Pattern.compile("(\\p{L})?[Kk]od(?=(?:ot)?:? ?[A-Z-]{0,4}\\d)");

  private final Map<String, String> words = new HashMap<>();
  private final Map<String, String> stems = new HashMap<>();

  Shorthand(WordLists lists) {
    for (DataFile.Row row : lists.rows(Shorthand.class, "sms-shorthand.tsv")) {
      for (String written : WordLists.forms(row)) {
        (written.endsWith("+") ? stems : words)
            .put(Spellings.folded(written).replace("+", ""), WordLists.text(row, 1));
      }
    }
  }

  String expand(String text) {
    String expanded =
        WORD.matcher(text).replaceAll(word -> Matcher.quoteReplacement(expand(text, word)));
    expanded = AGREEMENT.matcher(expanded).replaceAll("oké");
    // A compound is parted, so that the model knows its first word.
    expanded =
        CODE.matcher(expanded)
            .replaceAll(code -> code.group(1) == null ? "kód" : code.group(1) + " kód");
    expanded = GLUED_SUFFIX.matcher(expanded).replaceAll("$1-");
    expanded = THOUSANDS.matcher(expanded).replaceAll("$1000");
    return PLUS_AS_PREFIX.matcher(expanded).replaceAll("meg");
  }

  private String expand(String text, MatchResult word) {
    String typed = word.group();
    String key = Spellings.folded(typed);
    // A capital is an initial or an acronym; after a number a letter or two are a unit.
    boolean literal =
        typed.length() <= 2
            && (Character.isUpperCase(typed.charAt(typed.length() - 1))
                || TokenReader.match(AFTER_NUMBER, text, word.start()).isPresent()
                || text.startsWith("-", word.end()));
    if (literal || typed.length() > Phrases.LONGEST_WORD) {
      return typed;
    }
    for (int end = key.length(); end > 1; end--) {
      String stem = stems.get(key.substring(0, end));
      if (stem != null && (end == key.length() || Suffixes.isSuffix(key.substring(end)))) {
        return stem + Spellings.lower(typed.substring(end));
      }
    }
    return words.getOrDefault(key, typed);
  }
}
