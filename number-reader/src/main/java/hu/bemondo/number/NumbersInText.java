package hu.bemondo.number;

import java.util.Optional;
import java.util.function.Supplier;

/** Tries a language's number readers only where a number can begin, which spares most words. */
public final class NumbersInText implements TokenReader {
  /** No token has its first digit later than <i>szeptember. 1</i> has. */
  private static final int DIGIT_REACH = 13;

  /** What may join things that are not digits: {@code mg/kg}, {@code Mon-Fri}. */
  private static final String JOINERS = "/-";

  private final Lazy<TokenReader> readers;

  /** The readers are made when they are first tried. */
  public NumbersInText(Supplier<TokenReader> readers) {
    this.readers = new Lazy<>(readers);
  }

  @Override
  public Optional<Reading> read(String text, int start) {
    boolean possible =
        Spellings.hasDigit(text, start, start + DIGIT_REACH)
            || RomanNumerals.isWordAt(text, start)
            || JOINERS.indexOf(text.charAt(start)) >= 0;
    return possible ? readers.get().read(text, start) : Optional.empty();
  }
}
