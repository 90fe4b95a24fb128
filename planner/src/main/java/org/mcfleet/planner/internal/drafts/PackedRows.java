package org.mcfleet.planner.internal.drafts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DeviceSettings;
import org.mcfleet.model.Devices;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Imei;
import org.mcfleet.model.InventoryEntry;
import org.mcfleet.model.Subject;
import org.mcfleet.planner.sort.Packer;
import org.mcfleet.planner.sort.Unpacker;
import org.mcfleet.store.SubjectKey;

/**
 * The part of a packed draft that only an inventory row has. Its user and groups are in the head.
 */
final class PackedRows {
  private static final int SLOTS = 1024;
  private static final int LONGEST_KEPT = 2048;

  /**
   * A fleet has many devices and few distinct settings, so the latest are kept as they came out.
   */
  private static final AtomicReferenceArray<@Nullable Unpacked> RECENT =
      new AtomicReferenceArray<>(SLOTS);

  private static final class Unpacked {
    final String groups;
    final byte[] rest;
    final DeviceSettings settings;

    Unpacked(String groups, byte[] rest) {
      this.groups = groups;
      this.rest = rest;
      this.settings = settings(groups, new Unpacker(rest));
    }
  }

  private PackedRows() {}

  static String groupLines(DeviceSettings settings) {
    String[] uris = new String[settings.groups().size()];
    Arrays.setAll(uris, i -> settings.groups().get(i).uri());
    return String.join("\n", uris);
  }

  static void pack(Packer out, InventoryEntry row) {
    if (row.devices() instanceof Imei imei) {
      out.flag(true).number(imei.tac()).number(imei.serial());
    } else {
      out.flag(false).text(SubjectKey.of(new Subject.ForDevices(Draft.Row.KIND, row.devices())));
    }
    DeviceSettings settings = row.settings();
    Packer rest = new Packer(32);
    settings.groups().forEach(group -> rest.number(group.priority()));
    rest.number(settings.n10()).number(settings.n4()).number(settings.n5());
    rest.flag(settings.ipv6()).flag(settings.relay()).number(settings.relayedGroups().size());
    settings.relayedGroups().forEach(group -> rest.text(group.uri()).text(group.code()));
    out.optionalText(row.name()).optionalText(row.profile()).bytes(rest.toBytes());
    out.number(row.groupServices().size());
    row.groupServices().forEach((uri, services) -> PackedDetails.pack(out.text(uri), services));
    out.flag(!row.groupServices().isEmpty());
  }

  /** Whether a groups table limits the services of any of a packed row's groups. */
  static boolean namesServices(byte[] row) {
    return row[row.length - 1] != 0;
  }

  static Devices devices(Unpacker in) {
    return in.flag()
        ? new Imei(in.integer(), in.integer())
        : ((Subject.ForDevices) SubjectKey.parse(in.text())).devices();
  }

  static InventoryEntry unpack(Unpacker in, @Nullable String user, String groups) {
    return new InventoryEntry(
        devices(in),
        user,
        in.optionalText(),
        in.optionalText(),
        recent(groups, in.bytes()),
        groupServices(in));
  }

  private static Map<String, Set<DocumentKind.Service>> groupServices(Unpacker in) {
    int count = in.integer();
    Map<String, Set<DocumentKind.Service>> all = count == 0 ? Map.of() : new TreeMap<>();
    for (int i = 0; i < count; i++) {
      all.put(in.text(), PackedDetails.services(in));
    }
    return all;
  }

  private static DeviceSettings recent(String groups, byte[] rest) {
    int hash = groups.hashCode() * 31 + Arrays.hashCode(rest);
    int slot = (hash ^ (hash >>> 16)) & (SLOTS - 1);
    Unpacked known = RECENT.get(slot);
    if (known == null || !known.groups.equals(groups) || !Arrays.equals(known.rest, rest)) {
      known = new Unpacked(groups, rest);
      if (groups.length() + rest.length <= LONGEST_KEPT) {
        RECENT.lazySet(slot, known);
      }
    }
    return known.settings;
  }

  private static DeviceSettings settings(String groups, Unpacker in) {
    List<DeviceSettings.Group> prioritised = new ArrayList<>();
    for (String uri : Drafts.lines(groups)) {
      prioritised.add(new DeviceSettings.Group(uri, in.integer()));
    }
    return new DeviceSettings(
        prioritised,
        in.integer(),
        in.integer(),
        in.integer(),
        in.flag(),
        in.flag(),
        in.list(group -> new DeviceSettings.RelayedGroup(group.text(), group.text())));
  }
}
