package hu.bemondo.load.traffic;

import hu.bemondo.load.measure.Hearing;
import java.io.IOException;
import java.net.SocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;

/**
 * A silent caller's side of an RTP stream, with keys as in RFC 4733. Owned by the {@link
 * MediaLoop}.
 *
 * <pre>
 * +------------+-----+-------------+----------------+
 * | RTP header | key | end, volume | duration (2 B) |
 * +------------+-----+-------------+----------------+
 * </pre>
 */
public final class RtpSender {
  private static final int KEY_TYPE = 101;
  private static final int MARKER = 0x80;
  private static final int VOLUME = 10;
  private static final int END = 0x80;
  private static final int KEY_FRAMES = 5;
  private static final String KEYS = "0123456789*#ABCD";

  private final ByteBuffer packet = ByteBuffer.allocate(12 + Hearing.FRAME_SAMPLES);
  private final DatagramChannel socket;
  private final SocketAddress peer;
  private int sequence;
  private int timestamp;
  private boolean keyIsDown;

  public RtpSender(DatagramChannel socket, SocketAddress peer) {
    this.socket = socket;
    this.peer = peer;
  }

  public void silence() throws IOException {
    timestamp += Hearing.FRAME_SAMPLES;
    if (keyIsDown) {
      // A burst of audio would make Asterisk time the key out, and its end would then repeat it.
      return;
    }
    header(RtpReceiver.ALAW_TYPE, timestamp);
    while (packet.hasRemaining()) {
      packet.putLong(0xd5d5d5d5d5d5d5d5L);
    }
    socket.send(packet.flip(), peer);
  }

  /** Holds a key down for 100 ms. */
  @SuppressWarnings("FutureReturnValueIgnored") // The loop deals with a task that fails.
  public void press(char key, MediaLoop loop) throws IOException {
    timestamp += Hearing.FRAME_SAMPLES;
    int pressed = timestamp;
    keyIsDown = true;
    event(MARKER | KEY_TYPE, pressed, key, VOLUME, 1);
    loop.after(
        KEY_FRAMES * Hearing.FRAME_NANOS,
        () -> {
          keyIsDown = false;
          if (socket.isOpen()) {
            event(KEY_TYPE, pressed, key, END | VOLUME, KEY_FRAMES);
          }
        });
  }

  private void event(int type, int pressed, char key, int flags, int frames) throws IOException {
    header(type, pressed);
    packet.put((byte) KEYS.indexOf(key)).put((byte) flags);
    socket.send(packet.putShort((short) (frames * Hearing.FRAME_SAMPLES)).flip(), peer);
  }

  private void header(int type, int time) {
    packet.clear().put(RtpReceiver.PLAIN_HEADER).put((byte) type);
    packet.putShort((short) sequence++).putInt(time).putInt(System.identityHashCode(this));
  }
}
