package hu.bemondo.ivr.cli;

import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.audio.WavReader;
import hu.bemondo.runtime.emotion.EmotionFilter;
import hu.bemondo.runtime.script.Emotion;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "emotion", description = "Gives the speech in a WAV file an emotion.")
final class EmotionCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE.wav", description = "Any rate, mono or stereo, up to 256 MB.")
  private Path input = Path.of("");

  @Option(
      names = "--emotion",
      paramLabel = "E",
      required = true,
      description = "happy, sad, angry or neutral.")
  private Emotion emotion = Emotion.NEUTRAL;

  @Mixin private OutputArguments output;
  @Spec private CommandSpec command;

  @Override
  public Integer call() throws IOException {
    AudioOutput destination =
        output.file().orElseThrow(() -> new ParameterException(command.commandLine(), "give -o"));
    destination.save(EmotionFilter.transform(Telephony.toSamples(read()), emotion));
    return 0;
  }

  private float[] read() throws IOException {
    try {
      return WavReader.read(input);
    } catch (FileSystemException e) {
      throw e;
    } catch (IOException e) {
      throw new IOException("cannot read " + input + ": " + e.getMessage(), e);
    }
  }
}
