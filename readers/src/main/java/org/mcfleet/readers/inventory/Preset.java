package org.mcfleet.readers.inventory;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DeviceSettings;
import org.mcfleet.model.DeviceSettings.Group;
import org.mcfleet.model.DeviceSettings.RelayedGroup;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Settings;
import org.mcfleet.model.internal.ValueSources;
import org.mcfleet.readers.table.Cells;

/** The values that a row, a profile or the defaults give. Null inherits. */
record Preset(
    @Nullable List<Group> groups,
    @Nullable Integer n10,
    @Nullable Integer n4,
    @Nullable Integer n5,
    @Nullable Boolean ipv6,
    @Nullable Boolean relay,
    @Nullable List<RelayedGroup> relayedGroups) {

  static final Preset EMPTY = new Preset(null, null, null, null, null, null, null);

  /** What a device has where nothing says otherwise. */
  static final Preset BUILT_IN = new Preset(null, 2, 3, 5, false, false, List.of());

  static Preset ofGroups(List<Group> groups) {
    return new Preset(groups, null, null, null, null, null, null);
  }

  /** Reads cells of the settings, and adds what is wrong with them to the problems. */
  static Preset ofSettings(
      Map<String, Settings.Value> cells,
      Function<Position, RowFindings> findingsAt,
      GroupCells groupCells,
      List<Problem> problems) {
    Preset preset = EMPTY;
    for (Map.Entry<String, Settings.Value> cell : cells.entrySet()) {
      RowFindings findings = findingsAt.apply(cell.getValue().position());
      String text = Cells.trim(cell.getValue().text());
      Function<Column, String> one = column -> column.label().equals(cell.getKey()) ? text : "";
      List<Group> given = groupCells.prioritised(one.apply(Column.GROUPS), findings);
      preset = read(given, one, groupCells, findings).over(preset);
      problems.addAll(findings.problems());
    }
    return preset;
  }

  /** Reads the cells that follow the groups. */
  static Preset read(
      @Nullable List<Group> groups,
      Function<Column, String> cells,
      GroupCells groupCells,
      RowFindings findings) {
    return new Preset(
        groups,
        Scalars.count(cells.apply(Column.N10), Column.N10, DeviceSettings.HIGHEST_N10, findings),
        Scalars.count(cells.apply(Column.N4), Column.N4, Scalars.LARGEST, findings),
        Scalars.count(cells.apply(Column.N5), Column.N5, Scalars.LARGEST, findings),
        Scalars.flag(cells.apply(Column.IPV6), Column.IPV6, findings),
        Scalars.flag(cells.apply(Column.RELAY), Column.RELAY, findings),
        groupCells.relayed(cells.apply(Column.RELAY_GROUPS), findings));
  }

  /** A bit for each value that it gives, in the order of {@link ValueSources#COLUMNS}. */
  int given() {
    return (groups == null ? 0 : 1)
        | (n10 == null ? 0 : 1 << 1)
        | (n4 == null ? 0 : 1 << 2)
        | (n5 == null ? 0 : 1 << 3)
        | (ipv6 == null ? 0 : 1 << 4)
        | (relay == null ? 0 : 1 << 5)
        | (relayedGroups == null ? 0 : 1 << 6);
  }

  /** These values, and the other's where these are absent. */
  Preset over(Preset other) {
    return new Preset(
        groups != null ? groups : other.groups,
        n10 != null ? n10 : other.n10,
        n4 != null ? n4 : other.n4,
        n5 != null ? n5 : other.n5,
        ipv6 != null ? ipv6 : other.ipv6,
        relay != null ? relay : other.relay,
        relayedGroups != null ? relayedGroups : other.relayedGroups);
  }

  /** With the built-in defaults for what is still absent. There must be groups. */
  DeviceSettings complete() {
    Preset all = over(BUILT_IN);
    return new DeviceSettings(
        requireNonNull(all.groups),
        requireNonNull(all.n10),
        requireNonNull(all.n4),
        requireNonNull(all.n5),
        requireNonNull(all.ipv6),
        requireNonNull(all.relay),
        requireNonNull(all.relayedGroups));
  }
}
