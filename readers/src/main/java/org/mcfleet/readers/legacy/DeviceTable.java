package org.mcfleet.readers.legacy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Device;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.Imei;

/**
 * A hash table from fingerprints to devices that takes 40 to 48 bytes a row, so that a million fit
 * in a small heap beside a run. Once it is filled, any thread may read it.
 */
final class DeviceTable {
  /** A row is its key's two halves, then a TAC and a serial number, or a UUID's two halves. */
  private static final int ROW_LENGTH = 4;

  private static final int PAGE_ROWS = 1 << 10;

  // In pages, since growing one array would need room for it three times over.
  private final List<long[]> pages = new ArrayList<>();
  private final BitSet uuids = new BitSet();

  /** Each holds a row's number plus one, or 0. At least half are free. */
  private int[] slots = new int[2];

  private int size;

  boolean isEmpty() {
    return size == 0;
  }

  @Nullable Device get(Fingerprint key) {
    int row = slots[slotOf(key.high(), key.low())] - 1;
    if (row < 0) {
      return null;
    }
    return uuids.get(row)
        ? new Device.Uuid(new UUID(word(row, 2), word(row, 3)))
        : new Imei((int) word(row, 2), (int) word(row, 3));
  }

  /** Gives the device that the key already has, or else adds this one and gives null. */
  @Nullable Device putIfAbsent(Fingerprint key, Device device) {
    Device earlier = get(key);
    if (earlier != null) {
      return earlier;
    }
    if (device instanceof Imei imei) {
      append(key.high(), key.low(), imei.tac(), imei.serial());
    } else {
      UUID uuid = ((Device.Uuid) device).value();
      uuids.set(size);
      append(key.high(), key.low(), uuid.getMostSignificantBits(), uuid.getLeastSignificantBits());
    }
    return null;
  }

  private void append(long... row) {
    if (size % PAGE_ROWS == 0) {
      pages.add(new long[PAGE_ROWS * ROW_LENGTH]);
    }
    System.arraycopy(
        row, 0, pages.get(size / PAGE_ROWS), (size % PAGE_ROWS) * ROW_LENGTH, ROW_LENGTH);
    if (size == slots.length / 2) {
      slots = new int[2 * slots.length];
      for (int earlier = 0; earlier < size; earlier++) {
        index(earlier);
      }
    }
    index(size++);
  }

  private void index(int row) {
    slots[slotOf(word(row, 0), word(row, 1))] = row + 1;
  }

  /** The key's slot, or the free one where it belongs. */
  private int slotOf(long high, long low) {
    int mask = slots.length - 1;
    for (int slot = (int) low & mask; ; slot = (slot + 1) & mask) {
      int row = slots[slot] - 1;
      if (row < 0 || (word(row, 0) == high && word(row, 1) == low)) {
        return slot;
      }
    }
  }

  private long word(int row, int place) {
    return pages.get(row / PAGE_ROWS)[(row % PAGE_ROWS) * ROW_LENGTH + place];
  }
}
