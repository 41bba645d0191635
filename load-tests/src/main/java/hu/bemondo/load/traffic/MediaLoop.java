package hu.bemondo.load.traffic;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import hu.bemondo.load.measure.Spread;
import io.netty.bootstrap.Bootstrap;
import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.EventLoop;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.channel.socket.nio.NioSocketChannel;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.channels.SelectableChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.HdrHistogram.Histogram;

/**
 * The generator's one thread. Signalling uses it as a Netty event loop. Audio sockets bypass Netty
 * and are polled every 2 ms: a frame then costs one read and no buffer, and its sender never has to
 * wake this thread, which on a shared machine costs more than the read.
 */
public final class MediaLoop implements AutoCloseable {
  /** Work for the loop. It deals with a peer's faults itself; what it throws ends the run. */
  public interface Task {
    void run() throws IOException;
  }

  private static final int POLL_MILLIS = 2;

  /** More packets than a stall leaves on one socket. On a full machine they would never end. */
  private static final int MAX_CATCH_UP_POLLS = 32;

  private final EventLoopGroup group =
      new MultiThreadIoEventLoopGroup(
          1,
          new DefaultThreadFactory("bemondo-load", true, Thread.MAX_PRIORITY),
          NioIoHandler.newFactory());
  private final EventLoop loop = group.next();
  private final CompletableFuture<Object> broken = new CompletableFuture<>();
  private final Histogram pollGapMicros = Spread.histogram();

  @SuppressWarnings("UnnecessaryLambda") // Made once, rather than at every poll.
  private final Consumer<SelectionKey> dispatch = key -> guarded((Task) key.attachment());

  private final Selector media;
  private final Future<?> polling;
  private long lastPollNanos = System.nanoTime();

  public MediaLoop() throws IOException {
    media = Selector.open();
    Task poll = this::poll;
    polling = loop.scheduleWithFixedDelay(() -> guarded(poll), 0, POLL_MILLIS, MILLISECONDS);
  }

  public EventLoop netty() {
    return loop;
  }

  /** Runs the task whenever the socket is ready. Call it on the loop. */
  public SelectionKey watch(SelectableChannel socket, int operations, Task ready)
      throws IOException {
    return socket.configureBlocking(false).register(media, operations, ready);
  }

  /** Reads the audio that has already come, ahead of the next poll. Call it on the loop. */
  public void catchUp() {
    guarded(
        () -> {
          int polls = 0;
          while (polls < MAX_CATCH_UP_POLLS && media.selectNow(dispatch) > 0) {
            polls++;
          }
        });
  }

  /** Accepts connections for as long as the loop runs. */
  public void listen(InetSocketAddress address, ChannelHandler initializer) throws IOException {
    ChannelFuture bound =
        new ServerBootstrap()
            .group(loop)
            .channel(NioServerSocketChannel.class)
            .childHandler(initializer)
            .bind(address)
            .awaitUninterruptibly();
    if (!bound.isSuccess()) {
      throw new IOException("cannot listen on " + address + ": " + bound.cause().getMessage());
    }
  }

  /** Call it on the loop. A connection that fails just closes. */
  public Channel connect(InetSocketAddress server, ChannelHandler... handlers) {
    Channel channel =
        new Bootstrap()
            .group(loop)
            .channel(NioSocketChannel.class)
            .handler(
                new ChannelInitializer<>() {
                  @Override
                  protected void initChannel(Channel opened) {
                    opened.pipeline().addLast(handlers);
                  }
                })
            .connect(server)
            .channel();
    if (!(channel instanceof NioSocketChannel)) {
      fail(new IOException("cannot open a socket; raise the limit with ulimit -n"));
    }
    return channel;
  }

  public void execute(Task task) {
    loop.execute(() -> guarded(task));
  }

  public Future<?> after(long delayNanos, Task task) {
    return loop.schedule(() -> guarded(task), delayNanos, NANOSECONDS);
  }

  public Future<?> every(long periodNanos, Task task) {
    return loop.scheduleAtFixedRate(() -> guarded(task), 0, periodNanos, NANOSECONDS);
  }

  /** Has the loop work something out for another thread. */
  public <T> T ask(Supplier<T> question) throws IOException {
    return await(CompletableFuture.supplyAsync(question, loop));
  }

  /** Waits on another thread, and throws if the generator itself has failed. */
  public <T> T await(CompletableFuture<T> result) throws IOException {
    try {
      CompletableFuture.anyOf(broken, result).join();
      return result.join();
    } catch (CompletionException e) {
      throw new IOException("the load generator failed: " + e.getCause(), e);
    }
  }

  /** Ends the run, because its figures would blame the server for the generator's fault. */
  public void fail(Throwable cause) {
    broken.completeExceptionally(cause);
  }

  /** How long the audio sockets went unread, since this was last asked. */
  Histogram takePollGaps() {
    Histogram gaps = pollGapMicros.copy();
    pollGapMicros.reset();
    return gaps;
  }

  @Override
  public void close() throws IOException {
    polling.cancel(false);
    group.shutdownGracefully(0, 1000, MILLISECONDS).syncUninterruptibly();
    try (media) {
      for (SelectionKey key : media.keys()) {
        key.channel().close();
      }
    }
  }

  private void poll() throws IOException {
    long nowNanos = System.nanoTime();
    long gapNanos = nowNanos - lastPollNanos;
    pollGapMicros.recordValueWithExpectedInterval(gapNanos / 1000, 2000 * POLL_MILLIS);
    lastPollNanos = nowNanos;
    media.selectNow(dispatch);
  }

  private void guarded(Task task) {
    try {
      task.run();
    } catch (IOException | RuntimeException e) {
      fail(e);
    }
  }
}
