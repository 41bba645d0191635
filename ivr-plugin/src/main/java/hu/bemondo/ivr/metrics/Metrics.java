package hu.bemondo.ivr.metrics;

import hu.bemondo.ivr.route.Status;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.netty4.NettyAllocatorMetrics;
import io.micrometer.core.instrument.binder.system.FileDescriptorMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.netty.buffer.ByteBufAllocator;
import io.netty.buffer.ByteBufAllocatorMetricProvider;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/** One server's meters, with the JVM's. Nothing here runs per frame. Safe for any thread. */
public final class Metrics implements AutoCloseable {
  private static final List<Integer> FIRST_SOUND_BOUNDS_MILLIS =
      List.of(1, 2, 3, 4, 5, 10, 20, 50, 100, 500);

  private final PrometheusMeterRegistry registry =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);

  /** Micrometer holds a counter's source only weakly. */
  private final List<LongSupplier> counted = new CopyOnWriteArrayList<>();

  private final Timer firstSound =
      Timer.builder("bemondo.first.sound")
          .description("From a prompt's text to its first spoken phrase, ready to send")
          .serviceLevelObjectives(
              FIRST_SOUND_BOUNDS_MILLIS.stream().map(Duration::ofMillis).toArray(Duration[]::new))
          .register(registry);

  public Metrics() {
    new JvmMemoryMetrics().bindTo(registry);
    new JvmThreadMetrics().bindTo(registry);
    new FileDescriptorMetrics().bindTo(registry);
    new ProcessorMetrics().bindTo(registry);
    new UptimeMetrics().bindTo(registry);
    if (ByteBufAllocator.DEFAULT instanceof ByteBufAllocatorMetricProvider allocator) {
      new NettyAllocatorMetrics(allocator).bindTo(registry);
    }
  }

  public void countRequest(String transport, Status status) {
    registry
        .counter("bemondo.requests", "transport", transport, "status", status.name())
        .increment();
  }

  /** Begins the speech, and times it from now until its first spoken phrase is made. */
  public Iterator<short[]> timed(Supplier<Iterator<short[]>> speech) {
    Timer.Sample start = Timer.start(registry);
    return new FirstSoundTimer(speech.get(), () -> start.stop(firstSound));
  }

  public void gauge(String name, String description, Supplier<Number> value) {
    Gauge.builder("bemondo." + name, value).description(description).register(registry);
  }

  public void counter(String name, String description, LongSupplier total) {
    counted.add(total);
    FunctionCounter.builder("bemondo." + name, total, source -> (double) source.getAsLong())
        .description(description)
        .register(registry);
  }

  /** In Prometheus's text format. */
  public String scrape() {
    return registry.scrape();
  }

  @Override
  public void close() {
    registry.close();
    counted.clear();
  }
}
