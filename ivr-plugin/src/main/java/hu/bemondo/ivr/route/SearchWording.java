package hu.bemondo.ivr.route;

import java.util.Map;
import java.util.Objects;

/** What a search says of its own, from {@code prompts-LANGUAGE.tsv}. Immutable. */
record SearchWording(Map<Line, String> lines) {
  enum Line {
    ENTER_NUMBER,
    ENTER_NAME,
    ENTER_FAMILY_NAME,
    ENTER_GIVEN_NAME,
    END_HASH,
    END_STAR,
    NO_KEYS,
    NO_MATCH,
    MATCHES,
    TOO_MANY_MATCHES,
    NO_MORE_MATCHES,
    UNSPEAKABLE,
    KEY_CONNECT,
    KEY_NEXT,
    KEY_LEAVE,
    KEY_SPELL,
    KEY_REPEAT,
    KEY_SEARCH,
    CONNECTING
  }

  static SearchWording in(String language) {
    return new SearchWording(WordingFile.read("prompts", language, Line.class));
  }

  String of(Line line) {
    return Objects.requireNonNull(lines.get(line), line.name());
  }
}
