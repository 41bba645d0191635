package hu.bemondo.message.text;

import hu.bemondo.number.Signs;
import hu.bemondo.number.Spellings;
import hu.bemondo.number.WordLists;
import hu.bemondo.runtime.data.DataFile;
import hu.bemondo.runtime.script.BadInputException;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The one clean-up that every text passes. It leaves Latin letters, ASCII digits, plain spaces,
 * line feeds, hyphens, punctuation and signs.
 */
public final class TextCleaner {

  private static final Pattern PILED_MARKS = Pattern.compile("(\\p{M}{3})\\p{M}++");

  private static final Pattern QUOTE_BEFORE_SUFFIX =
      Pattern.compile("(?<=[\\p{L}\\d])[”“\"»«’](?=-\\p{Ll})");

  /** Transliterated as m, it would make a microgram a milligram. */
  private static final Pattern MICRO = Pattern.compile("(?<!\\p{L})[µμ](?=[glm](?!\\p{L}))");

  private static final String COMMON_LETTERS = "áéíóöőúüűÁÉÍÓÖŐÚÜŰ";

  private final Map<String, String> transliterations = new HashMap<>();

  /** The common letters that the user has not given a transliteration. */
  private final String keptLetters;

  private final Signs signs;
  private final String foreignWord;
  private final Map<Integer, String> standIns;

  /**
   * Reads the {@code transliteration.tsv} beside {@code owner}.
   *
   * @param signs a sign that has a name there is kept
   * @param foreignWord said in place of a word in a script that cannot be transliterated
   * @param standIns characters that are typed for others
   */
  public TextCleaner(
      WordLists lists,
      Class<?> owner,
      Signs signs,
      String foreignWord,
      Map<Character, Character> standIns) {
    this.signs = signs;
    this.foreignWord = foreignWord;
    this.standIns = new HashMap<>();
    standIns.forEach((typed, meant) -> this.standIns.put((int) typed, meant.toString()));
    for (DataFile.Row row : lists.rows(owner, "transliteration.tsv")) {
      boolean silent = row.fields().size() == 1;
      transliterations.put(row.field(0), silent ? "" : WordLists.words(row, 1).get(0).spelling());
    }
    StringBuilder kept = new StringBuilder();
    for (String written : COMMON_LETTERS.split("", -1)) {
      if (!transliterations.containsKey(Spellings.lower(written))
          && !transliterations.containsKey(Spellings.folded(written))) {
        kept.append(written);
      }
    }
    keptLetters = kept.toString();
  }

  /** Refuses a text that is wholly in a script that cannot be read. */
  public String clean(String raw) {
    String text = cleanPart(raw);
    if (!text.isEmpty() && !isReadable(text) && raw.codePoints().anyMatch(this::isForeign)) {
      throw new BadInputException(
          "the text is in a script that cannot be read; Latin, Cyrillic and Greek can");
    }
    return text;
  }

