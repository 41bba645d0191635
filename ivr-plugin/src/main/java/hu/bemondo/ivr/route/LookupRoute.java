package hu.bemondo.ivr.route;

import hu.bemondo.ivr.directory.Directory;
import hu.bemondo.ivr.directory.entry.PhoneNumbers;
import hu.bemondo.ivr.speech.SpeechOptions;
import hu.bemondo.runtime.script.BadInputException;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds who has a phone number: one from the dialplan, the caller's own, or one keyed in. */
record LookupRoute(Directory directory) implements Route {
  private static final int MAX_NUMBER_CHARACTERS = 100;

  @Override
  public List<String> variables() {
    return List.of(MatchMenu.DIAL_VARIABLE);
  }

  @Override
  public Outcome run(Request request, SpeechOptions voice, Call call) throws IOException {
    Search search =
        Search.of(request, voice, call, directory, List.of("var", "from"), "name+address");
    Search.Finder finder = directory::byNumber;
    Optional<String> from = request.option("from");
    Optional<String> argument =
        Optional.of(request.arguments()).filter(all -> !all.isEmpty()).map(Request::rejoin);
    if (Stream.of(from, argument, request.option("var")).filter(Optional::isPresent).count() > 1) {
      throw new BadInputException("give only one of an argument, var and from");
    }
    Optional<String> number = request.variableNamedBy("var", call).or(() -> argument);
    if (number.isPresent()) {
      return search.given(checked(number.get()), finder);
    }
    return switch (from.orElse("keys")) {
      case "keys" -> search.keyedIn(SearchWording.Line.ENTER_NUMBER, finder);
      case "caller" -> search.given(call.callerNumber(), finder);
      default -> throw new BadInputException("from must be caller or keys");
    };
  }

  private static String checked(String number) {
    if (number.length() > MAX_NUMBER_CHARACTERS || PhoneNumbers.ending(number).isEmpty()) {
      throw new BadInputException("that is not a phone number, or its variable is not set");
    }
    return number;
  }
}
