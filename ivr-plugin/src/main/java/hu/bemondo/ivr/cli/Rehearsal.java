package hu.bemondo.ivr.cli;

import hu.bemondo.builder.install.VoiceLibrary;
import hu.bemondo.ivr.speech.Folders;
import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.voice.Take;
import hu.bemondo.runtime.voice.Units;
import hu.bemondo.runtime.voice.Voice;
import hu.bemondo.runtime.voice.VoiceFile;
import hu.bemondo.runtime.voice.VoiceInfo;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * Runs the short commands once, so that the launcher can note which classes they load and archive
 * those. It speaks with a toy voice, as the user may have none yet.
 */
final class Rehearsal {
  private static final String VOICE = "rehearsal";
  private static final String TEXT =
      "Jó napot, dr. Kiss! A 2026. május 3-án 14:30-kor fizetett 7 315 Ft (12%) megérkezett;"
          + " hívható a +36 30 123 4567 vagy az info@pelda.hu? Holnap erkezem.";
  private static final int HALF_SAMPLES = 400;
  private static final int PERIOD_SAMPLES = 80;

  private Rehearsal() {}

  /** The launcher points the cache and configuration folders at an empty one of its own. */
  public static void main(String[] arguments) throws IOException {
    Folders folders = Folders.fromEnvironment();
    Files.createDirectories(folders.voices());
    VoiceFile.write(toyVoice(), new VoiceLibrary(folders.voices()).fileOf(VOICE));
    String audio = folders.cache().resolve("rehearsal.wav").toString();
    String lines = Files.writeString(folders.cache().resolve("lines"), TEXT).toString();
    run("say", "--voice", VOICE, TEXT, "-o", audio);
    run("say", "--voice", VOICE, "--batch", lines, "--out-dir", folders.cache().toString());
    run("say", "--voice", "hu-formant", "--as", "number", "12", "-o", audio);
    run(
        "read",
        "--voice",
        VOICE,
        "--name",
        "Nagy Éva",
        "--address",
        "6720 Szeged, Fő u. 5.",
        "-o",
        audio);
    run("words", "--as", "sms", "kesobb hivlak, szia :)");
    run("phones", "--lang", "en", "Call Dr. Smith at 5:30 about the $12.");
  }

  private static void run(String... arguments) {
    if (Main.commands(arguments).execute(arguments) != 0) {
      throw new IllegalStateException("failed: " + String.join(" ", arguments));
    }
  }

  private static Voice toyVoice() {
    List<Take.Half> halves = new ArrayList<>();
    List<Byte> edge = Collections.nCopies(Units.EDGE_SIZE, (byte) 0);
    for (String phone : List.of("_", "_", "t", "t", "o", "o", "_", "_")) {
      halves.add(new Take.Half(phone, halves.size() * HALF_SAMPLES, 0, 1, 0, edge));
    }
    short[] samples = new short[halves.size() * HALF_SAMPLES];
    List<Take.Mark> marks = new ArrayList<>();
    for (int position = 0; position < samples.length; position += PERIOD_SAMPLES) {
      marks.add(new Take.Mark(position, PERIOD_SAMPLES));
    }
    VoiceInfo info = new VoiceInfo("hu", (double) Telephony.SAMPLE_RATE / PERIOD_SAMPLES, "", "");
    return Voice.of(info, Map.of(), List.of(new Take(samples, halves, marks)));
  }
}
