package hu.bemondo.builder.transcripts;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import hu.bemondo.builder.script.Slot;
import hu.bemondo.builder.script.UnitsFile;
import hu.bemondo.message.TextKind;
import hu.bemondo.runtime.voice.VoiceException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** The prompts that have a recording, and what was wrong with the others. */
public record Corpus(List<Prompt> prompts, List<Finding> findings) {
  private static final Pattern LIST_NAME =
      Pattern.compile(
          "(?i)metadata\\.(csv|xlsx)|transcript\\.txt|txt\\.done\\.data"
              + "|(core|extra)-sounds-\\w+\\.txt(\\.gz)?");
  private static final Pattern WAV_NAME = Pattern.compile("(?i).*\\.wav");

  public Corpus {
    prompts = List.copyOf(prompts);
    findings = List.copyOf(findings);
  }

  /** The one transcript list at or below a folder that is nearest to its top. */
  public static Path transcriptsIn(Path folder) {
    List<Path> lists = index(folder).named(LIST_NAME);
    if (lists.isEmpty()) {
      throw new VoiceException(
          "found no metadata.csv, transcript.txt, txt.done.data or core-sounds-*.txt in %s; name the list with --transcripts"
              .formatted(folder));
    }
    if (lists.size() > 1 && lists.get(0).getNameCount() == lists.get(1).getNameCount()) {
      throw new VoiceException(
          "found both %s and %s; choose with --transcripts".formatted(lists.get(0), lists.get(1)));
    }
    return lists.get(0);
  }

  /**
   * Pairs a transcript list with the WAV files and labels at or below a folder, and with the slots
   * of any {@code units.tsv} beside the list.
   */
  public static Corpus read(Path transcripts, Path folder) {
    Corpus script = unrecorded(transcripts);
    FileIndex index = index(folder);
    List<Prompt> prompts = new ArrayList<>();
    List<Finding> findings = new ArrayList<>(script.findings());
    for (Prompt p : script.prompts()) {
      Optional<Path> labels = index.find(p.id(), ".TextGrid").or(() -> index.find(p.id(), ".lab"));
      index
          .find(p.id(), ".wav")
          .map(wav -> p.withAudio(wav, labels))
          .ifPresentOrElse(
              prompts::add,
              () -> findings.add(new Finding(p.id(), Finding.Kind.UNUSABLE, "it has no WAV file")));
    }
    if (prompts.isEmpty()) {
      throw new VoiceException(
          "none of the %d prompts of %s has a WAV file named after its id in %s"
              .formatted(script.prompts().size(), transcripts, folder));
    }
    Set<Path> used = prompts.stream().map(Prompt::audio).collect(toSet());
    List<Path> spare = index.named(WAV_NAME).stream().filter(f -> !used.contains(f)).toList();
    if (!spare.isEmpty()) {
      String why = "no words are listed for %d of its WAV files, such as %s";
      why = why.formatted(spare.size(), folder.relativize(spare.get(0)));
      findings.add(new Finding(folder.toString(), Finding.Kind.REMARK, why));
    }
    return new Corpus(prompts, findings);
  }

  /** Prompts whose audio is still to be found or made. */
  static Corpus unrecorded(Path transcripts) {
    TranscriptList list = TranscriptList.read(transcripts);
    if (list.texts().isEmpty()) {
      String why = list.findings().stream().findFirst().map(first -> " (" + first + ")").orElse("");
      throw new VoiceException(transcripts + " has no row with a text" + why);
    }
    Map<String, List<Slot>> slots =
        UnitsFile.read(transcripts.resolveSibling(UnitsFile.NAME)).stream()
            .collect(groupingBy(Slot::prompt));
    List<Prompt> prompts = new ArrayList<>();
    list.texts()
        .forEach(
            (id, text) -> {
              List<Slot> own = slots.getOrDefault(id, List.of());
              prompts.add(
                  new Prompt(id, transcripts, text, TextKind.TEXT, false, own, Optional.empty()));
            });
    return new Corpus(prompts, list.findings());
  }

  public Corpus map(UnaryOperator<Prompt> change) {
    return new Corpus(prompts.stream().map(change).toList(), findings);
  }

  public Corpus filter(Predicate<Prompt> kept) {
    return new Corpus(prompts.stream().filter(kept).toList(), findings);
  }

  /** Stores whole each prompt of up to so many words, unless a script has marked its own slots. */
  public Corpus storingWhole(int maxWords) {
    if (prompts.stream().anyMatch(prompt -> !prompt.slots().isEmpty())) {
      return this;
    }
    return map(p -> p.text().split("\\s+", -1).length <= maxWords ? p.storedWhole() : p);
  }

  private static FileIndex index(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new VoiceException(folder + " is not a folder");
    }
    return new FileIndex(folder);
  }
}
