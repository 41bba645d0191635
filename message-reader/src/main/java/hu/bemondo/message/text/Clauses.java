package hu.bemondo.message.text;

import hu.bemondo.number.Phrases;
import hu.bemondo.number.Reading;
import hu.bemondo.runtime.script.Delivery;
import hu.bemondo.runtime.script.Melody;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.script.Role;
import hu.bemondo.runtime.script.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** Gathers the words of one text into clauses and sentences, and gives them melodies and pauses. */
final class Clauses {
  private static final int CLAUSE_PAUSE_MILLIS = 200;
  private static final int SENTENCE_PAUSE_MILLIS = 500;

  /** About one breath. A longer clause is parted, which also lets its speech begin sooner. */
  private static final int BREATH_LETTERS = 120;

  private final Syntax syntax;
  private final List<Phrase> phrases = new ArrayList<>();
  private final List<Word> open = new ArrayList<>();
  private int sentenceStart;
  private boolean sentenceHasParticle;
  private boolean lastPauseIsFixed;
  private Delivery delivery = Delivery.NORMAL;

  Clauses(Syntax syntax) {
    this.syntax = syntax;
  }

  /** Joins a reading to the open clause, unless it has pauses of its own, as a phone number has. */
  void join(Reading reading) {
    if (hasPause(reading)) {
      keepApart(reading.phrases());
      pauseAtLeast(CLAUSE_PAUSE_MILLIS);
      return;
    }
    for (Phrase phrase : reading.phrases()) {
      join(phrase.words());
    }
  }

  private static boolean hasPause(Reading reading) {
    for (Phrase phrase : reading.phrases()) {
      if (phrase.pauseAfterMillis() > 0) {
        return true;
      }
    }
    return false;
  }

  void join(List<Word> words) {
    while (!open.isEmpty() && letters(open) + letters(words) > BREATH_LETTERS) {
      breathe();
    }
    open.addAll(words);
  }

  /** Ends the clause before its last conjunction or article, unless that leaves little of it. */
  private void breathe() {
    int cut = open.size();
    for (int i = open.size() / 3 + 1; i < open.size(); i++) {
      cut = opensGroup(i) && !opensGroup(i - 1) ? i : cut;
    }
    List<Word> rest = List.copyOf(open.subList(cut, open.size()));
    open.subList(cut, open.size()).clear();
    endClause();
    open.addAll(rest);
  }

  private boolean opensGroup(int index) {
    return syntax.opensGroup(open.get(index).spelling());
  }

  private static int letters(List<Word> words) {
    int letters = 0;
    for (Word word : words) {
      letters += Math.max(word.spelling().length(), word.ipa().length());
    }
    return letters;
  }

  /** Adds phrases as they are. */
  void keepApart(List<Phrase> apart) {
    flush(Melody.CONTINUING);
    add(apart);
  }

  /** Joins a suffix to the last word, whatever read it. */
  void attach(String suffix, BiFunction<List<Word>, String, List<Word>> rule) {
    flush(Melody.CONTINUING);
    if (phrases.isEmpty() || letters(phrases.get(phrases.size() - 1).words()) > BREATH_LETTERS) {
      join(Phrases.words(suffix));
    } else {
      Phrases.changeLast(phrases, last -> last.withWords(rule.apply(last.words(), suffix)));
    }
  }

  /** Sets the manner of the words to come. A phrase has only one, so a change parts the clause. */
  void deliver(Delivery next) {
    if (!next.equals(delivery)) {
      flush(Melody.LEVEL);
      delivery = next;
    }
  }

  /** Sets the pause after the last word, which no punctuation will change. */
  void fixPause(int millis) {
    flush(millis == 0 ? Melody.LEVEL : Melody.CONTINUING);
    Phrases.changeLast(phrases, last -> last.withPauseAfter(millis));
    lastPauseIsFixed = true;
  }

  void pauseAtLeast(int millis) {
    if (!lastPauseIsFixed) {
      Phrases.pauseAtLeast(phrases, millis);
    }
  }

  /** Notes a particle that asks by itself and lets the voice fall. */
  void markQuestionParticle() {
    sentenceHasParticle = true;
  }

  void endClause() {
    flush(Melody.CONTINUING);
    pauseAtLeast(CLAUSE_PAUSE_MILLIS);
  }

  void endSentence(boolean question) {
    flush(Melody.CONTINUING);
    if (phrases.size() > sentenceStart) {
      Phrases.changeLast(phrases, last -> last.withMelody(Melody.CLOSING));
      pauseAtLeast(SENTENCE_PAUSE_MILLIS);
      if (question && !sentenceHasParticle) {
        syntax.intone(phrases.subList(sentenceStart, phrases.size()));
      }
    }
    sentenceStart = phrases.size();
    sentenceHasParticle = false;
  }

  boolean isEmpty() {
    return phrases.isEmpty() && open.isEmpty();
  }

  /** Whether nothing has been said since {@link #fixPause}. */
  boolean endsInFixedPause() {
    return lastPauseIsFixed && open.isEmpty();
  }

  List<Phrase> finish() {
    endSentence(false);
    return phrases;
  }

  private void flush(Melody melody) {
    Role role = Role.NUMBER;
    for (Word word : open) {
      role = word.isNumeral() ? role : Role.TEXT;
    }
    add(Phrases.of(open, role, melody, 0));
    open.clear();
  }

  private void add(List<Phrase> more) {
    more.forEach(phrase -> phrases.add(phrase.withDelivery(delivery)));
    lastPauseIsFixed &= more.isEmpty();
  }
}
