package hu.bemondo.load.micro;

import hu.bemondo.ivr.config.AriConfig;
import hu.bemondo.ivr.pacing.Pacer;
import hu.bemondo.ivr.pacing.SpeechStream;
import hu.bemondo.ivr.speech.Announcer;
import hu.bemondo.ivr.speech.Folders;
import hu.bemondo.ivr.speech.SpeechOptions;
import hu.bemondo.load.records.InventedRecords;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * One operation is a 20 ms frame: cut from a queued phrase, paced and encoded, up to the system
 * call. Both ends of the queue run on one thread, so that it never runs dry.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class FrameBenchmark {
  private static final int RECORDS = 10;

  private final ByteBuffer wire = ByteBuffer.allocateDirect(1024).order(ByteOrder.LITTLE_ENDIAN);
  private final Object rtpEncoder;
  private final Pacer pacer;
  private short[] frame = {};
  private long nowNanos;

  public FrameBenchmark() {
    Announcer announcer = Announcer.open(Folders.fromEnvironment(), 0);
    announcer.load(SpeechOptions.DEFAULT);
    InventedRecords records = new InventedRecords(1);
    List<short[]> phrases = new ArrayList<>();
    for (int i = 0; i < RECORDS; i++) {
      announcer.speak(records.get(), SpeechOptions.DEFAULT).forEachRemaining(phrases::add);
    }
    Executor here = Runnable::run;
    LongSupplier clock = System::nanoTime;
    try {
      SpeechStream stream =
          (SpeechStream) Internals.START_STREAM.invoke(endless(phrases), here, clock);
      pacer = new Pacer(stream, due -> frame = due, Pacer.FRAME_NANOS);
      rtpEncoder = Internals.NEW_RTP_ENCODER.invoke(AriConfig.Codec.ALAW, new Random(1));
    } catch (Throwable e) {
      throw new IllegalStateException("cannot set the frame path up", e);
    }
  }

  @Benchmark
  public ByteBuffer audioSocketFrame() throws Throwable {
    Internals.PUT_AUDIO.invokeExact(wire.clear(), nextFrame());
    return wire;
  }

  @Benchmark
  public ByteBuffer rtpFrame() throws Throwable {
    return (ByteBuffer) Internals.ENCODE_RTP.invokeExact(rtpEncoder, nextFrame());
  }

  /** Good until the next tick, as nothing else refills the stream. */
  private short[] nextFrame() {
    nowNanos += Pacer.FRAME_NANOS;
    pacer.tick(nowNanos);
    return frame;
  }

  private static Iterator<short[]> endless(List<short[]> phrases) {
    return new Iterator<>() {
      private int index;

      @Override
      public boolean hasNext() {
        return true;
      }

      @Override
      public short[] next() {
        index = (index + 1) % phrases.size();
        return phrases.get(index);
      }
    };
  }
}
