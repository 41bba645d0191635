package hu.bemondo.ivr.audiosocket;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufAllocator;
import java.nio.ByteBuffer;

/**
 * The frames we send. Each is one buffer, as some Asterisks fail on a frame that arrives in parts.
 *
 * <pre>
 * +------+-----------+--------------------------------------------+
 * | 0x10 | 0x01 0x40 | 160 samples: 8 kHz, signed 16-bit, LE      |   20 ms of audio
 * +------+-----------+--------------------------------------------+
 * | 0x00 | 0x00 0x00 |                                                back to the dialplan
 * +------+-----------+
 * </pre>
 */
final class Frames {
  static final int HEADER_BYTES = 3;

  static final int HANGUP = 0x00;
  static final int ID = 0x01;
  static final int KEY = 0x03;
  static final int AUDIO = 0x10;
  static final int ERROR = 0xFF;

  private Frames() {}

  /** The buffer must be little-endian. */
  static void putAudio(ByteBuffer out, short[] samples) {
    int payloadBytes = samples.length * Short.BYTES;
    out.put((byte) AUDIO).putShort(Short.reverseBytes((short) payloadBytes));
    int start = out.position();
    for (int i = 0; i < samples.length; i++) {
      out.putShort(start + i * Short.BYTES, samples[i]);
    }
    out.position(start + payloadBytes);
  }

  static ByteBuf hangup(ByteBufAllocator allocator) {
    return allocator.ioBuffer(HEADER_BYTES).writeByte(HANGUP).writeShort(0);
  }
}
