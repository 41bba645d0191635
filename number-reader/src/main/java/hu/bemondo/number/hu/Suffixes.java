package hu.bemondo.number.hu;

import hu.bemondo.number.Lazy;
import hu.bemondo.number.Spellings;
import hu.bemondo.number.TokenPattern;
import hu.bemondo.runtime.script.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The endings that Hungarians write after a hyphen: {@code 3-as}, {@code kg-ot}, {@code OTP-nél}.
 */
public final class Suffixes {
  private static final String DERIVING =
      "(?:[aeoöá]?s|(?:[aeoö]?d)?ik|sz[oeö]r(?:[oeö]s)?|j?[aeáé]i?|n?y?i|né|j?[uü]k|[aeoö]?[kmd]|[uü]?nk)";
  private static final String CASE =
      "(?:[aeoö]?(?:[tn]|nként)|[ae]l|b[ae]n?|[btr][óőoö]l|r[ae]|n[ae]k|n[áéae]l|h[oeö]z|ig|[ée]rt|kor(?:ra|i)?|k[ée]nt|[uü]l"
          + "|(?:[bcdfghjklmnprstvz]|sz|gy|ny|cs)(?:[ae]l|[áé]))";

  /** An optional hyphen and ending, as the group {@code suffix}. */
  public static final String PATTERN =
      "(?:\\.?-(?<suffix>(?iu:(?=\\p{L})"
          + DERIVING
          + "{0,2}"
          + CASE
          + "?))(?<=\\p{L})(?!\\p{L}))?";

  private static final TokenPattern HYPHENATED = new TokenPattern(".-", PATTERN);
  private static final Lazy<Pattern> WHOLE =
      new Lazy<>(() -> Pattern.compile("(?iu)" + DERIVING + "{0,2}" + CASE + "?"));
  private static final Pattern KEEPS_SHORT_VOWEL =
      Pattern.compile("kor.*|ként|i|nyi|né(?!l$).*|sz[oeö]r.*|[^vn][ae]l");
  private static final Pattern DROPS_STEM_VOWEL = Pattern.compile("[aeoö](?!l$).*");
  private static final Map<String, String> SHORT_STEMS =
      Map.of("kettő", "kett", "három", "hárm", "hét", "het", "ezer", "ezr");

  private Suffixes() {}

  /** The ending, if any, that is written from an index on, and the index past it. */
  public record Written(@Nullable String suffix, int end) {}

  /** Finds what {@link #PATTERN} would, but at no cost where no hyphen follows. */
  public static Written after(String text, int index) {
    boolean hyphen = text.startsWith("-", index) || text.startsWith(".-", index);
    if (!hyphen) {
      return new Written(null, index);
    }
    Matcher match = HYPHENATED.at(text, index).orElseThrow();
    return new Written(match.group("suffix"), match.end());
  }

  public static boolean isSuffix(String letters) {
    return !letters.isEmpty() && WHOLE.get().matcher(letters).matches();
  }

  /** Joins a suffix to the last word, which is then no longer a numeral of known morphemes. */
  public static List<Word> attach(List<Word> words, String suffix) {
    List<Word> joined = new ArrayList<>(words);
    Word last = joined.remove(joined.size() - 1);
    String ending = Spellings.lower(suffix);
    if (last.isNumeral()) {
      ending = Harmony.fitToNumeral(last.spelling(), ending);
    }
    joined.add(
        Word.of(join(last.isNumeral() ? numeralStem(last, ending) : last.spelling(), ending)));
    return joined;
  }

  /** As {@link #attach}, where the words stand for a sign or an abbreviation that was written. */
  public static List<Word> attachInHarmony(List<Word> words, String suffix) {
    String stem = words.get(words.size() - 1).spelling();
    return attach(words, Harmony.fit(stem, Spellings.lower(suffix)));
  }

  private static String numeralStem(Word numeral, String suffix) {
    String last = numeral.morphemes().get(numeral.morphemes().size() - 1);
    String stem = last;
    if (last.equals("kettő") && suffix.startsWith("szer")) {
      stem = "két";
    } else if (suffix.matches("[ae]t|en|[ae]dik.*")
        && (last.equals("tíz") || last.equals("húsz"))) {
      stem = last.replace('í', 'i').replace('ú', 'u');
    } else if (DROPS_STEM_VOWEL.matcher(suffix).matches()) {
      stem =
          last.equals("három") && suffix.startsWith("ad")
              ? "harm"
              : SHORT_STEMS.getOrDefault(last, last);
    }
    return numeral.spelling().substring(0, numeral.spelling().length() - last.length()) + stem;
  }

  private static String join(String stem, String suffix) {
    String body = stem.substring(0, stem.length() - 1);
    char last = stem.charAt(stem.length() - 1);
    if ((last == 'a' || last == 'e') && !KEEPS_SHORT_VOWEL.matcher(suffix).matches()) {
      String ending = suffix.matches("[aeáéoö][stn].*") ? suffix.substring(1) : suffix;
      return body + (last == 'a' ? 'á' : 'é') + ending;
    }
    if (last == 'o') {
      return body + 'ó' + suffix;
    }
    // Ft-t was written for the letter's name, but forint needs a linking vowel.
    if (suffix.equals("t") && "bdgkmpt".indexOf(last) >= 0) {
      return stem + (stem.matches(".*[aáoóuú].*") ? "ot" : "et");
    }
    // A doubled digraph repeats only its first letter: egy-gyel, eggyel.
    if (suffix.matches("(gy|sz|ny|cs)[aeáé]l?|sz[oeö]r.*")
        && stem.endsWith(suffix.substring(0, 2))) {
      return body + suffix;
    }
    boolean tripled = body.endsWith(String.valueOf(last)) && suffix.charAt(0) == last;
    return (tripled ? body : stem) + suffix;
  }
}
