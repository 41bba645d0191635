package hu.bemondo.load.speed;

import hu.bemondo.ivr.cli.ExtraCommand;
import hu.bemondo.ivr.speech.Announcer;
import hu.bemondo.ivr.speech.Folders;
import hu.bemondo.ivr.speech.SpeechOptions;
import hu.bemondo.load.report.Json;
import hu.bemondo.load.watch.Jvm;
import hu.bemondo.load.watch.Scratch;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Measures the chosen parts one after another, and prints each as it is done. */
@Command(
    name = "bench",
    description = "Measures speed, beside eSpeak NG, Flite and Festival.",
    sortOptions = false)
public final class BenchCommand implements ExtraCommand, Callable<Integer> {
  private enum Part {
    THROUGHPUT,
    FIRST_FRAME,
    START_UP,
    JMH
  }

  private static final int DEFAULT_SENTENCES = 5_000;
  private static final int MOST_RECORDS = 50_000;
  private static final int MOST_RUNS = 100;

  @Spec private CommandSpec command;

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "PART",
      description = "Of throughput, first-frame, start-up and jmh. Default: all but jmh.")
  private List<String> parts = List.of("throughput", "first-frame", "start-up");

  @Option(
      names = "--voices",
      split = ",",
      paramLabel = "NAME",
      description = "Default: hu,hu-formant. The first is the one compared, served and started.")
  private List<String> voices = List.of("hu", "hu-formant");

  @Option(
      names = "--peers",
      split = ",",
      paramLabel = "NAME",
      description = "Of espeak, flite and festival, or none. Default: all.")
  private List<String> peers = List.of("espeak", "flite", "festival");

  @Option(
      names = "--sentences",
      paramLabel = "N",
      description = "How many to invent (default 5000).")
  private @Nullable Integer sentences;

  @Option(
      names = "--text",
      paramLabel = "FILE",
      description = "Your own sentences, one a line, in the first voice's language.")
  private @Nullable Path text;

  @Option(
      names = "--records",
      paramLabel = "N",
      description = "Calls for first-frame (default 2000).")
  private int records = 2_000;

  @Option(names = "--starts", paramLabel = "N", description = "Starts for start-up (default 11).")
  private int starts = 11;

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Repeat throughput for medians and ranges; also JMH's forks (default 1).")
  private int runs = 1;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Chooses sentences and records (default 1).")
  private long seed = 1;

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    Set<Part> chosen = named(Part.class, parts, "--only");
    Set<Peer> rivals =
        peers.equals(List.of("none")) ? Set.of() : named(Peer.class, peers, "--peers");
    checkOptions(chosen);
    Announcer announcer = Announcer.open(Folders.fromEnvironment(), 0);
    List<SpeechOptions> ours =
        voices.stream().distinct().map(voice -> load(announcer, voice)).toList();
    String language = ours.get(0).language();
    Texts texts =
        text == null
            ? Texts.invented(Objects.requireNonNullElse(sentences, DEFAULT_SENTENCES), seed)
            : Texts.read(text, language, seed);
    if (Jvm.launcher().isEmpty()) {
      tell("Not started by the bemondo script, so measuring plain java");
    }

    PrintWriter out = command.commandLine().getOut();
    Map<String, Finding> findings = new LinkedHashMap<>();
    try (Scratch scratch = new Scratch("bemondo-bench")) {
      Path folder = scratch.folder();
      for (Part part : chosen) {
        tell("Measuring " + label(part));
        Finding finding =
            switch (part) {
              case THROUGHPUT ->
                  new Race(folder, this::tell).run(contenders(ours, rivals, texts), runs);
              case FIRST_FRAME -> FirstFrame.measure(records, seed, announcer, ours.get(0), folder);
              case START_UP ->
                  StartUp.measure(voices.get(0), texts.first(starts, language), folder);
              case JMH -> InnerLoops.measure(runs, folder);
            };
        findings.put(part.name().toLowerCase(Locale.ROOT), finding);
        if (!json) {
          out.println(finding.text() + "\n");
        }
      }
    }
    if (json) {
      out.println(Json.text(findings));
    }
    return 0;
  }

  private void checkOptions(Set<Part> chosen) {
    require(!voices.isEmpty(), "--voices must name a voice");
    require(text == null || sentences == null, "choose --text or --sentences");
    requireCount("--sentences", Objects.requireNonNullElse(sentences, 1), Texts.MOST_SENTENCES);
    requireCount("--records", records, MOST_RECORDS);
    requireCount("--starts", starts, MOST_RUNS);
    requireCount("--runs", runs, MOST_RUNS);
    require(
        !chosen.contains(Part.JMH) || InnerLoops.canRun(),
        "JMH is not in the release archive; run ./bemondo in the source folder");
  }

  /** Installs the voice if need be, which must not be timed. */
  private static SpeechOptions load(Announcer announcer, String voice) {
    String language = announcer.languageOf(voice).orElse(SpeechOptions.DEFAULT.language());
    SpeechOptions options = SpeechOptions.DEFAULT.withVoice(language, voice);
    announcer.load(options);
    return options;
  }

  private static List<Contender> contenders(
      List<SpeechOptions> ours, Set<Peer> rivals, Texts texts) {
    List<Contender> all = new ArrayList<>();
    for (SpeechOptions speech : ours) {
      String voice = Objects.requireNonNull(speech.voice());
      all.add(Contender.bemondo(voice, speech.language(), texts.in(speech.language())));
    }
    rivals.forEach(peer -> all.add(peer.against(ours.get(0).language(), texts)));
    return all;
  }

  private <E extends Enum<E>> Set<E> named(Class<E> kind, List<String> names, String option) {
    List<String> known = Arrays.stream(kind.getEnumConstants()).map(BenchCommand::label).toList();
    require(
        !names.isEmpty() && known.containsAll(names),
        option + " takes " + String.join(", ", known));
    return names.stream()
        .map(name -> kind.getEnumConstants()[known.indexOf(name)])
        .collect(Collectors.toCollection(() -> EnumSet.noneOf(kind)));
  }

  private static String label(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private void requireCount(String option, int count, int most) {
    require(count >= 1 && count <= most, option + " must be from 1 to " + most);
  }

  private void require(boolean condition, String complaint) {
    if (!condition) {
      throw new ParameterException(command.commandLine(), complaint);
    }
  }

  private void tell(String progress) {
    command.commandLine().getErr().println(progress);
  }
}
