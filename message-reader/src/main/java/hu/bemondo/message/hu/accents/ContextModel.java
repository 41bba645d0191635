package hu.bemondo.message.hu.accents;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Weighs the spellings of an ambiguous word by its neighbours. Each clue is paired with the whole
 * spelling (meg, még) and with its ending, so that rare words share what is known of -ak and -ák.
 */
record ContextModel(Weights weights) {
  private static final int FAR = 6;
  private static final int MAX_CLUES = 56;
  private static final int ENDING = 3;
  private static final Token EDGE = new Token(0, 0, "", "", Token.Kind.PUNCTUATION);

  /** The candidates with their probabilities in this place, best first. */
  List<Candidate> rank(List<Candidate> candidates, List<Token> tokens, int at) {
    return candidates.size() == 1 ? candidates : rank(candidates, clues(tokens, at));
  }

  private List<Candidate> rank(List<Candidate> candidates, long[] clues) {
    List<Candidate> scored = new ArrayList<>(candidates.size());
    for (Candidate candidate : candidates) {
      long[] features = features(candidate, clues);
      double factor = StrictMath.exp(weights.sum(features, features.length, 0));
      scored.add(new Candidate(candidate.form(), candidate.weight() * factor));
    }
    return Candidate.ranked(scored);
  }

  /** One step of stochastic gradient descent towards the spelling that the token has. */
  void learn(List<Candidate> candidates, List<Token> tokens, int at, double rate) {
    long[] clues = clues(tokens, at);
    List<Candidate> ranked = rank(candidates, clues);
    for (Candidate candidate : candidates) {
      double chance = Candidate.weightOf(candidate.form(), ranked);
      double error = (candidate.form().equals(tokens.get(at).typed()) ? 1 : 0) - chance;
      long[] features = features(candidate, clues);
      weights.add(features, features.length, 0, rate * error);
    }
  }

  private static long[] features(Candidate candidate, long[] clues) {
    int count = clues.length;
    String form = candidate.form();
    long whole = Hashes.of(form);
    long ending = ~Hashes.ofEnding(form, ENDING);
    long[] features = new long[2 * count + 2];
    // These learn how far to trust the other stages, and that foreign names have few accents.
    long accents = form.chars().filter(Vowels::isAccented).count();
    features[2 * count] = Hashes.mix(Hashes.mix(clues[0], -1), accents);
    features[2 * count + 1] =
        Hashes.mix(Hashes.mix(clues[0], -2), Math.getExponent(candidate.weight()));
    for (int i = 0; i < count; i++) {
      features[2 * i] = Hashes.mix(whole, clues[i]);
      features[2 * i + 1] = Hashes.mix(ending, clues[i]);
    }
    return features;
  }

  /** Neighbours are seen without accents, so that a wrong guess does not spread. */
  private static long[] clues(List<Token> tokens, int at) {
    long[] clues = new long[MAX_CLUES];
    int count = 0;
    clues[count++] = tokens.get(at).kind().number;
    clues[count++] = Hashes.of(tokens.get(tokens.size() - 1).plain());
    clues[count++] = Hashes.mix(word(tokens, at - 1), word(tokens, at + 1));
    for (int side = -1; side <= 1; side += 2) {
      Token next = token(tokens, at + side);
      String second = token(tokens, at + 2 * side).plain();
      clues[count++] = next.kind().number;
      clues[count++] = Hashes.of(next.plain());
      clues[count++] = Hashes.of(next.plain().substring(0, Math.min(4, next.plain().length())));
      clues[count++] = Hashes.of(second);
      clues[count++] = Hashes.mix(Hashes.of(next.plain()), Hashes.of(second));
      for (int letters = 1; letters <= ENDING; letters++) {
        clues[count++] = Hashes.ofEnding(next.plain(), letters);
        clues[count++] = Hashes.ofEnding(second, letters);
      }
    }
    for (int i = 0; i < count; i++) {
      clues[i] = Hashes.mix(i, clues[i]);
    }
    // Further words count wherever they stand: they give the topic, the person and the tense.
    for (int i = Math.max(0, at - FAR); i < Math.min(tokens.size(), at + FAR + 1); i++) {
      if (Math.abs(i - at) > 1 && tokens.get(i).isWord()) {
        clues[count++] = Hashes.mix(-1, word(tokens, i));
        if (tokens.get(i).plain().endsWith("t")) {
          // An object with its article decides the conjugation: láttak egy házat, látták a házat.
          clues[count++] = Hashes.mix(-2, Hashes.mix(word(tokens, i - 1), Integer.signum(i - at)));
        }
      }
    }
    return Arrays.copyOf(clues, count);
  }

  private static long word(List<Token> tokens, int index) {
    return Hashes.of(token(tokens, index).plain());
  }

  private static Token token(List<Token> tokens, int index) {
    return index >= 0 && index < tokens.size() ? tokens.get(index) : EDGE;
  }
}
