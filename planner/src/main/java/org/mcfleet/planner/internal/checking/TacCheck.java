package org.mcfleet.planner.internal.checking;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Devices;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.RangeIndex;
import org.mcfleet.planner.Intent;
import org.mcfleet.planner.PlanProblem;
import org.mcfleet.planner.internal.staging.InputRecord;
import org.mcfleet.planner.internal.staging.Proposal;
import org.mcfleet.store.Entry;

/**
 * Checks one TAC: first its ranges, which are held in memory and checked against each other, and
 * then its devices one by one against the ranges.
 */
final class TacCheck {
  private final FleetCheck check;
  private final EntryRules rules;
  private final RunProblems problems;
  private final DeviceCheck.Listener listener;
  private final List<DeviceComparison> ranges;
  private final Map<Comparison, Decision> decisions = new HashMap<>();
  private final @Nullable Entry domainDefault;

  /** Ranges with a generated initial configuration, which the entries inside must not inherit. */
  private final RangeIndex<DeviceComparison> regional;

  private final RangeIndex<DeviceComparison> staying;
  private final RangeIndex<DeviceComparison> pruned;
  private final RangeIndex<DeviceComparison> changed;
  private final RangeIndex<DeviceComparison> remaining;
  private final CoveredSerials rejected = new CoveredSerials();

  TacCheck(
      FleetCheck check,
      List<DeviceComparison> ranges,
      @Nullable Entry domainDefault,
      DeviceCheck.Listener listener) {
    this.check = check;
    this.rules = check.rules;
    this.problems = check.problems;
    this.listener = listener;
    this.ranges = ranges;
    this.domainDefault = domainDefault;
    regional = index(ranges, TacCheck::isRegional);
    ranges.forEach(this::resolveIfCovered);
    staying = index(ranges, comparison -> comparison.published != null && !rules.goes(comparison));
    pruned = index(ranges, this::isPruned);
    boolean crossesSpared = rejectCrossings();

    ranges.forEach(range -> decisions.put(range.comparison(), decide(range)));
    Function<Comparison, Decision> outcome =
        comparison -> requireNonNull(decisions.get(comparison));
    changed = index(ranges, comparison -> outcome.apply(comparison).isChanged());
    remaining = index(ranges, comparison -> outcome.apply(comparison).remains());
    guardPrune(crossesSpared);
    ranges.forEach(range -> report(range, outcome.apply(range.comparison())));
  }

  void device(DeviceComparison device) {
    resolveIfCovered(device);
    Comparison comparison = device.comparison();
    Entry old = comparison.published;
    if (old != null && isPruned(comparison) && rejected.overlaps(device.devices())) {
      check.pruning.count(old, true, false);
      report(device, rules.keep(comparison, old));
      return;
    }
    report(device, decide(device));
    DeviceComparison holder =
        old == null && isRejected(comparison) ? pruned.around(device.devices()) : null;
    if (holder != null) {
      problems.spare(holder.comparison().key);
    }
  }

  private Decision decide(DeviceComparison placed) {
    Comparison comparison = placed.comparison();
    // A new entry inside a published range takes devices from it.
    DeviceComparison holder =
        comparison.first != null && comparison.published == null
            ? staying.around(placed.devices())
            : null;
    if (holder != null) {
      Entry held = requireNonNull(holder.comparison().published);
      rules.checkOwner(comparison, held);
      rules.checkWhole(comparison, held);
    }
    if (comparison.published == null
        && comparison.first != null
        && comparison.first.role == Proposal.Role.UNTERMINATED_ROW) {
      checkWholeAgainstPruned(placed);
    }
    return rules.decide(comparison);
  }

  private void checkWholeAgainstPruned(DeviceComparison row) {
    CoveredSerials covered = new CoveredSerials();
    covered.add(row.devices());
    for (DeviceComparison range : ranges) {
      if (isPruned(range.comparison()) && covered.overlaps(range.devices())) {
        rules.checkWhole(row.comparison(), requireNonNull(range.comparison().published));
      }
    }
  }

  /** Returns whether any of them crosses a range that a prune has had to spare. */
  private boolean rejectCrossings() {
    List<DeviceComparison> present =
        ranges.stream()
            .filter(
                range ->
                    isOffered(range.comparison())
                        || (range.comparison().published != null
                            && !rules.goes(range.comparison())))
            .toList();
    Map<DeviceComparison, DeviceComparison> crossed =
        Crossings.among(present, DeviceComparison::devices);
    for (DeviceComparison range : present) {
      DeviceComparison other = crossed.get(range);
      if (other != null && isOffered(range.comparison())) {
        rules.reject(range.comparison(), source -> crossing(range, other, source));
      }
    }
    return crossed.values().stream().anyMatch(other -> problems.isSpared(other.comparison().key));
  }

