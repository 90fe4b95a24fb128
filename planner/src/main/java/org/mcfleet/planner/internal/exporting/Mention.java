package org.mcfleet.planner.internal.exporting;

import java.util.List;
import org.mcfleet.model.RowCells;
import org.mcfleet.model.Uris;
import org.mcfleet.planner.sort.Packer;
import org.mcfleet.planner.sort.Unpacker;

/** What one thing in the store says of a user. Packed, they sort by user, and then by role. */
record Mention(String user, Role role, List<String> groups, RowCells cells) {
  private static final List<Role> ROLES = List.of(Role.values());

  /** Where it stands. Of two that fill one cell, the earlier has its way. */
  enum Role {
    /** A row of a fleet that is not being exported. */
    OTHER_FLEETS_ROW,
    ROW,
    /** A migrated or edited speech profile. */
    PROFILE,
    /** One of another service. */
    OTHER_PROFILE,
    /** A migrated or edited group's list. */
    MEMBER,
    /** A device's user. */
    HOLDER,
    /** Among another user's contacts. */
    CONTACT
  }

  byte[] pack() {
    Packer out = new Packer(128).key(Uris.folded(user)).constant(role);
    return out.text(user).texts(groups).text(cells.text()).toBytes();
  }

  static Mention unpack(byte[] packed) {
    Unpacker in = new Unpacker(packed);
    in.key();
    Role role = ROLES.get(in.integer());
    return new Mention(in.text(), role, in.texts(), RowCells.parse(in.text()));
  }
}
