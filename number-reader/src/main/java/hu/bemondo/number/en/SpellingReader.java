package hu.bemondo.number.en;

import hu.bemondo.number.Phrases;
import hu.bemondo.number.Reading;
import hu.bemondo.number.Signs;
import hu.bemondo.number.Speech;
import hu.bemondo.number.TokenReader;
import hu.bemondo.runtime.script.Melody;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.script.Role;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says a text character by character. */
final class SpellingReader {
  private static final Pattern PIECE = Pattern.compile("\\d++|.");
  private static final Pattern ALPHANUMERIC = Pattern.compile("[\\p{L}\\d]++|[*#+]");
  private static final Pattern SEPARATOR = Pattern.compile("(?<=[\\p{L}\\d])[-./](?=[\\p{L}\\d])");
  private static final Pattern ALL = Pattern.compile("\\S++");
  private static final int LONGEST_GROUP = 5;

  private final Signs signs;

  SpellingReader(Signs signs) {
    this.signs = signs;
  }

  /** Digits one by one, in threes or fours where they are many, with pauses between. */
  static List<Phrase> inGroups(String digits) {
    Speech speech = new Speech();
    int start = 0;
    while (start < digits.length()) {
      int left = digits.length() - start;
      int size = start == 0 && left <= LONGEST_GROUP ? left : Math.min(left, left % 4 == 0 ? 4 : 3);
      speech.pause().number(Numerals.digits(digits.substring(start, start + size)));
      start += size;
    }
    return speech.phrases();
  }

  static List<Phrase> letter(String letter) {
    return Phrases.of(Words.spelled(letter), Role.LETTER, Melody.CONTINUING, 0);
  }

  /** Letters, digits and a keypad's signs. What parts them is a pause. */
  Optional<Reading> digits(String text, int start) {
    return TokenReader.match(ALPHANUMERIC, text, start)
        .map(this::say)
        .or(
            () ->
                TokenReader.match(SEPARATOR, text, start)
                    .map(mark -> new Speech().endingAt(mark.end())));
  }

  Optional<Reading> everything(String text, int start) {
    return TokenReader.match(ALL, text, start).map(this::say);
  }

  private Reading say(Matcher match) {
    return spell(match.group()).pause().endingAt(match.end());
  }

  Speech spell(String text) {
    Speech speech = new Speech();
    for (String piece : PIECE.matcher(text).results().map(MatchResult::group).toList()) {
      char first = piece.charAt(0);
      speech.pause();
      if (Character.isDigit(first)) {
        speech.add(inGroups(piece));
      } else {
        speech.add(
            Character.isLetter(first)
                ? letter(piece)
                : Phrases.of(signs.name(first), Role.SYMBOL, Melody.CONTINUING, 0));
      }
    }
    return speech;
  }
}
