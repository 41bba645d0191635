package hu.bemondo.ivr.route;

import hu.bemondo.ivr.directory.Directory;
import hu.bemondo.ivr.directory.entry.Entry;
import hu.bemondo.ivr.route.MatchMenu.Choice;
import hu.bemondo.ivr.route.SearchWording.Line;
import hu.bemondo.ivr.speech.Message;
import hu.bemondo.ivr.speech.SpeechOptions;
import hu.bemondo.message.TextKind;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** The course that {@code lookup} and {@code directory} share. Owned by the call's thread. */
record Search(Dialogue dialogue, String escapeKeys, KeyEntry entry, MatchMenu menu, int tries) {
  interface Finder {
    List<Entry> find(String query, int limit);
  }

  static Search of(
      Request request,
      SpeechOptions voice,
      Call call,
      Directory directory,
      List<String> routeOptions,
      String defaultFields) {
    PromptOptions options =
        PromptOptions.of(
            request,
            voice,
            Stream.of(routeOptions, List.of("tries"), MatchMenu.OPTIONS, KeyEntry.OPTIONS)
                .flatMap(List::stream)
                .toList());
    Dialogue dialogue = new Dialogue(call, options.speech());
    KeyEntry entry = KeyEntry.of(request);
    return new Search(
        dialogue,
        options.escapeKeys(),
        entry,
        MatchMenu.of(request, dialogue, directory, defaultFields, entry.firstKeyMillis()),
        request.count("tries", 10, 3));
  }

  /** For a query from the dialplan, which also decides what to say if nobody is found. */
  Outcome given(String query, Finder finder) throws IOException {
    List<Entry> matches = finder.find(query, MatchMenu.MAX_MATCHES + 1);
    if (matches.isEmpty()) {
      return new Outcome(Status.NOT_FOUND, "", "");
    }
    if (menu.offered().isEmpty()) {
      return readFirst(matches, "");
    }
    menu.offer(matches, false);
    return Outcome.PLAYED;
  }

  /** Asks until the caller is done with some matches or has used up the tries. */
  Outcome keyedIn(Line question, Finder finder) throws IOException {
    SearchWording lines = menu.lines();
    String keys = "";
    String apology = "";
    for (int left = tries; left > 0; left--) {
      String text = (apology + " " + lines.of(question)).strip();
      if (!entry.terminator().isEmpty()) {
        text += " " + lines.of(entry.terminator().equals("#") ? Line.END_HASH : Line.END_STAR);
      }
      keys = entry.ask(dialogue, new Message.Text(text, TextKind.TEXT), escapeKeys);
      List<Entry> matches = finder.find(keys, MatchMenu.MAX_MATCHES + 1);
      if (matches.isEmpty()) {
        apology = lines.of(keys.isEmpty() ? Line.NO_KEYS : Line.NO_MATCH);
      } else if (menu.offered().isEmpty()) {
        return readFirst(matches, keys);
      } else if (menu.offer(matches, left > 1) == Choice.SEARCH) {
        apology = "";
      } else {
        return new Outcome(Status.OK, keys, "");
      }
    }
    dialogue.say(apology, "");
    return new Outcome(Status.NOT_FOUND, keys, "");
  }

  private Outcome readFirst(List<Entry> matches, String keys) throws IOException {
    String key = menu.readWithoutMenu(matches.get(0), escapeKeys);
    return key.isEmpty() ? new Outcome(Status.OK, keys, "") : Outcome.interruptedBy(key.charAt(0));
  }
}
