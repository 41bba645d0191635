package hu.bemondo.number.en;

import hu.bemondo.number.Lazy;
import hu.bemondo.number.NumberKinds;
import hu.bemondo.number.NumbersInText;
import hu.bemondo.number.Reading;
import hu.bemondo.number.Signs;
import hu.bemondo.number.Speech;
import hu.bemondo.number.TokenReader;
import hu.bemondo.number.WordLists;
import hu.bemondo.runtime.script.Melody;
import hu.bemondo.runtime.script.Phrase;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The English readers of numbers. */
public final class NumberReaders implements NumberKinds {
  private static final String JOINING_WORDS =
      "minus,plus,point,and,of,the,to,percent,dollar,dollars,cent,cents,o'clock,A M,P M,star,pound,extension,"
          + "Monday,Tuesday,Wednesday,Thursday,Friday,Saturday,Sunday";

  private final CardinalReader cardinals;
  private final FractionReader fractions;
  private final MoneyReader money;
  private final Supplier<DateReader> dates;
  private final SpellingReader spelling;
  private final CodeReader codes;
  private final Style style;

  public NumberReaders(WordLists lists, Signs signs) {
    Units units = new Units(lists);
    style = Style.from(lists);
    cardinals = new CardinalReader(units);
    fractions = new FractionReader(units);
    money = new MoneyReader(lists, units);
    dates = new Lazy<>(() -> new DateReader(style.dayFirst()));
    spelling = new SpellingReader(signs);
    codes = new CodeReader(lists, spelling);
  }

  /** The English names of signs. The number sign is named as on a keypad. */
  public static Signs signs(WordLists lists) {
    return new Signs(lists, NumberReaders.class, "pound");
  }

  @Override
  public TokenReader inText() {
    return new NumbersInText(this::allInText);
  }

  private TokenReader allInText() {
    return style.of(
        TokenReader.firstOf(
            RangeReader::inText,
            dates.get()::inText,
            money::inText,
            PhoneReader::inText,
            TimeReader::inText,
            CodeReader::dotted,
            OrdinalReader::inText,
            fractions::inText,
            CodeReader::masked,
            codes::inText,
            this::yearWithoutUnit,
            cardinals));
  }

  private Optional<Reading> yearWithoutUnit(String text, int start) {
    return YearReader.inText(text, start)
        .filter(year -> cardinals.read(text, start).map(Reading::end).orElse(0) <= year.end());
  }

  @Override
  public TokenReader cardinals() {
    return style.of(
        TokenReader.firstOf(
            CodeReader::dotted,
            CodeReader::byShape,
            money::inText,
            OrdinalReader::inText,
            fractions::any,
            cardinals,
            OrdinalReader::romanCardinal));
  }

  @Override
  public TokenReader ordinals() {
    return style.of(OrdinalReader::any);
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
    return TokenReader.firstOf(
        PhoneReader::inText,
        (text, start) ->
            text.matches("\\d{1,3}(?:\\.\\d{1,3}){3}")
                ? CodeReader.dotted(text, start)
                : PhoneReader.any(text, start));
  }

  @Override
  public TokenReader money() {
    return style.of(money::any);
  }

  @Override
  public TokenReader dates() {
    return style.of(TokenReader.firstOf(dates.get()::any, YearReader::any));
  }

  @Override
  public TokenReader times() {
    return style.of(TokenReader.firstOf(dates.get()::inText, TimeReader::any));
  }

  /** Every numeral's word, the letters, months and days, and the words said between numbers. */
  public static List<Phrase> commonPhrases() {
    Speech speech = new Speech();
    Stream.of(
            IntStream.range(0, 20),
            IntStream.rangeClosed(2, 9).map(tens -> 10 * tens),
            IntStream.of(100, 1000, 1_000_000, 1_000_000_000))
        .flatMap(values -> values.mapToObj(Integer::toString))
        .flatMap(
            digits ->
                Stream.concat(
                    Numerals.cardinal(digits).stream(), Numerals.ordinal(digits).stream()))
        .forEach(word -> speech.number(List.of(word)));
    speech.number(List.of(Numerals.word("oh")));
    IntStream.rangeClosed('A', 'Z')
        .forEach(letter -> speech.add(SpellingReader.letter(Character.toString(letter))));
    Months.NAMES.forEach(speech::words);
    Arrays.stream(JOINING_WORDS.split(",")).forEach(words -> speech.words(Words.of(words)));
    return speech.phrases().stream()
        .flatMap(phrase -> Stream.of(phrase, phrase.withMelody(Melody.CLOSING)))
        .distinct()
        .toList();
  }
}
