package hu.bemondo.nameaddress.hu;

import hu.bemondo.nameaddress.hu.Token.Gap;
import hu.bemondo.number.Phrases;
import hu.bemondo.number.Spellings;
import hu.bemondo.number.hu.Letters;
import hu.bemondo.number.hu.Months;
import hu.bemondo.number.hu.Numerals;
import hu.bemondo.runtime.script.Melody;
import hu.bemondo.runtime.script.Role;
import hu.bemondo.runtime.script.Word;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reads the tokens of a company name, a street name or an unrecognised part: words, initials,
 * abbreviations, acronyms, numbers, dates and signs. Whatever it is given is spoken.
 */
final class PlainTokenReader {
  private static final int DAYS_IN_LONGEST_MONTH = 31;

  private final Vocabulary vocabulary;
  private final Tokens tokens;
  private final Utterance out;
  private final boolean typedWithoutAccents;

  PlainTokenReader(
      Vocabulary vocabulary, Tokens tokens, Utterance out, boolean typedWithoutAccents) {
    this.vocabulary = vocabulary;
    this.tokens = tokens;
    this.out = out;
    this.typedWithoutAccents = typedWithoutAccents;
  }

  /** Says the token at an index, and any that belong with it. Returns the index after them. */
  int read(int index, Role role) {
    Token token = tokens.at(index);
    out.pauseBefore(token);
    if (continuesAfterDot(index)) {
      out.add(Phrases.words("pont"), Role.SYMBOL, Melody.LEVEL, Pauses.WORD);
    }
    if (token.isDigits()) {
      return number(index, role);
    }
    if (!token.isWord()) {
      out.add(token, vocabulary.signs.spoken(token.text().charAt(0)), Role.SYMBOL, Melody.LEVEL);
      return index + 1;
    }
    if (beginsDate(index)) {
      return date(index, role);
    }
    Optional<List<Word>> pair = vocabulary.abbreviations.findPair(token, tokens.following(index));
    if (pair.isPresent()) {
      out.add(tokens.at(index + 1), pair.get(), role, Melody.LEVEL);
      return index + 2;
    }
    if (isRoman(index)) {
      return number(index, role);
    }
    word(index, role);
    return index + 1;
  }

  /** Whether a month and a day stand here, as in {@code Március 15. tér}. */
  boolean beginsDate(int index) {
    int day = tokens.following(index).arabic();
    return Months.number(tokens.at(index).text()) > 0 && day >= 1 && day <= DAYS_IN_LONGEST_MONTH;
  }

  /**
   * A listed word in normal case. Accents are restored only in a record that was typed with none.
   */
  Optional<List<Word>> listed(Token token) {
    return Stream.of(
            vocabulary.givenNames,
            vocabulary.familyNames,
            vocabulary.streetNames,
            vocabulary.tradeWords,
            vocabulary.settlements)
        .flatMap(list -> list.find(token).stream())
        .map(words -> words.get(0).spelling())
        .filter(
            listed ->
                typedWithoutAccents
                    ? Spellings.folded(listed).equals(Spellings.folded(token.text()))
                    : listed.equalsIgnoreCase(token.text()))
        .findFirst()
        .map(listed -> Phrases.words(inCaseOf(token, listed)));
  }

  /** A word typed small becomes a name if it is listed as one, but király stays a common noun. */
  private String inCaseOf(Token token, String listed) {
    if (!token.isLowerCase()) {
      return Spellings.capitalised(listed);
    }
    return vocabulary.noPauseWords.has(token) ? Spellings.lower(listed) : listed;
  }

  private void word(int index, Role role) {
    Token token = tokens.at(index);
    Optional<List<Word>> expansion = expansion(index, role);
    if (expansion.isPresent()) {
      out.add(token, expansion.get(), role, Melody.LEVEL);
    } else if (isArticle(index)) {
      out.add(Phrases.words("a"), role, Melody.LEVEL, 0);
    } else if (token.isLetter()) {
      out.add(token, Letters.label(token.text()), Role.LETTER, Melody.CONTINUING);
    } else {
      out.add(
          token,
          listed(token).orElseGet(() -> vocabulary.acronyms.say(token.text())),
          role,
          Melody.LEVEL);
    }
  }

  private Optional<List<Word>> expansion(int index, Role role) {
    Token token = tokens.at(index);
    Token before = tokens.preceding(index);
    if (before.number() >= 0
        && (before.dotted() || before.isDigits())
        && vocabulary.partMarkedBy(token).followsItsValue()) {
      return vocabulary.addressWords.find(token);
    }
    if (isInitial(index)) {
      return Optional.empty();
    }
    boolean beforeType = vocabulary.streetTypes.has(tokens.following(index));
    // Between a name and a street type, as in István kir út, the full stop is often left out.
    boolean rank = beforeType && token.isLowerCase() && before.isWord() && !before.isLowerCase();
    return vocabulary
        .abbreviations
        .find(rank ? token.withDot() : token)
        .or(() -> vocabulary.titles.find(token))
        .or(() -> vocabulary.companyForms.find(token))
        .or(() -> longerForm(vocabulary.settlements, token))
        .or(() -> beforeType ? vocabulary.streetNames.completion(token) : addressWord(token, role));
  }

