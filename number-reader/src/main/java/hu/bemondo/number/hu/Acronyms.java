package hu.bemondo.number.hu;

import hu.bemondo.number.Lazy;
import hu.bemondo.number.Phrases;
import hu.bemondo.number.Spellings;
import hu.bemondo.number.WordLists;
import hu.bemondo.runtime.data.DataFile;
import hu.bemondo.runtime.script.Word;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Decides whether a run of letters is said as a word or letter by letter. */
public final class Acronyms {
  /** Longer runs with a vowel are nearly always words, however odd. */
  private static final int LONGEST_JUDGED = 4;

  private static final String CONSONANT = "(?:dzs|sch|[cz]s|[sct]z|ts|[glnt]y|[cgtp]h|ck|[^aeiou])";
  private static final String ONSET =
      "(?:" + CONSONANT + "|[bfgkpc][lr]|[dt]r|s[ptkcmnlw]|sz[ptkmnlv]|[kts]v|tw|s[tp]r|[cs]hr)?";
  private static final String CODA =
      "(?:"
          + CONSONANT
          + "|([^aeiou])\\1[yz]?|[rlnj]"
          + CONSONANT
          + "|m[bp]|h[lmnr]|(?:sz?|[fkpxc])t|[zg]d|ksz?|s[kh])?";

  /** Syllables that Hungarian, or the foreign words common in it, can have. Matches folded text. */
  private static final Lazy<Pattern> PRONOUNCEABLE =
      new Lazy<>(() -> Pattern.compile(ONSET + "[aeiouy](?:[^aeiou]{0,2}[aeiouy])*" + CODA));

  /** Among the longer runs, a short one that ends as no word does: EGSZB, UNHCR. */
  private static final Pattern IMPOSSIBLE_ENDING =
      Pattern.compile(".{1,3}[^aeiouy]{3}[bcfgpqrvwx]");

  private static final Pattern SYLLABIC_Y = Pattern.compile("[^glnt]y|^[glnt]y[^aeiou]{2}");

  private final Map<String, List<Word>> listed = new HashMap<>();

  public Acronyms(WordLists lists) {
    for (DataFile.Row row : lists.rows(Acronyms.class, "acronyms.tsv")) {
      String written = row.field(0);
      listed.put(
          written, row.fields().size() > 1 ? WordLists.words(row, 1) : Letters.acronym(written));
    }
  }

  /** A word in normal case, or an acronym's letter names. */
  public List<Word> say(String letters) {
    List<Word> known = listed.get(letters);
    if (known != null) {
      return known;
    }
    if (isSpelled(letters)) {
      return Letters.acronym(letters);
    }
    return Phrases.words(
        Spellings.hasInnerCapital(letters) ? Spellings.capitalised(letters) : letters);
  }

  /** Whether even amid shouted words these letters are an acronym. */
  public boolean isCertain(String letters) {
    List<Word> known = listed.get(letters);
    return known == null
        ? !hasSyllable(Spellings.folded(letters))
        : !known.get(0).spelling().equalsIgnoreCase(letters);
  }

  /** A word known to name a person or a place, which is never an acronym if it has a vowel. */
  public static List<Word> sayName(String letters) {
    return hasSyllable(Spellings.folded(letters))
        ? Phrases.words(Spellings.capitalised(letters))
        : Letters.acronym(letters);
  }

  private static boolean hasSyllable(String folded) {
    for (int i = 0; i < folded.length(); i++) {
      if ("aeiou".indexOf(folded.charAt(i)) >= 0) {
        return true;
      }
    }
    return SYLLABIC_Y.matcher(folded).find();
  }

  private static boolean isSpelled(String letters) {
    String folded = Spellings.folded(letters);
    if (!hasSyllable(folded)) {
      return true;
    }
    if (!Spellings.isAllCapitals(letters)) {
      return false;
    }
    if (letters.length() > LONGEST_JUDGED) {
      return IMPOSSIBLE_ENDING.matcher(folded).matches();
    }
    return (letters.length() == 2 && !Spellings.hasAccents(letters))
        || folded.matches("[^aeiou]{3}")
        || !PRONOUNCEABLE.get().matcher(folded).matches();
  }
}
