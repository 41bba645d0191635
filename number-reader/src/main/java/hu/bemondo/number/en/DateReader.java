package hu.bemondo.number.en;

import hu.bemondo.number.Reading;
import hu.bemondo.number.Speech;
import hu.bemondo.number.TokenPattern;
import hu.bemondo.number.TokenReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Dates. The day is said before the month only where it was written so. */
final class DateReader {
  private static final String DAY = "(?<day>3[01]|[12]\\d|0?[1-9])(?!\\d)";
  private static final String NTH = "(?:(?i:st|nd|rd|th)(?!\\p{L}))?";
  private static final String NAME = "(?<month>" + Months.PATTERN + ")";

  /** After a month's full name a dot ends the sentence. */
  private static final String DOT = "(?:(?<!\\p{L}{5}|(?i:may|june|july))\\.)";

  private static final String NUMBER = "(?<month>1[0-2]|0?[1-9])(?!\\d)";
  private static final String YEAR = "(?<year>[12]\\d{3})";
  private static final String ANY_YEAR = "(?<year>(?:[12]\\d)?\\d\\d)";
  private static final String NO_DAY = "(?<day>)";
  private static final String NO_YEAR = "(?<year>)";
  private static final String MARK = "(?<mark>[/.-])";
  private static final String END = "(?:T(?=\\d\\d:)|(?![\\p{L}\\d%]|[/.:,]\\d))";
  private static final String NO_CLOCK = "(?! ?(?i:[ap]\\.?m)\\b)";

  /** A written form, and whether it puts the day first. */
  private record Form(Pattern pattern, boolean dayFirst) {
    Form(String pattern, boolean dayFirst) {
      this(Pattern.compile("(?<![\\p{L}\\d/]|\\d[.:])" + pattern + END), dayFirst);
    }
  }

  private static final List<Form> NAMED =
      List.of(
          new Form(
              NAME + DOT + "?[ -]?" + DAY + NTH + NO_CLOCK + "(?:(?:, ?|[ -])" + YEAR + ")?",
              false),
          new Form(DAY + "-" + NAME + "-" + ANY_YEAR, true),
          new Form(
              DAY
                  + NTH
                  + "(?: of |[ -])?"
                  + NAME
                  + "(?:"
                  + DOT
                  + "?,? ?"
                  + YEAR
                  + "|"
                  + DOT
                  + "(?= \\p{Ll}|,))?",
              true),
          new Form(NO_DAY + NAME + DOT + "?,? " + YEAR, false),
          new Form(YEAR + MARK + NUMBER + "\\k<mark>" + DAY, false));

  /** With dots or hyphens and a short year, three numbers are likelier a version or a code. */
  private static final String SURE = "(?=\\d++/|\\d++.\\d++.\\d{4})";

  /** A number that is seldom the lower part of a fraction. */
  private static final String ODD_PART = "/(?:0\\d|[79]|1[1-57-9]|2\\d|3[01])(?![\\d/])";

  /** What tells {@code 1/6} from a fraction: the word before, a time after, or a range of dates. */
  private static final String YEARLESS =
      "(?=\\d++/)(?!24/7)(?:(?<=\\b(?:(?i:on|due|until|till|since|thru|through|delivered)"
          + "|(?:Mon|Tues?|Wed(?:nes)?|Thu(?:rs?)?|Fri|Sat(?:ur)?|Sun)(?:day)?\\.?,?) )"
          + "|(?=[\\d/]++,? (?:at |@ ?)?\\d\\d?(?::\\d\\d| ?(?i:[ap]m)\\b))"
          + ("|(?<=\\b(?i:by|from|to|before|after|for) |/\\d\\d? ?- ?)(?=\\d++" + ODD_PART + ")")
          + ("|(?=\\d++(?:" + ODD_PART + " ?- ?\\d++/|/\\d++ ?- ?\\d++" + ODD_PART + "))")
          + ("|(?<=" + ODD_PART + " ?- ?))");

  /** The end of a range within a month: the 26 of {@code Dec. 24-26}. */
  private static final TokenPattern LAST_DAY =
      TokenPattern.ofDigits(
          "(?<=\\b(?=\\p{Lu})" + Months.PATTERN + "\\.? \\d\\d?(?:-| - ))" + DAY + NO_CLOCK + END);

  private static final Pattern ALSO_A_VERB = Pattern.compile("may|mar|march");
  private static final Pattern ARTICLE = Pattern.compile("(?<=\\b[Tt]he )");

  private final List<Form> inText = new ArrayList<>(NAMED);
  private final List<Form> loose = new ArrayList<>();

  DateReader(boolean dayFirst) {
    for (boolean first : List.of(dayFirst, !dayFirst)) {
      String pair = first ? DAY + MARK + NUMBER : NUMBER + MARK + DAY;
      inText.add(new Form(SURE + pair + "\\k<mark>" + ANY_YEAR, first));
      inText.add(new Form(YEARLESS + pair + NO_YEAR + "(?! of\\b)", first));
      loose.add(new Form(pair + "(?:\\k<mark>" + ANY_YEAR + ")?", first));
    }
    loose.add(new Form(YEAR + "(?<month>0[1-9]|1[0-2])" + DAY, false));
    loose.add(new Form(NO_DAY + NUMBER + MARK + YEAR, false));
    loose.add(new Form(NO_DAY + YEAR + MARK + NUMBER, false));
    loose.add(new Form(NO_DAY + NAME + NO_YEAR, false));
  }

  Optional<Reading> inText(String text, int start) {
    return first(inText, text, start, false).or(() -> lastDay(text, start));
  }

  private static Optional<Reading> lastDay(String text, int start) {
    return LAST_DAY
        .at(text, start)
        .map(day -> new Speech().number(Numerals.ordinal(day.group())).endingAt(day.end()));
  }

  Optional<Reading> any(String text, int start) {
    return first(inText, text, start, true).or(() -> first(loose, text, start, true));
  }

  private static Optional<Reading> first(
      List<Form> forms, String text, int start, boolean expected) {
    for (Form form : forms) {
      Optional<Matcher> match =
          TokenReader.match(form.pattern(), text, start)
              .filter(found -> expected || !mayBeVerb(found));
      if (match.isPresent()) {
        return Optional.of(say(text, match.get(), form.dayFirst()));
      }
    }
    return Optional.empty();
  }

  private static boolean mayBeVerb(Matcher match) {
    return ALSO_A_VERB.matcher(match.group("month")).matches()
        && match.group("year") == null
        && !match.group().matches(".*\\d\\p{L}.*");
  }

  private static Reading say(String text, Matcher match, boolean dayFirst) {
    String month = Months.NAMES.get(Months.number(match.group("month")) - 1);
    String day = match.group("day");
    String year = Objects.requireNonNullElse(match.group("year"), "");
    Speech speech = new Speech();
    if (dayFirst) {
      speech.words(TokenReader.match(ARTICLE, text, match.start()).isPresent() ? "" : "the");
      speech.number(Numerals.ordinal(day)).words("of").words(month);
    } else {
      speech.words(month).number(day.isEmpty() ? List.of() : Numerals.ordinal(day));
    }
    if (!year.isEmpty()) {
      speech.number(
          year.matches("0[1-9]")
              ? Numerals.secondPair(year)
              : Numerals.inPairs(year.equals("00") ? "2000" : year));
    }
    return speech.endingAt(match.end());
  }
}
