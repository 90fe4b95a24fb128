package org.mcfleet.planner;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.RangeIndex;
import org.mcfleet.store.Entry;

/**
 * Settles one TAC: first its ranges, which are held in memory and checked against each other, and
 * then its devices one by one against the ranges.
 */
final class TacSweep {
  private final Pass pass;
  private final Rules rules;
  private final Findings findings;
  private final DeviceSweep.Listener listener;
  private final List<Placed> ranges;

  /** Ranges with a generated initial configuration, which the entries inside must not inherit. */
  private final RangeIndex<Placed> regional;

  private final RangeIndex<Placed> staying;
  private final RangeIndex<Placed> pruned;
  private final RangeIndex<Placed> changed;
  private final RangeIndex<Placed> remaining;
  private final Coverage rejected = new Coverage();

  TacSweep(Pass pass, List<Placed> ranges, DeviceSweep.Listener listener) {
    this.pass = pass;
    this.rules = pass.rules();
    this.findings = pass.findings();
    this.listener = listener;
    this.ranges = ranges;
    regional = index(ranges, TacSweep::isRegional);
    ranges.forEach(this::resolveIfCovered);
    staying = index(ranges, slot -> slot.published != null && !rules.goes(slot));
    pruned = index(ranges, this::isPruned);
    boolean crossesSpared = rejectCrossings();

    Map<Slot, Settled> outcomes = new HashMap<>();
    ranges.forEach(range -> outcomes.put(range.slot(), settle(range)));
    Function<Slot, Settled> outcome = slot -> requireNonNull(outcomes.get(slot));
    changed = index(ranges, slot -> outcome.apply(slot).isChanged());
    remaining = index(ranges, slot -> outcome.apply(slot).remains());
    guardPrune(crossesSpared);
    ranges.forEach(range -> report(range, outcome.apply(range.slot())));
  }

  void device(Placed device) {
    resolveIfCovered(device);
    Slot slot = device.slot();
    Entry old = slot.published;
    if (old != null && isPruned(slot) && rejected.overlaps(device.devices())) {
      pass.pruning().count(old, true, false);
      report(device, rules.keep(slot, old));
      return;
    }
    report(device, settle(device));
    Placed holder = old == null && isRejected(slot) ? pruned.around(device.devices()) : null;
    if (holder != null) {
      findings.spare(holder.slot().key);
    }
  }

  private Settled settle(Placed placed) {
    Slot slot = placed.slot();
    // A new entry inside a published range takes devices from it.
    Placed holder =
        slot.first != null && slot.published == null ? staying.around(placed.devices()) : null;
    if (holder != null) {
      Entry held = requireNonNull(holder.slot().published);
      rules.checkOwner(slot, held);
      rules.checkWhole(slot, held);
    }
    if (slot.published == null
        && slot.first != null
        && slot.first.role == Claim.Role.UNTERMINATED_ROW) {
      checkWholeAgainstPruned(placed);
    }
    return rules.settle(slot);
  }

  private void checkWholeAgainstPruned(Placed row) {
    Coverage covered = new Coverage();
    covered.add(row.devices());
    for (Placed range : ranges) {
      if (isPruned(range.slot()) && covered.overlaps(range.devices())) {
        rules.checkWhole(row.slot(), requireNonNull(range.slot().published));
      }
    }
  }

  /** Returns whether any of them crosses a range that a prune has had to spare. */
  private boolean rejectCrossings() {
    List<Placed> present =
        ranges.stream()
            .filter(
                range ->
                    isOffered(range.slot())
                        || (range.slot().published != null && !rules.goes(range.slot())))
            .toList();
    Map<Placed, Placed> crossed = Crossings.among(present, Placed::devices);
    for (Placed range : present) {
      Placed other = crossed.get(range);
      if (other != null && isOffered(range.slot())) {
        rules.reject(range.slot(), source -> crossing(range, other, source));
      }
    }
    return crossed.values().stream().anyMatch(other -> findings.isSpared(other.slot().key));
  }

  private static Problem crossing(Placed range, Placed other, Source source) {
    Claim claim = other.slot().claim();
    String where =
        claim != null
            ? "(" + claim.source.seenFrom(source) + ")"
            : "(published, from " + requireNonNull(other.slot().published).source() + ")";
    return PlanProblem.RANGES_CROSS.error(
        "The "
            + range.devices()
            + " crosses the "
            + other.devices()
            + " "
            + where
            + ": they share devices, and neither holds the other.",
        claim != null
            ? "Change the ends, so that they are apart or one is inside the other."
            : "Change the ends, or pass --prune if this range replaces that one.");
  }

  // Each spared range can reject the next and so spare another, a pass each: spare all at once.
  private void guardPrune(boolean spareAll) {
    if (!pass.pruning().isOn()) {
      return;
    }
    Coverage input = new Coverage();
    for (Placed range : ranges) {
      if (range.slot().first != null) {
        input.add(range.devices());
      }
      if (isRejected(range.slot())) {
        rejected.add(range.devices());
      }
    }
    for (Placed range : ranges) {
      if (isPruned(range.slot()) && (spareAll || rejected.overlaps(range.devices()))) {
        findings.spare(range.slot().key);
      } else if (isPruned(range.slot()) && !input.overlaps(range.devices())) {
        pass.pruning().takesLoneMaster(requireNonNull(range.slot().published));
      }
    }
  }

  private void report(Placed placed, Settled settled) {
    Entry entry = placed.slot().claim() == null ? settled.entry() : null;
    Placed wider = entry != null ? changed.around(placed.devices()) : null;
    if (entry != null && wider != null && wider.slot().first != null) {
      findings.warn(
          wider.slot().first.source,
          PlanProblem.SHADOWED.warning(
              Position.NOWHERE,
              "The published entry for "
                  + entry.subject()
                  + " is not in the input, and still wins inside the "
                  + wider.devices()
                  + ".",
              "It came from "
                  + entry.source()
                  + " (fleet "
                  + entry.fleet()
                  + "). If it should go, prune that fleet."));
    }
    listener.settled(settled, remaining.around(placed.devices()) != null);
  }

  private void resolveIfCovered(Placed placed) {
    Slot slot = placed.slot();
    if (slot.derived != null && slot.derived.role == Claim.Role.DERIVED_IF_COVERED) {
      boolean hasOtherOwn =
          slot.published != null && slot.published.origin() != Entry.Origin.GENERATED;
      boolean needed = !hasOtherOwn && regional.around(placed.devices()) != null;
      slot.derived = slot.derived.as(needed ? Claim.Role.DERIVED : Claim.Role.WITHDRAWN);
    }
  }

  private static boolean isRegional(Slot slot) {
    return slot.derived != null
        ? slot.derived.role == Claim.Role.DERIVED
        : slot.published != null && slot.published.origin() == Entry.Origin.GENERATED;
  }

  private static boolean isOffered(Slot slot) {
    Claim claim = slot.claim();
    return claim != null && claim.role != Claim.Role.WITHDRAWN;
  }

  private boolean isPruned(Slot slot) {
    return slot.claim() == null && rules.goes(slot);
  }

  private boolean isRejected(Slot slot) {
    return slot.first != null && findings.isRejected(slot.first.source);
  }

  private static RangeIndex<Placed> index(List<Placed> ranges, Predicate<Slot> test) {
    return new RangeIndex<>(
        ranges.stream().filter(range -> test.test(range.slot())).toList(), Placed::devices);
  }
}
