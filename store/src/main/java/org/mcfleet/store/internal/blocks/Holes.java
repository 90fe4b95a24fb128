package org.mcfleet.store.internal.blocks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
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
  private final IntFunction<List<Devices>> rangesOfTac;
  private final Predicate<Devices> hasMaster;

  /**
   * Holes in the masters of one kind.
   *
   * @param rangesOfTac the ranges that have a document, and likewise the whole model
   * @param hasMaster whether a document is for exactly this device or range
   */
  public Holes(
      Set<Device> blocked, IntFunction<List<Devices>> rangesOfTac, Predicate<Devices> hasMaster) {
    this.blocked = blocked;
    this.rangesOfTac = rangesOfTac;
    this.hasMaster = hasMaster;
    for (Device device : blocked) {
      if (device instanceof Imei imei) {
        serialsByTac.computeIfAbsent(imei.tac(), tac -> new TreeSet<>()).add(imei.serial());
      }
    }
  }

  /** The ranges and models that hold a blocked device. */
  List<Devices> cut() {
    return serialsByTac.keySet().stream()
        .flatMap(tac -> rangesOfTac.apply(tac).stream())
        .filter(range -> !serialsIn(range).isEmpty())
        .toList();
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
    Devices around =
        indexes
            .computeIfAbsent(
                tacOf(whole), tac -> new RangeIndex<>(rangesOfTac.apply(tac), Function.identity()))
            .around(piece);
    return (around != null && width(around) < width(whole)) || hasMaster.test(piece);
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
