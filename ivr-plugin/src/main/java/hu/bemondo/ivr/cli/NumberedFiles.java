package hu.bemondo.ivr.cli;

import hu.bemondo.ivr.speech.Announcer;
import hu.bemondo.ivr.speech.Message;
import hu.bemondo.ivr.speech.SpeechOptions;
import hu.bemondo.runtime.audio.AudioFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Speaks message 1 into 0001.wav, and so on. */
record NumberedFiles(Announcer announcer, SpeechOptions options, Path folder, AudioFormat format)
    implements Batch.Job<Message> {

  private static final int MIN_DIGITS = 4;

  /** Loads the voice, so that a wrong one is named once and not for every message. */
  static NumberedFiles in(Path folder, AudioFormat format, SpeechArguments speech) {
    Announcer announcer = speech.announcer();
    announcer.load(speech.options());
    return new NumberedFiles(announcer, speech.options(), folder, format);
  }

  @Override
  public void run(int number, Message message) throws IOException {
    new AudioOutput(file(number).toString(), format).save(announcer.speak(message, options));
  }

  /** An earlier run's file would pass for this message's. */
  @Override
  public void skip(int number) throws IOException {
    Files.deleteIfExists(file(number));
  }

  private Path file(int number) {
    String digits = Integer.toString(number);
    String zeros = "0".repeat(Math.max(0, MIN_DIGITS - digits.length()));
    return folder.resolve(zeros + digits + "." + format.extension());
  }
}
