package hu.bemondo.number.hu;

import hu.bemondo.number.Reading;
import hu.bemondo.number.Speech;
import hu.bemondo.number.TokenPattern;
import java.util.Optional;
import java.util.regex.Matcher;

/** Common fractions: {@code 3/4} is <i>három negyed</i>. */
final class FractionReader {
  /** The fraction slash is what signs such as ⅔ decompose into. */
  private static final TokenPattern SIGN =
      TokenPattern.ofDigits("(?:(\\d{1,9}) )?(\\d{1,9})⁄([1-9]\\d{0,8})(?!\\d)");

  private static final TokenPattern ANY =
      TokenPattern.ofDigits(
          "(?<!/)(?:(\\d{1,9}) (?=\\d[/⁄]))?(\\d{1,9})[/⁄]([2-9]|[1-9]\\d{1,8})(?![\\d/])");

  /** Small, proper, and followed by what it is a part of. */
  private static final TokenPattern SMALL =
      TokenPattern.ofDigits(
          "(?<![/(\\d.-])(?:([1-9]) )?([1-9])/([2-9]|10)(?= [\\p{Ll}\\d]|-\\p{Ll})"
              + Suffixes.PATTERN);

  private FractionReader() {}

  static Optional<Reading> any(String text, int start) {
    return ANY.at(text, start).map(FractionReader::say);
  }

  /** In running text most slashes part a reference number, and are read <i>per</i>. */
  static Optional<Reading> inText(String text, int start) {
    return SIGN.at(text, start)
        .map(FractionReader::sayInText)
        .or(
            () ->
                SMALL
                    .at(text, start)
                    .filter(
                        match ->
                            Integer.parseInt(match.group(2)) < Integer.parseInt(match.group(3)))
                    .map(FractionReader::saySmall));
  }

  private static Reading sayInText(Matcher match) {
    return match.group().matches("1[/⁄]2")
        ? new Speech().words("fél").endingAt(match.end())
        : say(match);
  }

  private static Reading saySmall(Matcher match) {
    return new Speech()
        .add(sayInText(match).phrases())
        .suffix(Suffixes::attach, match.group("suffix"))
        .endingAt(match.end());
  }

  private static Reading say(Matcher match) {
    Speech speech = new Speech();
    if (match.group(1) != null) {
      speech.number(Numerals.cardinal(match.group(1))).words("egész");
    }
    return speech
        .number(Numerals.cardinal(match.group(2)))
        .words(Numerals.denominator(match.group(3)))
        .endingAt(match.end());
  }
}
