package hu.bemondo.ivr.pacing;

import java.io.InterruptedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Queue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongSupplier;
import org.jctools.queues.SpscUnboundedArrayQueue;
import org.jspecify.annotations.Nullable;

/**
 * One message on its way from the synthesiser to one channel. The queue holds whole phrases and
 * pauses, from which each 20 ms frame is cut when it is due. Queued frames would be thousands of
 * small objects for the collector to move while every channel waits.
 *
 * <p>The producer's side belongs to whichever worker has the turn; {@code hasTurn} hands it from
 * one to the next. The consumer's side belongs to one event loop. Any thread may close the stream.
 */
public final class SpeechStream implements AutoCloseable {
  /** A new phrase is begun when less than this is queued, which gives it 1.92 s to be made. */
  static final int REFILL_BELOW_FRAMES = 96;

  private static final int QUEUE_CHUNK_PIECES = 16;
  private static final short[] NO_SAMPLES = {};

  private final Queue<short[]> ready = new SpscUnboundedArrayQueue<>(QUEUE_CHUNK_PIECES);
  private final AtomicInteger queuedSamples = new AtomicInteger();
  private final CountDownLatch begun = new CountDownLatch(1);
  private final AtomicBoolean hasTurn = new AtomicBoolean();
  private final Iterator<short[]> phrases;
  private final Executor workers;
  private final LongSupplier clockNanos;

  private volatile boolean producing = true;
  private volatile @Nullable Throwable failure;

  private long lowSinceNanos;

  // The consumer's side.
  private final short[] frame = new short[Pacer.FRAME_SAMPLES];
  private short[] piece = NO_SAMPLES;
  private int pieceOffset;

  private SpeechStream(Iterator<short[]> phrases, Executor workers, LongSupplier clockNanos) {
    this.phrases = phrases;
    this.workers = workers;
    this.clockNanos = clockNanos;
  }

  static SpeechStream start(Iterator<short[]> phrases, Executor workers, LongSupplier clockNanos) {
    SpeechStream stream = new SpeechStream(phrases, workers, clockNanos);
    stream.refillIfLow(false);
    return stream;
  }

  /**
   * Gives the first piece a moment to be made. A transport that starts without it sends filler, and
   * the caller then waits a whole frame.
   */
  public void awaitStart() throws InterruptedIOException {
    try {
      begun.await(Pacer.FRAME_NANOS / 2, TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }

  /** The next frame, or null if none is ready. The one after it is cut into the same array. */
  short @Nullable [] poll() {
    // In this order, here and below: the last piece is queued before production is marked as over.
    boolean over = !producing;
    int count = Math.min(queuedSamples.get(), frame.length);
    if (count < frame.length && !(over && count > 0)) {
      return null;
    }
    cutFrame(count);
    queuedSamples.addAndGet(-count);
    refillIfLow(false);
    return frame;
  }

  private void cutFrame(int count) {
    for (int filled = 0; filled < count; ) {
      if (pieceOffset == piece.length) {
        piece = ready.remove();
        pieceOffset = 0;
      }
      int taken = Math.min(count - filled, piece.length - pieceOffset);
      System.arraycopy(piece, pieceOffset, frame, filled, taken);
      pieceOffset += taken;
      filled += taken;
    }
    Arrays.fill(frame, count, frame.length, (short) 0);
  }

  boolean isExhausted() {
    return !producing && queuedSamples.get() == 0;
  }

  @Nullable Throwable failure() {
    return failure;
  }

  /** Stops synthesis. A phrase already begun is finished and thrown away. */
  @Override
  public void close() {
    producing = false;
  }

  /** Turns that never catch up count as one long wait, however soon each of them comes. */
  private void refillIfLow(boolean stillLow) {
    int queuedFrames = queuedSamples.get() / Pacer.FRAME_SAMPLES;
    if (producing && queuedFrames < REFILL_BELOW_FRAMES && hasTurn.compareAndSet(false, true)) {
      long nowNanos = clockNanos.getAsLong();
      if (!stillLow) {
        lowSinceNanos = nowNanos;
      }
      workers.execute(
          new Turn(lowSinceNanos, nowNanos + queuedFrames * Pacer.FRAME_NANOS, this::takeTurn));
    }
  }

  private void produce() {
    if (!phrases.hasNext()) {
      producing = false;
      return;
    }
    short[] next = phrases.next();
    if (next.length > 0) {
      ready.add(next);
      queuedSamples.addAndGet(next.length);
    }
  }

  private void takeTurn() {
    try {
      if (producing) {
        produce();
      }
    } catch (RuntimeException | Error e) {
      // Errors too: a mapped voice file that has shrunk raises InternalError.
      failure = e;
      producing = false;
    }
    begun.countDown();
    hasTurn.set(false);
    refillIfLow(true);
  }
}
