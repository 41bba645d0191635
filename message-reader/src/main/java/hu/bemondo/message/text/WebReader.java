package hu.bemondo.message.text;

import hu.bemondo.number.Reading;
import hu.bemondo.number.Speech;
import hu.bemondo.number.TokenReader;
import hu.bemondo.number.WordLists;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.script.Word;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads web and e-mail addresses so that they can be written down. Only the scheme is left out. */
public final class WebReader implements TokenReader {
  private static final int LATEST_DOT = 130;
  private static final String LABEL = "[\\p{L}\\d]{1,63}+(?:-{1,2}[\\p{L}\\d]{1,63}+){0,6}+";
  private static final String HOST = "(?:" + LABEL + "\\.){1,6}";
  private static final String PATH =
      "(?<path>(?::\\d{1,5})?(?:[/?#][^\\s<>\"()\\[\\]]{0,500}(?<![.,;:!?'])))?";

  /**
   * Banks write a shop's name in capitals. Other endings are also words that may open a sentence.
   */
  private static final String SHOUTED_ENDINGS = "COM|NET|ORG|GOV|HU";

  private static final Pattern PIECE = Pattern.compile("\\p{L}++|\\d++|.");

  private final Supplier<Pattern> address;
  private final Function<String, List<Phrase>> pieces;
  private final BiFunction<List<Word>, String, List<Word>> attach;

  /**
   * Reads the {@code web-endings.tsv} beside {@code owner}.
   *
   * @param pieces says a run of letters, a run of digits, or one sign
   * @param suffixPattern what may follow an address, with an optional group {@code suffix}
   * @param attach joins that suffix to the last word
   */
  public WebReader(
      WordLists lists,
      Class<?> owner,
      Function<String, List<Phrase>> pieces,
      String suffixPattern,
      BiFunction<List<Word>, String, List<Word>> attach) {
    this.pieces = pieces;
    this.attach = attach;
    address = lists.whenNeeded(() -> address(lists.set(owner, "web-endings.tsv"), suffixPattern));
  }

  private static Pattern address(Set<String> listedEndings, String suffixPattern) {
    List<String> endings = listedEndings.stream().map(Pattern::quote).sorted().toList();
    String anyEnding = "[\\p{L}\\d]{1,24}+";
    return Pattern.compile(
        "(?<![\\p{L}\\d])(?=\\S{1,"
            + LATEST_DOT
            + "}?\\.[\\p{L}\\d])(?<scheme>(?i:https?://))?(?<host>"
            + ("(?:(?<=://)|(?=(?i:www)\\.)|[\\p{L}\\d][\\p{L}\\d._%+-]{0,63}+@)"
                + HOST
                + anyEnding)
            + ("|" + HOST + "(?:" + String.join("|", endings) + "|" + SHOUTED_ENDINGS + ")")
            + ")(?![\\p{L}\\d])"
            + PATH
            + suffixPattern);
  }

  public String withoutAddresses(String text) {
    return address.get().matcher(text).replaceAll("");
  }

  /** Rewrites what lies between the addresses of a text, and cuts each link to its host. */
  public String rewriteAround(String text, UnaryOperator<String> rewrite) {
    StringBuilder plain = new StringBuilder();
    Matcher found = address.get().matcher(text);
    int end = 0;
    while (found.find()) {
      plain
          .append(rewrite.apply(text.substring(end, found.start())))
          .append(text, found.start(), found.end("host"));
      if (found.group("suffix") != null) {
        plain.append(text, found.start("suffix") - 1, found.end());
      }
      end = found.end();
    }
    return plain.append(rewrite.apply(text.substring(end))).toString();
  }

  @Override
  public Optional<Reading> read(String text, int start) {
    return hasInnerDot(text, start)
        ? TokenReader.match(address.get(), text, start).map(this::say)
        : Optional.empty();
  }

  /** Spares most words the pattern. */
  private static boolean hasInnerDot(String text, int start) {
    int end = Math.min(text.length() - 1, start + LATEST_DOT + 1);
    for (int i = start; i < end && text.charAt(i) != ' '; i++) {
      if (text.charAt(i) == '.' && Character.isLetterOrDigit(text.charAt(i + 1))) {
        return true;
      }
    }
    return false;
  }

  private Reading say(Matcher match) {
    String path = Objects.requireNonNullElse(match.group("path"), "");
    Speech speech = new Speech();
    PIECE
        .matcher(match.group("host") + path.replaceFirst("/$", ""))
        .results()
        .forEach(piece -> speech.add(pieces.apply(piece.group())));
    return speech.suffix(attach, match.group("suffix")).endingAt(match.end());
  }
}
