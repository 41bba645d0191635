package hu.bemondo.load.sipp;

import static java.nio.charset.StandardCharsets.UTF_8;

import hu.bemondo.ivr.speech.Message.Listing;
import hu.bemondo.load.sipp.DialplanSession.Orders;
import hu.bemondo.load.traffic.Caller;
import hu.bemondo.load.traffic.MediaLoop;
import hu.bemondo.load.traffic.Pbx;
import hu.bemondo.load.traffic.Traffic;
import hu.bemondo.load.traffic.Transport;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.socket.SocketChannel;
import io.netty.handler.codec.LineBasedFrameDecoder;
import io.netty.handler.codec.string.StringDecoder;
import io.netty.handler.codec.string.StringEncoder;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Calls to a real Asterisk that runs {@code dialplans/load.conf}. Before each request the dialplan
 * fetches its record from here, so the request and the audio are timed by one clock.
 *
 * <pre>
 *   SIPp ────── SIP ──────▶ Asterisk ◀── the transport under test ──▶ server
 *   here ◀─── RTP, keys ──▶    │
 *   here ◀─── FastAGI ─────────┘  "this was the last status; what next?"
 * </pre>
 */
public final class SipCalls implements Pbx {
  /**
   * Where and how to call.
   *
   * @param control where the dialplan finds this generator; SIP and RTP use the same address
   * @param folder for SIPp's files
   */
  public record Setup(
      InetSocketAddress pbx,
      InetSocketAddress control,
      Transport transport,
      boolean callerAudio,
      Path folder) {}

  private record Run(Traffic traffic, Sipp sipp) {}

  private static final int MAX_LINE_BYTES = 8192;

  /** By Asterisk's UNIQUEID. Owned by the loop. */
  private final Map<String, SipLine> lines = new HashMap<>();

  private final MediaLoop loop;
  private final Setup setup;
  private final RtpSink sink;
  private volatile @Nullable Run run;

  /** Installs SIPp if it is missing and this is root. */
  public SipCalls(MediaLoop loop, Setup setup, Consumer<String> progress) throws IOException {
    Sipp.installIfMissing(setup.folder(), progress);
    this.loop = loop;
    this.setup = setup;
    sink = new RtpSink(loop, setup.control().getAddress());
    loop.listen(setup.control(), new Visits());
  }

  @Override
  public void startDialling(Traffic traffic) throws IOException {
    CompletableFuture<List<Integer>> ports = new CompletableFuture<>();
    loop.execute(() -> ports.complete(sink.ports(traffic.plan().channels())));
    InetAddress local = setup.control().getAddress();
    Sipp sipp = new Sipp(local, setup.pbx(), traffic.plan(), loop.await(ports), setup.folder());
    run = new Run(traffic, sipp);
  }

  /** SIPp's process, during a run. */
  public Optional<ProcessHandle> sipp() {
    return Optional.ofNullable(run).map(current -> current.sipp().handle());
  }

  @Override
  public void stopDialling() throws IOException {
    Run current = run;
    if (current != null) {
      current.sipp().stopDialling();
    }
  }

  @Override
  public int finish() throws IOException {
    Run current = run;
    if (current == null) {
      return 0;
    }
    try (Sipp sipp = current.sipp()) {
      return sipp.awaitFailures();
    } finally {
      run = null;
    }
  }

  @Override
  public void close() {
    Optional.ofNullable(run).ifPresent(current -> current.sipp().close());
  }

  private Orders direct(Map<String, String> request) {
    String id = request.getOrDefault("agi_uniqueid", "");
    Run current = run;
    if (current == null || !"next".equals(request.get("agi_network_script"))) {
      SipLine gone = lines.remove(id);
      if (gone != null) {
        sink.remove(gone);
        gone.caller().left();
      }
      return Orders.NONE;
    }
    Caller caller = lines.computeIfAbsent(id, unused -> admit(current, request)).caller();
    // The end of an interrupted message must not pass for the beginning of the next.
    loop.catchUp();
    caller.answered(request.getOrDefault("agi_arg_2", ""), request.getOrDefault("agi_arg_3", ""));
    return caller.nextRecord().map(listing -> ask(caller, listing)).orElse(Orders.NONE);
  }

  private SipLine admit(Run current, Map<String, String> request) {
    String rtpAddress = request.getOrDefault("agi_arg_1", "");
    int port = Integer.parseInt(rtpAddress.substring(rtpAddress.lastIndexOf(':') + 1));
    String number = request.getOrDefault("agi_callerid", "");
    SipLine line =
        new SipLine(
            loop,
            current.traffic(),
            port,
            setup.callerAudio(),
            () -> current.sipp().hangUp(number));
    sink.add(line);
    return line;
  }

  private Orders ask(Caller caller, Listing listing) {
    return new Orders(
        Map.of(
            "NAME", listing.name(),
            "ADDRESS", listing.address(),
            "PHONE", listing.phone(),
            "LOAD_NEXT", setup.transport() == Transport.ARI ? "ari" : "agi"),
        () -> caller.requested(listing, System.nanoTime()));
  }

  private final class Visits extends ChannelInitializer<SocketChannel> {
    @Override
    protected void initChannel(SocketChannel channel) throws IOException {
      InetAddress peer = channel.remoteAddress().getAddress();
      if (!peer.equals(setup.pbx().getAddress()) && !peer.isLoopbackAddress()) {
        throw new IOException(peer.getHostAddress() + " is not the PBX");
      }
      channel
          .pipeline()
          .addLast(
              new LineBasedFrameDecoder(MAX_LINE_BYTES),
              new StringDecoder(UTF_8),
              new StringEncoder(UTF_8),
              new DialplanSession(SipCalls.this::direct));
    }
  }
}
