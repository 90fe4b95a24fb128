package org.mcfleet.planner.internal.checking;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.mcfleet.model.Devices;
import org.mcfleet.model.RangeIndex;

/** The serial numbers of one TAC that some ranges cover. */
final class CoveredSerials {
  /** The last serial of each stretch by its first. Stretches do not overlap. */
  private final NavigableMap<Integer, Integer> stretches = new TreeMap<>();

  void add(Devices devices) {
    int low = RangeIndex.low(devices);
    int high = RangeIndex.high(devices);
    for (var other = stretches.floorEntry(high);
        other != null && other.getValue() >= low;
        other = stretches.floorEntry(high)) {
      low = Math.min(low, other.getKey());
      high = Math.max(high, other.getValue());
      stretches.remove(other.getKey());
    }
    stretches.put(low, high);
  }

  boolean overlaps(Devices devices) {
    Map.Entry<Integer, Integer> last = stretches.floorEntry(RangeIndex.high(devices));
    return last != null && last.getValue() >= RangeIndex.low(devices);
  }
}
