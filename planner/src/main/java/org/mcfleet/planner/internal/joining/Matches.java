package org.mcfleet.planner.internal.joining;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.mcfleet.planner.Verdict;
import org.mcfleet.planner.internal.staging.Verdicts;
import org.mcfleet.planner.sort.Packer;
import org.mcfleet.planner.sort.Peeking;
import org.mcfleet.planner.sort.Scratch;
import org.mcfleet.planner.sort.Sorter;
import org.mcfleet.planner.sort.Unpacker;

/**
 * Which row of a joined table goes with which of the inventory's. Both sides come sorted by key,
 * and the matches are sorted back into the inventory's order, so that its rows never are.
 */
final class Matches {
  private final PartnerRows table;
  private final Sorter inInventoryOrder;
  private final Sorter strays;
  private final Unmatched unmatched = new Unmatched();
  private boolean anyStray;

  /** One pass over the matches, asked about the inventory's rows in their order. */
  final class Walk implements AutoCloseable {
    private final Cursor<byte[]> sorted = inInventoryOrder.sorted();
    private byte @Nullable [] ahead;
    private int aheadOrdinal = -1;

    /** The row's partner, and then another if its key has two different rows. */
    List<Partner> of(int ordinal) {
      while (aheadOrdinal < ordinal) {
        ahead = sorted.next();
        aheadOrdinal = ahead == null ? Integer.MAX_VALUE : new Unpacker(ahead).ordinal();
      }
      if (ahead == null || aheadOrdinal > ordinal) {
        return List.of();
      }
      Unpacker match = new Unpacker(ahead);
      match.ordinal();
      return match.list(in -> table.unpack(in.bytes()));
    }

    @Override
    public void close() {
      sorted.close();
    }
  }

  /**
   * Merges the two sides.
   *
   * @param ours the key and ordinal of each of the inventory's rows that has a key
   * @param theirs the table's packed rows
   * @param same whether two rows with one key say the same
   */
  Matches(
      Sorter ours,
      Sorter theirs,
      PartnerRows table,
      BiPredicate<Partner, Partner> same,
      Scratch scratch) {
    this.table = table;
    inInventoryOrder = new Sorter(scratch);
    strays = new Sorter(scratch);
    try (Peeking<byte[]> rows = new Peeking<>(ours.sorted());
        Peeking<byte[]> partners = new Peeking<>(theirs.sorted())) {
      for (byte[] first = partners.next(); first != null; first = partners.next()) {
        match(first, partners, rows, same);
      }
    }
  }

  /** Takes all of both sides that has this partner's key. */
  private void match(
      byte[] first,
      Peeking<byte[]> partners,
      Peeking<byte[]> rows,
      BiPredicate<Partner, Partner> same) {
    int keyLength = keyLength(first);
    byte[] row = rows.peek();
    for (; row != null && compareKeys(row, first, keyLength) < 0; row = rows.peek()) {
      rows.next();
    }
    if (row == null || compareKeys(row, first, keyLength) > 0) {
      passOver(table.unpack(first));
      return;
    }
    byte[] rival = null;
    for (byte[] other; (other = nextWithKey(partners, first, keyLength)) != null; ) {
      if (rival == null && !same.test(table.unpack(first), table.unpack(other))) {
        rival = other;
      }
    }
    while ((row = nextWithKey(rows, first, keyLength)) != null) {
      Unpacker in = new Unpacker(row);
      in.key();
      Packer out = new Packer(first.length + 8).ordinal(in.ordinal());
      out.number(rival == null ? 1 : 2).bytes(first);
      inInventoryOrder.add((rival == null ? out : out.bytes(rival)).toBytes());
    }
  }

  private void passOver(Partner partner) {
    if (partner.inDoubt()) {
      strays.add(Verdicts.pack(partner.verdict()));
      anyStray = true;
    } else {
      unmatched.add(partner.ordinal(), partner.position(), partner.key());
    }
  }

  private static byte @Nullable [] nextWithKey(Peeking<byte[]> side, byte[] keyed, int keyLength) {
    byte[] next = side.peek();
    return next != null && compareKeys(next, keyed, keyLength) == 0 ? side.next() : null;
  }

  private static int compareKeys(byte[] record, byte[] keyed, int keyLength) {
    return Arrays.compareUnsigned(
        record, 0, Math.min(record.length, keyLength), keyed, 0, keyLength);
  }

  /** With the zero that ends it. */
  private static int keyLength(byte[] record) {
    int length = 0;
    while (record[length] != 0) {
      length++;
    }
    return length + 1;
  }

  Walk walk() {
    return new Walk();
  }

  PartnerRows table() {
    return table;
  }

  /** The table's sound rows that match nothing. */
  Unmatched unmatched() {
    return unmatched;
  }

  /** The table's rows that match nothing and may have been meant to, in its order. */
  Cursor<Verdict> strays() {
    return strays.sorted().map(Verdicts::unpack);
  }

  boolean anyStray() {
    return anyStray;
  }
}
