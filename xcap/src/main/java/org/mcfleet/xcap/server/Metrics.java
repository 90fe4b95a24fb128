package org.mcfleet.xcap.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.eclipse.jetty.http.HttpStatus;
import org.mcfleet.xcap.internal.ChangeWatch;
import org.mcfleet.xcap.internal.status.FetchRecorder;
import org.mcfleet.xcap.internal.status.RecentSums;

/** What the server tells Prometheus. No label holds anything that a request chose. */
final class Metrics {
  private static final Set<String> METHODS = Set.of("GET", "HEAD", "PUT", "DELETE");
  private static final Duration[] BUCKETS =
      IntStream.of(1, 5, 25, 100, 500, 2500).mapToObj(Duration::ofMillis).toArray(Duration[]::new);

  private final PrometheusMeterRegistry registry =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
  private final Map<Labels, Timer> timers = new ConcurrentHashMap<>();

  private final DeviceGauges devices;

  private record Labels(String method, int status) {}

  Metrics(Health health, RecentSums sums, FetchRecorder fetches, ChangeWatch watch) {
    devices = new DeviceGauges(sums, registry);
    FunctionCounter.builder("mcfleet.fetches.lost", fetches, FetchRecorder::lost)
        .description("Fetches that were not recorded, because the store had fallen too far behind")
        .register(registry);
    Gauge.builder("mcfleet.watchers", watch::size)
        .description("SIP subscriptions, and requests that are waiting for a change")
        .register(registry);
    new JvmMemoryMetrics().bindTo(registry);
    Gauge.builder("mcfleet.published.run", health::publishedRun)
        .description("The run that is being served, or NaN if the store does not answer")
        .register(registry);
  }

  void count(String method, int status, long nanos) {
    timers
        .computeIfAbsent(
            new Labels(METHODS.contains(method) ? method : "other", status), this::timer)
        .record(nanos, TimeUnit.NANOSECONDS);
  }

  Reply scrape() {
    devices.refresh();
    return Reply.of(
        HttpStatus.OK_200,
        "text/plain;version=0.0.4;charset=utf-8",
        registry.scrape().getBytes(UTF_8));
  }

  private Timer timer(Labels labels) {
    return Timer.builder("mcfleet.xcap.requests")
        .description("Requests under the XCAP root, and the time until each had its answer")
        .tags("method", labels.method(), "status", Integer.toString(labels.status()))
        .serviceLevelObjectives(BUCKETS)
        .register(registry);
  }
}
