package hu.bemondo.load.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.security.auth.module.UnixSystem;
import hu.bemondo.ivr.server.Server;
import hu.bemondo.ivr.speech.Folders;
import hu.bemondo.load.lab.AriAccess;
import hu.bemondo.load.lab.Lab;
import hu.bemondo.load.simulated.SimulatedPbx;
import hu.bemondo.load.sipp.SipCalls;
import hu.bemondo.load.traffic.MediaLoop;
import hu.bemondo.load.traffic.Pbx;
import hu.bemondo.load.traffic.Transport;
import hu.bemondo.load.watch.FreePort;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A sound server must come out clean, however calls reach it. No speed is asked of it. */
@Timeout(value = 900, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class TransportsUnderLoadTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void simulatedChannels(Transport transport) throws IOException {
    InetSocketAddress agi = FreePort.tcpAddress();
    InetSocketAddress web = FreePort.tcpAddress();
    AriAccess ari =
        new AriAccess(
            URI.create("http://127.0.0.1:" + web.getPort() + "/ari"),
            "test",
            Files.writeString(folder.resolve("password"), "open sesame"));
    boolean overAri = transport == Transport.ARI;
    try (MediaLoop loop = new MediaLoop();
        SimulatedPbx pbx =
            overAri
                ? SimulatedPbx.overAri(loop, web, ari.user(), ari.password(), true)
                : SimulatedPbx.overAgi(loop, agi, transport, true);
        Server server = Trial.server(agi, Trial.BEEPS, overAri ? ari.settings() : "")) {
      steadyThenRestless(loop, pbx, server);

      assertThat(pbx.channelCount()).isZero();
      assertThat(pbx.bridgeCount()).isZero();
    }
  }

  @ParameterizedTest
  @EnumSource
  void sippCallsThroughRealAsterisk(Transport transport) throws IOException {
    assumeTrue(
        new UnixSystem().getUid() == 0 || "true".equals(System.getenv("CI")), "the lab needs root");
    InetSocketAddress agi = FreePort.tcpAddress();
    InetSocketAddress control = FreePort.tcpAddress();
    Path cache = Folders.fromEnvironment().cache();
    try (Lab lab =
            Lab.start(cache, agi.getPort(), Parts.dialplan(agi, control), System.err::println);
        MediaLoop loop = new MediaLoop();
        Server server =
            Trial.server(
                agi,
                Trial.BEEPS,
                transport == Transport.ARI
                    ? lab.ari().settings()
                    : "transport = " + transport.label());
        Pbx pbx =
            new SipCalls(
                loop,
                new SipCalls.Setup(lab.sipAddress(), control, transport, true, folder),
                System.err::println)) {
      steadyThenRestless(loop, pbx, server);
      if (transport == Transport.ARI) {
        leftoversAreCounted(lab);
      }
    }
  }

  private static void leftoversAreCounted(Lab lab) throws IOException {
    assertThat(Parts.leftovers(lab)).isEqualTo(new Parts.Leftovers(0, 0));

    String query = "/bridges?api_key=" + lab.ari().user() + ":" + lab.ari().password();
    URLConnection post = URI.create(lab.ari().url() + query).toURL().openConnection(Proxy.NO_PROXY);
    post.setDoOutput(true);
    post.getOutputStream().close();
    post.getInputStream().close();
    assertThat(Parts.leftovers(lab)).isEqualTo(new Parts.Leftovers(0, 1));
  }

  private static void steadyThenRestless(MediaLoop loop, Pbx pbx, Server server)
      throws IOException {
    Result steady = Trial.run(loop, pbx, Trial.plan(4, 1200, false));
    assertThat(steady.failures()).isEmpty();
    assertThat(steady.calls()).isEqualTo(4);
    assertThat(steady.callsUpMin()).isEqualTo(4);
    assertThat(steady.listeningMean()).isPositive();
    assertThat(steady.requests()).isGreaterThan(4);
    assertThat(steady.frames()).isGreaterThanOrEqualTo(30L * steady.requests());
    assertThat(steady.firstAudioP50Ms()).isPositive();
    assertThat(steady.missingFrames()).isZero();

    Result restless = Trial.run(loop, pbx, Trial.plan(16, 1800, true));
    assertThat(restless.failures()).isEmpty();
    assertThat(restless.calls()).as("calls that hung up were replaced").isGreaterThan(16);
    assertThat(restless.interrupted()).isPositive();
    for (int tries = 0; tries < 500 && !server.isIdle(); tries++) {
      LockSupport.parkNanos(20_000_000);
    }
    assertThat(server.isIdle()).isTrue();
  }
}
