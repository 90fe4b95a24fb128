package org.mcfleet.xcap.client;

import java.util.List;
import org.mcfleet.model.Devices;
import org.mcfleet.model.Imei;
import org.mcfleet.model.Subject;

/** Tells whether documents of one kind are about any of the same things. */
final class Overlap {
  private static final long SERIALS = Imei.LAST_SERIAL + 1L;

  private Overlap() {}

  static boolean between(List<Subject> some, List<Subject> others) {
    return some.stream().anyMatch(one -> others.stream().anyMatch(other -> overlap(one, other)));
  }

  private static boolean overlap(Subject one, Subject other) {
    if (one.equals(other)) {
      return true;
    } else if (one instanceof Subject.ForDevices a && other instanceof Subject.ForDevices b) {
      Span first = Span.of(a.devices());
      Span second = Span.of(b.devices());
      return a.devices() instanceof Devices.All
          || b.devices() instanceof Devices.All
          || Math.max(first.low(), second.low()) <= Math.min(first.high(), second.high());
    }
    return false;
  }

  /** Some IMEIs as numbers; empty for devices that are not named by IMEI. */
  private record Span(long low, long high) {
    static Span of(Devices devices) {
      if (devices instanceof Imei imei) {
        return within(imei.tac(), imei.serial(), imei.serial());
      } else if (devices instanceof Devices.Range range) {
        return within(range.tac(), range.low(), range.high());
      } else if (devices instanceof Devices.Model model) {
        return within(model.tac(), 0, SERIALS - 1);
      }
      return new Span(0, -1);
    }

    private static Span within(int tac, long low, long high) {
      return new Span(tac * SERIALS + low, tac * SERIALS + high);
    }
  }
}