  private Problem crossing(DeviceComparison range, DeviceComparison other, InputRecord source) {
    Proposal proposal = other.comparison().proposal();
    String where =
        proposal != null
            ? "(" + proposal.source.seenFrom(source) + ")"
            : "(published, from " + requireNonNull(other.comparison().published).source() + ")";
    return PlanProblem.RANGES_CROSS.error(
        "The "
            + range.devices()
            + " crosses the "
            + other.devices()
            + " "
            + where
            + ": they share devices, and neither holds the other.",
        proposal != null
            ? "Change the ends, so that they are apart or one is inside the other."
            : check.intent.speaksFor(Intent.Topic.EDIT)
                ? "Change the ends, or delete that range first."
                : "Change the ends, or pass --prune if this range replaces that one.");
  }

  // Each spared range can reject the next and so spare another, a check each: spare all at once.
  private void guardPrune(boolean spareAll) {
    if (!check.pruning.isOn()) {
      return;
    }
    CoveredSerials input = new CoveredSerials();
    for (DeviceComparison range : ranges) {
      if (range.comparison().first != null) {
        input.add(range.devices());
      }
      if (isRejected(range.comparison())) {
        rejected.add(range.devices());
      }
    }
    for (DeviceComparison range : ranges) {
      if (isPruned(range.comparison()) && (spareAll || rejected.overlaps(range.devices()))) {
        problems.spare(range.comparison().key);
      } else if (isPruned(range.comparison()) && !input.overlaps(range.devices())) {
        check.pruning.takesLoneMaster(requireNonNull(range.comparison().published));
      }
    }
  }

  private void report(DeviceComparison placed, Decision decision) {
    Entry entry = placed.comparison().proposal() == null ? decision.entry() : null;
    DeviceComparison wider = entry != null ? changed.around(placed.devices()) : null;
    if (entry != null && wider != null && wider.comparison().first != null) {
      problems.warn(
          wider.comparison().first.source,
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
    check.fallBack(decision, () -> widerThan(placed.devices()));
    listener.decided(decision, remaining.around(placed.devices()) != null);
  }

  /** The narrowest entry around some devices that will have a document. */
  private @Nullable Entry widerThan(Devices devices) {
    for (DeviceComparison range = remaining.around(devices);
        range != null;
        range = remaining.around(range.devices())) {
      Entry entry = requireNonNull(decisions.get(range.comparison())).entry();
      if (entry != null && (entry.hasDocument() || entry.isWithheld())) {
        return entry.isWithheld() ? null : entry;
      }
    }
    return domainDefault;
  }

  private void resolveIfCovered(DeviceComparison placed) {
    Comparison comparison = placed.comparison();
    if (comparison.derived != null
        && comparison.derived.role == Proposal.Role.FOLLOWER_IF_COVERED) {
      boolean hasOtherOwn =
          comparison.published != null && comparison.published.origin() != Entry.Origin.GENERATED;
      boolean needed = !hasOtherOwn && regional.around(placed.devices()) != null;
      comparison.derived =
          comparison.derived.as(needed ? Proposal.Role.FOLLOWER : Proposal.Role.WITHDRAWN);
    }
  }

  private static boolean isRegional(Comparison comparison) {
    return comparison.derived != null
        ? comparison.derived.role == Proposal.Role.FOLLOWER
        : comparison.published != null && comparison.published.origin() == Entry.Origin.GENERATED;
  }

  private static boolean isOffered(Comparison comparison) {
    Proposal proposal = comparison.proposal();
    return proposal != null && proposal.role.offers();
  }

  private boolean isPruned(Comparison comparison) {
    return comparison.proposal() == null && rules.goes(comparison);
  }

  private boolean isRejected(Comparison comparison) {
    return comparison.first != null && problems.isRejected(comparison.first.source);
  }

  private static RangeIndex<DeviceComparison> index(
      List<DeviceComparison> ranges, Predicate<Comparison> test) {
    return new RangeIndex<>(
        ranges.stream().filter(range -> test.test(range.comparison())).toList(),
        DeviceComparison::devices);
  }
}
