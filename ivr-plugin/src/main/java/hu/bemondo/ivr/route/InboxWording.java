package hu.bemondo.ivr.route;

import java.util.Map;
import java.util.Objects;

/** What the inbox says of its own, from {@code inbox-LANGUAGE.tsv}. Immutable. */
record InboxWording(Map<Line, String> lines) {
  enum Line {
    ENTER_PIN,
    WRONG_PIN,
    LOCKED,
    UNREACHABLE,
    NO_NEW,
    NEW_COUNT,
    /** Only for languages in which one has a wording of its own. */
    ONE_NEW,
    MANY_NEW,
    /** Hungarian has one word for counting to two, and another before a noun. */
    TWO,
    NUMBER,
    OLD_NUMBER,
    UNREADABLE,
    NO_MORE_NEW,
    NO_MORE,
    NO_EARLIER,
    KEY_OLD,
    KEY_HELP,
    HELP,
    GOODBYE
  }

  static InboxWording in(String language) {
    return new InboxWording(WordingFile.read("inbox", language, Line.class));
  }

  String of(Line line) {
    return Objects.requireNonNull(lines.get(line), line.name());
  }

  String of(Line line, int count) {
    if (line == Line.NEW_COUNT && count == 1 && lines.containsKey(Line.ONE_NEW)) {
      return of(Line.ONE_NEW);
    }
    String number = line == Line.NEW_COUNT && count == 2 ? of(Line.TWO) : String.valueOf(count);
    return of(line).replace("{count}", number);
  }
}
