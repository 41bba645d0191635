package hu.bemondo.builder.building;

import static hu.bemondo.builder.alignment.Expected.SILENCE;

import hu.bemondo.builder.corpus.Recording;
import hu.bemondo.builder.corpus.Segment;
import hu.bemondo.builder.transcripts.Label;
import hu.bemondo.builder.transcripts.Prompt;
import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.selection.PhoneContexts;
import hu.bemondo.runtime.voice.PhoneContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A recording with its phones in place. Its segments begin and end with a pause, which may have no
 * length.
 *
 * @param phrases what is said; none if its labels have other phones than its transcript
 */
public record Utterance(Prompt prompt, Recording recording, List<Placed> phrases) {
  /**
   * A phrase and where it lies.
   *
   * @param segments for each phone of its plan, the index of its segment in the recording
   * @param beforePause whether the speaker stopped after it
   */
  public record Placed(Said said, List<Integer> segments, boolean beforePause) {}

  /** Lays phrases over segments that have their phones, and pauses anywhere. */
  static Utterance of(
      Prompt prompt, Recording unlabelled, List<Segment> found, List<Said> phrases) {
    List<Segment> segments = new ArrayList<>(found);
    segments.removeIf(segment -> isPause(segment) && segment.length() == 0);
    if (!isPause(segments.get(0))) {
      segments.add(0, new Segment(SILENCE, 0, 0, 0));
    }
    if (!isPause(segments.get(segments.size() - 1))) {
      segments.add(
          new Segment(SILENCE, segments.get(segments.size() - 1).end(), unlabelled.length(), 0));
    }
    List<Integer> phones =
        IntStream.range(0, segments.size()).filter(i -> !isPause(segments.get(i))).boxed().toList();
    List<PhoneContext> contexts =
        new ArrayList<>(Collections.nCopies(segments.size(), PhoneContext.NONE));
    List<Placed> placed = new ArrayList<>();
    int from = 0;
    for (Said said : phrases) {
      List<Integer> own = phones.subList(from, from + said.plan().size());
      List<PhoneContext> known = PhoneContexts.of(said.phrase(), said.plan());
      IntStream.range(0, own.size()).forEach(i -> contexts.set(own.get(i), known.get(i)));
      placed.add(new Placed(said, own, isPause(segments.get(own.get(own.size() - 1) + 1))));
      from += own.size();
    }
    return new Utterance(prompt, unlabelled.labelled(segments, contexts), placed);
  }

  Utterance sounding(float[] audio) {
    List<Segment> segments = recording.segments();
    return new Utterance(
        prompt,
        recording.changed(audio, segments).labelled(segments, recording.contexts()),
        phrases);
  }

  public static boolean isPause(Segment segment) {
    return segment.label().equals(SILENCE);
  }

  /** Every segment that has a length. */
  public List<Label> phones() {
    return recording.segments().stream()
        .filter(segment -> segment.length() > 0)
        .map(s -> new Label(isPause(s) ? "" : s.label(), seconds(s.start()), seconds(s.end())))
        .toList();
  }

  /** The words and the pauses between them. */
  public List<Label> words() {
    List<Label> words = new ArrayList<>();
    for (int i = 0; i < recording.segments().size(); i++) {
      Segment segment = recording.segments().get(i);
      PhoneContext context = recording.contexts().get(i);
      boolean goesOn =
          context.isKnown()
              && !context.inWord().isFirst()
              && !words.isEmpty()
              && !isPause(recording.segments().get(i - 1));
      double start = goesOn ? words.remove(words.size() - 1).start() : seconds(segment.start());
      if (segment.length() > 0) {
        words.add(new Label(context.word(), start, seconds(segment.end())));
      }
    }
    return words;
  }

  static double seconds(int samples) {
    return (double) samples / Telephony.SAMPLE_RATE;
  }
}
