package hu.bemondo.message.hu;

import hu.bemondo.message.text.Sentences;
import hu.bemondo.message.text.Syntax;
import hu.bemondo.number.Phrases;
import hu.bemondo.number.Spellings;
import hu.bemondo.runtime.script.Word;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Restores accents in running text only where they are plainly missing. Many short Hungarian
 * sentences rightly have none, and a wrong accent changes the word.
 */
final class UnaccentedSentences {
  /** One changed word is weak evidence, so a sentence must gain accents in this many. */
  private static final int LEAST_CHANGED_WORDS = 2;

  /** Hungarian has an accent in every other word; far fewer suggest another language. */
  private static final int WORDS_PER_CHANGE = 5;

  /** A writer who has used an accent can type them, so only a long sentence is suspect. */
  private static final int LEAST_WORDS_AMID_ACCENTS = 8;

  private static final Pattern WHOLE_WORD = Pattern.compile("(?<![\\p{L}\\d-])\\p{L}{2,}+");
  private static final Set<String> ENGLISH =
      Set.of("the and of to you your for with this that are in it from have".split(" "));

  private final Syntax syntax;
  private final GuardedAccents accents;

  UnaccentedSentences(Syntax syntax, GuardedAccents accents) {
    this.syntax = syntax;
    this.accents = accents;
  }

  String restore(String text) {
    int leastWords = Spellings.hasAccents(text) ? LEAST_WORDS_AMID_ACCENTS : LEAST_CHANGED_WORDS;
    StringBuilder restored = new StringBuilder();
    int end = 0;
    for (Iterator<String> sentences = new Sentences(text, syntax); sentences.hasNext(); ) {
      String sentence = sentences.next();
      int start = text.indexOf(sentence, end);
      restored.append(text, end, start).append(restoreSentence(sentence, leastWords));
      end = start + sentence.length();
    }
    return restored.append(text, end, text.length()).toString();
  }

  private String restoreSentence(String sentence, int leastWords) {
    if (Spellings.hasAccents(sentence)) {
      return sentence;
    }
    List<Word> words = Phrases.words(Spellings.lower(sentence));
    if (words.size() < leastWords
        || words.stream().map(Word::spelling).anyMatch(ENGLISH::contains)) {
      return sentence;
    }
    // Loading the model is dear, so it is not asked if even accents on every word would prove
    // nothing.
    if (!areEvidence(wholeWords(sentence).toList(), words.size())) {
      return sentence;
    }
    String restored = accents.restore(sentence);
    List<String> changed = wholeWords(restored).filter(Spellings::hasAccents).distinct().toList();
    return areEvidence(changed, words.size()) ? restored : sentence;
  }

  private static Stream<String> wholeWords(String sentence) {
    return WHOLE_WORD.matcher(sentence).results().map(MatchResult::group);
  }

  /** Names may be foreign, so they prove nothing by themselves. */
  private static boolean areEvidence(List<String> changed, int allWords) {
    return changed.size() >= LEAST_CHANGED_WORDS
        && WORDS_PER_CHANGE * changed.size() >= allWords
        && !changed.stream().allMatch(word -> word.equals(Spellings.capitalised(word)));
  }
}
