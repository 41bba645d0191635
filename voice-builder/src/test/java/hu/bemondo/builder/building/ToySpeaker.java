package hu.bemondo.builder.building;

import static java.util.stream.Collectors.joining;

import hu.bemondo.builder.Vowels;
import hu.bemondo.builder.transcripts.Prompt;
import hu.bemondo.message.ReaderProvider;
import hu.bemondo.message.ScriptReader;
import hu.bemondo.message.TextKind;
import hu.bemondo.runtime.audio.AudioFormat;
import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.language.Language;
import hu.bemondo.runtime.language.LanguageProvider;
import hu.bemondo.runtime.language.Phone;
import hu.bemondo.runtime.language.PhoneTarget;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.signal.Biquad;
import hu.bemondo.runtime.signal.Levels;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Records Hungarian words of vowels and hisses, and knows where it put each phone. */
public final class ToySpeaker {
  public static final Language LANGUAGE = LanguageProvider.of("hu").builtIn();
  public static final ScriptReader READER = ReaderProvider.of("hu").builtIn();

  private static final List<String> VOWELS = List.of("á", "i", "u", "e");
  private static final List<String> CONSONANTS = List.of("sz", "s", "m");
  private static final int PAUSE = 1600;

  private final Random random = new Random(7);
  private final Path folder;
  private final int period;
  private final List<Integer> semitones;
  private final Map<String, List<Integer>> phoneEnds = new HashMap<>();

  /** Its pitch period is in samples. */
  public ToySpeaker(Path folder, int period) {
    this(folder, period, List.of(0));
  }

  /** It says each word of a phrase so many semitones higher, and any further ones like the last. */
  public ToySpeaker(Path folder, int period, List<Integer> semitones) {
    this.semitones = semitones;
    this.folder = folder;
    this.period = period;
  }

  public List<Prompt> sentences(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> record("s" + i, Stream.generate(this::word).limit(3).collect(joining(" "))))
        .toList();
  }

  private String word() {
    return Stream.generate(() -> CONSONANTS.get(random.nextInt(3)) + VOWELS.get(random.nextInt(4)))
        .limit(2)
        .collect(joining());
  }

  public List<Integer> phoneEnds(String id) {
    return phoneEnds.get(id);
  }

  public Prompt record(String id, String text) {
    List<float[]> pieces = new ArrayList<>(List.of(new float[PAUSE]));
    List<Integer> ends = new ArrayList<>();
    int length = PAUSE;
    for (Phrase phrase : READER.read(text, TextKind.TEXT).phrases()) {
      for (PhoneTarget target : LANGUAGE.plan(phrase)) {
        // It holds its i for twice as long as the rules would.
        double stretch =
            (target.phone().symbol().equals("i") ? 2 : 1) * (0.8 + 0.4 * random.nextDouble());
        int raise = semitones.get(Math.min(target.sound().word(), semitones.size() - 1));
        int own = (int) Math.round(period * Math.pow(2, -raise / 12.0));
        pieces.add(sound(target.phone(), own, (int) (8 * target.millis() * stretch)));
        length += pieces.get(pieces.size() - 1).length;
        ends.add(length);
      }
      pieces.add(new float[PAUSE]);
      length += PAUSE;
    }
    phoneEnds.put(id, ends);
    float[] audio = new float[length];
    int at = 0;
    for (float[] piece : pieces) {
      for (float sample : piece) {
        audio[at++] = sample + (float) (8 * random.nextGaussian());
      }
    }
    return new Prompt(id, write(id, audio), text);
  }

  public Path write(String id, float[] audio) {
    try {
      return Files.write(
          folder.resolve(id + ".wav"), AudioFormat.WAV.encode(Telephony.toSamples(audio)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private float[] sound(Phone phone, int period, int length) {
    float[] sound = Vowels.vowel(length, period, phone.f1(), phone.f2(), phone.f3());
    if (!phone.voiced()) {
      for (int i = 0; i < length; i++) {
        sound[i] = (float) random.nextGaussian();
      }
      sound = Biquad.highPass(phone.symbol().equals("s") ? 0.42 : 0.2).applyBothWays(sound);
    }
    Levels.scale(sound, (phone.isVowel() ? 3000 : 800) / Levels.rms(sound, 0, length));
    return sound;
  }
}
