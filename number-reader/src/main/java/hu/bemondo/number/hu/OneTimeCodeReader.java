package hu.bemondo.number.hu;

import hu.bemondo.number.Reading;
import hu.bemondo.number.Speech;
import hu.bemondo.number.Spellings;
import hu.bemondo.number.TokenReader;
import hu.bemondo.number.WordLists;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Codes that the listener must copy, and so needs to hear one character at a time. */
final class OneTimeCodeReader implements TokenReader {
  private static final int CUE_DISTANCE = 60;
  private static final Pattern CODE =
      Pattern.compile(
          "(?<![\\p{L}\\d])(?=[A-Za-z-]{0,11}\\d)(?:(?:[A-Z]{1,3}-)?[A-Za-z\\d]{4,16}+(?:-\\d{1,8}+){0,4}+|\\d{2,3}+(?:[ -]\\d{2,3}+){1,3}+)"
              + "(?![\\p{L}\\d%]|[.,:/]\\d|-\\p{L}|\\. ?(?:év|\\d\\d?\\.))");

  /** Letters and digits that take turns are a code whatever stands around them. */
  private static final Pattern MIXED =
      Pattern.compile("(?=.{5}).*(?:\\d[A-Z]+\\d|[A-Z]\\d+[A-Z]).*");

  /** What shows that a number near a cue is still a quantity or a year. */
  private static final Pattern COUNTED =
      Pattern.compile(
          " (?:év|óta|után|előtt|között|ember|fő|darab|db|karakter|bit|alkalom|perc|másodperc|nap|végé|elejé)");

  private static final Pattern WORD = Pattern.compile("\\p{L}++");
  private static final Pattern OWNED =
      Pattern.compile("(?:|j?[ae]|[aeo]?[dmt]|j?[ae]t|[aeo][dm][ae]t|j?uk|unk)");
  private static final Pattern PREDICATE = Pattern.compile(" (?:az?|is your) [\\p{L} -]{1,50}+");
  private static final Pattern SENTENCE_END = Pattern.compile("(?s).*(?:\\d{3}|[.!?] )");

  private final List<String> cues;
  private final SpellingReader spelling;

  OneTimeCodeReader(WordLists lists, SpellingReader spelling) {
    cues =
        lists.set(OneTimeCodeReader.class, "code-words.tsv").stream()
            .map(Spellings::folded)
            .toList();
    this.spelling = spelling;
  }

  @Override
  public Optional<Reading> read(String text, int start) {
    return TokenReader.match(CODE, text, start)
        .filter(code -> MIXED.matcher(code.group()).matches() || isAnnounced(text, code))
        .map(code -> spell(code.group()).endingAt(code.end()));
  }

  private boolean isAnnounced(String text, Matcher code) {
    if (TokenReader.match(COUNTED, text, code.end()).isPresent()) {
      return false;
    }
    String before = text.substring(Math.max(0, code.start() - CUE_DISTANCE), code.start());
    String sameSentence =
        before.substring(TokenReader.match(SENTENCE_END, before, 0).map(Matcher::end).orElse(0));
    return hasCue(sameSentence)
        || TokenReader.match(PREDICATE, text, code.end())
            .filter(after -> hasCue(after.group()))
            .isPresent();
  }

  /** A cue may end a compound and take a suffix: <i>ellenőrzőkódját</i>. */
  private boolean hasCue(String words) {
    // A compound may be written as two words: foglalási szám.
    return WORD.matcher(Spellings.folded(words).replace("si szam", "sszam"))
        .results()
        .anyMatch(word -> cues.stream().anyMatch(cue -> endsIn(word.group(), cue)));
  }

  private static boolean endsIn(String word, String cue) {
    int index = word.lastIndexOf(cue);
    // After a verb stem, kod is only an ending: gondolkodom.
    boolean compound =
        index > 0
            && (cue.length() > 3
                || word.substring(0, index).matches(".*(?:[oi]|pin|sms|kupon|kapu)"));
    return (index == 0 || compound)
        && OWNED.matcher(word.substring(index + cue.length())).matches();
  }

  private Speech spell(String code) {
    Speech speech = new Speech();
    for (int index = 0; index < code.length(); ) {
      Reading piece = spelling.digits(code, index).orElseThrow();
      speech.add(piece.phrases());
      index = piece.end();
    }
    return speech;
  }
}
