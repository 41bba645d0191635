package hu.bemondo.builder.building;

import hu.bemondo.builder.alignment.Expected;
import hu.bemondo.builder.corpus.Segment;
import hu.bemondo.builder.transcripts.Label;
import hu.bemondo.builder.transcripts.LabelFile;
import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.language.PhoneSet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Takes a recording's phones from its label file, in place of aligning it. */
final class GivenLabels {
  /** Labels that end further from the recording's end were made for another one. */
  private static final double MAX_END_GAP_SECONDS = 0.25;

  private static final int MIN_PHONE_SAMPLES = 4 * Telephony.SAMPLES_PER_MILLI;

  private GivenLabels() {}

  static List<Segment> read(Path file, int sampleCount, PhoneSet phones) throws IOException {
    List<Label> labels = LabelFile.read(file);
    Label last = labels.get(labels.size() - 1);
    double gap = (double) sampleCount / Telephony.SAMPLE_RATE - last.end();
    if (gap < -MAX_END_GAP_SECONDS || (last.isPause() && gap > MAX_END_GAP_SECONDS)) {
      throw new IOException("they are not as long as the recording");
    }
    List<Segment> segments = new ArrayList<>();
    int start = 0;
    for (Label label : labels) {
      int end = (int) Math.min(sampleCount, Math.round(label.end() * Telephony.SAMPLE_RATE));
      if (!label.isPause() && end - start < MIN_PHONE_SAMPLES) {
        throw new IOException("the phone at " + label.start() + " s has no length");
      }
      segments.add(new Segment(symbol(label, phones), start, end, 0));
      start = end;
    }
    return segments;
  }

  private static String symbol(Label label, PhoneSet phones) throws IOException {
    if (label.isPause()) {
      return Expected.SILENCE;
    }
    return phones
        .find(label.text())
        .or(() -> phones.find(label.text().replaceAll("[ːˈˌ]", "")))
        .orElseThrow(() -> new IOException(label.text() + " is no phone of this language"))
        .symbol();
  }

  static boolean agree(List<Segment> segments, List<Said> phrases) {
    List<String> labelled =
        segments.stream().filter(s -> !Utterance.isPause(s)).map(Segment::label).toList();
    return labelled.equals(
        phrases.stream()
            .flatMap(said -> said.plan().stream())
            .map(t -> t.phone().symbol())
            .toList());
  }
}
