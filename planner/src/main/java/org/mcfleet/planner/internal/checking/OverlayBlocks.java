package org.mcfleet.planner.internal.checking;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.mcfleet.model.Device;
import org.mcfleet.model.Position;
import org.mcfleet.model.Words;
import org.mcfleet.model.internal.ValueSources;
import org.mcfleet.planner.Intent;
import org.mcfleet.planner.internal.blocking.BlockProblem;
import org.mcfleet.planner.internal.staging.Proposal;
import org.mcfleet.store.Published;
import org.mcfleet.store.internal.blocks.BlockChanges;

/**
 * Works out which devices a run's overlays block, and which they let go. A row blocks even if it is
 * rejected, but only a sound row lifts a block, and a missing one never does, nor a missing joined
 * one.
 */
public final class OverlayBlocks {
  /** Every server holds the blocks in memory, and more than this is a fault in the export. */
  private static final int MOST = 20_000;

  private final Intent intent;
  private final RunProblems problems;
  private final Set<Device> standing;
  private final List<BlockChanges.Added> added = new ArrayList<>();
  private final List<String> lifted = new ArrayList<>();

  OverlayBlocks(Intent intent, Published published, RunProblems problems) {
    this.intent = intent;
    this.problems = problems;
    // With no settings there are no overlays to ask.
    this.standing = intent.hasSettingsFile() ? published.blockedByOverlays() : Set.of();
  }

  /** Takes what became of some devices. */
  void see(Decision decision) {
    Comparison comparison = decision.comparison();
    Proposal row = comparison.blocking;
    if (row != null) {
      block(comparison, row, requireNonNull(new ValueSources(row.cells).blockedBy()));
    } else if (!standing.isEmpty()
        && decision.accepted() != null
        && requireNonNull(decision.entry()).fleet().equals(intent.fleet())
        && DeviceComparison.of(comparison).devices() instanceof Device device
        && standing.contains(device)) {
      lift(device, decision.accepted());
    }
  }

  private void lift(Device device, Proposal row) {
    if (new ValueSources(row.cells).isUndecided()) {
      problems.warn(
          row.source,
          BlockProblem.BLOCK_KEPT.warning(
              Position.NOWHERE,
              "Device "
                  + device
                  + " stays blocked: the joined row that an overlay reads is missing.",
              "If the device has turned up, give it that row, or unblock it."));
    } else {
      lifted.add(device.instanceId());
    }
  }

  private void block(Comparison comparison, Proposal row, String overlay) {
    if (!(DeviceComparison.of(comparison).devices() instanceof Device device)) {
      problems.warn(
          row.source,
          BlockProblem.BLOCK_RANGE.warning(
              Position.NOWHERE,
              "Overlay "
                  + overlay
                  + " matches the "
                  + comparison.subject()
                  + ", which is not blocked: a block is for one device.",
              "Give each of those devices a row of its own."));
    } else if (!standing.contains(device)
        && standing.size() + added.size() <= MOST + lifted.size()) {
      added.add(
          new BlockChanges.Added(device.instanceId(), overlay, row.source.position().toString()));
      if (standing.size() + added.size() > MOST + lifted.size()) {
        problems.refuse(
            BlockProblem.TOO_MANY_BLOCKS.error(
                "With overlay "
                    + overlay
                    + ", more than "
                    + Words.count(MOST, "device")
                    + " would be blocked by overlays.",
                "Check its where, and the export."));
      }
    }
  }

  public BlockChanges changes() {
    return new BlockChanges(added, lifted);
  }
}
