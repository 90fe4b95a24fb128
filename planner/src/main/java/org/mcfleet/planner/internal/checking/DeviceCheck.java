package org.mcfleet.planner.internal.checking;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Device;
import org.mcfleet.model.Devices;
import org.mcfleet.model.Imei;
import org.mcfleet.planner.sort.Peeking;
import org.mcfleet.store.Entry;

/** Checks a kind that applies to devices, one TAC at a time. */
final class DeviceCheck {
  private static final int NO_TAC = -1;

  private final FleetCheck check;
  private final Listener listener;

  /** The entry for all devices that the store will hold. It sorts first. */
  private @Nullable Entry domainDefault;

  /** Hears what became of each subject. */
  interface Listener {
    /** Takes the outcome, and whether a wider entry of the same TAC covers the subject. */
    void decided(Decision decision, boolean covered);
  }

  DeviceCheck(FleetCheck check, Listener listener) {
    this.check = check;
    this.listener = listener;
  }

  void run(Cursor<Comparison> comparisons) {
    Peeking<DeviceComparison> placed = new Peeking<>(comparisons.map(DeviceComparison::of));
    for (DeviceComparison next = placed.peek(); next != null; next = placed.peek()) {
      int tac = tacOf(next.devices());
      if (tac == NO_TAC) {
        decideAlone(requireNonNull(placed.next()));
        continue;
      }
      List<DeviceComparison> ranges = new ArrayList<>();
      Predicate<DeviceComparison> inTac = other -> tacOf(other.devices()) == tac;
      Predicate<DeviceComparison> isRange =
          inTac.and(other -> !(other.devices() instanceof Device));
      for (DeviceComparison range = placed.nextIf(isRange);
          range != null;
          range = placed.nextIf(isRange)) {
        ranges.add(range);
      }
      TacCheck oneTac = new TacCheck(check, ranges, domainDefault, listener);
      for (DeviceComparison device = placed.nextIf(inTac);
          device != null;
          device = placed.nextIf(inTac)) {
        oneTac.device(device);
      }
    }
  }

  /** The domain's default, or a device with no IMEI. */
  private void decideAlone(DeviceComparison placed) {
    Comparison comparison = placed.comparison();
    Decision decision = check.rules.decide(comparison);
    check.fallBack(decision, () -> domainDefault);
    listener.decided(decision, false);
    if (placed.devices() instanceof Devices.All) {
      domainDefault = decision.entry();
      if (decision.isRemoved()) {
        check.pruning.takesLoneMaster(requireNonNull(comparison.published));
      }
    }
  }

  private static int tacOf(Devices devices) {
    if (devices instanceof Imei imei) {
      return imei.tac();
    } else if (devices instanceof Devices.Range range) {
      return range.tac();
    }
    return devices instanceof Devices.Model model ? model.tac() : NO_TAC;
  }
}
