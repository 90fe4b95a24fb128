package org.mcfleet.store.internal.blocks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.mcfleet.model.Device;
import org.mcfleet.model.Devices;
import org.mcfleet.model.Imei;
import org.mcfleet.model.RangeIndex;

/**
 * Works out what remains of a range or a model without its blocked devices, so that every other
 * device keeps its narrowest master.
 *
 * <p>Ranges that nest are cut at the same places, so their pieces nest too, or else are equal. Of
 * two equal pieces neither would be the narrower, so the wider range gives its piece up.
 */
public final class Holes {
  private final Set<Device> blocked;
  private final Map<Integer, NavigableSet<Integer>> serialsByTac = new HashMap<>();
  private final Map<Integer, RangeIndex<Devices>> indexes = new HashMap<>();
  private final Set<Devices> ranges = new HashSet<>();
  private final Predicate<Device> hasOwn;

  /**
   * Holes in the masters of one kind.
   *
   * @param rangesOfTac the ranges that have a document, and likewise the whole model
   * @param hasOwn whether a device has a document by an entry of its own
   */
  public Holes(
      Set<Device> blocked, IntFunction<List<Devices>> rangesOfTac, Predicate<Device> hasOwn) {
    this.blocked = blocked;
    this.hasOwn = hasOwn;
    for (Device device : blocked) {
      if (device instanceof Imei imei) {
        serialsByTac.computeIfAbsent(imei.tac(), tac -> new TreeSet<>()).add(imei.serial());
      }
    }
    for (int tac : serialsByTac.keySet()) {
      List<Devices> ofTac = rangesOfTac.apply(tac);
      ranges.addAll(ofTac);
      indexes.put(tac, new RangeIndex<>(ofTac, Function.identity()));
    }
  }

  /** The ranges and models that hold a blocked device. */
  List<Devices> cut() {
    return ranges.stream().filter(range -> !serialsIn(range).isEmpty()).toList();
  }

  /** What a master lists in place of these devices, in order. */
  public List<Devices> remaining(Devices listed) {
    if (listed instanceof Device device) {
      return blocked.contains(device) ? List.of() : List.of(listed);
    }
    List<Integer> ends = new ArrayList<>(serialsIn(listed));
    if (ends.isEmpty()) {
      return List.of(listed);
    }
    ends.add(RangeIndex.high(listed) + 1);
    List<Devices> pieces = new ArrayList<>();
    int low = Math.max(0, RangeIndex.low(listed));
    for (int end : ends) {
      if (low < end) {
        pieces.add(Devices.between(tacOf(listed), low, end - 1));
      }
      low = end + 1;
    }
    pieces.removeIf(piece -> hasNarrower(piece, listed));
    return pieces;
  }

  private boolean hasNarrower(Devices piece, Devices whole) {
    Devices around = requireNonNull(indexes.get(tacOf(whole))).around(piece);
    return (around != null && width(around) < width(whole))
        || (piece instanceof Device device ? hasOwn.test(device) : ranges.contains(piece));
  }

  private NavigableSet<Integer> serialsIn(Devices range) {
    NavigableSet<Integer> serials = serialsByTac.get(tacOf(range));
    return serials == null
        ? Collections.emptyNavigableSet()
        : serials.subSet(RangeIndex.low(range), true, RangeIndex.high(range), true);
  }

  private static int width(Devices range) {
    return RangeIndex.high(range) - RangeIndex.low(range);
  }

  private static int tacOf(Devices range) {
    return range instanceof Devices.Model model ? model.tac() : ((Devices.Range) range).tac();
  }
}
