package hu.bemondo.load.micro;

import static java.lang.invoke.MethodType.methodType;

import hu.bemondo.ivr.config.AriConfig;
import hu.bemondo.ivr.pacing.SpeechStream;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.nio.ByteBuffer;
import java.util.Iterator;
import java.util.Random;
import java.util.concurrent.Executor;
import java.util.function.LongSupplier;

/**
 * The parts of the frame path that the server keeps to itself. The JIT inlines a constant handle,
 * so they are timed as they are, and need not be made public for it.
 */
final class Internals {
  static final MethodHandle START_STREAM;
  static final MethodHandle PUT_AUDIO;
  static final MethodHandle NEW_RTP_ENCODER;
  static final MethodHandle ENCODE_RTP;

  static {
    try {
      Class<?> frames = Class.forName("hu.bemondo.ivr.audiosocket.Frames");
      Class<?> rtp = Class.forName("hu.bemondo.ivr.rtp.RtpEncoder");
      START_STREAM =
          inside(SpeechStream.class)
              .findStatic(
                  SpeechStream.class,
                  "start",
                  methodType(
                      SpeechStream.class, Iterator.class, Executor.class, LongSupplier.class));
      PUT_AUDIO =
          inside(frames)
              .findStatic(
                  frames, "putAudio", methodType(void.class, ByteBuffer.class, short[].class));
      NEW_RTP_ENCODER =
          inside(rtp)
              .findConstructor(rtp, methodType(void.class, AriConfig.Codec.class, Random.class));
      ENCODE_RTP =
          inside(rtp)
              .findVirtual(rtp, "encode", methodType(ByteBuffer.class, short[].class))
              .asType(methodType(ByteBuffer.class, Object.class, short[].class));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the frame path has changed", e);
    }
  }

  private Internals() {}

  private static MethodHandles.Lookup inside(Class<?> type) throws IllegalAccessException {
    return MethodHandles.privateLookupIn(type, MethodHandles.lookup());
  }
}
