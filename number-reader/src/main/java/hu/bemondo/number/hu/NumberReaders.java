package hu.bemondo.number.hu;

import hu.bemondo.number.NumberKinds;
import hu.bemondo.number.NumbersInText;
import hu.bemondo.number.Phrases;
import hu.bemondo.number.Signs;
import hu.bemondo.number.Speech;
import hu.bemondo.number.TokenReader;
import hu.bemondo.number.WordLists;
import hu.bemondo.runtime.script.Melody;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.script.Role;
import java.util.List;
import java.util.function.Supplier;

/** The Hungarian readers of numbers. */
public final class NumberReaders implements NumberKinds {
  private static final List<String> JOINING_WORDS =
      List.of(
          "mínusz", "plusz", "egész", "tized", "század", "ezred", "óra", "perc", "forint", "euró");
  private static final List<String> FINAL_WORDS =
      List.of("tized", "század", "ezred", "óra", "perc", "forint", "euró");

  private final Supplier<CardinalReader> cardinals;
  private final Supplier<MoneyReader> money;
  private final SpellingReader spelling;
  private final Supplier<OneTimeCodeReader> codes;

  public NumberReaders(WordLists lists, Signs signs) {
    cardinals = lists.whenNeeded(() -> new CardinalReader(lists));
    money = lists.whenNeeded(() -> new MoneyReader(lists));
    spelling = new SpellingReader(signs);
    codes = lists.whenNeeded(() -> new OneTimeCodeReader(lists, spelling));
  }

  /** The Hungarian names of signs and punctuation marks. */
  public static Signs signs(WordLists lists) {
    return new Signs(lists, NumberReaders.class, "kettőskereszt");
  }

  @Override
  public TokenReader inText() {
    return TokenReader.firstOf(WeekdayReader::inText, new NumbersInText(this::allInText));
  }

  private TokenReader allInText() {
    return TokenReader.firstOf(
        CodeReader::account,
        DateReader.IN_TEXT,
        money.get()::inText,
        PhoneReader::inText,
        codes.get(),
        HoursReader::inText,
        RangeReader::inText,
        TimeReader::inText,
        CodeReader::dotted,
        DateReader::dayAlone,
        DateReader::yearAlone,
        OrdinalReader::label,
        OrdinalReader::inText,
        (text, start) ->
            FractionReader.inText(text, start).map(part -> cardinals.get().withUnit(text, part)),
        CardinalReader::times,
        CardinalReader::code,
        cardinals.get()::perUnit,
        cardinals.get());
  }

  @Override
  public TokenReader cardinals() {
    return TokenReader.firstOf(
        CodeReader::account,
        CodeReader::dotted,
        money.get()::inText,
        FractionReader::any,
        cardinals.get(),
        OrdinalReader::romanCardinal);
  }

  @Override
  public TokenReader ordinals() {
    return OrdinalReader::any;
  }

  @Override
  public TokenReader digits() {
    return spelling::digits;
  }

  @Override
  public TokenReader spelling() {
    return spelling::everything;
  }

  @Override
  public TokenReader phones() {
    return TokenReader.firstOf(CodeReader::networkAddress, PhoneReader::any);
  }

  @Override
  public TokenReader money() {
    return money.get()::any;
  }

  @Override
  public TokenReader dates() {
    return TokenReader.firstOf(DateReader.IN_TEXT, DateReader.LOOSE);
  }

  @Override
  public TokenReader times() {
    return TokenReader.firstOf(DateReader.IN_TEXT, TimeReader::any);
  }

  /** Numbers that cover the morphemes, and the letters, months and words said between numbers. */
  public static List<Phrase> commonPhrases() {
    Speech speech = new Speech().add(NumberInventory.phrases());
    for (String letter : Letters.alphabet()) {
      List<Phrase> name = SpellingReader.letter(letter);
      speech.add(name).add(List.of(name.get(0).withMelody(Melody.CLOSING)));
    }
    Months.NAMES.forEach(speech::words);
    JOINING_WORDS.forEach(speech::words);
    FINAL_WORDS.forEach(
        word -> speech.add(Phrases.of(Phrases.words(word), Role.TEXT, Melody.CLOSING, 0)));
    return speech.phrases();
  }
}
