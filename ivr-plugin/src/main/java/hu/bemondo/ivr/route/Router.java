package hu.bemondo.ivr.route;

import hu.bemondo.ivr.directory.Directory;
import hu.bemondo.ivr.inbox.Inbox;
import hu.bemondo.ivr.speech.ListedVoices;
import hu.bemondo.ivr.speech.SpeechOptions;
import hu.bemondo.runtime.script.BadInputException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;

/** The table of routes. Shared by all calls and transports. */
public final class Router {
  private final Map<String, Route> routes;
  private final ListedVoices voices;

  public Router(ListedVoices voices, Directory directory, Inbox inbox) {
    this.voices = voices;
    routes =
        Map.of(
            "say", new SayRoute(),
            "record", new RecordRoute(),
            "ask", new AskRoute(),
            "lookup", new LookupRoute(directory),
            "directory", new DirectoryRoute(directory),
            "inbox", new InboxRoute(inbox));
  }

  /**
   * Serves one request. Whatever goes wrong short of losing Asterisk becomes an outcome.
   *
   * @param target a route with its options, such as {@code say?as=address&var=ADDRESS}
   */
  public Outcome serve(String target, List<String> arguments, Call call) throws IOException {
    try {
      String[] parts = target.split("\\?", 2);
      Route route = routes.get(parts[0]);
      if (route == null) {
        String known = String.join(", ", new TreeSet<>(routes.keySet()));
        throw new BadInputException("unknown route; the routes are " + known);
      }
      // First of all, so that no mistake can leave an earlier request's number to be dialled.
      for (String variable : route.variables()) {
        call.setVariable(variable, "");
      }
      Request request = Request.parse(parts.length == 2 ? parts[1] : "", arguments);
      return route.run(request, voiceFor(request, call), call);
    } catch (CallEnded e) {
      return e.outcome;
    } catch (RuntimeException | StackOverflowError | InternalError e) {
      // InternalError is how the JVM reports a mapped voice file that has shrunk.
      return Outcome.of(e);
    }
  }

  private SpeechOptions voiceFor(Request request, Call call) throws IOException {
    Optional<SpeechOptions> asked =
        voices.askedFor(request.options().get("lang"), request.options().get("voice"));
    return asked.isPresent() ? asked.get() : voices.on(call::language);
  }
}
