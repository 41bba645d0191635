package hu.bemondo.ivr.cli;

import hu.bemondo.ivr.speech.Announcer;
import hu.bemondo.ivr.speech.Message;
import hu.bemondo.ivr.speech.SpeechOptions;
import hu.bemondo.runtime.audio.AudioFormat;
import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.script.BadInputException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;

/** Where one message's audio goes: a file, or standard output for {@code -}. */
record AudioOutput(String file, AudioFormat format) {
  static final String STANDARD_OUTPUT = "-";

  /** Hours of audio do not fit the heap. */
  private static final int MAX_HELD_BYTES = 16 << 20;

  private static final int MAX_BUFFERED_SAMPLES = 1 << 17;
  private static final int HEADER_ROOM_BYTES = 64;
  private static final int MAX_HOURS = 18;

  /** Checks the message before a first use spends minutes on installing the voice. */
  void speakOnce(Announcer announcer, Message message, SpeechOptions options) throws IOException {
    announcer.read(message, options.language());
    announcer.load(options);
    save(announcer.speak(message, options));
  }

  /** Nothing is written until all is made, so a failure leaves an earlier file whole. */
  void save(Iterator<short[]> speech) throws IOException {
    try (Backlog body = new Backlog(MAX_HELD_BYTES)) {
      int samples = 0;
      while (speech.hasNext()) {
        short[] piece = speech.next();
        samples += piece.length;
        if (samples > MAX_HOURS * 3600 * Telephony.SAMPLE_RATE) {
          throw new BadInputException("the speech would be over " + MAX_HOURS + " hours long");
        }
        body.add(format.body(piece));
      }
      if (file.equals(STANDARD_OUTPUT)) {
        write(samples, body, System.out);
        if (System.out.checkError()) {
          throw new IOException("cannot write to standard output");
        }
      } else {
        try (OutputStream out = createFile(samples)) {
          write(samples, body, out);
        }
      }
    }
  }

  private OutputStream createFile(int samples) throws IOException {
    Path folder = Path.of(file).toAbsolutePath().getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    // One large write costs the kernel far less than one for each phrase and pause.
    int buffered = Math.min(samples, MAX_BUFFERED_SAMPLES) * Short.BYTES + HEADER_ROOM_BYTES;
    return new BufferedOutputStream(Files.newOutputStream(Path.of(file)), buffered);
  }

  private void write(int samples, Backlog body, OutputStream out) throws IOException {
    out.write(format.header(samples));
    body.drainTo(out);
  }
}
