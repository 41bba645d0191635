package hu.bemondo.load.harness;

import hu.bemondo.ivr.config.ServerConfig;
import hu.bemondo.ivr.server.Server;
import hu.bemondo.ivr.speech.Message;
import hu.bemondo.ivr.speech.SpeechSource;
import hu.bemondo.load.measure.Score;
import hu.bemondo.load.records.InventedRecords;
import hu.bemondo.load.traffic.MediaLoop;
import hu.bemondo.load.traffic.Pbx;
import hu.bemondo.load.traffic.Plan;
import hu.bemondo.load.traffic.Tally;
import hu.bemondo.load.traffic.Traffic;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** Short runs against a server in this JVM, which speaks each record as two beeps. */
final class Trial {
  static final Cost NO_COST = new Cost(2, Map.of("generator", 0.1), Map.of(), null, null);
  static final SpeechSource BEEPS = (message, options) -> beeps(message);

  private static final class Unobserved implements Traffic.Observer {
    @Override
    public void holding() {}

    @Override
    public void held() {}
  }

  private Trial() {}

  /** About 0.7 s. The length depends on the record, so a mix-up of records shows as filler. */
  static Iterator<short[]> beeps(Message message) {
    int pauseSamples = 800 + 160 * Math.floorMod(message.hashCode(), 5);
    return List.of(new short[800], beep(), new short[pauseSamples], beep()).iterator();
  }

  static Plan plan(int channels, int holdMillis, boolean restless) {
    return new Plan(
        channels, Duration.ofMillis(holdMillis), 40, restless, Duration.ofSeconds(15), 1);
  }

  static Server server(InetSocketAddress agi, SpeechSource speech, String settings)
      throws IOException {
    String ports =
        "agi.port = "
            + agi.getPort()
            + "\naudiosocket.port = 0\nhttp.port = 0\nwarmup.seconds = 0\n";
    return new Server(ServerConfig.parse("test", ports + settings), speech);
  }

  static Result run(MediaLoop loop, Pbx pbx, Plan plan) throws IOException {
    Tally tally = Traffic.run(loop, pbx, plan, new InventedRecords(1), new Unobserved());
    return Result.of(
        plan, tally, Score.of(tally.attempts(), Trial::beeps, plan.patience()), NO_COST);
  }

  private static short[] beep() {
    short[] samples = new short[1600];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (short) (8000 * Math.cos(0.3 * i));
    }
    return samples;
  }
}
