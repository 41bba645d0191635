package hu.bemondo.load.simulated;

import static java.nio.charset.StandardCharsets.UTF_8;

import hu.bemondo.ivr.speech.Message.Listing;
import hu.bemondo.load.measure.Attempt;
import hu.bemondo.load.measure.Encoding;
import hu.bemondo.load.measure.Hearing;
import hu.bemondo.load.measure.Spread;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.Map;

/** A simulated channel that asks for one record and hangs up at its first sound. */
public final class ImpatientCaller {
  private ImpatientCaller() {}

  /** The clock starts before the FastAGI connection is opened. Blocks the calling thread. */
  public static Attempt ask(InetSocketAddress server, Listing record) throws IOException {
    AgiInterpreter interpreter =
        new AgiInterpreter(
            Map.of("NAME", record.name(), "ADDRESS", record.address(), "PHONE", record.phone()),
            "22.10.1");
    byte[] handshake = interpreter.handshake(Application.ROUTE).getBytes(UTF_8);
    Hearing hearing = new Hearing(System.nanoTime(), Spread.histogram());
    try (Socket agi = connect(server)) {
      agi.getOutputStream().write(handshake);
      BufferedReader in = new BufferedReader(new InputStreamReader(agi.getInputStream(), UTF_8));
      for (String command = in.readLine(); command != null; command = in.readLine()) {
        AgiInterpreter.Step step = interpreter.read(command);
        String reply = step instanceof AgiInterpreter.Reply given ? given.line() : hangUp();
        if (step instanceof AgiInterpreter.AudioSocket stream) {
          listen(stream, hearing);
          interpreter.hangUp();
        }
        agi.getOutputStream().write((reply + "\n").getBytes(UTF_8));
      }
    }
    Attempt.Ending ending = hearing.hasSound() ? Attempt.Ending.HUNG_UP : Attempt.Ending.FAILED;
    String status = "status " + interpreter.variable("BEMONDO_STATUS");
    return new Attempt(record, hearing, ending, status, System.nanoTime());
  }

  private static String hangUp() {
    return "HANGUP\n" + AgiInterpreter.result(-1);
  }

  private static void listen(AgiInterpreter.AudioSocket stream, Hearing hearing)
      throws IOException {
    try (Socket audio = connect(stream.server())) {
      audio.getOutputStream().write(AudioSocketClient.greeting(stream.id()));
      DataInputStream in = new DataInputStream(new BufferedInputStream(audio.getInputStream()));
      while (!hearing.hasSound() && in.read() == AudioSocketClient.AUDIO) {
        byte[] frame = in.readNBytes(in.readUnsignedShort());
        hearing.frame(Encoding.LINEAR, ByteBuffer.wrap(frame), 0, frame.length, System.nanoTime());
      }
    }
  }

  private static Socket connect(InetSocketAddress server) throws IOException {
    Socket socket = new Socket(Proxy.NO_PROXY);
    socket.setTcpNoDelay(true);
    socket.setSoTimeout(SimulatedChannel.TIMEOUT_MILLIS);
    socket.connect(server);
    return socket;
  }
}
