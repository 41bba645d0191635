package hu.bemondo.ivr.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** Starts a command. Any failure becomes one line on standard error. */
@Command(
    name = "bemondo",
    description = "Speaks names, addresses, numbers and text to Asterisk's callers.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT)
public final class Main {
  static final int FAILED = 1;
  static final int MISUSED = 2;

  private static final List<Class<?>> OWN_COMMANDS =
      List.of(
          ServeCommand.class,
          SayCommand.class,
          ReadCommand.class,
          WordsCommand.class,
          PhonesCommand.class,
          AccentsCommand.class,
          ExplainCommand.class,
          MailCommand.class,
          PinCommand.class,
          EmotionCommand.class,
          VoiceCommand.class,
          StatsCommand.class,
          ListeningTestCommand.class);

  private Main() {}

  public static void main(String[] arguments) {
    // Otherwise picocli loads JDBC, in case an option is a database connection.
    System.setProperty("picocli.converters.excludes", "java.sql.*");
    CommandLine commands = commands(arguments);
    commands.setOut(new PrintWriter(System.out, true, UTF_8));
    commands.setErr(new PrintWriter(System.err, true, UTF_8));
    int status;
    try {
      status = commands.execute(arguments);
    } catch (OutOfMemoryError e) {
      System.err.println("bemondo: out of memory; give Java more with BEMONDO_JAVA_OPTS=-Xmx1g");
      status = FAILED;
    }
    System.exit(status);
  }

  /** Describing every command to picocli takes longer than speaking a sentence, so one may do. */
  static CommandLine commands(String... arguments) {
    CommandLine commands = new CommandLine(new Main());
    Optional<Class<?>> named =
        OWN_COMMANDS.stream()
            .filter(type -> arguments.length > 0 && nameOf(type).equals(arguments[0]))
            .findFirst();
    if (named.isPresent()) {
      commands.addSubcommand(named.get());
    } else {
      OWN_COMMANDS.forEach(commands::addSubcommand);
      ServiceLoader.load(ExtraCommand.class).forEach(commands::addSubcommand);
    }
    // Text such as "-5 fok" or "@anna" is text, not an option or a file of arguments.
    commands.setUnmatchedOptionsArePositionalParams(true);
    commands.setExpandAtFiles(false);
    commands.setCaseInsensitiveEnumValuesAllowed(true);
    commands.setParameterExceptionHandler(Main::misused);
    commands.setExecutionExceptionHandler(
        (failure, command, parsed) -> {
          command.getErr().println("bemondo: " + reason(failure));
          return FAILED;
        });
    return commands;
  }

  private static String nameOf(Class<?> command) {
    return Objects.requireNonNull(command.getAnnotation(Command.class)).name();
  }

  private static int misused(ParameterException mistake, String[] arguments) {
    CommandLine command = mistake.getCommandLine();
    if (arguments.length == 0) {
      command.usage(command.getErr());
    } else {
      String name = command.getCommandSpec().qualifiedName();
      command.getErr().printf("bemondo: %s; see '%s --help'%n", mistake.getMessage(), name);
    }
    return MISUSED;
  }

  static String reason(Exception failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder: " + failure.getMessage();
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied: " + failure.getMessage();
    }
    return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
  }

  /** The version in the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"bemondo " + Objects.requireNonNullElse(version, "(unpackaged)")};
    }
  }
}
