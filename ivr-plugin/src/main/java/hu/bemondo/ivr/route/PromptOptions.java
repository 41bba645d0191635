package hu.bemondo.ivr.route;

import hu.bemondo.ivr.speech.SpeechOptions;
import hu.bemondo.runtime.script.BadInputException;
import java.util.List;
import java.util.stream.Stream;

/** The options that every speaking route takes. */
record PromptOptions(SpeechOptions speech, String escapeKeys) {
  private static final List<String> NAMES = List.of("voice", "lang", "rate", "emotion", "escape");
  private static final String ALL_KEYS = "0123456789*#ABCD";

  /** Refuses a request with any option that is neither one of these nor among the route's own. */
  static PromptOptions of(Request request, SpeechOptions voice, List<String> routeOptions) {
    List<String> known = Stream.concat(routeOptions.stream(), NAMES.stream()).toList();
    if (!known.containsAll(request.options().keySet())) {
      throw new BadInputException("unknown option; the options are " + String.join(", ", known));
    }
    return new PromptOptions(
        voice.withManner(request.options().get("rate"), request.options().get("emotion")),
        escapeKeys(request.option("escape").orElse("any")));
  }

  private static String escapeKeys(String value) {
    return switch (value) {
      case "any" -> ALL_KEYS;
      case "none" -> "";
      default -> {
        if (!value.chars().allMatch(key -> ALL_KEYS.indexOf(key) >= 0)) {
          throw new BadInputException("escape must be any, none or some of " + ALL_KEYS);
        }
        yield value;
      }
    };
  }
}
