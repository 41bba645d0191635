package hu.bemondo.load.harness;

import hu.bemondo.ivr.speech.SpeechOptions;
import hu.bemondo.load.traffic.Transport;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What to put under load.
 *
 * @param sip whether calls are real; if not, channels are simulated
 * @param ownPbx the user's PBX, which calls the user's server; null for the lab
 * @param ownServer the user's FastAGI listener; null to start a server
 * @param control where the user's PBX finds the generator
 * @param speech how the server speaks, so that messages can be rendered for comparison
 * @param heap as for {@code -Xmx}
 * @param settings for the server that is started; they replace the harness's own
 * @param folder for the settings and logs of child processes
 */
public record Setup(
    Transport transport,
    boolean sip,
    boolean callerAudio,
    @Nullable InetSocketAddress ownPbx,
    @Nullable InetSocketAddress ownServer,
    InetSocketAddress control,
    SpeechOptions speech,
    String heap,
    Map<String, String> settings,
    Path folder) {

  public boolean startsServer() {
    return ownPbx == null && ownServer == null;
  }
}
