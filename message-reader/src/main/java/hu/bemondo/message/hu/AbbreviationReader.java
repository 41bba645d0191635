package hu.bemondo.message.hu;

import hu.bemondo.number.Phrases;
import hu.bemondo.number.Reading;
import hu.bemondo.number.Spellings;
import hu.bemondo.number.TokenPattern;
import hu.bemondo.number.TokenReader;
import hu.bemondo.number.hu.Suffixes;
import hu.bemondo.runtime.script.Melody;
import hu.bemondo.runtime.script.Role;
import hu.bemondo.runtime.script.Word;
import java.util.List;
import java.util.Optional;

/** Reads a listed abbreviation of one part or two: {@code pl.}, {@code Kr. e.}, {@code H-P}. */
final class AbbreviationReader implements TokenReader {
  private static final TokenPattern BEFORE_SENTENCE =
      new TokenPattern(".", "\\.[ \\n]{1,3}\\p{Lu}");
  private static final int LONGEST_PART_OF_TWO = 4;

  private final Abbreviations abbreviations;

  AbbreviationReader(Abbreviations abbreviations) {
    this.abbreviations = abbreviations;
  }

  @Override
  public Optional<Reading> read(String text, int start) {
    int end = Spellings.lettersEnd(text, start);
    if (end == start) {
      return Optional.empty();
    }
    Optional<Reading> pair = pair(text, start, end);
    return pair.isPresent() || isInitial(text, start, end) ? pair : say(text, start, end);
  }

  private Optional<Reading> pair(String text, int start, int firstEnd) {
    boolean joined = text.startsWith(".", firstEnd) || text.startsWith("-", firstEnd);
    if (!joined || firstEnd - start > LONGEST_PART_OF_TWO) {
      return Optional.empty();
    }
    int second = firstEnd + (text.startsWith(". ", firstEnd) ? 2 : 1);
    int end = Spellings.lettersEnd(text, second);
    boolean initials =
        text.charAt(firstEnd) == '.'
            && isCapital(text, start, firstEnd)
            && isCapital(text, second, end);
    return end == second || end - second > LONGEST_PART_OF_TWO || initials
        ? Optional.empty()
        : say(text, start, end);
  }

  private static boolean isInitial(String text, int start, int end) {
    return isCapital(text, start, end)
        || (end - start == 2 && (text.startsWith("Sz", start) || text.startsWith("Cs", start)));
  }

  private static boolean isCapital(String text, int start, int end) {
    return end - start == 1 && Character.isUpperCase(text.charAt(start));
  }

  private Optional<Reading> say(String text, int start, int lettersEnd) {
    Abbreviations.Entry entry = abbreviations.find(text, start, lettersEnd);
    if (entry == null || text.startsWith("'", lettersEnd)) {
      return Optional.empty();
    }
    Suffixes.Written ending = Suffixes.after(text, lettersEnd);
    String suffix = ending.suffix();
    List<Word> words =
        suffix == null ? entry.words() : Suffixes.attachInHarmony(entry.words(), suffix);
    int end = ending.end();
    boolean endsSentence = entry.mayEndSentence() && BEFORE_SENTENCE.isAt(text, end);
    boolean takesDot = suffix == null && text.startsWith(".", end) && !endsSentence;
    return Optional.of(
        new Reading(Phrases.of(words, Role.TEXT, Melody.CONTINUING, 0), takesDot ? end + 1 : end));
  }
}
