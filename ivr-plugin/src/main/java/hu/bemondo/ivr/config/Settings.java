package hu.bemondo.ivr.config;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The {@code name = value} lines of a file. Unlike {@link java.util.Properties} it remembers line
 * numbers and refuses repeated and unknown names. Owned by the thread that loads the file.
 */
final class Settings {
  private record Line(int number, String value) {}

  private final String source;
  private final Path folder;
  private final Map<String, String> environment;
  private final Map<String, Line> unread = new LinkedHashMap<>();
  private final List<String> knownNames = new ArrayList<>();

  /** Relative paths start at the folder. */
  Settings(String source, String text, Path folder, Map<String, String> environment) {
    this.folder = folder;
    this.source = source;
    this.environment = environment;
    int number = 0;
    for (String raw : text.replace("\uFEFF", "").lines().toList()) {
      number++;
      String line = raw.split("[#;]", 2)[0].strip();
      if (line.isEmpty()) {
        continue;
      }
      String[] parts = line.split("=", 2);
      if (parts.length < 2) {
        throw mistake(number, "expected name = value");
      }
      String name = parts[0].strip();
      if (unread.put(name, new Line(number, parts[1].strip())) != null) {
        throw mistake(number, name + " is set twice");
      }
    }
  }

  /** Reads one setting; the parser throws {@link IllegalArgumentException} to refuse its value. */
  <T> Optional<T> take(String name, String expected, Function<String, T> parser) {
    knownNames.add(name);
    Line line = unread.remove(name);
    if (line == null) {
      return Optional.empty();
    }
    try {
      return Optional.of(parser.apply(line.value()));
    } catch (IllegalArgumentException e) {
      // A refused URL may have a password in it.
      String quoted = name.endsWith(".url") ? "" : ", not '" + line.value() + "'";
      throw mistake(line.number(), name + " must be " + expected + quoted);
    }
  }

  /** Any text but none. */
  Optional<String> takeText(String name, String expected) {
    return take(name, expected, Settings::filled);
  }

  Optional<Path> takePath(String name) {
    return take(name, "a path", value -> pathOf(filled(value)));
  }

  Path pathOf(String written) {
    return folder.resolve(written);
  }

  /** Empty if it is not set. */
  String variable(String name) {
    return environment.getOrDefault(name, "");
  }

  int takeInt(String name, int least, int most, int fallback) {
    Function<String, Integer> parser =
        text -> {
          int value = Integer.parseInt(text);
          require(value >= least && value <= most);
          return value;
        };
    return take(name, "a whole number from " + least + " to " + most, parser).orElse(fallback);
  }

  /** One of an enum's constants, in lower case. The note follows the choices in a refusal. */
  <T extends Enum<T>> T takeChoice(String name, T fallback, String note) {
    Class<T> type = fallback.getDeclaringClass();
    String choices =
        Arrays.stream(type.getEnumConstants())
            .map(choice -> choice.name().toLowerCase(Locale.ROOT))
            .collect(Collectors.joining(" or "));
    return take(name, choices + note, text -> Enum.valueOf(type, text.toUpperCase(Locale.ROOT)))
        .orElse(fallback);
  }

  boolean takeFlag(String name) {
    Function<String, Boolean> parser =
        text -> {
          require(text.equals("yes") || text.equals("no"));
          return text.equals("yes");
        };
    return take(name, "yes or no", parser).orElse(false);
  }

  /**
   * The secret in an environment variable, or else in the file that the setting {@code name.file}
   * names. The settings themselves never hold one, and no message quotes one.
   */
  Optional<Secret> takeSecret(String name, String variable) {
    Line inline = unread.get(name);
    if (inline != null) {
      throw mistake(
          inline.number(), name + " is a secret; set " + variable + " or " + name + ".file");
    }
    Optional<Secret> filed =
        take(name + ".file", "a readable file that holds one line", Secret::read);
    String value = variable(variable);
    return value.isEmpty() ? filed : Optional.of(new Secret(value));
  }

  /** A mistake that lies between settings rather than on one line. */
  ConfigException mistake(String problem) {
    return new ConfigException(source + ": " + problem);
  }

  /** Call after taking every known setting. */
  void refuseTheRest() {
    for (var entry : unread.entrySet()) {
      String known = String.join(", ", knownNames);
      throw mistake(
          entry.getValue().number(),
          "unknown setting '" + entry.getKey() + "'; the settings are " + known);
    }
  }

  static List<String> commaList(String value) {
    List<String> items = Arrays.stream(value.split(",", -1)).map(String::strip).toList();
    require(!items.contains(""));
    return items;
  }

  static void require(boolean condition) {
    if (!condition) {
      throw new IllegalArgumentException();
    }
  }

  private static String filled(String value) {
    require(!value.isEmpty());
    return value;
  }

  private ConfigException mistake(int lineNumber, String problem) {
    return new ConfigException(source + ":" + lineNumber + ": " + problem);
  }
}
