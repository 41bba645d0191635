package hu.bemondo.builder.transcripts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import hu.bemondo.builder.progress.Progress;
import hu.bemondo.runtime.audio.WavReader;
import hu.bemondo.runtime.voice.VoiceException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.file.PathUtils;

/**
 * Has a command-line synthesiser read a script. No shell is involved: the text is an argument or
 * the standard input, whatever characters it has.
 */
public final class SpeakerCommand {
  private static final String TEXT = "{text}";
  private static final String WAV = "{wav}";
  private static final Pattern PART =
      Pattern.compile("'([^']*+)'|\"([^\"]*+)\"|([^\\s'\"]++)|(\\s++)|(.)");
  private static final Set<String> SHELL_WORDS = Set.of("|", ">", "<", ">>", "&&", "||", ";", "2>");
  private static final int TRIALS = 3;
  private static final int POLL_MILLIS = 200;
  private static final long MAX_OUTPUT_BYTES = 256L << 20;
  private static final int MAX_COMPLAINT_BYTES = 200;

  private final List<String> words;
  private final Duration limit;
  private final Path folder;

  /**
   * Takes a command line, split at spaces outside quotes.
   *
   * @param limit for one prompt
   * @param store where readings are kept, so that none is made twice
   */
  public SpeakerCommand(String line, Duration limit, Path store) {
    this.words = split(line);
    this.limit = limit;
    this.folder = store.resolve(Digest.of(String.join("\n", words)));
  }

  static List<String> split(String line) {
    List<String> words = new ArrayList<>();
    StringBuilder word = null;
    for (Matcher part = PART.matcher(line + " "); part.find(); ) {
      if (part.group(5) != null) {
        throw new VoiceException("the speaker command has a quote that is never closed");
      }
      if (SHELL_WORDS.contains(part.group())) {
        throw new VoiceException(
            "the speaker command runs without a shell, so it cannot have "
                + part.group()
                + "; put it in a script");
      }
      if (part.group(4) == null) {
        String quoted = part.group(1) == null ? part.group(2) : part.group(1);
        word = word == null ? new StringBuilder() : word;
        word.append(quoted == null ? part.group() : quoted);
      } else if (word != null) {
        words.add(word.toString());
        word = null;
      }
    }
    if (words.isEmpty() || words.get(0).contains(TEXT)) {
      throw new VoiceException("the speaker command must begin with a program");
    }
    return words;
  }

  /** Where this command's readings are. */
  public Path folder() {
    return folder;
  }

  /** Reads every prompt of a transcript list. A command that fails on the first few is given up. */
  public Corpus read(Path transcripts, Progress progress) {
    Corpus script = Corpus.unrecorded(transcripts);
    List<Prompt> trials = script.prompts().stream().limit(TRIALS).toList();
    String reason = "there is nothing to read";
    for (Prompt trial : trials) {
      Optional<Finding> failure = speak(trial);
      if (failure.isEmpty()) {
        return readAll(script, progress);
      }
      reason = failure.get().reason();
    }
    throw new VoiceException(reason);
  }

  private Corpus readAll(Corpus script, Progress progress) {
    List<Finding> findings = new ArrayList<>(script.findings());
    progress
        .map("Reading the script", script.prompts(), this::speak)
        .forEach(failure -> failure.ifPresent(findings::add));
    Corpus spoken =
        script
            .map(p -> p.withAudio(fileOf(p), Optional.empty()))
            .filter(p -> Files.exists(p.audio()));
    return new Corpus(spoken.prompts(), findings);
  }

  private Path fileOf(Prompt prompt) {
    return folder.resolve(Digest.of(prompt.text()) + ".wav");
  }

  private Optional<Finding> speak(Prompt prompt) {
    if (Files.exists(fileOf(prompt))) {
      return Optional.empty();
    }
    try {
      Path scratch = Files.createTempDirectory(Files.createDirectories(folder), ".reading");
      try {
        Files.move(run(prompt.text(), scratch), fileOf(prompt), ATOMIC_MOVE);
      } finally {
        PathUtils.deleteDirectory(scratch);
      }
      return Optional.empty();
    } catch (IOException e) {
      String why = "the speaker command failed: " + e.getMessage();
      return Optional.of(new Finding(prompt.id(), Finding.Kind.UNUSABLE, why));
    }
  }

  private Path run(String text, Path scratch) throws IOException {
    Path wav = scratch.resolve("speech.wav").toAbsolutePath();
    Path output = mentions(WAV) ? scratch.resolve("output") : wav;
    Path errors = scratch.resolve("errors");
    Path input = Files.writeString(scratch.resolve("input"), mentions(TEXT) ? "" : text + "\n");
    // The space keeps a text that begins with a dash from being taken for an option.
    String argument = text.startsWith("-") ? " " + text : text;
    List<String> command =
        words.stream().map(w -> w.replace(WAV, wav.toString()).replace(TEXT, argument)).toList();
    Process process =
        new ProcessBuilder(command)
            .redirectInput(input.toFile())
            .redirectOutput(output.toFile())
            .redirectError(errors.toFile())
            .start();
    await(process, List.of(wav, output, errors));
    if (process.exitValue() != 0) {
      throw new IOException("exit status " + process.exitValue() + complaint(errors));
    }
    if (wav.toFile().length() == 0) {
      throw new IOException(
          "it wrote nothing to "
              + (mentions(WAV) ? WAV : "its standard output, and has no " + WAV)
              + complaint(errors));
    }
    WavReader.decode(wav);
    return wav;
  }

  private boolean mentions(String placeholder) {
    return words.stream().anyMatch(word -> word.contains(placeholder));
  }

  private void await(Process process, List<Path> outputs) throws IOException {
    long start = System.nanoTime();
    try {
      while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        if (System.nanoTime() - start > limit.toNanos()) {
          throw new IOException("it took more than " + limit.toSeconds() + " s");
        }
        if (outputs.stream().anyMatch(file -> file.toFile().length() > MAX_OUTPUT_BYTES)) {
          throw new IOException("it wrote more than " + (MAX_OUTPUT_BYTES >> 20) + " MB");
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("it was interrupted", e);
    } finally {
      if (process.isAlive()) {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
      }
    }
  }

  /** The end of its standard error, where a program gives its reason. */
  private static String complaint(Path errors) throws IOException {
    try (InputStream in = Files.newInputStream(errors)) {
      in.skipNBytes(Math.max(0, Files.size(errors) - MAX_COMPLAINT_BYTES));
      String said =
          new String(in.readNBytes(MAX_COMPLAINT_BYTES), UTF_8)
              .replaceAll("[\\s\\p{Cc}]+", " ")
              .strip();
      return said.isEmpty() ? "" : " (" + said + ")";
    }
  }
}
