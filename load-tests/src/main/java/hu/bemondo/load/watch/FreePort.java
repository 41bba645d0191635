package hu.bemondo.load.watch;

import io.netty.util.NetUtil;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;

/** Ports for child processes, which must be told theirs before they start. */
public final class FreePort {
  private FreePort() {}

  /** On loopback. */
  public static int tcp() throws IOException {
    try (ServerSocket probe = new ServerSocket(0, 1, NetUtil.LOCALHOST4)) {
      return probe.getLocalPort();
    }
  }

  public static InetSocketAddress tcpAddress() throws IOException {
    return new InetSocketAddress(NetUtil.LOCALHOST4, tcp());
  }

  public static int udp(InetAddress address) throws IOException {
    try (DatagramSocket probe = new DatagramSocket(0, address)) {
      return probe.getLocalPort();
    }
  }
}
