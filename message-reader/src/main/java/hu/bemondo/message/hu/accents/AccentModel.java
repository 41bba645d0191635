package hu.bemondo.message.hu.accents;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The stages, and how they are combined. The numbers were tuned on held-out training text. */
record AccentModel(WordCounts counts, LetterModel letters, ContextModel context) {
  /** How many sightings of a word a guess is worth. */
  private static final double GUESS_WEIGHT = 1;

  /** How many sightings as a name or suffix all the other knowledge of a word is worth. */
  private static final double GENERAL_WEIGHT = 1;

  /** A word seen this often needs no guess, which saves most of the time. */
  private static final double WELL_KNOWN = 40;

  /** A string that has no analysis is as likely as this share times a chance for each letter. */
  private static final double UNEXPLAINED_SHARE = 0.03;

  private static final double LETTER_CHANCE = 0.07;

  /** Keeps the letter model from ruling out an analysis. */
  private static final double LEAST_SUPPORT = 0.02;

  /** The chance that an analysis is right but for its last vowel, as endings were only sampled. */
  private static final double UNSEEN_ENDING = 0.1;

  private static final double NEGLIGIBLE = 0.002;

  /** The spellings of a word in its sentence, with their probabilities, best first. */
  List<Candidate> rank(Sentence sentence, int at) {
    Token word = sentence.tokens().get(at);
    return context.rank(spellings(word, sentence.vocabularyAt(at)), sentence.tokens(), at);
  }

  /** The spellings of a word out of context. */
  List<Candidate> spellings(Token word, Vocabulary vocabulary) {
    return spellings(word.typed(), vocabulary, this::guess, "");
  }

  /**
   * Counts, smoothed by the guess.
   *
   * @param leftOut a form of which one sighting is ignored, for training on the counted text
   */
  List<Candidate> spellings(
      String typed,
      Vocabulary vocabulary,
      Function<String, List<Candidate>> guess,
      String leftOut) {
    List<Candidate> seen = seen(Vocabulary.WORDS, typed, leftOut);
    List<Candidate> general =
        Candidate.total(seen) > WELL_KNOWN
            ? Candidate.ranked(seen)
            : smooth(seen, guess.apply(typed), GUESS_WEIGHT);
    List<Candidate> all =
        vocabulary == Vocabulary.WORDS
            ? general
            : smooth(seen(vocabulary, typed, leftOut), general, GENERAL_WEIGHT);
    all.removeIf(candidate -> candidate.weight() < NEGLIGIBLE);
    return all;
  }

  /** The spellings of a word as if it had never been seen. */
  List<Candidate> guess(String typed) {
    List<Candidate> byLetters = letters.guess(typed);
    List<Candidate> all = new ArrayList<>();
    for (Candidate analysis : new MorphModel(counts).explain(typed)) {
      all.add(supported(analysis.form(), analysis.weight(), byLetters));
      String other = Vowels.withLastVowelOf(analysis.form(), byLetters.get(0).form());
      all.add(supported(other, analysis.weight() * UNSEEN_ENDING, byLetters));
    }
    double unexplained = UNEXPLAINED_SHARE * StrictMath.pow(LETTER_CHANCE, typed.length());
    for (Candidate candidate : byLetters) {
      all.add(new Candidate(candidate.form(), unexplained * candidate.weight()));
    }
    return Candidate.ranked(Candidate.merged(all));
  }

  private static Candidate supported(String form, double chance, List<Candidate> byLetters) {
    return new Candidate(form, chance * (Candidate.weightOf(form, byLetters) + LEAST_SUPPORT));
  }

  /** Whether a word can be built from Hungarian roots and endings. */
  boolean explains(String typed) {
    return !new MorphModel(counts).explain(typed).isEmpty();
  }

  /** How often a spelling was seen. */
  double count(String form) {
    return Candidate.weightOf(form, counts.forms(Vocabulary.WORDS, Vowels.strip(form)));
  }

  /** How often a word was seen, with any accents. */
  double sightings(Token word) {
    return Candidate.total(counts.forms(Vocabulary.WORDS, word.plain()));
  }

  boolean listsAsEnglish(Token word) {
    return counts.has(Vocabulary.ENGLISH, word.typed());
  }

  private List<Candidate> seen(Vocabulary vocabulary, String typed, String leftOut) {
    List<Candidate> seen = new ArrayList<>();
    for (Candidate candidate : counts.forms(vocabulary, Vowels.strip(typed))) {
      double count = candidate.weight() - (candidate.form().equals(leftOut) ? 1 : 0);
      if (count > 0 && Vowels.allows(typed, candidate.form())) {
        seen.add(new Candidate(candidate.form(), count));
      }
    }
    return seen;
  }

  private static List<Candidate> smooth(
      List<Candidate> seen, List<Candidate> prior, double priorWeight) {
    List<Candidate> all = new ArrayList<>();
    for (Candidate candidate : prior) {
      double count = Candidate.weightOf(candidate.form(), seen);
      all.add(new Candidate(candidate.form(), count + priorWeight * candidate.weight()));
    }
    for (Candidate candidate : seen) {
      if (Candidate.weightOf(candidate.form(), prior) == 0) {
        all.add(candidate);
      }
    }
    return Candidate.ranked(all);
  }
}
