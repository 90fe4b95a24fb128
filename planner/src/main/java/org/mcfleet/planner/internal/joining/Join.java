package org.mcfleet.planner.internal.joining;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.mcfleet.planner.sort.Packer;
import org.mcfleet.planner.sort.Pipeline;
import org.mcfleet.planner.sort.Scratch;
import org.mcfleet.planner.sort.Sorter;
import org.mcfleet.readers.table.Cells;
import org.mcfleet.readers.table.Header;
import org.mcfleet.readers.table.TableHints;
import org.mcfleet.readers.table.TableRow;
import org.mcfleet.readers.table.internal.Rows;
import org.mcfleet.readers.table.internal.Tables;

/** One table joined to some rows. They are matched once, when first needed. Thread-safe. */
final class Join {
  private final JoinedTable joined;
  private final Supplier<Rows> narrower;
  private final Tables inventory;
  private final JoinKey ours;
  private final JoinKey theirs;
  private final Set<String> ignored;
  private final Scratch scratch;
  private @Nullable Matches matches;
  private int rowCount;

  /**
   * Reads nothing yet.
   *
   * @param narrower opens the rows that the table is joined to
   * @param ignored the {@linkplain Cells#identity identities} of headers that nothing reads
   */
  Join(
      JoinedTable joined,
      Supplier<Rows> narrower,
      Tables inventory,
      boolean spareDigit,
      Set<String> ignored,
      Scratch scratch) {
    this.joined = joined;
    this.narrower = narrower;
    this.inventory = inventory;
    this.ignored = ignored;
    this.scratch = scratch;
    ours = JoinKey.of(joined.ours(), joined.theirs(), inventory, spareDigit);
    theirs = JoinKey.of(joined.theirs(), joined.ours(), inventory, spareDigit);
  }

  JoinedTable joined() {
    return joined;
  }

  JoinKey ours() {
    return ours;
  }

  /** The joined table alone. */
  Tables table() {
    TableHints hints = inventory.hints();
    List<String> butTheKey =
        hints.ignored().stream()
            .filter(header -> !JoinKey.isSameHeader(header, theirs.header()))
            .toList();
    return new Tables(
        List.of(joined.file()),
        new KeyedVocabulary(inventory.vocabulary(), theirs),
        new TableHints(
            hints.encoding(), hints.sheet(), hints.headers(), butTheKey, hints.matched()));
  }

  /** The rows, widened, in their own order. */
  Rows open() {
    Matches found = matches();
    return new JoinedRows(narrower.get(), this, found);
  }

  Widening widening(Header header, int keyPlace, Partner.Headed other) {
    return new Widening(header, keyPlace, other, inventory.vocabulary(), ignored);
  }

  synchronized Matches matches() {
    if (matches == null) {
      Sorter ourKeys = new Sorter(scratch);
      Sorter theirRows = new Sorter(scratch);
      // The table is read on another core meanwhile.
      try (Cursor<PartnerRows> reading =
          Pipeline.of(
              Cursor.of(List.of(table())).map(table -> new PartnerRows(table, theirs, theirRows)),
              1,
              table -> table)) {
        rowCount = addKeys(ourKeys);
        PartnerRows table = requireNonNull(reading.next());
        matches = new Matches(ourKeys, theirRows, table, this::isSame, scratch);
      }
    }
    return matches;
  }

  /** How many rows the inventory has. */
  synchronized int rowCount() {
    matches();
    return rowCount;
  }

  private int addKeys(Sorter keys) {
    try (Rows rows = narrower.get()) {
      Header header = null;
      int place = 0;
      int ordinal = 0;
      for (TableRow row = rows.next(); row != null; row = rows.next()) {
        if (!row.header().equals(header)) {
          header = row.header();
          place = ours.placeIn(header);
        }
        String key = ours.valueOf(row.cell(place));
        if (!key.isEmpty()) {
          keys.add(new Packer(key.length() + 8).key(key).ordinal(ordinal).toBytes());
        }
        ordinal = Math.incrementExact(ordinal);
      }
      return ordinal;
    }
  }

  private boolean isSame(Partner one, Partner other) {
    List<String> names = one.header().header().names();
    return one.inDoubt() == other.inDoubt()
        && names.equals(other.header().header().names())
        && IntStream.range(0, names.size())
            .allMatch(
                place ->
                    place == one.header().keyPlace()
                        || one.cells().get(place).equals(other.cells().get(place))
                        || ignored.contains(Cells.identity(names.get(place))));
  }
}
