package hu.bemondo.ivr.cli;

import hu.bemondo.builder.building.Checkpoints;
import hu.bemondo.builder.building.CorpusAligner;
import hu.bemondo.builder.progress.Progress;
import hu.bemondo.builder.transcripts.Corpus;
import hu.bemondo.builder.transcripts.Digest;
import hu.bemondo.builder.transcripts.SpeakerCommand;
import hu.bemondo.ivr.speech.Folders;
import hu.bemondo.message.ScriptReader;
import hu.bemondo.message.TextKind;
import hu.bemondo.runtime.language.Language;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The options that say where a corpus is and how to read it. */
final class CorpusArguments {
  /** What a voice file can hold, less a margin. */
  private static final int MOST_MINUTES = 1500;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Parameters(paramLabel = "FOLDER", description = "The WAV files, with their transcript list.")
  private Path folder = Path.of("");

  @Option(names = "--lang", paramLabel = "LANG", description = "The language (default hu).")
  private @Nullable String language;

  @Option(
      names = "--transcripts",
      paramLabel = "FILE",
      description = "The transcript list, if it lies elsewhere or has another name.")
  private @Nullable Path transcripts;

  @Option(
      names = "--as",
      paramLabel = "KIND",
      description = "How to read the transcripts, as for 'say' (default text).")
  private TextKind kind = TextKind.TEXT;

  @Option(
      names = "--speaker-command",
      paramLabel = "COMMAND",
      description =
          "A synthesiser that reads the script in place of recordings. It gets {text} or standard input, and writes {wav} or standard output.")
  private @Nullable String speakerCommand;

  @Option(
      names = "--speaker-timeout",
      paramLabel = "SECONDS",
      description = "Its time for one prompt (default 120).")
  private int speakerSeconds = 120;

  @Option(
      names = "--max-minutes",
      paramLabel = "N",
      description = "Use no more speech than this (default ${DEFAULT-VALUE}).")
  private int maxMinutes = CorpusAligner.DEFAULT_MAX_MINUTES;

  private final Folders folders;

  CorpusArguments(Folders folders) {
    this.folders = folders;
  }

  Path folder() {
    return folder;
  }

  String languageOr(String fallback) {
    return Objects.requireNonNullElse(language, fallback);
  }

  Corpus read(Progress progress) {
    if (speakerSeconds < 1 || maxMinutes < 1 || maxMinutes > MOST_MINUTES) {
      throw new ParameterException(
          command.commandLine(),
          "--speaker-timeout must be at least 1, and --max-minutes from 1 to " + MOST_MINUTES);
    }
    Path list = transcripts == null ? Corpus.transcriptsIn(folder) : transcripts;
    Corpus corpus;
    if (speakerCommand == null) {
      corpus = Corpus.read(list, folder);
    } else {
      SpeakerCommand speaker =
          new SpeakerCommand(
              speakerCommand,
              Duration.ofSeconds(speakerSeconds),
              folders.cache().resolve("readings"));
      corpus = speaker.read(list, progress);
      command.commandLine().getErr().println("The readings are kept in " + speaker.folder());
    }
    return corpus.map(prompt -> prompt.readAs(kind));
  }

  CorpusAligner aligner(Language speech, ScriptReader reader) {
    return new CorpusAligner(speech, reader, checkpoints(), maxMinutes);
  }

  /** The same for a check and a build of one folder. */
  Checkpoints checkpoints() {
    String name = Digest.of(folder.toAbsolutePath().normalize().toString());
    return Checkpoints.in(folders.cache().resolve("builds").resolve(name));
  }
}
