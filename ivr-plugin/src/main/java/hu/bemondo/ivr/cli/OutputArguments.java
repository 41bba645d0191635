package hu.bemondo.ivr.cli;

import hu.bemondo.runtime.audio.AudioFormat;
import hu.bemondo.runtime.script.BadInputException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where audio goes, and in what format. */
final class OutputArguments {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "A .wav, .sln, .alaw or .ulaw file; - is standard output.")
  private @Nullable String file;

  @Option(names = "--format", paramLabel = "F", description = "wav, sln, alaw or ulaw.")
  private @Nullable AudioFormat format;

  boolean namesFile() {
    return file != null;
  }

  /** The file of {@code -o}, in the format asked for or else the one that its extension names. */
  Optional<AudioOutput> file() {
    return Optional.ofNullable(file).map(name -> new AudioOutput(name, formatOf(name)));
  }

  /** The format of what has no extension to go by. */
  AudioFormat format() {
    return format == null ? AudioFormat.WAV : format;
  }

  private AudioFormat formatOf(String name) {
    if (format != null || name.equals(AudioOutput.STANDARD_OUTPUT)) {
      return format();
    }
    String reason = "name the output .wav, .sln, .alaw or .ulaw, or give --format";
    return AudioFormat.ofFileName(name).orElseThrow(() -> new BadInputException(reason));
  }
}
