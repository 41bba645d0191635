package hu.bemondo.message.en;

import hu.bemondo.number.Spellings;
import hu.bemondo.number.TokenReader;
import hu.bemondo.number.WordLists;
import hu.bemondo.runtime.data.DataFile;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes out what texting cuts short. */
final class Shorthand {
  private static final Pattern WORD = Pattern.compile("(?<![\\p{L}\\d'])[\\p{L}\\d]++(?!'\\p{L})");

  /** Where a lone letter is a letter: after a number or a label, in a list, or joined to more. */
  private static final Pattern LITERAL_LETTER =
      Pattern.compile(
          "(?<=\\d|[/&-]|\\b\\p{L}\\.|\\b(?i:plan|vitamin|option|grade|letter|gate|block|type|size|row|press|reply|text|txt) )\\p{L}|(?<=\\p{Ll} or |\\p{Ll}, )[BCNRY](?= (?:to|for|if) )|\\p{L}(?:[/&)-]|\\.\\p{L}\\b)");

  private static final Pattern AFTER_NUMBER = Pattern.compile("(?<=\\d ?)");
  private static final Pattern AFTER_YOU_ARE =
      Pattern.compile(
          "(?i) (?:a|an|the|not|so|too|very|going|gonna|coming|welcome|great|gr8|cute|late|right|still|at|in|on|\\p{L}{2,12}(?<!th|morn|even|wedd|meet)ing)\\b");

  private static final Pattern TO =
      Pattern.compile(
          "(?i)(?<![\\d.,:/-]|\\b(?:at|by|till|until|before|after) )2 (?:u|you|me|him|her|the|ur|your|my|go|b|be|c|see|do|get|come|meet|talk|eat|take|say|have|make|know|buy|keep|work|bed|sleep)\\b");
  private static final Pattern FOR =
      Pattern.compile(
          "(?i)(?<![\\d.,:/-]|\\b(?:at|by|till|until|before|after) )4 (?:u|you|me|him|her|us|them|the|ur|your|my|a|an|it|this|that|now|lunch|dinner)\\b");

  private final Map<String, String> words = new HashMap<>();

  Shorthand(WordLists lists) {
    for (DataFile.Row row : lists.rows(Shorthand.class, "sms-shorthand.tsv")) {
      for (String written : WordLists.forms(row)) {
        words.put(Spellings.lower(written), WordLists.text(row, 1));
      }
    }
  }

  String expand(String text) {
    return WORD.matcher(text).replaceAll(word -> Matcher.quoteReplacement(expand(text, word)));
  }

  private String expand(String text, MatchResult word) {
    String key = Spellings.lower(word.group());
    if (key.length() == 1 && TokenReader.match(LITERAL_LETTER, text, word.start()).isPresent()) {
      return word.group();
    }
    if (key.matches("wks?|hrs?|mins?|yrs?|secs?|k|w|m|v")
        && TokenReader.match(AFTER_NUMBER, text, word.start()).isPresent()) {
      return word.group();
    }
    if (key.matches("[24]")
        && TokenReader.match(key.equals("2") ? TO : FOR, text, word.start()).isPresent()) {
      return key.equals("2") ? "to" : "for";
    }
    if (key.equals("ur") && TokenReader.match(AFTER_YOU_ARE, text, word.end()).isPresent()) {
      return "you're";
    }
    return words.getOrDefault(key, word.group());
  }
}
