package hu.bemondo.runtime.language.en.pronunciation;

import hu.bemondo.runtime.data.DataFile;
import hu.bemondo.runtime.data.DataFile.Row;
import hu.bemondo.runtime.language.Pronouncer;
import hu.bemondo.runtime.language.Sound;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.script.Role;
import hu.bemondo.runtime.script.Word;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Takes each word from the user's lexicon, else from its context, the exception list or CMUdict,
 * and otherwise guesses. A stressed vowel's symbol begins with its {@link Stress} mark.
 */
public final class EnglishPronouncer implements Pronouncer {
  private final Ipa ipa = new Ipa();
  private final Suffixes suffixes = new Suffixes(ipa);
  private final ContextForms contextForms = new ContextForms(ipa);
  private final PlaceNames places = new PlaceNames(ipa);
  private final CmuDictionary dictionary = CmuDictionary.load();
  private final Map<String, List<Phoneme>> exceptions = new HashMap<>();
  private final Guesser guesser = new Guesser(this::known, suffixes, LetterModel.load());
  private final Lexicon userLexicon;

  public EnglishPronouncer() {
    this(List.of());
  }

  /**
   * Lets a user's lexicon override the dictionary. A missing file counts as empty.
   *
   * @throws hu.bemondo.runtime.data.DataFileException if the file is malformed or too new
   */
  public EnglishPronouncer(Path userLexicon) {
    this(DataFile.optional(userLexicon));
  }

  private EnglishPronouncer(List<Row> userEntries) {
    for (Row row : DataFile.resource(EnglishPronouncer.class, "exceptions.tsv")) {
      exceptions.put(row.field(0), ipa.word(row.field(1), row));
    }
    userLexicon = new Lexicon(userEntries, ipa, suffixes, this::alone);
  }

  /** A word, or one morpheme of a numeral. */
  private record Piece(String written, String folded, String ipa, int word, int morpheme) {}

  @Override
  public List<Sound> pronounce(Phrase phrase) {
    List<Piece> pieces = pieces(phrase);
    List<Sound> sounds = new ArrayList<>();
    List<Phoneme> next = List.of();
    String following = "";
    // From the end, as a weak form depends on the sound after it.
    for (int i = pieces.size() - 1; i >= 0; i--) {
      Piece piece = pieces.get(i);
      String previous = i == 0 ? ContextForms.START : pieces.get(i - 1).folded();
      List<Phoneme> phonemes = ipa.nearest(piece.ipa());
      if (phonemes.isEmpty()) {
        phonemes = inContext(previous, piece, following, next, phrase.role());
      }
      sounds.addAll(
          0,
          Allophones.of(phonemes).stream()
              .map(symbol -> new Sound(symbol, piece.word(), piece.morpheme()))
              .toList());
      next = phonemes.isEmpty() ? next : phonemes;
      following = piece.folded();
    }
    return sounds;
  }

  private static List<Piece> pieces(Phrase phrase) {
    List<Piece> pieces = new ArrayList<>();
    int morpheme = 0;
    for (int index = 0; index < phrase.words().size(); index++) {
      Word word = phrase.words().get(index);
      for (String part : word.isNumeral() ? word.morphemes() : List.of(word.spelling())) {
        boolean isMorpheme = word.isNumeral() && !part.isEmpty();
        pieces.add(
            new Piece(
                part,
                Spelling.fold(part),
                word.ipa(),
                index,
                isMorpheme ? morpheme++ : Sound.NO_MORPHEME));
      }
    }
    return pieces;
  }

  private List<Phoneme> inContext(
      String previous, Piece piece, String following, List<Phoneme> next, Role role) {
    String word = piece.folded();
    // A letter is no article, and Will Smith has no weak form.
    boolean isName =
        (word.length() == 1 || role != Role.TEXT)
            && !word.isEmpty()
            && Character.isUpperCase(piece.written().charAt(0));
    return userLexicon
        .find(word)
        .or(() -> places.find(previous, word, following, role))
        .or(() -> isName ? Optional.empty() : contextForms.find(previous, word, next))
        .orElseGet(() -> alone(word));
  }

  private List<Phoneme> alone(String word) {
    return known(word).orElseGet(() -> guesser.guess(word));
  }

  private Optional<List<Phoneme>> known(String word) {
    return Optional.ofNullable(exceptions.get(word)).or(() -> dictionary.find(word));
  }
}
