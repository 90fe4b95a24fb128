package org.mcfleet.planner.internal.loading;

import org.jspecify.annotations.Nullable;
import org.mcfleet.model.RowCells;
import org.mcfleet.planner.sort.Packer;
import org.mcfleet.planner.sort.Unpacker;
import org.mcfleet.store.Changes;
import org.mcfleet.store.Entry;

/** An entry that is retired, added, or both, as bytes. */
public final class EntryChange {
  private EntryChange() {}

  public static byte[] pack(String key, boolean retires, @Nullable Entry added) {
    Packer out = new Packer(448).text(key).flag(retires).flag(added != null);
    if (added != null) {
      out.text(added.path())
          .fingerprint(added.fingerprint())
          .text(added.fleet())
          .text(added.origin().name());
      out.flag(added.shared())
          .optionalText(added.user())
          .text(added.groups())
          .optionalText(added.namedProfile());
      out.text(added.source()).text(added.cells().text());
    }
    return out.toBytes();
  }

  public static String keyOf(byte[] packed) {
    return new Unpacker(packed).text();
  }

  /** The entry that a change adds, if it adds one. */
  public static @Nullable Entry addedBy(byte[] packed) {
    Changes changes = Changes.empty();
    unpackInto(changes, packed);
    return changes.entries().isEmpty() ? null : changes.entries().get(0);
  }

  public static void unpackInto(Changes changes, byte[] packed) {
    Unpacker in = new Unpacker(packed);
    String key = in.text();
    if (in.flag()) {
      changes.retiredKeys().add(key);
    }
    if (in.flag()) {
      changes
          .entries()
          .add(
              new Entry(
                  key,
                  in.text(),
                  in.fingerprint(),
                  in.text(),
                  Entry.Origin.valueOf(in.text()),
                  in.flag(),
                  in.optionalText(),
                  in.text(),
                  in.optionalText(),
                  in.text(),
                  RowCells.parse(in.text())));
    }
  }
}
