package hu.bemondo.ivr.pacing;

import hu.bemondo.ivr.route.Outcome;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Plays a stream in real time, because Asterisk forwards frames the moment it gets them. Frame n is
 * due n × 20 ms after the start, so late ticks never add up to drift. Owned by one event loop.
 */
public final class Pacer {
  public static final int FRAME_SAMPLES = 160;
  public static final long FRAME_NANOS = 20_000_000;

  /** Silence after the message, to push its end through the phone's jitter buffer. */
  public static final int TAIL_FRAMES = 8;

  /** After a longer stall the schedule slips, as a larger burst would overflow that buffer. */
  static final int MAX_BURST_FRAMES = 10;

  /** Ten seconds of filler in a row means the engine is stuck. */
  static final int MAX_FILLER_FRAMES = 500;

  private final short[] silence = new short[FRAME_SAMPLES];
  private final SpeechStream stream;
  private final Consumer<short[]> sink;
  private long nextDueNanos;
  private int fillerRunFrames;
  private int tailFrames;

  /** The sink must be done with each frame when it returns. */
  public Pacer(SpeechStream stream, Consumer<short[]> sink, long startNanos) {
    this.stream = stream;
    this.sink = sink;
    this.nextDueNanos = startNanos;
  }

  /** Sends the frames that are due. Returns null until the message is over. */
  public @Nullable Outcome tick(long nowNanos) {
    return tick(nowNanos, 0);
  }

  /** When a frame is due, up to {@code leadFrames} more go with it if they are ready. */
  @Nullable Outcome tick(long nowNanos, int leadFrames) {
    if (nowNanos - nextDueNanos < 0) {
      return null;
    }
    long overdueFrames = (nowNanos - nextDueNanos) / FRAME_NANOS + 1;
    if (overdueFrames > MAX_BURST_FRAMES) {
      nextDueNanos += (overdueFrames - MAX_BURST_FRAMES) * FRAME_NANOS;
    }
    for (; nowNanos - nextDueNanos >= 0; nextDueNanos += FRAME_NANOS) {
      Outcome outcome = sendFrame();
      if (outcome != null) {
        return outcome;
      }
    }
    for (int sent = 0; sent < leadFrames && sendSpeech(); sent++) {
      nextDueNanos += FRAME_NANOS;
    }
    return null;
  }

  long nextDueNanos() {
    return nextDueNanos;
  }

  /** Whether only the closing silence is left. */
  boolean isInTail() {
    return stream.isExhausted();
  }

  private boolean sendSpeech() {
    short[] frame = stream.poll();
    if (frame == null) {
      return false;
    }
    sink.accept(frame);
    fillerRunFrames = 0;
    return true;
  }

  private @Nullable Outcome sendFrame() {
    if (sendSpeech()) {
      return null;
    }
    if (stream.isExhausted()) {
      if (tailFrames++ == TAIL_FRAMES) {
        Throwable failure = stream.failure();
        return failure == null ? Outcome.PLAYED : Outcome.of(failure);
      }
    } else if (fillerRunFrames++ == MAX_FILLER_FRAMES) {
      return Outcome.error("synthesis gave no audio for ten seconds");
    }
    sink.accept(silence);
    return null;
  }
}
