package hu.bemondo.runtime.script;

import java.util.ArrayList;
import java.util.List;

/** Words said in one breath under one melody. Sounds assimilate within a phrase, never across. */
public record Phrase(
    List<Word> words, Role role, Melody melody, int pauseAfterMillis, Delivery delivery) {
  /** Bounds the work before a phrase's first sample; readers split anything longer. */
  public static final int MAX_LETTERS = 400;

  public Phrase {
    words = List.copyOf(words);
    int letters = 0;
    for (Word word : words) {
      letters += word.spelling().length();
    }
    if (letters == 0 || letters > MAX_LETTERS) {
      throw new IllegalArgumentException("a phrase of " + letters + " letters");
    }
    if (pauseAfterMillis < 0) {
      throw new IllegalArgumentException("negative pause: " + pauseAfterMillis);
    }
  }

  public Phrase(List<Word> words, Role role, Melody melody, int pauseAfterMillis) {
    this(words, role, melody, pauseAfterMillis, Delivery.NORMAL);
  }

  public String spelling() {
    return Word.spelling(words);
  }

  public Phrase withWords(List<Word> newWords) {
    return new Phrase(newWords, role, melody, pauseAfterMillis, delivery);
  }

  public Phrase withDelivery(Delivery newDelivery) {
    return new Phrase(words, role, melody, pauseAfterMillis, newDelivery);
  }

  public Phrase withMelody(Melody newMelody) {
    return new Phrase(words, role, newMelody, pauseAfterMillis, delivery);
  }

  public Phrase withPauseAfter(int millis) {
    return new Phrase(words, role, melody, millis, delivery);
  }

  /** Every numeral's morphemes in order. A word that is no numeral parts its two neighbours. */
  public List<NumberMorpheme> numberMorphemes() {
    List<String> run = new ArrayList<>(List.of(NumberMorpheme.EDGE));
    for (Word word : words) {
      run.addAll(word.isNumeral() ? word.morphemes() : List.of(NumberMorpheme.EDGE));
    }
    run.add(NumberMorpheme.EDGE);
    List<NumberMorpheme> morphemes = new ArrayList<>();
    for (int i = 1; i < run.size() - 1; i++) {
      if (!run.get(i).equals(NumberMorpheme.EDGE)) {
        boolean closing = i == run.size() - 2 && melody.closes();
        morphemes.add(new NumberMorpheme(run.get(i), run.get(i - 1), run.get(i + 1), closing));
      }
    }
    return morphemes;
  }
}
