package hu.bemondo.ivr.route;

import hu.bemondo.ivr.directory.Directory;
import hu.bemondo.ivr.directory.entry.Entry;
import hu.bemondo.ivr.route.SearchWording.Line;
import hu.bemondo.ivr.speech.Message;
import hu.bemondo.message.TextKind;
import hu.bemondo.runtime.script.BadInputException;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Reads matches one by one, each with a menu of keys. Owned by the call's thread.
 *
 * @param fields what is read of each entry
 * @param offered the choices that the dialplan allows; with none, only the first match is read
 */
record MatchMenu(
    Dialogue dialogue,
    SearchWording lines,
    Directory directory,
    List<String> fields,
    Set<Choice> offered,
    int waitMillis) {

  static final String DIAL_VARIABLE = "BEMONDO_DIAL";
  static final List<String> OPTIONS = List.of("read", "menu", "connect");
  static final int MAX_MATCHES = 20;

  private static final List<String> FIELDS = List.of("name", "address", "phone");

  /** A stuck key must not hold a channel for ever. */
  private static final int MAX_KEYS_PER_MATCH = 10;

  enum Choice {
    CONNECT("1", Line.KEY_CONNECT),
    GO_ON("2", Line.KEY_NEXT),
    SPELL("3", Line.KEY_SPELL),
    REPEAT("*", Line.KEY_REPEAT),
    SEARCH("0", Line.KEY_SEARCH);

    private final String key;
    private final Line line;

    Choice(String key, Line line) {
      this.key = key;
      this.line = line;
    }
  }

  static MatchMenu of(
      Request request,
      Dialogue dialogue,
      Directory directory,
      String defaultFields,
      int waitMillis) {
    List<String> fields = List.of(request.option("read").orElse(defaultFields).split("\\+", -1));
    if (!FIELDS.containsAll(fields)) {
      throw new BadInputException("read must be some of name+address+phone");
    }
    Set<Choice> offered = EnumSet.allOf(Choice.class);
    if (!request.flag("connect")) {
      offered.remove(Choice.CONNECT);
    }
    if (!request.flag("menu")) {
      offered.clear();
    }
    return new MatchMenu(
        dialogue,
        SearchWording.in(dialogue.speech().language()),
        directory,
        fields,
        offered,
        waitMillis);
  }

  /** For the first match alone: the key that interrupted it, if any. */
  String readWithoutMenu(Entry entry, String escapeKeys) throws IOException {
    dialogue.call().setVariable(DIAL_VARIABLE, directory.numberToDial(entry).orElse(""));
    return read(listing(entry), escapeKeys);
  }

  /**
   * Gives CONNECT with the variable set, SEARCH, or GO_ON after the last match.
   *
   * @param matches one more than {@link #MAX_MATCHES} shows that there are too many
   */
  Choice offer(List<Entry> matches, boolean maySearch) throws IOException {
    int count = Math.min(matches.size(), MAX_MATCHES);
    for (int i = 0; i < count; i++) {
      Optional<String> number = directory.numberToDial(matches.get(i));
      Set<Choice> choices = EnumSet.copyOf(offered);
      choices.removeIf(
          c -> c == Choice.CONNECT ? number.isEmpty() : c == Choice.SEARCH && !maySearch);
      String key = "";
      if (i == 0 && count > 1) {
        Line line = matches.size() > count ? Line.TOO_MANY_MATCHES : Line.MATCHES;
        String announcement = lines.of(line).replace("{count}", String.valueOf(count));
        // Nobody can choose a match before hearing any of it.
        key = dialogue.say(announcement, maySearch ? Choice.SEARCH.key : "");
      }
      Choice choice =
          key.isEmpty() ? choose(matches.get(i), choices, i == count - 1) : Choice.SEARCH;
      if (choice == Choice.CONNECT) {
        dialogue.say(lines.of(Line.CONNECTING), "");
        dialogue.call().setVariable(DIAL_VARIABLE, number.orElseThrow());
      }
      if (choice != Choice.GO_ON) {
        return choice;
      }
    }
    if (count > 1) {
      dialogue.say(lines.of(Line.NO_MORE_MATCHES), "");
    }
    return Choice.GO_ON;
  }

  private Choice choose(Entry entry, Set<Choice> choices, boolean last) throws IOException {
    String keys = choices.stream().map(choice -> choice.key).collect(Collectors.joining());
    String menu =
        choices.stream()
            .map(c -> lines.of(c == Choice.GO_ON && last ? Line.KEY_LEAVE : c.line))
            .collect(Collectors.joining(" "));
    Message message = listing(entry);
    for (int round = 0; round < MAX_KEYS_PER_MATCH; round++) {
      String key = read(message, keys);
      key = key.isEmpty() ? dialogue.say(menu, keys) : key;
      String pressed = key.isEmpty() ? dialogue.awaitKey(waitMillis) : key;
      Choice choice =
          choices.stream()
              .filter(candidate -> candidate.key.equals(pressed))
              .findFirst()
              .orElse(pressed.isEmpty() ? Choice.GO_ON : Choice.REPEAT);
      if (choice != Choice.SPELL && choice != Choice.REPEAT) {
        return choice;
      }
      message =
          choice == Choice.SPELL ? new Message.Text(entry.name(), TextKind.SPELL) : listing(entry);
    }
    return Choice.GO_ON;
  }

  /** One record in another script must not bar the way to those after it. */
  private String read(Message message, String escapeKeys) throws IOException {
    try {
      return dialogue.play(message, escapeKeys);
    } catch (BadInputException e) {
      return dialogue.say(lines.of(Line.UNSPEAKABLE), escapeKeys);
    }
  }

  private Message listing(Entry entry) {
    return new Message.Listing(
        fields.contains("name") ? entry.name() : "",
        fields.contains("address") ? entry.address() : "",
        fields.contains("phone") ? entry.numbers().stream().findFirst().orElse("") : "");
  }
}