  private boolean isReadable(String text) {
    String rest = text.replace(foreignWord, "");
    for (int i = 0; i < rest.length(); i++) {
      if (Character.isLetterOrDigit(rest.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  /** Cleans a piece of a longer text, which may well be all foreign. */
  public String cleanPart(String raw) {
    if (!isClean(raw)) {
      return cleanEachCharacter(raw);
    }
    StringBuilder text = new StringBuilder(raw.length());
    append(text, raw);
    return text.toString().strip();
  }

  /** Most texts need nothing but their repeated spaces dropped. */
  private boolean isClean(String raw) {
    for (int i = 0; i < raw.length(); i++) {
      char character = raw.charAt(i);
      if (!isAscii(character) && keptLetters.indexOf(character) < 0) {
        return false;
      }
    }
    return !raw.contains("\"-");
  }

  private static boolean isAscii(int character) {
    return character == '\n' || (character >= ' ' && character < 0x7F);
  }

  private String cleanEachCharacter(String raw) {
    String typed = MICRO.matcher(QUOTE_BEFORE_SUFFIX.matcher(raw).replaceAll("")).replaceAll("u");
    StringBuilder text = new StringBuilder();
    boolean inForeignWord = false;
    for (int character :
        Normalizer.normalize(withoutPiledMarks(typed), Normalizer.Form.NFC)
            .codePoints()
            .toArray()) {
      String plain = plain(character);
      boolean foreign = plain.isEmpty() && isForeign(character);
      boolean raised = Character.getType(character) == Character.OTHER_NUMBER;
      if (raised && !text.isEmpty() && Character.isDigit(text.charAt(text.length() - 1))) {
        text.append(' ');
      }
      append(text, foreign && !inForeignWord ? " " + foreignWord + " " : plain);
      inForeignWord = foreign || (inForeignWord && plain.isEmpty());
    }
    return text.toString().strip();
  }

  private boolean isForeign(int character) {
    return Character.isLetter(character)
        && plain(character).isEmpty()
        && transliteration(character).isEmpty();
  }

  /** Normalising sorts each run of combining marks, which takes quadratic time on a long one. */
  private static String withoutPiledMarks(String raw) {
    return PILED_MARKS.matcher(raw).replaceAll("$1");
  }

  private static void append(StringBuilder text, String piece) {
    for (int i = 0; i < piece.length(); i++) {
      boolean repeatedSpace =
          piece.charAt(i) == ' ' && (text.isEmpty() || text.charAt(text.length() - 1) == ' ');
      if (!repeatedSpace) {
        text.append(piece.charAt(i));
      }
    }
  }

  private String plain(int character) {
    if (isAscii(character) || keptLetters.indexOf(character) >= 0) {
      return Character.toString(character);
    }
    String meant = standIns.get(character);
    if (meant != null) {
      return meant;
    }
    if (Character.isDigit(character)) {
      return Integer.toString(Character.digit(character, 10));
    }
    return Character.isLetter(character) ? letter(character) : other(character);
  }

  private String letter(int letter) {
    Optional<String> latin = transliteration(letter);
    if (latin.isPresent()) {
      return latin.get();
    }
    String simple = Normalizer.normalize(Character.toString(letter), Normalizer.Form.NFKC);
    boolean allLatin =
        simple
            .codePoints()
            .allMatch(
                c ->
                    Character.isBmpCodePoint(c)
                        && Character.UnicodeScript.of(c) == Character.UnicodeScript.LATIN);
    return allLatin ? simple : "";
  }

  private Optional<String> transliteration(int letter) {
    String small = Character.toString(Character.toLowerCase(letter));
    String base = Normalizer.normalize(small, Normalizer.Form.NFKD).substring(0, 1);
    return Optional.ofNullable(transliterations.getOrDefault(small, transliterations.get(base)))
        .map(
            latin ->
                Character.isUpperCase(letter) && !latin.isEmpty()
                    ? Spellings.capitalised(latin)
                    : latin);
  }

  private String other(int character) {
    return switch (character) {
      case '−' -> "-";
      case '‘', '’', '´' -> "'";
      case '•', '·', '►', '→', '⇒' -> ", ";
      case '…' -> "...";
      case '℃' -> "°C";
      case '℉' -> "°F";
      case '⁄' -> "⁄";
      default -> isNamed(character) ? Character.toString(character) : byCategory(character);
    };
  }

  private boolean isNamed(int sign) {
    return Character.isBmpCodePoint(sign) && !signs.name((char) sign).isEmpty();
  }

  private static String byCategory(int character) {
    return switch (Character.getType(character)) {
      case Character.DASH_PUNCTUATION -> "-";
      case Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR -> "\n";
      case Character.FORMAT,
          Character.NON_SPACING_MARK,
          Character.COMBINING_SPACING_MARK,
          Character.ENCLOSING_MARK ->
          "";
      case Character.CURRENCY_SYMBOL ->
          Character.isBmpCodePoint(character) ? Character.toString(character) : " ";
      case Character.OTHER_NUMBER, Character.LETTER_NUMBER, Character.OTHER_PUNCTUATION ->
          compatible(character);
      case Character.OTHER_SYMBOL -> isUnitSign(character) ? compatible(character) : " ";
      default -> " ";
    };
  }

  /** Whether a unit such as ㎡ or ㎏ is set as one character. */
  private static boolean isUnitSign(int character) {
    return Character.UnicodeBlock.CJK_COMPATIBILITY.equals(Character.UnicodeBlock.of(character));
  }

  /** Spells out ², ⅔, Ⅳ, ㎡ and full-width punctuation. */
  private static String compatible(int character) {
    String simple =
        Normalizer.normalize(Character.toString(character), Normalizer.Form.NFKC)
            .replace('μ', 'u')
            .replace('∕', '/');
    return simple.chars().allMatch(c -> c < 0x7F || c == '⁄') ? simple : " ";
  }
}
