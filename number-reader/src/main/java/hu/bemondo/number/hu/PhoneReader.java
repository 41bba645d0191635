package hu.bemondo.number.hu;

import hu.bemondo.number.Reading;
import hu.bemondo.number.Speech;
import hu.bemondo.number.TokenPattern;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Telephone numbers: prefix, area code, then the subscriber's number in threes and twos. */
final class PhoneReader {
  private static final int SHORTEST = 8;
  private static final String NUMBER =
      "(?<number>(?:\\(?\\+[ (]{0,2})?\\d(?:[ ()/.-]{0,3}+\\d){%d,23})(?!\\d)";
  private static final TokenPattern ANY =
      TokenPattern.ofDigitsOr("(+", NUMBER.formatted(0) + Suffixes.PATTERN);
  private static final TokenPattern IN_TEXT =
      new TokenPattern(
          "+0",
          "(?=\\+[ (]{0,2}\\d{2}|\\+1[ (-]|06|0036)(?!\\d\\d\\. ?\\d\\d\\.|\\+\\d{1,3}(?:[ .]\\d{3}){1,7}[ ,](?:Ft|forint|\\d\\d(?!\\d)))"
              + NUMBER.formatted(SHORTEST)
              + Suffixes.PATTERN);
  private static final TokenPattern WITHOUT_PREFIX =
      TokenPattern.ofDigitsOr(
          "(",
          "(?<![\\d/])(?<number>(?:\\((?:06[ -]?)?\\d\\d?\\)[ /-]?|(?:1|[2-9]\\d)/|(?:36 ?)?[2357]0[ -](?!\\d{3} \\d{3}(?!\\d))|36[2357]0)"
              + "\\d{3}(?:[ -]?\\d{3,4}|[ -]\\d\\d[ -]\\d\\d))(?![/-]?\\d)"
              + Suffixes.PATTERN);
  private static final Pattern GROUP = Pattern.compile("\\d++");

  private PhoneReader() {}

  static Optional<Reading> any(String text, int start) {
    return ANY.at(text, start).map(PhoneReader::say);
  }

  /** Reads only numbers that have a dialling prefix or a marked area code. */
  static Optional<Reading> inText(String text, int start) {
    return IN_TEXT
        .at(text, start)
        .map(PhoneReader::sayValidPart)
        .or(() -> WITHOUT_PREFIX.at(text, start).map(PhoneReader::say));
  }

  /** Another number may follow with only a space between, so the numbering plan finds the end. */
  private static Reading sayValidPart(Matcher match) {
    String typed = match.group("number");
    if (NumberingPlan.groups(typed).isEmpty()) {
      for (int end = typed.lastIndexOf(' ');
          end > SHORTEST;
          end = typed.lastIndexOf(' ', end - 1)) {
        Optional<Matcher> part = ANY.at(typed.substring(0, end), 0);
        if (part.isPresent() && !NumberingPlan.groups(part.get().group("number")).isEmpty()) {
          return new Reading(say(part.get()).phrases(), match.start() + part.get().end());
        }
      }
    }
    return say(match);
  }

  private static Reading say(Matcher match) {
    String typed = match.group("number");
    List<String> groups = NumberingPlan.groups(typed);
    if (groups.isEmpty()) {
      groups = GROUP.matcher(typed).results().map(group -> group.group()).toList();
    }
    Speech speech = new Speech().words(typed.contains("+") ? "plusz" : "");
    for (int i = 0; i < groups.size(); i++) {
      (i == 0 ? speech : speech.pause()).add(DigitStrings.inSmallNumbers(groups.get(i)));
    }
    return speech.suffix(Suffixes::attach, match.group("suffix")).endingAt(match.end());
  }
}
