package org.mcfleet.readers.inventory;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.mcfleet.model.Overlay;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Settings;
import org.mcfleet.model.Words;
import org.mcfleet.readers.inventory.Conditions.Candidate;
import org.mcfleet.readers.table.Header;
import org.mcfleet.readers.table.TableHints;

/** The settings' overlays, read as an inventory's cells are. Thread-safe. */
final class Overlays {
  private final List<OverlayChange> changes = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();
  private final Conditions conditions;

  /** An overlay that is in force, with its conditions as tests of one table's rows. */
  record Rule(OverlayChange change, List<Conditions.Test> where) {
    private boolean appliesTo(Candidate row) {
      for (Conditions.Test condition : where) {
        if (!condition.holds().test(row)) {
          return false;
        }
      }
      return change.overlay().picks(row.devices());
    }
  }

  Overlays(Settings settings, InventoryOptions options, GroupCells groupCells) {
    conditions = new Conditions(settings, groupCells.names(), options);
    settings
        .overlays()
        .forEach(overlay -> changes.add(OverlayChange.read(overlay, groupCells, problems)));
  }

  /** What is wrong with the settings, or worth a look, each with its line. */
  List<Problem> problems() {
    return problems;
  }

  List<OverlayChange> changes() {
    return changes;
  }

  /** The hints, such that another system's column which an overlay reads draws no remark. */
  TableHints addTo(TableHints hints) {
    InventoryVocabulary vocabulary = new InventoryVocabulary();
    List<String> mapped = hints.headers().values().stream().map(Conditions::identity).toList();
    List<String> foreign = new ArrayList<>();
    for (OverlayChange change : changes) {
      for (Overlay.Condition condition : change.overlay().where()) {
        String key = Conditions.identity(condition.column());
        if (vocabulary.columnOf(key) == null && !mapped.contains(key)) {
          foreign.add(condition.column());
        }
      }
    }
    return hints.matching(foreign);
  }

  /**
   * Those in force at a time, for a table. It fails if the table lacks a column that one of them
   * reads, or that one will read when it begins.
   */
  List<Rule> inForce(Header header, Instant time) {
    List<Rule> rules = new ArrayList<>();
    for (OverlayChange change : changes) {
      Overlay overlay = change.overlay();
      if (!overlay.hasEnded(time)) {
        List<Conditions.Test> where =
            overlay.where().stream().map(each -> conditions.test(overlay, each, header)).toList();
        if (overlay.hasBegun(time)) {
          rules.add(new Rule(change, where));
        }
      }
    }
    return List.copyOf(rules);
  }

  /** The changes that apply to a row. None of them bears on whether a later one does. */
  static List<OverlayChange> applying(List<Rule> rules, Candidate row) {
    List<OverlayChange> applying = new ArrayList<>(2);
    for (Rule rule : rules) {
      if (rule.appliesTo(row)) {
        applying.add(rule.change());
      }
    }
    return applying;
  }

  /** Whether an overlay that blocks reads a cell of a joined row that is not there. */
  static boolean leaveUndecided(List<Rule> rules, InventoryRow row) {
    for (Rule rule : rules) {
      if (rule.change().overlay().blocks()
          && rule.where().stream()
              .anyMatch(test -> test.place() >= 0 && row.lacksPartnerFor(test.place()))) {
        return true;
      }
    }
    return false;
  }

  /** A sound row's values under some changes, which may put the row at fault. */
  static Preset apply(List<OverlayChange> changes, Preset values, RowFindings findings) {
    Preset changed = values;
    for (OverlayChange change : changes) {
      changed = change.over(changed);
    }
    int groups = requireNonNull(changed.groups()).size();
    if (groups == 0) {
      findings.error(
          InventoryProblem.GROUP_MISSING,
          Column.GROUPS.label(),
          "Under " + named(changes) + " this row has no group, and a device needs at least one.",
          "Give the overlay add-groups too, or leave this row out of its where.");
    } else if (groups > GroupCells.MOST_GROUPS) {
      findings.error(
          InventoryProblem.GROUP_LIMIT,
          Column.GROUPS.label(),
          "Under %s this row has more than %s."
              .formatted(named(changes), Words.count(GroupCells.MOST_GROUPS, "group")),
          "Give the device fewer.");
    }
    return changed;
  }

  private static String named(List<OverlayChange> changes) {
    return (changes.size() == 1 ? "overlay " : "overlays ")
        + String.join(", ", changes.stream().map(change -> change.overlay().name()).toList());
  }
}
