package org.mcfleet.planner.internal.checking;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Overlay;
import org.mcfleet.model.Position;
import org.mcfleet.model.RowCells;
import org.mcfleet.model.Words;
import org.mcfleet.model.internal.ValueSources;
import org.mcfleet.planner.Intent;
import org.mcfleet.planner.PlanProblem;
import org.mcfleet.planner.internal.explaining.OverlayState;
import org.mcfleet.planner.internal.explaining.OverlayState.Phase;
import org.mcfleet.planner.internal.staging.InputRecord;
import org.mcfleet.planner.internal.staging.Proposal;
import org.mcfleet.store.Entry;

/**
 * Counts the entries that each overlay lies over, before and after a run. The entries themselves
 * say so, which is why the count is right after a rollback, a resume or a change of the settings.
 */
public final class OverlayTally {
  private static final int MOST_REMEMBERED = 1 << 12;

  private final Intent intent;
  private final RunProblems problems;
  private final Map<String, Count> counts = new LinkedHashMap<>();
  private final Map<RowCells, List<Count>> known = new HashMap<>();

  private static final class Count {
    @Nullable Overlay overlay;
    long rows;
    long before;
    long after;
  }

  OverlayTally(Intent intent, RunProblems problems) {
    this.intent = intent;
    this.problems = problems;
    intent.settings().overlays().forEach(overlay -> named(overlay.name()).overlay = overlay);
  }

  /** Takes what became of some devices. */
  void see(Decision devices) {
    Proposal row = devices.comparison().first;
    of(row == null ? RowCells.NONE : row.cells).forEach(count -> count.rows++);
    of(ownCells(devices.comparison().published)).forEach(count -> count.before++);
    of(ownCells(devices.entry())).forEach(count -> count.after++);
  }

  /** Says where each overlay stands, and warns of those that miss their mark. */
  public List<OverlayState> review(Instant time) {
    List<OverlayState> states = new ArrayList<>();
    counts.forEach(
        (name, count) -> {
          Overlay overlay = count.overlay;
          if (overlay == null || !overlay.isInForce(time)) {
            warnIfLingering(name, count);
          } else if (count.rows == 0 && overlay.percent() > 0) {
            warnOfNoRow(overlay);
          }
          states.add(
              new OverlayState(name, overlay, phase(count, time), count.before, count.after));
        });
    return states;
  }

  private Phase phase(Count count, Instant time) {
    Overlay overlay = count.overlay;
    if (overlay != null && overlay.isInForce(time)) {
      return count.before == 0 && count.after > 0 ? Phase.BEGUN : Phase.ACTIVE;
    } else if (overlay != null && !overlay.hasBegun(time)) {
      return Phase.WAITING;
    }
    boolean isEnding = count.after == 0 || intent.hasSettingsFile();
    return count.after < count.before && isEnding ? Phase.ENDED : Phase.OVER;
  }

  private void warnOfNoRow(Overlay overlay) {
    boolean isShare = overlay.percent() < 100;
    problems.warn(
        InputRecord.RUN,
        PlanProblem.OVERLAY_UNUSED.warning(
            overlay.position(),
            "Overlay " + overlay.name() + " matches no row.",
            "Check its where" + (isShare ? ", and whether its percent is too small." : ".")));
  }

  private void warnIfLingering(String name, Count count) {
    if (count.after > 0 && intent.hasSettingsFile()) {
      problems.warn(
          InputRecord.RUN,
          PlanProblem.OVERLAY_LINGERS.warning(
              count.overlay == null ? Position.NOWHERE : count.overlay.position(),
              "Overlay %s is not in force, but still lies over %s of the fleet's entries, whose rows are missing or rejected."
                  .formatted(name, Words.number(count.after)),
              "Provision those rows, or prune them."));
    }
  }

  private RowCells ownCells(@Nullable Entry entry) {
    return entry != null && entry.fleet().equals(intent.fleet()) ? entry.cells() : RowCells.NONE;
  }

  private List<Count> of(RowCells cells) {
    ValueSources sources = new ValueSources(cells);
    if (!sources.mayHaveOverlays()) {
      return List.of();
    } else if (known.size() == MOST_REMEMBERED) {
      known.clear();
    }
    return known.computeIfAbsent(
        sources.withoutLines(), absent -> sources.overlays().stream().map(this::named).toList());
  }

  private Count named(String name) {
    return counts.computeIfAbsent(name, absent -> new Count());
  }
}
