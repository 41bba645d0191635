package hu.bemondo.message.text;

import hu.bemondo.number.WordLists;
import hu.bemondo.runtime.data.DataFile;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts names in place of emoji and emoticons, as clauses of their own. */
public final class Emoji {
  private static final int FLAG_LETTER_A = 0x1F1E6;

  private static final String PICTURE =
      "[\\x{1F000}-\\x{1FAFF}\\u2600-\\u27BF\\u231A-\\u23FF\\u2B50\\u2B55]";

  /** A picture is named by its base: skin tones and whatever is joined on are passed over. */
  private static final Pattern SIGN =
      Pattern.compile(
          "(?<flag>[\\x{1F1E6}-\\x{1F1FF}]{2})"
              + "|(?<picture>"
              + PICTURE
              + ")(?:[\\x{1F3FB}-\\x{1F3FF}\\uFE0F]|\\u200D.){0,12}+"
              + "|(?<face>(?:(?<!\\d)|(?=.-?[)(DP]))[:;]'?-?(?:\\){1,30}+|\\({1,30}+(?!\\+)|D{1,30}+|[Pp]{1,30}+|\\*)"
              + "|(?<!\\S):-?[/|OoSs@$]"
              + "|(?<![\\p{L}\\d])(?:[xX][Dd]{1,30}+|=[)(D]|\\^[_.]?\\^|-[_.]-|[oO][_.][oO])|</?3{1,9}+)(?![\\p{L}\\d/])");

  private final Map<String, String> names = new HashMap<>();

  private final Unlisted unlisted;

  /** What a language calls the signs that its list lacks. */
  public record Unlisted(
      Function<Locale, String> flag, UnaryOperator<String> picture, String face) {}

  /** Reads the {@code emoji.tsv} beside {@code owner}. */
  public Emoji(WordLists lists, Class<?> owner, Unlisted unlisted) {
    this.unlisted = unlisted;
    for (DataFile.Row row : lists.rows(owner, "emoji.tsv")) {
      for (String sign : WordLists.forms(row)) {
        names.put(sign.replace("\uFE0F", ""), WordLists.text(row, 1));
      }
    }
  }

  /** A row of signs with one name is said once. */
  public String name(String text) {
    StringBuilder named = new StringBuilder();
    Matcher sign = SIGN.matcher(text);
    String lastName = "";
    int end = 0;
    while (sign.find()) {
      String between = text.substring(end, sign.start());
      String name = nameOf(sign);
      named.append(between);
      if (!name.equals(lastName) || !between.isBlank()) {
        named.append(" , ").append(name).append(" , ");
      }
      lastName = name;
      end = sign.end();
    }
    return named.append(text, end, text.length()).toString();
  }

  private String nameOf(Matcher sign) {
    if (sign.group("flag") != null) {
      StringBuilder region = new StringBuilder();
      sign.group()
          .codePoints()
          .forEach(letter -> region.append((char) ('A' + letter - FLAG_LETTER_A)));
      return unlisted.flag().apply(new Locale.Builder().setRegion(region.toString()).build());
    }
    if (sign.group("picture") != null) {
      return names.getOrDefault(
          sign.group("picture"), unlisted.picture().apply(sign.group("picture")));
    }
    // A nose or a repeated mouth does not change the face.
    String face = sign.group().replaceFirst("(?<=[:;'])-", "").replaceFirst("(.)\\1+$", "$1");
    return names.getOrDefault(
        sign.group(), names.getOrDefault(face.toUpperCase(Locale.ROOT), unlisted.face()));
  }
}
