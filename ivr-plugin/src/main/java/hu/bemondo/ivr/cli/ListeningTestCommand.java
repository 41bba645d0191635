package hu.bemondo.ivr.cli;

import hu.bemondo.ivr.listening.Design;
import hu.bemondo.ivr.listening.Design.Kind;
import hu.bemondo.ivr.listening.ListeningServer;
import hu.bemondo.ivr.listening.Report;
import hu.bemondo.ivr.listening.Stimuli;
import hu.bemondo.ivr.speech.Folders;
import hu.bemondo.runtime.script.BadInputException;
import hu.bemondo.runtime.selection.Weights;
import hu.bemondo.runtime.voice.Voice;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Each kind of test serves until it is stopped; the same command goes on with it. */
@Command(name = "listening-test", description = "Serves a listening test, or reports on one.")
final class ListeningTestCommand {
  private static final String RESULTS = "listening-test.jsonl";
  private static final int MAX_LINES = 10_000;
  private static final int MAX_LINE_CHARS = 500;
  private static final int MAX_COUNT = 200;
  private static final int MAX_PORT = 65_535;
  private static final String PATIENCE_SECONDS = "60";

  @Spec private CommandSpec command;

  /** Where a test is served and kept. */
  static final class Serving {
    @Option(
        names = "--results",
        paramLabel = "FILE",
        description = "Where answers are kept (default " + RESULTS + ").")
    private Path results = Path.of(RESULTS);

    @Option(names = "--port", paramLabel = "N", description = "Default 8090; 0 takes a free one.")
    private int port = 8090;

    @Option(names = "--bind", paramLabel = "ADDRESS", description = "Default 127.0.0.1.")
    private InetAddress bind = InetAddress.getLoopbackAddress();
  }

  /** The systems to compare. */
  static final class Systems {
    @Parameters(
        paramLabel = "FOLDER",
        arity = "1..*",
        description = "One for each system, with the same WAV names, as from say --batch.")
    private List<Path> folders = new ArrayList<>();

    @Option(
        names = "--trials",
        paramLabel = "N",
        description = "About how many for each listener (default 40).")
    private int trials = 40;

    Stimuli stimuli(Kind kind, @Nullable Path natural, List<String> lines) throws IOException {
      return Stimuli.Recorded.in(kind, folders, natural, lines, count("--trials", trials));
    }
  }

  @Command(name = "mos", description = "Listeners score each clip from 1 to 5.")
  void mos(
      @Mixin Systems systems,
      @Option(
              names = "--natural",
              paramLabel = "FOLDER",
              description = "Human recordings, as controls.")
          @Nullable Path natural,
      @Mixin Serving serving)
      throws IOException {
    serve(systems.stimuli(Kind.MOS, natural, List.of()), serving);
  }

  @Command(name = "pairs", description = "Listeners choose the better of two clips.")
  void pairs(@Mixin Systems systems, @Mixin Serving serving) throws IOException {
    serve(systems.stimuli(Kind.PAIRS, null, List.of()), serving);
  }

  @Command(name = "typing", description = "Listeners type what they hear.")
  void typing(
      @Mixin Systems systems,
      @Option(
              names = "--texts",
              required = true,
              paramLabel = "FILE",
              description = "Line 1 is what 0001.wav says, and so on.")
          String texts,
      @Mixin Serving serving)
      throws IOException {
    serve(systems.stimuli(Kind.TYPING, null, lines(texts)), serving);
  }

  @Command(name = "votes", description = "Listeners evolve a voice's weights, for voice tune.")
  void votes(
      @Parameters(paramLabel = "VOICE", description = "An installed voice.") String name,
      @Option(
              names = "--texts",
              required = true,
              paramLabel = "FILE",
              description = "A sentence for each round.")
          String texts,
      @Option(names = "--rounds", paramLabel = "N", description = "Before the playoffs (17).")
          @Nullable Integer rounds,
      @Option(names = "--voters", paramLabel = "N", description = "Votes that close a round (3).")
          @Nullable Integer voters,
      @Mixin Serving serving)
      throws IOException {
    Folders folders = Folders.fromEnvironment();
    Voice voice = new InstalledVoice(folders, name).open();
    Design.Breeding breeding =
        new Design.Breeding(
            name,
            Weights.of(voice),
            count("--rounds", Objects.requireNonNullElse(rounds, 17)),
            count("--voters", Objects.requireNonNullElse(voters, 3)));
    VotedSentences sentences = new VotedSentences(voice, folders, lines(texts));
    serve(Stimuli.Spoken.by(breeding, sentences.texts(), sentences::speak), serving);
  }

  @Command(name = "report", description = "Prints the scores so far, with confidence intervals.")
  void report(
      @Parameters(paramLabel = "FILE", defaultValue = RESULTS, description = "The results.")
          Path results,
      @Option(names = "--json", description = "Print them as JSON.") boolean json)
      throws IOException {
    Report report = Report.of(results);
    PrintWriter out = command.commandLine().getOut();
    if (json) {
      out.println(Json.of(report));
    } else {
      report.lines().forEach(out::println);
    }
  }

  private void serve(Stimuli stimuli, Serving serving) throws IOException {
    if (serving.port < 0 || serving.port > MAX_PORT) {
      throw new BadInputException("--port must be from 0 to " + MAX_PORT);
    }
    // The JDK's server would otherwise wait for a stalled browser for ever.
    System.setProperty("sun.net.httpserver.maxReqTime", PATIENCE_SECONDS);
    System.setProperty("sun.net.httpserver.maxRspTime", PATIENCE_SECONDS);
    PrintWriter err = command.commandLine().getErr();
    InetSocketAddress address = new InetSocketAddress(serving.bind, serving.port);
    try (ListeningServer server =
        new ListeningServer(
            stimuli, serving.results, address, failure -> err.println("bemondo: " + failure))) {
      err.println("Answers go to " + serving.results + "; stop with Ctrl-C. Listeners open:");
      command.commandLine().getOut().println(server.link());
      command.commandLine().getOut().flush();
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static int count(String option, int value) {
    if (value < 1 || value > MAX_COUNT) {
      throw new BadInputException(option + " must be from 1 to " + MAX_COUNT);
    }
    return value;
  }

  private static List<String> lines(String file) throws IOException {
    List<String> lines = new ArrayList<>();
    try (TextInput input = TextInput.open(file)) {
      for (Optional<String> line = input.nextLine(); line.isPresent(); line = input.nextLine()) {
        lines.add(input.checked(line.get()).strip());
        if (lines.size() > MAX_LINES || line.get().length() > MAX_LINE_CHARS) {
          throw new BadInputException(
              "%s, line %d: the limit is %d lines of %d characters"
                  .formatted(file, lines.size(), MAX_LINES, MAX_LINE_CHARS));
        }
      }
    }
    return lines;
  }
}
