package hu.bemondo.message.hu;

import hu.bemondo.number.Phrases;
import hu.bemondo.number.Reading;
import hu.bemondo.number.Spellings;
import hu.bemondo.number.TokenPattern;
import hu.bemondo.number.TokenReader;
import hu.bemondo.number.hu.Acronyms;
import hu.bemondo.number.hu.Letters;
import hu.bemondo.number.hu.Suffixes;
import hu.bemondo.runtime.script.Melody;
import hu.bemondo.runtime.script.Role;
import hu.bemondo.runtime.script.Word;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a word of running text: an initial, an acronym, or an ordinary word. */
final class WordReader implements TokenReader {

  /** An acronym with no hyphen before its suffix or word: {@code SMSben}, {@code GPSvevő}. */
  private static final Pattern GLUED = Pattern.compile("(\\p{Lu}{2,6})(\\p{Ll}{2,8})");

  /** Where no article could stand: {@code az A épület}, {@code A-vitamin}. */
  private static final TokenPattern LETTER_A =
      new TokenPattern(
          "A",
          "(?<=\\b[Aa]z )A|A(?=-\\p{L}{3}| épület)|(?<=[\\p{Ll}\\d] )A(?= (?:lépcsőház|kapu|szárny))");

  private final Acronyms acronyms;

  WordReader(Acronyms acronyms) {
    this.acronyms = acronyms;
  }

  @Override
  public Optional<Reading> read(String text, int start) {
    return Character.isLetter(text.charAt(start))
        ? Optional.of(say(text, start))
        : Optional.empty();
  }

  private Reading say(String text, int start) {
    int lettersEnd = Spellings.lettersEnd(text, start);
    while (text.startsWith("'", lettersEnd)) {
      lettersEnd = Spellings.lettersEnd(text, lettersEnd + 1);
    }
    String letters = text.substring(start, lettersEnd).replace("'", "");
    List<Word> words = isLabel(text, start, lettersEnd) ? Letters.label(letters) : wordsOf(letters);
    Suffixes.Written ending = Suffixes.after(text, lettersEnd);
    String suffix = ending.suffix();
    int end = ending.end();
    if (suffix == null) {
      boolean initial =
          text.startsWith(".", end)
              && Character.isUpperCase(letters.charAt(0))
              && Letters.isLetter(letters);
      end += initial ? 1 : 0;
    } else if (isQuestionParticle(text, lettersEnd, suffix) || isSecondWord(letters, suffix)) {
      end = lettersEnd;
    } else {
      boolean replaced =
          !words.get(0).spelling().equalsIgnoreCase(letters)
              && !words.equals(Letters.acronym(letters));
      words = replaced ? Suffixes.attachInHarmony(words, suffix) : Suffixes.attach(words, suffix);
    }
    return new Reading(Phrases.of(words, Role.TEXT, Melody.CONTINUING, 0), end);
  }

  private List<Word> wordsOf(String letters) {
    if (!Spellings.hasInnerCapital(letters)) {
      return acronyms.say(letters);
    }
    Matcher glued = GLUED.matcher(letters);
    if (!glued.matches()) {
      return acronyms.say(letters);
    }
    List<Word> acronym = acronyms.say(glued.group(1));
    if (Suffixes.isSuffix(glued.group(2))) {
      return Suffixes.attach(acronym, glued.group(2));
    }
    return acronyms.isCertain(glued.group(1)) && glued.group(1).length() > 2
        ? Stream.concat(acronym.stream(), Phrases.words(glued.group(2)).stream()).toList()
        : acronyms.say(letters);
  }

  /** The capital of {@code A4} or {@code 12A} is a letter, and no article. */
  private static boolean isLabel(String text, int start, int end) {
    return end - start == 1
        && Character.isUpperCase(text.charAt(start))
        && (LETTER_A.isAt(text, start)
            || (start > 0 && Character.isDigit(text.charAt(start - 1)))
            || (end < text.length() && Character.isDigit(text.charAt(end))));
  }

  private static boolean isQuestionParticle(String text, int wordEnd, String suffix) {
    return suffix.equals("e") && text.charAt(wordEnd) == '-';
  }

  /** Tells {@code Buda-Ker}, {@code néha-néha} and {@code le-be} from a word with its suffix. */
  private static boolean isSecondWord(String letters, String suffix) {
    if (Character.isUpperCase(suffix.charAt(0))) {
      return !Spellings.isAllCapitals(letters);
    }
    return letters.equalsIgnoreCase(suffix)
        || (letters.matches("(?i)ki|be|le|fel|el|te|ide|oda") && suffix.length() > 1);
  }
}
