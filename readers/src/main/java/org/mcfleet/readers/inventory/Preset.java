package org.mcfleet.readers.inventory;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DeviceSettings;
import org.mcfleet.model.DeviceSettings.Group;
import org.mcfleet.model.DeviceSettings.RelayedGroup;

/** The values that a row, a profile or the defaults give. Null inherits. */
record Preset(
    @Nullable List<Group> groups,
    @Nullable Integer n10,
    @Nullable Integer n4,
    @Nullable Integer n5,
    @Nullable Boolean ipv6,
    @Nullable Boolean relay,
    @Nullable List<RelayedGroup> relayedGroups) {
  private static final int DEFAULT_N10 = 2;
  private static final int DEFAULT_N4 = 3;
  private static final int DEFAULT_N5 = 5;

  static final Preset EMPTY = new Preset(null, null, null, null, null, null, null);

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
    return new DeviceSettings(
        requireNonNull(groups),
        n10 != null ? n10 : DEFAULT_N10,
        n4 != null ? n4 : DEFAULT_N4,
        n5 != null ? n5 : DEFAULT_N5,
        ipv6 != null && ipv6,
        relay != null && relay,
        relayedGroups != null ? relayedGroups : List.of());
  }
}
