package hu.bemondo.number.en;

import hu.bemondo.number.Reading;
import hu.bemondo.number.Speech;
import hu.bemondo.number.Spellings;
import hu.bemondo.number.TokenPattern;
import hu.bemondo.number.TokenReader;
import hu.bemondo.number.WordLists;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Digits and letters that name something and count nothing, and so are said one by one. */
final class CodeReader {
  private static final Pattern DOTTED = Pattern.compile("\\d{1,5}+(?:\\.\\d{1,5}+){2,7}+");

  /** Cards, social security numbers and the like; leading zeros; long and not round. */
  private static final Pattern BY_SHAPE =
      Pattern.compile(
          "\\d{1,20}+(?:-\\d{1,20}+){2,9}+|\\d{4}(?: \\d{4}){2,7}+(?!\\d)|0\\d++(?![.,]\\d)(?:[ -]\\d{3,8}+){0,4}+|\\d{16,}+");

  private static final Pattern LONG =
      Pattern.compile(
          "\\d{7,}+(?<!000)(?![.,]\\d)"
              + YearReader.NOT_COUNTING
              + "|(?<=\\p{Lu}\\.?|#)\\d{3,}+|(?<=\\p{Lu}-)\\d{5,}+|911(?![\\d%]|[.,]\\d)"
              + YearReader.NOT_COUNTING
              // A short code to text to, and a code to sign in with.
              + "|(?<=\\b(?i:text|txt|reply) \\S{1,15} to )\\d{5,6}+(?![.,]?\\d)|(?<=\\b(?i:use|enter) )\\d{4,8}+(?<!00)(?= (?:to|as|for) )"
              // What is shown of a card's or a telephone's number.
              + "|(?<=\\*\\* ?|[Xx]{3} ?|(?i:card|account|acct|number|phone) (?i:ending|ends) (?i:in|with) )\\d{4}(?!\\d)");
  private static final Pattern MIXED =
      Pattern.compile(
          "(?<![\\p{L}\\d])(?=[A-Z\\d]{5})(?:[A-Z]{1,4}+\\d{4}|\\d{0,9}+[A-Z]{1,4}+\\d{1,9}+[A-Z]|\\d{1,9}+[A-Z]{1,4}+\\d)[A-Z\\d]{0,60}+(?!\\p{L})");
  private static final Pattern DIGITS =
      Pattern.compile(
          "\\d{3,}+(?:[ -]\\d{3,4}+){0,3}+(?![.,]\\d|[\\p{L}%])" + YearReader.NOT_COUNTING);
  private static final Pattern ANNOUNCER =
      Pattern.compile(
          "(?i)(\\p{L}++)\\.?( number| no\\.?| ?#)?( is| was| for [\\p{L} ]{1,25} is)?[: #]{1,4}$");
  private static final Pattern EXPLAINED =
      Pattern.compile("(?i) (?:is|as) your [\\p{L} -]{0,30}(?:code|pin|otp|password)\\b");
  private static final Pattern IN_PAIRS =
      Pattern.compile(
          "(?=\\d)(?:(?<=\\b(?i:room|rm|suite|apartment|apt|route|highway|hwy|interstate|I|form)\\.?[ -])\\d{3,4}+(?![\\d%]|[.,]\\d)"
              + YearReader.NOT_COUNTING
              + "|(?<=\\b(?i:flight) (?:[A-Z]{2} )?)\\d{3,4}+(?![\\d%]|[.,]\\d)"
              + "|401(?=\\(?k)|10(?:40|9[589])(?= forms?\\b|-[A-Z]))");
  private static final TokenPattern MASKED =
      new TokenPattern(
          "xX*.",
          "(?<=\\b(?i:card|acct|account|checking|savings) )(?:[xX*]{1,12}+|\\.{3})(?<digits>\\d{4})(?!\\d)");
  private static final int ANNOUNCER_REACH = 60;

  private final SpellingReader spelling;

  /** For each word, whether it also announces across a verb, as <i>account</i> does not. */
  private final Map<String, Boolean> announcers = new HashMap<>();

  CodeReader(WordLists lists, SpellingReader spelling) {
    this.spelling = spelling;
    lists
        .rows(CodeReader.class, "code-words.tsv")
        .forEach(row -> announcers.put(Spellings.lower(row.field(0)), row.fields().size() == 1));
  }

  /** Network addresses and versions. */
  static Optional<Reading> dotted(String text, int start) {
    return TokenReader.match(DOTTED, text, start)
        .map(
            match -> {
              Speech speech = new Speech();
              String[] parts = match.group().split("\\.", -1);
              for (int i = 0; i < parts.length; i++) {
                boolean version = parts.length != 4 && parts[i].matches("[1-9]\\d");
                speech
                    .words(i == 0 ? "" : "dot")
                    .number(version ? Numerals.cardinal(parts[i]) : Numerals.digits(parts[i]));
              }
              return speech.endingAt(match.end());
            });
  }

  /** Reads the {@code x1234} that stands for a card or an account. */
  static Optional<Reading> masked(String text, int start) {
    return MASKED
        .at(text, start)
        .map(
            match ->
                new Speech()
                    .words("ending in")
                    .add(SpellingReader.inGroups(match.group("digits")))
                    .endingAt(match.end()));
  }

  static Optional<Reading> byShape(String text, int start) {
    return TokenReader.match(BY_SHAPE, text, start).map(CodeReader::groups);
  }

  Optional<Reading> inText(String text, int start) {
    return byShape(text, start)
        .or(
            () ->
                TokenReader.match(IN_PAIRS, text, start)
                    .map(
                        match ->
                            new Speech()
                                .number(Numerals.inPairs(match.group()))
                                .endingAt(match.end())))
        .or(
            () ->
                TokenReader.match(MIXED, text, start)
                    .map(match -> spelling.spell(match.group()).endingAt(match.end())))
        .or(
            () ->
                TokenReader.match(DIGITS, text, start)
                    .filter(match -> isAnnounced(text, match))
                    .map(CodeReader::groups))
        .or(() -> TokenReader.match(LONG, text, start).map(CodeReader::groups));
  }

  private boolean isAnnounced(String text, Matcher digits) {
    Matcher before =
        ANNOUNCER
            .matcher(text)
            .region(Math.max(0, digits.start() - ANNOUNCER_REACH), digits.start());
    Boolean acrossVerb = before.find() ? announcers.get(Spellings.lower(before.group(1))) : null;
    return (acrossVerb != null
            && (acrossVerb || before.group(2) != null || before.group(3) == null))
        || TokenReader.match(EXPLAINED, text, digits.end()).isPresent();
  }

  private static Reading groups(Matcher match) {
    Speech speech = new Speech();
    for (String group : match.group().split("[ -]", -1)) {
      speech.pause().add(SpellingReader.inGroups(group));
    }
    return speech.endingAt(match.end());
  }
}
