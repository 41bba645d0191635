package hu.bemondo.number.hu;

import hu.bemondo.number.Reading;
import hu.bemondo.number.Speech;
import hu.bemondo.number.TokenPattern;
import hu.bemondo.number.TokenReader;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Identifiers in running text: bank accounts, network addresses and version numbers. */
final class CodeReader {
  private static final Pattern ACCOUNT =
      Pattern.compile(
          "(?:(?<country>[A-Z]{2})(?=\\d\\d)(?<iban>\\d\\d(?: ?\\d{4}){3,8}+(?: ?\\d{1,3}+)?+)|(?<giro>\\d{8}(?:[- ]\\d{8}){1,2}+|\\d{8}-\\d-\\d\\d|\\d{4}(?:[- ]\\d{4}){3}(?<![ -](?:19|20)\\d\\d)))(?!\\d)");
  private static final TokenPattern DOTTED =
      TokenPattern.ofDigits(
          "(?!\\d{1,3}(?:\\.\\d{3}){1,7}(?!\\.?\\d))\\d{1,9}+(?:\\.\\d{1,9}+){2,7}+(?!\\d)"
              // Two parts are a decimal, unless they number a section or a version.
              + "|\\d{1,2}\\.\\d{1,2}(?=\\. \\p{Ll})|\\d{1,2}\\.0(?!\\d| ?%)|(?<=\\bv|verzió )\\d{1,2}\\.\\d{1,2}+");

  private static final TokenPattern NETWORK_ADDRESS =
      TokenPattern.ofDigits(
          "(?:(?:1\\d\\d|2[0-4]\\d|25[0-5]|[1-9]?\\d)(?:\\.|(?![\\d.]))){4}(?<!\\.)");

  private CodeReader() {}

  static Optional<Reading> account(String text, int start) {
    return TokenReader.match(ACCOUNT, text, start).map(CodeReader::sayAccount);
  }

  static Optional<Reading> dotted(String text, int start) {
    return DOTTED.at(text, start).map(CodeReader::sayDotted);
  }

  /** Reads only the dotted numbers that cannot be a telephone number. */
  static Optional<Reading> networkAddress(String text, int start) {
    return NETWORK_ADDRESS.at(text, start).flatMap(address -> dotted(text, start));
  }

  private static Reading sayAccount(Matcher match) {
    Speech speech = new Speech();
    String digits = DigitStrings.digitsOf(match.group());
    String country = match.group("country");
    if (country != null) {
      country
          .chars()
          .forEach(letter -> speech.add(SpellingReader.letter(Character.toString(letter))).pause());
      speech.add(DigitStrings.oneByOne(digits.substring(0, 2))).pause();
    }
    return speech
        .add(DigitStrings.oneByOne(digits.substring(country == null ? 0 : 2)))
        .endingAt(match.end());
  }

  private static Reading sayDotted(Matcher match) {
    Speech speech = new Speech();
    String separator = "";
    for (String part : match.group().split("\\.", -1)) {
      speech.words(separator).add(DigitStrings.numberOrCode(part));
      separator = "pont";
    }
    return speech.endingAt(match.end());
  }
}
