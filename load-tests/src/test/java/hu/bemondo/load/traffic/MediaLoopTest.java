package hu.bemondo.load.traffic;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SelectionKey;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class MediaLoopTest {
  @Test
  void catchingUpReadsAWholeBacklogOnePacketAtATime() throws IOException {
    try (MediaLoop loop = new MediaLoop();
        DatagramChannel socket = DatagramChannel.open()) {
      socket.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
      for (byte number = 1; number <= 5; number++) {
        socket.send(ByteBuffer.wrap(new byte[] {number}), socket.getLocalAddress());
      }
      List<Integer> heard = new ArrayList<>();
      MediaLoop.Task readOne =
          () -> {
            ByteBuffer packet = ByteBuffer.allocate(1);
            socket.receive(packet);
            heard.add((int) packet.get(0));
          };
      CompletableFuture<List<Integer>> beforeAnyPoll = new CompletableFuture<>();

      loop.execute(
          () -> {
            loop.watch(socket, SelectionKey.OP_READ, readOne);
            loop.catchUp();
            beforeAnyPoll.complete(List.copyOf(heard));
          });

      assertThat(loop.await(beforeAnyPoll)).containsExactly(1, 2, 3, 4, 5);
    }
  }
}
