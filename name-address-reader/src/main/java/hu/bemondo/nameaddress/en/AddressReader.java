package hu.bemondo.nameaddress.en;

import hu.bemondo.number.WordLists;
import hu.bemondo.number.en.Numerals;
import hu.bemondo.runtime.script.Melody;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.script.Role;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a US address in the order typed. The state and the ZIP code are found from its end. */
final class AddressReader {
  private static final int NUMBER_PAUSE_MILLIS = 100;
  private static final int PART_PAUSE_MILLIS = 300;
  private static final int ZIP_PAUSE_MILLIS = 400;
  private static final Pattern ZIP = Pattern.compile("\\d{5}(?:-?\\d{4})?");

  private final Expansions types;
  private final Expansions directions;
  private final Expansions units;
  private final Expansions states;
  private final StreetWords streets;

  AddressReader(WordLists lists) {
    types = new Expansions(lists, "street-types.tsv");
    directions = new Expansions(lists, "directions.tsv");
    units = new Expansions(lists, "address-words.tsv");
    states = new Expansions(lists, "states.tsv");
    streets = new StreetWords(lists, types, directions, units);
  }

  List<Phrase> read(Tokens tokens) {
    int end = tokens.size();
    while (end > 0
        && (tokens.isBreak(end - 1)
            || tokens.key(end - 1).matches("usa?|united|states|of|america"))) {
      end--;
    }
    int zip = isZip(tokens, end - 1) ? end - 1 : -1;
    int state = stateBefore(tokens, zip < 0 ? end : zip, zip >= 0);
    int town = townBefore(tokens, state >= 0 ? state : zip);
    Parts parts = new Parts();
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.isBreak(i)) {
        parts.pause(PART_PAUSE_MILLIS);
      } else if (i == zip) {
        zip(tokens.get(i), parts);
      } else if (i == state) {
        parts.pause(NUMBER_PAUSE_MILLIS);
        parts.add(Role.DISTRICT, states.find(tokens.key(i)).orElseThrow());
      } else if (isUnit(tokens, i)) {
        i = unit(tokens, i, parts) - 1;
      } else if (isHouse(tokens, i)) {
        i = identifier(tokens, i, Role.HOUSE_NUMBER, parts) - 1;
      } else {
        if (i == town) {
          parts.pause(PART_PAUSE_MILLIS);
        }
        parts.add(i >= town ? Role.SETTLEMENT : Role.STREET_NAME, streets.say(tokens, i));
      }
    }
    return parts.finish();
  }

  private boolean isZip(Tokens tokens, int index) {
    return ZIP.matcher(tokens.get(index)).matches()
        && (!units.has(tokens.key(index - 1)) || tokens.key(index - 1).equals("fl"));
  }

  /**
   * Ct, NE and Fl end streets too, and are states only after a comma or a town, or before a ZIP.
   */
  private int stateBefore(Tokens tokens, int end, boolean zipFollows) {
    int index = end - 1;
    while (index > 0 && tokens.isBreak(index)) {
      index--;
    }
    String key = tokens.key(index);
    // The long names are said as they stand, and may be the end of a longer one.
    if (!states.has(key) || key.length() > 5) {
      return -1;
    }
    boolean ambiguous = types.has(key) || directions.has(key) || units.has(key);
    return !ambiguous || followsTown(tokens, index) || (zipFollows && !tokens.isNumber(0))
        ? index
        : -1;
  }

  private boolean followsTown(Tokens tokens, int index) {
    boolean streetIsOver =
        IntStream.range(0, index - 1).anyMatch(i -> tokens.isBreak(i) || types.has(tokens.key(i)));
    boolean noStreet = !tokens.isNumber(0) && tokens.get(index).matches("[A-Z]+");
    return tokens.isBreak(index - 1)
        || (tokens.isWord(index - 1)
            && !types.has(tokens.key(index - 1))
            && (streetIsOver || noStreet));
  }

  /** Where the town begins: after a comma, or else after the street's type and quadrant. */
  private int townBefore(Tokens tokens, int state) {
    if (state < 0) {
      return tokens.size();
    }
    int end = tokens.isBreak(state - 1) ? state - 1 : state;
    int start = end;
    while (tokens.isWord(start - 1)) {
      start--;
    }
    int before = start;
    boolean afterUnit = IntStream.range(before - 3, before - 1).anyMatch(i -> isUnit(tokens, i));
    if (tokens.isBreak(start - 1) || afterUnit) {
      return start;
    }
    int first = tokens.isNumber(start - 1) ? start + 1 : start;
    int type =
        IntStream.range(first, end)
            .filter(i -> types.has(tokens.key(i)) && !directions.has(tokens.key(i - 1)))
            .findFirst()
            .orElse(state - 1);
    while (type + 1 < end && tokens.key(type + 1).matches("[ns][ew]|ave|avenue|rd|road|blvd|hwy")) {
      type++;
    }
    return type + 1;
  }

  private static void zip(String code, Parts parts) {
    parts.pause(ZIP_PAUSE_MILLIS);
    parts.add(Role.POSTCODE, Numerals.digits(code.substring(0, 5)));
    if (code.length() > 5) {
      parts.pause(PART_PAUSE_MILLIS);
      parts.add(Role.POSTCODE, Numerals.digits(code.substring(code.length() - 4)));
    }
  }

  private boolean isUnit(Tokens tokens, int index) {
    String next = tokens.key(index + 1);
    return tokens.get(index).equals("#")
        || (units.has(tokens.key(index))
            && (tokens.isBreak(index + 1)
                || !tokens.isWord(index + 1)
                || (next.length() <= 2 && !types.has(next))
                || units.has(next)));
  }

  private int unit(Tokens tokens, int index, Parts parts) {
    Role role =
        tokens.key(index).contains("box")
            ? Role.PO_BOX
            : tokens.key(index).startsWith("fl") ? Role.FLOOR : Role.DOOR;
    if (!tokens.key(index - 1).matches("\\d+\\p{L}+")) {
      parts.pause(PART_PAUSE_MILLIS);
    }
    parts.add(role, units.find(tokens.key(index)).orElseGet(() -> tokens.say(index)));
    int value = tokens.get(index + 1).equals("#") ? index + 2 : index + 1;
    boolean valued =
        tokens.isNumber(value) || (tokens.isWord(value) && tokens.get(value).length() == 1);
    return valued ? identifier(tokens, value, role, parts) : value;
  }

  private static boolean isHouse(Tokens tokens, int index) {
    return tokens.isNumber(index) && tokens.isBreak(index - 1);
  }

  /** Says what is joined in 221B, 12-14, 9 1/2 or C-4, and gives the index after it. */
  private int identifier(Tokens tokens, int start, Role role, Parts parts) {
    int index = start;
    do {
      parts.add(role, tokens.say(index++));
    } while (tokens.isJoined(index) || tokens.get(index).matches("\\d/\\d"));
    parts.pause(NUMBER_PAUSE_MILLIS);
    return index;
  }

  /** A house number and street, with any unit after them, as it stands in a sentence. */
  String streetPattern() {
    String type = "(?:(?=\\p{Lu})" + types.pattern() + "|(?:st|ave|rd|blvd)(?!\\p{L}))";
    return "(?<![\\d.,])\\d{1,6}[A-Z]?(?: 1/2)? (?:(?:\\p{Lu}[\\p{L}']{0,20}+(?:(?<!\\p{L}{3})\\.)?|\\d{1,3}(?:st|nd|rd|th)) ){1,4}"
        + type
        + "(?:\\.? (?:[NS][EW]|[NSEW])(?![\\p{L}'-]))?"
        + "(?:\\.?,? (?:"
        + units.pattern()
        + "\\.? ?#?|#) ?(?:\\d{1,5}[A-Z]?|[A-Z]\\d{0,4})(?![\\p{L}\\d]))?"
        + "(?:\\.(?=,| [\\p{Ll}\\d]))?"
        + "|(?i:p\\.? ?o\\.? ?box) \\d{1,6}+";
  }

  /** A state after its town. Without a ZIP code, only one that is no word or degree as well. */
  String statePattern() {
    return "(?<=\\p{L},? )(?=\\p{Lu})"
        + states.pattern()
        + ",? \\d{5}(?:-\\d{4})?(?!\\d)(?<!\\b(?:ID|IN|OR) \\d{5}(?<!, .{8}))"
        + "|(?<=\\p{Lu}\\p{Ll}{2,20}, )(?!OK|IN|ME|OR|HI|OH|MD|PA|ID|MS|MA|AL|DC|PR|LA|CO)(?=[A-Z]{2}(?![\\p{L}\\d'-]))"
        + states.pattern();
  }

  Stream<Phrase> commonPhrases() {
    return Stream.concat(
        types.phrases(Role.STREET_TYPE, Melody.CONTINUING),
        states.phrases(Role.DISTRICT, Melody.CONTINUING));
  }
}
