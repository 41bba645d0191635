package hu.bemondo.builder.corpus;

import hu.bemondo.builder.progress.Progress;
import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.audio.WavReader;
import hu.bemondo.runtime.data.DataFile;
import hu.bemondo.runtime.data.DataFile.Row;
import hu.bemondo.runtime.voice.VoiceException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Reads a Festvox corpus: {@code wav/NAME.wav} beside {@code lab/NAME.lab}, whose rows are a
 * phone's end in seconds, a colour and its label.
 */
public final class LabelledCorpus {
  public static final String PAUSE = "pau";

  private static final int MIN_LENGTH = 10 * Telephony.SAMPLES_PER_MILLI;

  private LabelledCorpus() {}

  /**
   * Reads every labelled recording at or below a folder.
   *
   * @param lagMillis how much too late the labels put their boundaries
   */
  public static List<Recording> read(Path folder, int lagMillis, Progress progress) {
    List<Path> labelFiles;
    try (Stream<Path> files = Files.walk(folder.toRealPath())) {
      labelFiles = files.filter(LabelledCorpus::isLabelFile).sorted().toList();
    } catch (IOException e) {
      throw new VoiceException("cannot read the corpus in " + folder + " (" + e + ")", e);
    }
    if (labelFiles.isEmpty()) {
      throw new VoiceException("found no lab/*.lab files with recordings under " + folder);
    }
    List<Recording> corpus =
        progress.map("Marking pitch", labelFiles, file -> read(file, lagMillis));
    boolean down = Recording.pointDown(corpus);
    return corpus.stream().map(recording -> recording.pointing(down)).toList();
  }

  private static boolean isLabelFile(Path file) {
    return file.toString().endsWith(".lab") && file.resolveSibling("").endsWith("lab");
  }

  private static Recording read(Path labelFile, int lagMillis) {
    String name = labelFile.getFileName().toString().replaceFirst("lab$", "wav");
    Path wav = labelFile.resolveSibling("../wav").resolve(name).normalize();
    try {
      float[] audio = WavReader.read(wav);
      return Recording.of(audio, segments(DataFile.optional(labelFile), audio.length, lagMillis));
    } catch (IOException e) {
      throw new VoiceException("cannot use the recording " + wav + " (" + e.getMessage() + ")", e);
    }
  }

  /** Without gaps, and with a pause at both ends even where there is no time for one. */
  static List<Segment> segments(List<Row> rows, int sampleCount, int lagMillis) {
    List<Segment> segments = new ArrayList<>(List.of(new Segment(PAUSE, 0, 0, 0)));
    int start = 0;
    for (Row row : rows) {
      String[] fields = String.join(" ", row.fields()).split(" +", -1);
      if (fields.length != 3 || !fields[0].matches("\\d{1,5}(\\.\\d+)?")) {
        throw row.error("expected a time in seconds, a number and a phone");
      }
      long end = Math.round(Double.parseDouble(fields[0]) * Telephony.SAMPLE_RATE);
      end = Math.min(sampleCount, end - (long) lagMillis * Telephony.SAMPLES_PER_MILLI);
      if (end - start >= MIN_LENGTH) {
        segments.add(new Segment(fields[2], start, (int) end, 0));
        start = (int) end;
      }
    }
    segments.add(new Segment(PAUSE, start, sampleCount, 0));
    return segments;
  }
}
