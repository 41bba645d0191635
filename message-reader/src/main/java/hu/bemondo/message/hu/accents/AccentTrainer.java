package hu.bemondo.message.hu.accents;

import hu.bemondo.runtime.script.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;

/** Trains an accent model. The same input in the same order gives the same file. One thread. */
public final class AccentTrainer {
  private static final int LETTER_WEIGHTS = 1 << 21;
  private static final int CONTEXT_WEIGHTS = 1 << 20;
  private static final int LETTER_EPOCHS = 2;
  private static final int CONTEXT_EPOCHS = 3;
  private static final double LETTER_RATE = 0.1;
  private static final double SECOND_PACE = 0.7;
  private static final double CONTEXT_RATE = 0.03;

  /** A sentence this long without any accent was typed without them, or is not Hungarian. */
  private static final int MAX_PLAIN_WORDS = 7;

  /** The most words of running text that a frequency list is worth. */
  private static final double LIST_WORDS = 700_000;

  /** The count of a name that is only known from a list. */
  private static final double LISTED = 0.3;

  private static final int MORPH_ROUNDS = 24;
  private static final int LETTER_ROUNDS = 2;

  private final AccentModel base;
  private final double pace;
  private final WordCounts.Builder counts;
  private final Map<String, Double> forms = new TreeMap<>();
  private final List<Sentence> sentences = new ArrayList<>();
  private final Optional<HunspellDictionary> dictionary;
  private final Random random = new Random(0);

  private AccentTrainer(AccentModel base, double pace, Optional<HunspellDictionary> dictionary) {
    this.dictionary = dictionary;
    this.base = base;
    this.pace = pace;
    counts = new WordCounts.Builder(base.counts());
  }

  /** Adds to the standard model, with short steps so that it forgets little. */
  public static AccentTrainer extendingStandard() {
    return new AccentTrainer(ModelFile.standard(), 0.3, Optional.empty());
  }

  /** Starts with only the stems and suffixes of a Hunspell dictionary, given its .dic file. */
  public static AccentTrainer fromHunspell(Path dic) throws IOException {
    Optional<HunspellDictionary> dictionary = Optional.of(HunspellDictionary.read(dic));
    LetterModel letters = new LetterModel(new Weights(LETTER_WEIGHTS));
    ContextModel context = new ContextModel(new Weights(CONTEXT_WEIGHTS));
    return new AccentTrainer(new AccentModel(WordCounts.empty(), letters, context), 1, dictionary);
  }

  /** Learns from correctly accented running text. */
  public void addText(String text) {
    Tokenizer.split(text, this::addSentence);
  }

  /** Learns names of people or places. */
  public void addNames(String names) {
    for (String form : words(names)) {
      addForm(form, LISTED);
      counts.add(Vocabulary.NAMES, form, LISTED);
    }
  }

  /** Learns from a list of words and their counts, which are scaled to weigh like a fair corpus. */
  public void addFrequencies(Map<String, Double> frequencies) {
    double total = frequencies.values().stream().mapToDouble(count -> count).sum();
    double scale = Math.min(1, LIST_WORDS / total);
    frequencies.forEach((word, count) -> words(word).forEach(form -> addForm(form, count * scale)));
  }

  /** Learns to leave an English word alone. */
  public void addEnglish(String word) {
    if (word.matches("[a-z]+")) {
      counts.add(Vocabulary.ENGLISH, word, 1);
    }
  }

  /** Trains on what was added, and writes the model. */
  public void write(Path file) throws IOException {
    if (forms.keySet().stream().allMatch(form -> form.equals(Vowels.strip(form)))) {
      throw new BadInputException("nothing to learn from: the text has no accented words");
    }
    Optional<Inflector> inflector = dictionary.map(stems -> new Inflector(stems, forms.keySet()));
    inflector.ifPresent(words -> MorphTrainer.count(words.invent(MORPH_ROUNDS, random), counts));
    AccentModel model =
        new AccentModel(
            counts.build(),
            new LetterModel(base.letters().weights().trainable()),
            new ContextModel(base.context().weights().trainable()));
    // The context model must meet guesses as poor as those at words that were never seen, so the
    // words seen once are kept from the letter model until afterwards.
    List<String> repeated =
        forms.keySet().stream().filter(form -> forms.getOrDefault(form, 0.0) != 1).toList();
    trainLetters(model.letters(), repeated, inflector, pace * LETTER_RATE);
    trainContext(model);
    trainLetters(model.letters(), forms.keySet(), inflector, pace * LETTER_RATE * SECOND_PACE);
    ModelFile.write(model, file);
  }

  private void addSentence(Sentence sentence) {
    List<Token> tokens = sentence.tokens();
    boolean unaccented =
        !sentence.hasAccent() && tokens.stream().filter(Token::isWord).count() > MAX_PLAIN_WORDS;
    if (unaccented || tokens.stream().anyMatch(Token::hasStandIn)) {
      return;
    }
    sentences.add(sentence);
    for (int at = 0; at < tokens.size(); at++) {
      if (tokens.get(at).isWord()) {
        addForm(tokens.get(at).typed(), 1);
        Vocabulary vocabulary = sentence.vocabularyAt(at);
        if (vocabulary != Vocabulary.WORDS) {
          counts.add(vocabulary, tokens.get(at).typed(), 1);
        }
      }
    }
  }

  private void addForm(String form, double count) {
    forms.merge(form, count, Double::sum);
    counts.add(Vocabulary.WORDS, form, count);
  }

  private static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    Tokenizer.split(
        text,
        sentence ->
            sentence.tokens().stream()
                .filter(token -> token.isWord() && !token.hasStandIn())
                .forEach(token -> words.add(token.typed())));
    return words;
  }

  /** Each distinct word counts once, as unknown words resemble rare words, not common ones. */
  private void trainLetters(
      LetterModel letters, Collection<String> seen, Optional<Inflector> inflector, double rate) {
    for (int epoch = 1; epoch <= LETTER_EPOCHS; epoch++) {
      List<String> examples = new ArrayList<>(seen);
      inflector.ifPresent(
          words -> words.invent(LETTER_ROUNDS, random).forEach(word -> examples.add(word.form())));
      Collections.shuffle(examples, random);
      for (String form : examples) {
        letters.learn(form, rate / epoch);
      }
    }
  }

  private record Ambiguity(List<Candidate> candidates, List<Token> tokens, int at) {}

  private void trainContext(AccentModel model) {
    List<Ambiguity> examples = ambiguities(model);
    for (int epoch = 1; epoch <= CONTEXT_EPOCHS; epoch++) {
      Collections.shuffle(examples, random);
      double rate = pace * CONTEXT_RATE / epoch;
      for (Ambiguity example : examples) {
        model.context().learn(example.candidates(), example.tokens(), example.at(), rate);
      }
    }
  }

  private List<Ambiguity> ambiguities(AccentModel model) {
    Map<String, List<Candidate>> guesses = new HashMap<>();
    Function<String, List<Candidate>> guess = plain -> guesses.computeIfAbsent(plain, model::guess);
    List<Ambiguity> examples = new ArrayList<>();
    for (Sentence sentence : sentences) {
      for (int at = 0; at < sentence.tokens().size(); at++) {
        Token word = sentence.tokens().get(at);
        if (!word.isWord()) {
          continue;
        }
        List<Candidate> candidates =
            model.spellings(word.plain(), sentence.vocabularyAt(at), guess, word.typed());
        if (candidates.size() > 1 && Candidate.weightOf(word.typed(), candidates) > 0) {
          examples.add(new Ambiguity(candidates, sentence.tokens(), at));
        }
      }
    }
    return examples;
  }
}
