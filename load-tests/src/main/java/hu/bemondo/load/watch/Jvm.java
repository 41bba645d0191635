package hu.bemondo.load.watch;

import hu.bemondo.ivr.cli.Main;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Command lines that start another JVM. */
public final class Jvm {
  private static final Pattern TUNING = Pattern.compile("-D.*|-XX:.*|-Xss.*");

  private Jvm() {}

  /** A program of the JDK that is running. */
  public static String tool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  /** With this JVM's class path and tuning, and then the given options. */
  public static List<String> likeThis(String mainClass, String... options) {
    List<String> command = new ArrayList<>(List.of(tool("java")));
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(TUNING.asMatchPredicate())
        .forEach(command::add);
    command.addAll(List.of(options));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), mainClass));
    return command;
  }

  /** Bemondó as its user starts it: by the script that started this JVM, if one did. */
  public static List<String> bemondo() {
    return launcher().map(List::of).orElseGet(() -> likeThis(Main.class.getName()));
  }

  public static Optional<String> launcher() {
    return Optional.ofNullable(System.getenv("BEMONDO_LAUNCHER")).filter(path -> !path.isEmpty());
  }
}
