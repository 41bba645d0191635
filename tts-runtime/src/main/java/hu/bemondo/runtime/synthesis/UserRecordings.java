package hu.bemondo.runtime.synthesis;

import static java.util.stream.Collectors.joining;

import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.audio.WavReader;
import hu.bemondo.runtime.data.DataFileException;
import hu.bemondo.runtime.script.Melody;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.script.Word;
import hu.bemondo.runtime.signal.Biquad;
import hu.bemondo.runtime.signal.Levels;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A user's own WAV files, each named after the words that it says. They outrank the voice. */
public final class UserRecordings {
  public static final UserRecordings NONE = new UserRecordings(Map.of());

  private static final int MAX_SECONDS = 30;
  private static final int FADE_SAMPLES = 5 * Telephony.SAMPLES_PER_MILLI;

  /** No telephone passes what lies below, so it must not count towards the level. */
  private static final Biquad RUMBLE_FILTER = Biquad.highPass(120.0 / Telephony.SAMPLE_RATE);

  /** A word with the phrase that it came from. */
  private record Placed(Word word, Phrase phrase, boolean last) {}

  private final Map<String, Path> files;
  private final long maxWords;

  private UserRecordings(Map<String, Path> files) {
    this.files = files;
    this.maxWords = files.keySet().stream().mapToLong(UserRecordings::wordCount).max().orElse(0);
  }

  /** Lists a folder, which need not exist. The files are read when they are spoken. */
  public static UserRecordings in(Path folder) {
    if (!Files.isDirectory(folder)) {
      return NONE;
    }
    Map<String, Path> files = new HashMap<>();
    try (Stream<Path> listing = Files.list(folder)) {
      for (Path file : listing.sorted().toList()) {
        String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".wav") && !name.startsWith(".")) {
          files.put(key(name.substring(0, name.lastIndexOf('.'))), file);
        }
      }
    } catch (IOException e) {
      throw new DataFileException("cannot list the recordings in " + folder + " (" + e + ")");
    }
    return new UserRecordings(files);
  }

  /** Reads every file, so that a bad one is named at start-up and not in a call. */
  public void check() {
    files.values().forEach(UserRecordings::read);
  }

  /** Regroups the words so that each run that has a recording is a phrase of its own. */
  List<Phrase> isolate(List<Phrase> phrases) {
    if (files.isEmpty()) {
      return phrases;
    }
    List<Placed> words = new ArrayList<>();
    for (Phrase phrase : phrases) {
      for (int i = 0; i < phrase.words().size(); i++) {
        words.add(new Placed(phrase.words().get(i), phrase, i == phrase.words().size() - 1));
      }
    }
    List<Phrase> regrouped = new ArrayList<>();
    int from = 0;
    while (from < words.size()) {
      int to = from + recordedRun(words, from);
      if (to == from) {
        do {
          to++;
        } while (!words.get(to - 1).last() && recordedRun(words, to) == 0);
      }
      regrouped.add(phraseOf(words.subList(from, to)));
      from = to;
    }
    return regrouped;
  }

  boolean hasAnyOf(List<Phrase> phrases) {
    return !files.isEmpty()
        && phrases.stream().anyMatch(phrase -> files.containsKey(key(phrase.spelling())));
  }

  /** A fresh copy of the phrase's recording, without silence at its ends. */
  Optional<float[]> find(Phrase phrase) {
    return files.isEmpty()
        ? Optional.empty()
        : Optional.ofNullable(files.get(key(phrase.spelling()))).map(UserRecordings::read);
  }

  private int recordedRun(List<Placed> words, int from) {
    for (int count = (int) Math.min(maxWords, words.size() - from); count > 0; count--) {
      List<Placed> run = words.subList(from, from + count);
      if (files.containsKey(
          key(run.stream().map(p -> p.word().spelling()).collect(joining(" "))))) {
        return count;
      }
    }
    return 0;
  }

  private static Phrase phraseOf(List<Placed> run) {
    List<Word> words = run.stream().map(Placed::word).toList();
    Placed end = run.get(run.size() - 1);
    Phrase origin = end.phrase();
    return end.last()
        ? origin.withWords(words)
        : new Phrase(words, origin.role(), Melody.LEVEL, 0, origin.delivery());
  }

  private static float[] read(Path file) {
    try {
      float[] speech = Levels.trimmed(RUMBLE_FILTER.applyBothWays(WavReader.read(file)));
      if (Levels.activeRms(speech) < 1) {
        throw new IOException("it is silent");
      }
      if (speech.length > MAX_SECONDS * Telephony.SAMPLE_RATE) {
        throw new IOException("it is longer than " + MAX_SECONDS + " seconds");
      }
      Levels.fadeEnds(speech, FADE_SAMPLES, FADE_SAMPLES);
      return speech;
    } catch (IOException e) {
      throw new DataFileException("cannot use the recording " + file + ": " + e.getMessage());
    }
  }

  private static String key(String words) {
    String composed = Normalizer.normalize(words, Normalizer.Form.NFC);
    return composed.toLowerCase(Locale.ROOT).replaceAll("\\P{L}+", " ").strip();
  }

  private static long wordCount(String key) {
    return key.chars().filter(c -> c == ' ').count() + 1;
  }
}
