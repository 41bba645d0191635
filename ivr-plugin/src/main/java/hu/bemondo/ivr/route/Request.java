package hu.bemondo.ivr.route;

import static java.nio.charset.StandardCharsets.UTF_8;

import hu.bemondo.runtime.script.BadInputException;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The {@code option=value&…} that follow a route, with the dialplan's arguments. */
record Request(Map<String, String> options, List<String> arguments) {
  /** Names only: in {@code ${…}} anything more could call a dialplan function such as SHELL. */
  private static final Pattern VARIABLE_NAME = Pattern.compile("[A-Za-z0-9_][A-Za-z0-9_.-]{0,79}");

  static Request parse(String query, List<String> arguments) {
    Map<String, String> options = new HashMap<>();
    for (String pair : query.split("&", -1)) {
      if (pair.isEmpty()) {
        continue;
      }
      String[] sides = pair.split("=", 2);
      if (sides.length < 2) {
        throw new BadInputException("options are written name=value");
      }
      if (options.put(sides[0], decode(sides[1])) != null) {
        throw new BadInputException("an option is given twice");
      }
    }
    return new Request(Map.copyOf(options), List.copyOf(arguments));
  }

  Optional<String> option(String name) {
    return Optional.ofNullable(options.get(name));
  }

  /** An option that is a whole number from 1 up. */
  int count(String name, int most, int fallback) {
    String value = option(name).orElse(String.valueOf(fallback));
    int count = value.matches("[0-9]{1,4}") ? Integer.parseInt(value) : 0;
    if (count < 1 || count > most) {
      throw new BadInputException(name + " must be a whole number from 1 to " + most);
    }
    return count;
  }

  /** An option that is written in seconds, as a dialplan's time-outs are. */
  int millis(String name, int fallback) {
    String value = options.get(name);
    if (value == null) {
      return fallback;
    }
    double seconds = value.matches("[0-9]{0,2}\\.?[0-9]{1,3}") ? Double.parseDouble(value) : 0;
    if (seconds < 0.1 || seconds > 60) {
      throw new BadInputException(name + " must be from 0.1 to 60 seconds");
    }
    return (int) Math.round(seconds * 1000);
  }

  /** An option that is yes unless it says no. */
  boolean flag(String name) {
    return switch (option(name).orElse("yes")) {
      case "yes" -> true;
      case "no" -> false;
      default -> throw new BadInputException(name + " must be yes or no");
    };
  }

  /** The value of the channel variable that an option names, if the option is given. */
  Optional<String> variableNamedBy(String option, Call call) throws IOException {
    return Optional.ofNullable(variablesNamedBy(List.of(option), call).get(option));
  }

  /** The same for each of these options that is given. */
  Map<String, String> variablesNamedBy(List<String> wanted, Call call) throws IOException {
    List<String> given = wanted.stream().filter(options::containsKey).toList();
    List<String> values = call.variables(given.stream().map(this::variableName).toList());
    Map<String, String> byOption = new HashMap<>();
    for (int i = 0; i < given.size(); i++) {
      byOption.put(given.get(i), values.get(i));
    }
    return byOption;
  }

  private String variableName(String option) {
    return option(option)
        .filter(VARIABLE_NAME.asMatchPredicate())
        .orElseThrow(
            () -> new BadInputException(option + " takes the name of a variable, not its value"));
  }

  /** Undoes Asterisk's splitting at commas, which keeps the spaces around them. */
  static String rejoin(List<String> arguments) {
    return String.join(",", arguments);
  }

  private static String decode(String value) {
    try {
      // This is a URL, not a form: a plus is a plus.
      return URLDecoder.decode(value.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException e) {
      throw new BadInputException("an option has a broken percent escape");
    }
  }
}
