package org.mcfleet.planner.internal.checking;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Subject;
import org.mcfleet.planner.internal.drafts.Drafts;
import org.mcfleet.planner.internal.staging.InputRecord;
import org.mcfleet.planner.sort.Packer;
import org.mcfleet.planner.sort.Peeking;
import org.mcfleet.planner.sort.Pipeline;
import org.mcfleet.planner.sort.Unpacker;
import org.mcfleet.store.SubjectKey;

/** Everyone who has a row or a device, with both. It merges the two, which are sorted by user. */
final class Holders implements Cursor<Holders.Holder> {
  private static final int USER_BYTES = 600;

  private final Peeking<User> users;
  private final Peeking<Device> devices;
  private final BiConsumer<Holder, Device> listener;

  /**
   * A device that has a user. Packed, these sort by user and then by device.
   *
   * @param user the key that the user's row has or would have
   * @param groups URIs, one a line
   * @param source the record that gives it to the run's fleet, or else the run
   * @param isRejected whether it stays as it is published only because its record is rejected
   */
  record Device(
      String user,
      String key,
      String fleet,
      String groups,
      InputRecord source,
      boolean isRejected) {
    static Device unpack(byte[] packed) {
      Unpacker in = new Unpacker(packed);
      return new Device(
          in.key(), in.key(), in.text(), in.text(), InputRecord.unpack(in), in.flag());
    }

    byte[] pack() {
      Packer out = new Packer(160 + groups.length()).key(user).key(key).text(fleet).text(groups);
      return source.pack(out).flag(isRejected).toBytes();
    }

    Subject subject() {
      return SubjectKey.parse(key);
    }
  }

  /** One user. */
  static final class Holder {
    final String key;
    final String uri;

    /** Null if neither the input nor the store has a row for them. */
    final @Nullable User listed;

    /** The row's, the role's, each device's in turn, and last the emergency group. */
    final Set<String> groups = new LinkedHashSet<>();

    /** The fleets of their row and their devices. It is empty if they have neither. */
    final SortedSet<String> fleets = new TreeSet<>();

    private Holder(String key, @Nullable User listed) {
      this.key = key;
      this.uri = listed != null ? listed.row().uri() : ((Subject.Row) SubjectKey.parse(key)).uri();
      this.listed = listed;
    }

    /** The user, if the store will hold their row. */
    @Nullable User user() {
      return listed != null && listed.fate() == User.Fate.KEPT ? listed : null;
    }
  }

  /** The listener hears of each device, before its holder is complete. */
  Holders(Cursor<byte[]> users, Cursor<byte[]> devices, BiConsumer<Holder, Device> listener) {
    this.users = new Peeking<>(Pipeline.readAhead(users.map(User::unpack), user -> USER_BYTES));
    this.devices =
        new Peeking<>(Pipeline.readAhead(devices, packed -> packed.length).map(Device::unpack));
    this.listener = listener;
  }

  @Override
  public @Nullable Holder next() {
    Device first = devices.peek();
    User listed = users.nextIf(user -> first == null || user.key().compareTo(first.user()) <= 0);
    String key = listed != null ? listed.key() : first != null ? first.user() : null;
    if (key == null) {
      return null;
    }
    Holder holder = new Holder(key, listed);
    User user = holder.user();
    if (user != null) {
      holder.fleets.add(user.fleet());
      holder.groups.addAll(user.row().groups());
    }
    Predicate<Device> isTheirs = device -> device.user().equals(key);
    for (Device device = devices.nextIf(isTheirs);
        device != null;
        device = devices.nextIf(isTheirs)) {
      holder.fleets.add(device.fleet());
      holder.groups.addAll(Drafts.lines(device.groups()));
      listener.accept(holder, device);
    }
    if (user != null && !user.row().emergencyGroup().isEmpty()) {
      holder.groups.add(user.row().emergencyGroup());
    }
    return holder;
  }

  @Override
  public void close() {
    try (devices) {
      users.close();
    }
  }
}
