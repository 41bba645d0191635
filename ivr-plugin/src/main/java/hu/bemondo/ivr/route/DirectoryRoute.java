package hu.bemondo.ivr.route;

import hu.bemondo.ivr.directory.Directory;
import hu.bemondo.ivr.directory.entry.NamePart;
import hu.bemondo.ivr.route.SearchWording.Line;
import hu.bemondo.ivr.speech.SpeechOptions;
import hu.bemondo.runtime.script.BadInputException;
import java.io.IOException;
import java.util.List;

/** Dial by name: the caller spells the start of a name on the keypad. */
record DirectoryRoute(Directory directory) implements Route {
  @Override
  public List<String> variables() {
    return List.of(MatchMenu.DIAL_VARIABLE);
  }

  @Override
  public Outcome run(Request request, SpeechOptions voice, Call call) throws IOException {
    Search search = Search.of(request, voice, call, directory, List.of("by"), "name");
    if (!Request.rejoin(request.arguments()).isBlank()) {
      throw new BadInputException("directory takes no arguments");
    }
    return switch (request.option("by").orElse("any")) {
      case "any" -> ask(search, Line.ENTER_NAME, NamePart.FAMILY, NamePart.GIVEN);
      case "family" -> ask(search, Line.ENTER_FAMILY_NAME, NamePart.FAMILY);
      case "given" -> ask(search, Line.ENTER_GIVEN_NAME, NamePart.GIVEN);
      default -> throw new BadInputException("by must be family, given or any");
    };
  }

  private Outcome ask(Search search, Line question, NamePart... parts) throws IOException {
    return search.keyedIn(question, (keys, limit) -> directory.byName(keys, List.of(parts), limit));
  }
}
