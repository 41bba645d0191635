package hu.bemondo.builder.stats;

import hu.bemondo.runtime.data.DataFileException;
import hu.bemondo.runtime.language.Language;
import hu.bemondo.runtime.language.PhoneTarget;
import hu.bemondo.runtime.script.BadInputException;
import hu.bemondo.runtime.script.Melody;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.script.Role;
import hu.bemondo.runtime.script.Word;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Counts the characters and spellings of a text as it streams past. Each spelling is pronounced
 * once, at the end. Owned by one thread.
 */
public final class TextCounts {
  private static final int MAX_SPELLINGS = 5_000_000;

  /** No real word is longer. */
  private static final int LONGEST_WORD = 60;

  private static final String JOINERS = "-‐‑'’";
  private static final Pattern HYPHEN = Pattern.compile("[-‐‑]");
  private static final Pattern NOT_LETTERS = Pattern.compile("\\P{L}+");

  private final Language language;
  private final Frequencies<String> spellings = new Frequencies<>();
  private final long[] characters = new long[Character.MAX_CODE_POINT + 1];
  private long otherTokens;

  public TextCounts(Language language) {
    this.language = language;
  }

  /** A token is letters and digits, with single hyphens or apostrophes between them. */
  public void add(String passage) {
    passage.codePoints().forEach(character -> characters[Character.toLowerCase(character)]++);
    String text = passage.replace("\u00AD", "");
    int start = 0;
    int end = 0;
    while (end < text.length()) {
      int character = text.codePointAt(end);
      int next = end + Character.charCount(character);
      boolean joins =
          end > start
              && JOINERS.indexOf(character) >= 0
              && next < text.length()
              && Character.isLetterOrDigit(text.codePointAt(next));
      if (!joins && !Character.isLetterOrDigit(character)) {
        addToken(text.substring(start, end));
        start = next;
      }
      end = next;
    }
    addToken(text.substring(start));
  }

  private void addToken(String token) {
    if (token.length() > LONGEST_WORD || token.chars().anyMatch(Character::isDigit)) {
      otherTokens++;
    } else if (!token.isEmpty()) {
      spellings.add(token.replace('’', '\''));
      if (spellings.distinct() > MAX_SPELLINGS) {
        throw new BadInputException("a text may have " + MAX_SPELLINGS + " different words");
      }
    }
  }

  /**
   * Raises a {@link DataFileException} if the text had no words.
   *
   * @param voice what a voice covers of the same text
   */
  public TextStatistics statistics(String name, Optional<VoiceCoverage> voice) {
    if (spellings.total() == 0) {
      throw new DataFileException(name + " has no words");
    }
    TextStatistics statistics = new TextStatistics(name, otherTokens, voice);
    SoundedLetters alphabet = new SoundedLetters(language.code());
    spellings.all().forEach(one -> describe(one.item(), one.count(), alphabet, statistics));
    for (int character = 0; character < characters.length; character++) {
      if (characters[character] > 0 && character != '\n') {
        statistics.characters.add(visible(character), characters[character]);
      }
    }
    return statistics;
  }

  private void describe(String spelling, long count, SoundedLetters alphabet, TextStatistics into) {
    int length = 0;
    int syllables = 0;
    // The parts of a hyphenated word are said one by one; an apostrophe parts nothing.
    for (String part : HYPHEN.split(spelling, -1)) {
      List<PhoneTarget> phones =
          language.plan(new Phrase(List.of(Word.of(part)), Role.TEXT, Melody.CONTINUING, 0));
      String letters = NOT_LETTERS.matcher(part).replaceAll("");
      alphabet.of(letters, phones).forEach(letter -> into.letters.add(letter, count));
      phones.forEach(phone -> into.phones.add(phone.sound().ipa(), count));
      length += letters.codePointCount(0, letters.length());
      syllables += (int) phones.stream().filter(phone -> phone.phone().isVowel()).count();
    }
    String form = spelling.toLowerCase(Locale.ROOT);
    boolean isNew = into.forms.count(form) == 0;
    into.forms.add(form, count);
    into.lengths.add(length, count, isNew);
    into.syllables.add(syllables, count, isNew);
  }

  private static String visible(int character) {
    return character == ' '
        ? "space"
        : Character.toString(character).matches("[\\p{C}\\p{Z}\\p{M}]")
            ? "U+%04X".formatted(character)
            : Character.toString(character);
  }
}
