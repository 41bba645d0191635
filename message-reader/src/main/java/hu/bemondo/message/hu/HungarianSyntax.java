package hu.bemondo.message.hu;

import hu.bemondo.message.text.Syntax;
import hu.bemondo.number.RomanNumerals;
import hu.bemondo.number.TokenPattern;
import hu.bemondo.number.hu.Letters;
import hu.bemondo.number.hu.Months;
import hu.bemondo.runtime.script.Phrase;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Where Hungarian clauses and sentences end, and how they ask. */
final class HungarianSyntax implements Syntax {
  private static final Set<String> GROUP_OPENERS =
      Set.of("a", "az", "és", "vagy", "illetve", "valamint", "hogy", "mint");
  private static final TokenPattern BEFORE_ORDINAL =
      TokenPattern.ofDigits("(?<=\\b[Aa]z? |^|\\n)\\d{1,3}\\.");
  private static final TokenPattern SILENT_DOT =
      new TokenPattern(".", "(?<=\\d\\p{Ll}?|\\p{Lu}{2})\\.(?= \\p{Ll})");
  private static final TokenPattern QUESTION_PARTICLE =
      new TokenPattern("-", "(?<=\\p{L} ?)-e(?![\\p{L}-])");

  private final Abbreviations abbreviations;
  private final Supplier<Questions> questions;

  HungarianSyntax(Abbreviations abbreviations, Supplier<Questions> questions) {
    this.abbreviations = abbreviations;
    this.questions = questions;
  }

  @Override
  public boolean opensGroup(String word) {
    return GROUP_OPENERS.contains(word);
  }

  @Override
  public void intone(List<Phrase> sentence) {
    questions.get().intone(sentence);
  }

  @Override
  public boolean isFullStop(String text, int wordStart, int dot, String next) {
    String word = text.substring(wordStart, dot);
    boolean digitNext = Character.isDigit(next.charAt(0));
    if (Character.isDigit(word.charAt(0))) {
      return !digitNext
          && Months.number(next) == 0
          && RomanNumerals.smallValue(next) == 0
          && !BEFORE_ORDINAL.isAt(text, wordStart);
    }
    Abbreviations.Entry abbreviation = abbreviations.find(text, wordStart, dot);
    if (abbreviation != null) {
      return abbreviation.mayEndSentence() && !digitNext;
    }
    boolean initial = Letters.isLetter(word);
    boolean numeral = Character.isUpperCase(word.charAt(0)) && RomanNumerals.smallValue(word) > 0;
    return !initial && !numeral && !(digitNext && Months.number(word) > 0);
  }

  @Override
  public boolean isSilentDot(String text, int index) {
    return SILENT_DOT.isAt(text, index);
  }

  @Override
  public boolean isQuestionParticle(String text, int index) {
    return QUESTION_PARTICLE.isAt(text, index);
  }
}
