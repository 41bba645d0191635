package hu.bemondo.number.hu;

import hu.bemondo.number.Reading;
import hu.bemondo.number.RomanNumerals;
import hu.bemondo.number.Speech;
import hu.bemondo.number.TokenPattern;
import hu.bemondo.runtime.script.Word;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;

/** Ordinals in Arabic and Roman numerals. */
final class OrdinalReader {
  private static final String DIGITS =
      "(?<digits>[1-9]\\d{0,2}(?:[ .]\\d{3}){1,7}(?!\\d)|\\d{1,24}+(?!\\d))";
  private static final TokenPattern ANY =
      TokenPattern.ofDigitsOr(
          "-",
          "(?:(?<![\\p{L}\\d.])-)?"
              + DIGITS
              + "(?![,.]\\d)"
              + Suffixes.PATTERN
              + "(?:\\.(?=\\P{L}*+$| ?\\p{Ll}))?");

  /**
   * A full stop also ends sentences, so what stands before or after must show that this one does
   * not.
   */
  private static final TokenPattern IN_TEXT =
      TokenPattern.ofDigits(
          "(?=(?<=\\b[Aa]z? )\\d{1,3}\\. ?[\\p{L}(\"]|(?<=^|\\n)\\d{1,2}\\.\\)? \\p{L}"
              + "|\\d{1,9}\\.(?: ?[\\p{Ll}§]|[,;]|-\\p{Ll}| \\(\\d{1,2}\\)))"
              + DIGITS
              + "(?=\\.)"
              + Suffixes.PATTERN
              + "\\.?");

  private static final TokenPattern LABEL =
      TokenPattern.ofDigits(
          "(?<![\\d/.-])(?<digits>[1-9]\\d{0,2})\\. ?sz\\.(?= (?!alatt|elej|közep|vég|első|második)\\p{Ll})");

  private static final TokenPattern SUFFIXED =
      TokenPattern.ofDigits("(?=\\d{1,9}-(?:[aeoö]?d)?ik)" + DIGITS + Suffixes.PATTERN);

  private static final TokenPattern ANY_ROMAN =
      new TokenPattern(
          "IVXLCDMivx",
          "(?<roman>[IVXLCDM]{1,15}+|[ivx]{1,7}+)(?!\\p{L})(?<dot>\\.)?" + Suffixes.PATTERN);

  /** V. and X. before a capital are likelier to be initials. */
  private static final TokenPattern ROMAN_IN_TEXT =
      new TokenPattern(
          "IVXLCDMiv",
          "(?![IVX](?![.IVXLC])|[VX]\\.(?! ?\\p{Ll}|,))(?<roman>[IVX]{1,7}+(?!\\p{L})"
              + "|(?!CD|DC|MC|CV|MD|CC\\.)[IVXLCDM]{2,15}+(?=\\. \\p{Ll})|(?:i{2,3}|iv|vi{1,3}|ix)(?=[.)]))"
              + "(?!\\p{L})(?<dot>\\.)?"
              + Suffixes.PATTERN);

  private OrdinalReader() {}

  /** Reads any number as an ordinal. */
  static Optional<Reading> any(String text, int start) {
    return ANY.at(text, start)
        .map(OrdinalReader::arabic)
        .or(() -> ANY_ROMAN.at(text, start).flatMap(match -> roman(match, true)));
  }

  /** Reads only what running text marks as an ordinal, and unmistakable Roman numerals. */
  static Optional<Reading> inText(String text, int start) {
    return IN_TEXT
        .at(text, start)
        .or(() -> SUFFIXED.at(text, start))
        .map(OrdinalReader::arabic)
        .or(
            () ->
                ROMAN_IN_TEXT
                    .at(text, start)
                    .flatMap(match -> roman(match, match.group("dot") != null)));
  }

  /** Reads the number by which a thing is called: {@code 3. sz. rendelő} is <i>hármas számú</i>. */
  static Optional<Reading> label(String text, int start) {
    return LABEL
        .at(text, start)
        .map(
            match ->
                new Speech()
                    .number(Numerals.label(match.group("digits")))
                    .words("számú")
                    .endingAt(match.end()));
  }

  /** Reads any Roman numeral as a cardinal. */
  static Optional<Reading> romanCardinal(String text, int start) {
    return ANY_ROMAN.at(text, start).flatMap(match -> roman(match, false));
  }

  private static Reading arabic(Matcher match) {
    String suffix = match.group("suffix");
    // In 5-ödik the suffix only repeats that the number is an ordinal.
    String rest = suffix == null ? "" : suffix.replaceFirst("^[aeoö]?d?ik", "");
    return new Speech()
        .words(match.group().startsWith("-") ? "mínusz" : "")
        .number(Numerals.ordinal(DigitStrings.digitsOf(match.group("digits"))))
        .suffix(Suffixes::attach, rest.isEmpty() ? null : rest)
        .endingAt(match.end());
  }

  private static Optional<Reading> roman(Matcher match, boolean ordinal) {
    int value = RomanNumerals.value(match.group("roman"));
    if (value == 0) {
      return Optional.empty();
    }
    List<Word> words = ordinal ? Numerals.ordinal(value) : Numerals.cardinal(value);
    return Optional.of(
        new Speech()
            .number(words)
            .suffix(Suffixes::attach, match.group("suffix"))
            .endingAt(match.end()));
  }
}
