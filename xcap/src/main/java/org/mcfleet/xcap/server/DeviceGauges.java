package org.mcfleet.xcap.server;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.mcfleet.xcap.internal.status.DeviceStatus.State;
import org.mcfleet.xcap.internal.status.RecentSums;
import org.mcfleet.xcap.internal.status.Sums;

/** The sums of {@code status}, as gauges. Thread-safe. */
final class DeviceGauges {
  private final RecentSums recent;
  private final Map<Sums.By, MultiGauge> gauges = new EnumMap<>(Sums.By.class);
  private final AtomicLong countedMillis = new AtomicLong();

  DeviceGauges(RecentSums recent, MeterRegistry registry) {
    this.recent = recent;
    for (Sums.By by : Sums.By.values()) {
      gauges.put(
          by,
          MultiGauge.builder("mcfleet." + by + ".devices")
              .description(
                  "Each " + by + "'s devices, by whether they have their current UE configuration")
              .register(registry));
    }
    Gauge.builder(
            "mcfleet.devices.counted.timestamp.seconds",
            countedMillis,
            millis -> millis.get() / 1e3)
        .description("When the devices were counted, or 0 if they have yet to be")
        .register(registry);
  }

  void refresh() {
    show(recent.get());
  }

  private synchronized void show(RecentSums.Counted counted) {
    if (counted.time().toEpochMilli() > countedMillis.get()) {
      gauges.forEach((by, gauge) -> gauge.register(rows(counted.sums(), by), true));
      countedMillis.set(counted.time().toEpochMilli());
    }
  }

  private static List<MultiGauge.Row<?>> rows(List<Sums.Sum> sums, Sums.By by) {
    List<MultiGauge.Row<?>> rows = new ArrayList<>();
    for (Sums.Sum sum : sums) {
      if (sum.part().by() == by) {
        Tags tags = Tags.of("fleet", sum.part().fleet()).and(by.toString(), sum.part().name());
        for (State state : State.values()) {
          rows.add(MultiGauge.Row.of(tags.and("state", state.toString()), sum.count(state)));
        }
      }
    }
    return rows;
  }
}
