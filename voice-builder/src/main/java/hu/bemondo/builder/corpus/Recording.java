package hu.bemondo.builder.corpus;

import hu.bemondo.runtime.Internal;
import hu.bemondo.runtime.analysis.PitchMarker;
import hu.bemondo.runtime.analysis.PitchTrack;
import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.signal.Biquad;
import hu.bemondo.runtime.signal.Levels;
import hu.bemondo.runtime.voice.PhoneContext;
import hu.bemondo.runtime.voice.Take;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** One cleaned and levelled utterance, with its pitch and its phones. */
public final class Recording {
  /** −23 dBFS, which leaves the peaks room for later gains. */
  private static final double SPEECH_RMS = 2300;

  private static final Biquad HUM_FILTER = Biquad.highPass(60.0 / Telephony.SAMPLE_RATE);

  /** A telephone passes no bass, so it must not count towards the level. */
  private static final Biquad BASS_FILTER = Biquad.highPass(170.0 / Telephony.SAMPLE_RATE);

  /** A skew beyond this leaves no doubt which way a recording's closures point. */
  private static final double CERTAIN_SKEW = 1;

  private final double skew;
  private final short[] samples;
  private final PitchTrack pitch;
  private final List<Take.Mark> marks;
  private final List<Segment> segments;
  private final List<PhoneContext> contexts;

  private Recording(
      short[] samples,
      PitchTrack pitch,
      double skew,
      List<Take.Mark> marks,
      List<Segment> segments,
      List<PhoneContext> contexts) {
    this.samples = samples;
    this.pitch = pitch;
    this.skew = skew;
    this.marks = marks;
    this.segments = List.copyOf(segments);
    this.contexts = List.copyOf(contexts);
  }

  /** From 8 kHz audio. */
  public static Recording of(float[] audio, List<Segment> segments) {
    float[] speech = HUM_FILTER.applyBothWays(audio);
    Levels.scale(speech, SPEECH_RMS / Math.max(1, Levels.activeRms(withoutBass(speech))));
    PitchTrack pitch = new PitchTrack(speech);
    PitchMarker marker = PitchMarker.of(speech, pitch);
    List<Take.Mark> marks = marker.marks(marker.skew() < 0);
    return new Recording(
        Telephony.toSamples(speech), pitch, marker.skew(), marks, segments, unknown(segments));
  }

  private static List<PhoneContext> unknown(List<Segment> segments) {
    return Collections.nCopies(segments.size(), PhoneContext.NONE);
  }

  /** What a telephone passes of it, roughly. */
  @Internal
  public static float[] withoutBass(float[] audio) {
    return BASS_FILTER.applyBothWays(audio);
  }

  /** Whether the closures of most of a corpus point down. A short recording alone may mislead. */
  @Internal
  public static boolean pointDown(List<Recording> corpus) {
    return corpus.stream().mapToDouble(one -> one.skew * one.length()).sum() < 0;
  }

  /**
   * Marked like the rest of its corpus, so that their periods meet in phase. One that was surely
   * recorded the other way round is turned over.
   */
  @Internal
  public Recording pointing(boolean down) {
    if ((skew < 0) == down) {
      return this;
    }
    float[] audio = audio();
    Levels.scale(audio, Math.abs(skew) > CERTAIN_SKEW ? -1 : 1);
    List<Take.Mark> remarked = PitchMarker.of(audio, pitch).marks(down);
    return new Recording(Telephony.toSamples(audio), pitch, -skew, remarked, segments, contexts);
  }

  /** The same utterance with another timbre and other labels. */
  public Recording changed(float[] audio, List<Segment> newSegments) {
    return new Recording(
        Telephony.toSamples(audio), pitch, skew, marks, newSegments, unknown(newSegments));
  }

  /** The same sound with these phones, and the place of each in what is said. */
  public Recording labelled(List<Segment> newSegments, List<PhoneContext> newContexts) {
    return new Recording(samples, pitch, skew, marks, newSegments, newContexts);
  }

  /** Reads what {@link #writeTo} wrote. */
  public static Recording readFrom(DataInput in) throws IOException {
    short[] samples = new short[in.readInt()];
    byte[] bytes = new byte[samples.length * Short.BYTES];
    in.readFully(bytes);
    ByteBuffer.wrap(bytes).asShortBuffer().get(samples);
    List<Take.Mark> marks = new ArrayList<>();
    for (int count = in.readInt(); count > 0; count--) {
      marks.add(new Take.Mark(in.readInt(), in.readInt(), in.readFloat()));
    }
    return new Recording(
        samples, PitchTrack.readFrom(in), in.readDouble(), marks, List.of(), List.of());
  }

  /** Writes all but the labels. */
  public void writeTo(DataOutput out) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(samples.length * Short.BYTES);
    bytes.asShortBuffer().put(samples);
    out.writeInt(samples.length);
    out.write(bytes.array());
    out.writeInt(marks.size());
    for (Take.Mark mark : marks) {
      out.writeInt(mark.position());
      out.writeInt(mark.period());
      out.writeFloat(mark.fraction());
    }
    pitch.writeTo(out);
    out.writeDouble(skew);
  }

  /** In samples. */
  public int length() {
    return samples.length;
  }

  /** One for each segment. */
  public List<PhoneContext> contexts() {
    return contexts;
  }

  /** A copy to work on. */
  public float[] audio() {
    return Telephony.toFloats(samples);
  }

  public List<Take.Mark> marks() {
    return marks;
  }

  public PitchTrack pitch() {
    return pitch;
  }

  /**
   * How unlike each other a segment's marked periods are: 0 when they repeat exactly, else to 2.
   */
  public double roughness(Segment segment) {
    double sum = 0;
    int count = 0;
    for (int i = 1; i < marks.size() && marks.get(i).position() < segment.end(); i++) {
      if (marks.get(i - 1).position() >= segment.start()) {
        sum += 1 - likeness(marks.get(i - 1), marks.get(i));
        count++;
      }
    }
    return count == 0 ? 1 : sum / count;
  }

  private double likeness(Take.Mark one, Take.Mark next) {
    double product = 0;
    double energy = 1;
    for (int i = 0; i < one.period() / 2 && next.position() + i < samples.length; i++) {
      double early = samples[one.position() + i];
      double late = samples[next.position() + i];
      product += early * late;
      energy += (early * early + late * late) / 2;
    }
    return product / energy;
  }

  public List<Segment> segments() {
    return segments;
  }

  public Take toTake(List<Take.Half> halves) {
    return new Take(samples, halves, marks).withContexts(contexts);
  }
}
