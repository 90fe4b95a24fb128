package org.mcfleet.readers.inventory;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Device;
import org.mcfleet.model.DeviceSettings;
import org.mcfleet.model.DeviceSettings.Group;
import org.mcfleet.model.Devices;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.InventoryEntry;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Settings;
import org.mcfleet.model.Subject;
import org.mcfleet.model.internal.ValueSources;
import org.mcfleet.readers.inventory.Conditions.Candidate;
import org.mcfleet.readers.inventory.Layout.GroupColumns;
import org.mcfleet.readers.inventory.internal.ResolvedRow;
import org.mcfleet.readers.table.internal.Identities;

/**
 * Makes an entry of a row. An overlay beats a cell, which beats its profile, which beats the
 * defaults. Thread-safe.
 */
final class Entries {
  private final DeviceCells deviceCells;
  private final Addresses addresses;
  private final GroupCells groupCells;
  private final Profiles profiles;
  private final Overlays overlays;

  Entries(Settings settings, InventoryOptions options) {
    deviceCells = new DeviceCells(options.spareDigit());
    addresses = new Addresses(settings.domain());
    groupCells = new GroupCells(settings);
    profiles = new Profiles(settings, options.profile(), groupCells);
    overlays = new Overlays(settings, options, groupCells);
  }

  /** What a row for these devices is about. Their other documents follow from it. */
  static Subject subjectOf(Devices devices) {
    return new Subject.ForDevices(DocumentKind.UE_CONFIG, devices);
  }

  List<Problem> settingsProblems() {
    return Stream.concat(profiles.problems().stream(), overlays.problems().stream()).toList();
  }

  Overlays overlays() {
    return overlays;
  }

  ResolvedRow of(InventoryRow row, RowFindings findings) {
    Devices devices = deviceCells.read(row, findings);
    String user = user(row, devices, findings);
    String nameCell = row.cell(Column.NAME);
    String name =
        nameCell.isEmpty() ? null : FreeText.read(nameCell, Column.NAME.label(), findings);
    Profile profile = profiles.of(row.cell(Column.PROFILE), findings);
    Preset own = Preset.read(groups(row, findings), row::cell, groupCells, findings);
    Preset values = profile == null ? own : own.over(profile.preset());
    if (profile != null && values.groups() == null) {
      findings.error(
          InventoryProblem.GROUP_MISSING,
          Column.GROUPS.label(),
          "This row has no group, and a device needs at least one.",
          "Give it groups such as dispatch=7, a profile (or --profile), or groups under defaults in the settings.");
    }
    ValueSources sources = profile == null ? ValueSources.NONE : profile.sourcesUnder(own);
    if (devices != null && !row.layout().overlays().isEmpty()) {
      Candidate candidate =
          new Candidate(
              row, findings, devices, user, profile == null ? null : profile.name(), values);
      List<OverlayChange> changes = Overlays.applying(row.layout().overlays(), candidate);
      for (OverlayChange change : changes) {
        sources = sources.and(change.sources());
      }
      if (Overlays.leaveUndecided(row.layout().overlays(), row)) {
        sources = sources.undecided();
      }
      values = findings.errors() > 0 ? values : Overlays.apply(changes, values, findings);
    }
    if (devices == null || profile == null || findings.errors() > 0) {
      return new ResolvedRow(findings.outcome(null, devices), sources);
    }
    DeviceSettings settings = values.complete();
    if (!settings.relay() && !settings.relayedGroups().isEmpty()) {
      findings.warning(
          InventoryProblem.RELAY_OFF,
          Column.RELAY_GROUPS.label(),
          "There are relayed groups, but relay is false, so nothing is relayed.",
          "Set relay to true, or remove the relayed groups.");
    }
    InventoryEntry entry = new InventoryEntry(devices, user, name, profile.name(), settings);
    return new ResolvedRow(findings.outcome(entry, devices), row.withJoinedLines(sources));
  }

  private @Nullable String user(InventoryRow row, @Nullable Devices devices, RowFindings findings) {
    String cell = row.cell(Column.USER);
    if (cell.isEmpty()) {
      return null;
    }
    if (devices != null && !(devices instanceof Device)) {
      findings.error(
          InventoryProblem.USER_ON_RANGE,
          Column.USER.label(),
          Problem.quote(cell) + " cannot be the user of a whole " + devices + ".",
          "Leave it empty for pooled devices, or give the user's device a row of its own.");
      return null;
    }
    return addresses.user(Identities.restored(cell, row::hasDecimalsAlone), findings);
  }

  /** The row's own groups: null if it gives none, and incomplete if there was an error. */
  private @Nullable List<Group> groups(InventoryRow row, RowFindings findings) {
    if (row.layout().groupColumns().isEmpty()) {
      return groupCells.prioritised(row.cell(Column.GROUPS), findings);
    }
    List<Group> groups = new ArrayList<>();
    boolean given = false;
    for (GroupColumns columns : row.layout().groupColumns()) {
      String group = row.cell(columns.group());
      String priority = row.cell(columns.priority());
      given |= !group.isEmpty() || !priority.isEmpty();
      if (findings.isRefused(columns.priorityField())) {
        continue;
      }
      if (!group.isEmpty()) {
        groupCells.add(group, priority, row::hasDecimalsAlone, columns.field(), groups, findings);
      } else if (!priority.isEmpty()) {
        findings.error(
            InventoryProblem.GROUP_MISSING,
            columns.field(),
            "It is empty, but its priority is " + Problem.quote(priority) + ".",
            "Fill in the group, or empty the priority.");
      }
    }
    return given ? groupCells.checked(groups, findings) : null;
  }
}