  /**
   * A letter is an abbreviation only if it is small and dotted, or is the U. that ends a street.
   */
  private boolean isInitial(int index) {
    Token token = tokens.at(index);
    Token next = tokens.following(index);
    boolean endsStreet =
        token.is("u") && tokens.preceding(index).text().length() > 2 && next.isEdge();
    boolean abbreviation =
        token.dotted() && (token.isLowerCase() || endsStreet) && !vocabulary.streetTypes.has(next);
    return token.isLetter() && !abbreviation;
  }

  /** In a company's name only a full stop shows that Ker or Em is cut short. */
  private Optional<List<Word>> addressWord(Token token, Role role) {
    if (role == Role.COMPANY_NAME && !token.dotted()) {
      return Optional.empty();
    }
    return longerForm(vocabulary.streetTypes, token)
        .or(() -> longerForm(vocabulary.addressWords, token));
  }

  private static Optional<List<Word>> longerForm(Lexicon list, Token token) {
    return list.find(token)
        .filter(words -> words.get(0).spelling().length() > token.text().length());
  }

  private boolean isArticle(int index) {
    Token token = tokens.at(index);
    Token next = tokens.following(index);
    boolean placed = token.isLowerCase() || token.startsPart();
    return token.text().equalsIgnoreCase("a")
        && placed
        && !token.dotted()
        && next.gap() == Gap.SPACE
        && next.isWord()
        && next.text().length() > 2
        && !vocabulary.streetTypes.has(next)
        && !vocabulary.companyForms.has(next);
  }

  /** A lone I, V or X is an initial unless its neighbours show otherwise. */
  private boolean isRoman(int index) {
    Token token = tokens.at(index);
    Token next = tokens.following(index);
    if (token.roman() < 0) {
      return false;
    }
    if (vocabulary.isRuler(token, next) || vocabulary.partMarkedBy(next).followsItsValue()) {
      return true;
    }
    if (token.text().length() > 1) {
      return token.dotted() || Spellings.isAllCapitals(token.text());
    }
    boolean beforeCommonNoun =
        next.isLowerCase() || vocabulary.tradeWords.has(next) || next.is("sz");
    return token.dotted()
        && (vocabulary.streetTypes.has(next) ? token.startsPart() : beforeCommonNoun);
  }

  private int number(int index, Role role) {
    Token token = tokens.at(index);
    Token next = tokens.following(index);
    int value = token.number();
    if (value >= 0 && next.is("sz", "szamu")) {
      out.add(Numerals.label(Integer.toString(value)), role, Melody.LEVEL, 0);
      out.add(next, Phrases.words("számú"), role, Melody.LEVEL);
      return index + 2;
    }
    if (value > 0 && isOrdinal(token, next)) {
      out.add(token, Numerals.ordinal(value), role, Melody.CONTINUING);
    } else if (token.isWord()) {
      out.add(token, Numerals.cardinal(value), role, Melody.CONTINUING);
    } else {
      out.addDigits(token, role);
    }
    return index + 1;
  }

  /** A full stop before a company form only ends the name: {@code Alfa 96. Kft.} */
  private boolean isOrdinal(Token token, Token next) {
    boolean opensRange =
        token.isWord() && next.gap() == Gap.HYPHEN && next.roman() > 0 && next.dotted();
    boolean marked =
        token.dotted() && (token.isWord() || (next.isWord() && !vocabulary.companyForms.has(next)));
    return marked
        || opensRange
        || vocabulary.isRuler(token, next)
        || vocabulary.partMarkedBy(next).followsItsValue();
  }

  private int date(int index, Role role) {
    String month = Months.NAMES.get(Months.number(tokens.at(index).text()) - 1);
    Token day = tokens.at(index + 1);
    out.add(Phrases.words(Spellings.capitalised(month)), role, Melody.LEVEL, 0);
    out.add(Numerals.dayOfMonth(day.arabic()), role, Melody.CONTINUING, Pauses.WORD);
    Token ending = tokens.at(index + 2);
    return ending.gap() == Gap.HYPHEN && ending.is("a", "e") ? index + 3 : index + 2;
  }

  /** The full stop of {@code Bolt.hu} and {@code 2.0} is said. */
  private boolean continuesAfterDot(int index) {
    Token token = tokens.at(index);
    Token before = tokens.at(index - 1);
    boolean joined = before.dotted() && token.gap() == Gap.NONE;
    return joined
        && (token.is("hu", "com", "eu", "net", "org") || (token.isDigits() && before.isDigits()));
  }
}
