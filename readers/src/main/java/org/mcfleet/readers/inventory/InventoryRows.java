package org.mcfleet.readers.inventory;

import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Problem;
import org.mcfleet.readers.table.DetectedTable;
import org.mcfleet.readers.table.TableRow;
import org.mcfleet.readers.table.internal.Rows;

/**
 * One reading of an inventory. It does as little as it can, and leaves the cells to {@link
 * InventoryRow#resolve}. A fault that puts more than one row in doubt is thrown as a {@link
 * Failure}, and then nothing may be published. Not thread-safe.
 */
public final class InventoryRows implements AutoCloseable {
  private final Rows rows;
  private final Entries entries;
  private final ColumnMappings mappings;
  private final Instant time;
  private final Set<String> columnsFound = new HashSet<>();
  private List<Problem> unusedMappings = List.of();
  private @Nullable Layout layout;

  InventoryRows(Rows rows, Entries entries, ColumnMappings mappings, Instant time) {
    this.rows = rows;
    this.entries = entries;
    this.mappings = mappings;
    this.time = time;
  }

  /** The next row, or null after the last. */
  public @Nullable InventoryRow next() {
    TableRow row = rows.next();
    if (row == null) {
      unusedMappings = layout == null ? List.of() : mappings.unused(columnsFound);
      return null;
    }
    if (layout == null || !layout.header().equals(row.header())) {
      layout = new Layout(row.header(), entries.overlays().inForce(row.header(), time));
      columnsFound.addAll(row.header().places().keySet());
    }
    return new InventoryRow(row, layout, entries);
  }

  /** How much of the input has been read, from 0 to 1. */
  public double progress() {
    return rows.progress();
  }

  /** How each table so far was read. */
  public List<DetectedTable> detected() {
    return rows.detected();
  }

  /** The warnings so far about settings, files and headers. */
  public List<Problem> problems() {
    return Stream.of(entries.settingsProblems(), unusedMappings, rows.problems())
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public void close() {
    rows.close();
  }
}
