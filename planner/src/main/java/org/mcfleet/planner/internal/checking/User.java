package org.mcfleet.planner.internal.checking;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.mcfleet.model.internal.UserRow;
import org.mcfleet.planner.internal.drafts.PackedDetails;
import org.mcfleet.planner.internal.staging.InputRecord;
import org.mcfleet.planner.sort.Packer;
import org.mcfleet.planner.sort.Unpacker;

/**
 * A user whom the input or the store has a row for.
 *
 * @param key that of the row
 * @param source the record that gives the row, or else the run
 * @param row with the role's groups and emergency group laid under its own
 */
record User(String key, Fate fate, String fleet, InputRecord source, UserRow row) {
  private static final Fate[] FATES = Fate.values();

  /** What becomes of the row. */
  enum Fate {
    KEPT,
    REMOVED,
    /** The store has none, and the input's is rejected. */
    REJECTED
  }

  static User without(String key, String uri, Fate fate, String fleet) {
    UserRow empty = new UserRow(uri, "", "", List.of(), "", List.of(), null, List.of(), Set.of());
    return new User(key, fate, fleet, InputRecord.RUN, empty);
  }

  static User unpack(byte[] packed) {
    Unpacker in = new Unpacker(packed);
    return new User(
        in.text(),
        FATES[in.integer()],
        in.text(),
        InputRecord.unpack(in),
        new UserRow(
            in.text(),
            in.text(),
            in.text(),
            in.texts(),
            in.text(),
            in.texts(),
            in.flag() ? Boolean.valueOf(in.flag()) : null,
            in.texts(),
            PackedDetails.services(in)));
  }

  /** The row's groups, and its emergency group. */
  List<String> allGroups() {
    return row.emergencyGroup().isEmpty()
        ? row.groups()
        : Stream.concat(row.groups().stream(), Stream.of(row.emergencyGroup())).toList();
  }

  byte[] pack() {
    Packer out = source.pack(new Packer(320).text(key).constant(fate).text(fleet));
    out.text(row.uri()).text(row.name()).text(row.role()).texts(row.groups());
    out.text(row.emergencyGroup()).texts(row.contacts()).flag(row.enabled() != null);
    if (row.enabled() != null) {
      out.flag(row.enabled());
    }
    return PackedDetails.pack(out.texts(row.functionalAliases()), row.services()).toBytes();
  }
}
