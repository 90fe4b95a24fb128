package org.mcfleet.planner.internal.checking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.mcfleet.model.Devices;
import org.mcfleet.model.RangeIndex;

/** Finds the ranges of one TAC that overlap without one holding the other, in n log n time. */
public final class Crossings {
  private Crossings() {}

  /** For each range that crosses any, one that it crosses. */
  public static <T> Map<T, T> among(List<T> ranges, Function<T, Devices> devicesOf) {
    Map<T, T> crossed = new HashMap<>();
    ToIntFunction<T> low = range -> RangeIndex.low(devicesOf.apply(range));
    ToIntFunction<T> high = range -> RangeIndex.high(devicesOf.apply(range));
    findEarlier(ranges, low, high, crossed);
    // In a mirror, those that start later start earlier.
    findEarlier(ranges, range -> -high.applyAsInt(range), range -> -low.applyAsInt(range), crossed);
    return crossed;
  }

  /** Finds for each range one that starts before it and ends inside it. */
  private static <T> void findEarlier(
      List<T> ranges, ToIntFunction<T> start, ToIntFunction<T> end, Map<T, T> crossed) {
    List<T> widestFirst = new ArrayList<>(ranges);
    widestFirst.sort(
        Comparator.comparingInt(start).thenComparing(Comparator.comparingInt(end).reversed()));
    NavigableMap<Integer, T> earlierByEnd = new TreeMap<>();
    for (T range : widestFirst) {
      Map.Entry<Integer, T> earlier = earlierByEnd.ceilingEntry(start.applyAsInt(range));
      if (earlier != null && earlier.getKey() < end.applyAsInt(range)) {
        crossed.putIfAbsent(range, earlier.getValue());
      }
      earlierByEnd.put(end.applyAsInt(range), range);
    }
  }
}
