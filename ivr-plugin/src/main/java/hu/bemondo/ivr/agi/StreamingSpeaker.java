package hu.bemondo.ivr.agi;

import hu.bemondo.ivr.audiosocket.AudioSocketServer;
import hu.bemondo.ivr.audiosocket.Playback;
import hu.bemondo.ivr.pacing.Line;
import hu.bemondo.ivr.pacing.SpeechStream;
import hu.bemondo.ivr.route.Outcome;
import hu.bemondo.ivr.route.Prompt;
import java.io.IOException;
import java.util.function.Function;
import org.asteriskjava.fastagi.AgiChannel;
import org.asteriskjava.fastagi.AgiException;
import org.asteriskjava.fastagi.command.ExecCommand;
import org.jspecify.annotations.Nullable;

/**
 * Speaks over AudioSocket. Asterisk throws away keys that come between two AGI commands, so one
 * {@code EXEC AudioSocket} is kept running through all the prompts and waits of a request.
 */
final class StreamingSpeaker implements Speaker {
  private static final String NO_SUCH_APPLICATION = "200 result=-2";

  /** How soon a failure to connect is noticed. A success is noticed at once. */
  private static final int FIRST_CHECK_MILLIS = 50;

  /** On a full machine thousands of calls may wait, and their checks would only slow it further. */
  private static final int LONGEST_CHECK_MILLIS = 500;

  private final AgiChannel channel;
  private final AgiConnection connection;
  private final Line line;
  private final Function<Prompt, SpeechStream> synthesis;
  private final AudioSocketServer audioSocket;
  private @Nullable Playback playback;
  private @Nullable Outcome loss;
  private boolean answered;

  StreamingSpeaker(
      AgiChannel channel,
      AgiConnection connection,
      Line line,
      Function<Prompt, SpeechStream> synthesis,
      AudioSocketServer audioSocket) {
    this.channel = channel;
    this.connection = connection;
    this.line = line;
    this.synthesis = synthesis;
    this.audioSocket = audioSocket;
  }

  @Override
  public Outcome play(Prompt prompt) throws AgiException, IOException {
    try (SpeechStream speech = synthesis.apply(prompt)) {
      speech.awaitStart();
      line.play(speech, prompt.escapeKeys());
      connect();
      return explained(line.awaitPromptEnd());
    }
  }

  @Override
  public Outcome awaitKey(int timeoutMillis) throws AgiException, IOException {
    connect();
    return explained(line.awaitKey(timeoutMillis));
  }

  @Override
  public void pause() throws IOException {
    if (playback != null) {
      playback.close();
      playback = null;
      if (connection.readLine().startsWith(NO_SUCH_APPLICATION)) {
        loss = Outcome.error("Asterisk has no AudioSocket application; load app_audiosocket.so");
      }
    }
  }

  private void connect() throws AgiException, IOException {
    if (playback != null || line.ending().isPresent()) {
      return;
    }
    if (!answered) {
      channel.answer();
      answered = true;
    }
    playback = audioSocket.offer(line);
    connection.write(
        new ExecCommand("AudioSocket", playback.id() + "," + endpoint()).buildCommand() + "\n");
    int waitedMillis = 0;
    int checkMillis = FIRST_CHECK_MILLIS;
    while (!playback.awaitConnection(checkMillis)) {
      waitedMillis += checkMillis;
      if (connection.hasInput() || waitedMillis > AgiConnection.PATIENCE_MILLIS) {
        line.end(Playback.LOST);
        return;
      }
      checkMillis = Math.min(2 * checkMillis, LONGEST_CHECK_MILLIS);
    }
  }

  /** A hang-up and a failed connection look alike until Asterisk is asked. */
  private Outcome explained(Outcome outcome) throws AgiException, IOException {
    if (!outcome.equals(Playback.LOST)) {
      return outcome;
    }
    pause();
    if (loss == null) {
      // Throws if the caller has hung up.
      channel.getChannelStatus();
      loss =
          Outcome.error("Asterisk could not reach AudioSocket at " + endpoint() + ", or lost it");
    }
    return loss;
  }

  private String endpoint() {
    return audioSocket.endpoint(connection.getLocalAddress());
  }
}
