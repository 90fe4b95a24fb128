package org.mcfleet.readers.inventory;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mcfleet.model.InventoryEntry;
import org.mcfleet.model.Outcome;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.internal.ValueSources;
import org.mcfleet.readers.inventory.internal.ResolvedRow;
import org.mcfleet.readers.table.TableRow;
import org.mcfleet.readers.table.internal.Identities;

/** One row of an inventory, not yet understood. Any thread may use it. */
public final class InventoryRow {
  private final TableRow row;
  private final Layout layout;
  private final Entries entries;

  InventoryRow(TableRow row, Layout layout, Entries entries) {
    this.row = row;
    this.layout = layout;
    this.entries = entries;
  }

  /** Reads the cells, and gives the entry or every error that rejects the row. */
  public Outcome<InventoryEntry> resolve() {
    return resolveWithSources().outcome();
  }

  /** For mcfleet's own jobs: the same, and where each value came from. */
  public ResolvedRow resolveWithSources() {
    RowFindings findings = new RowFindings(row.position());
    TableRow own = row.own();
    Problem fault = layout.mayBeShifted(own) ? own.miscount() : own.fault();
    if (fault != null) {
      findings.add(fault);
      return new ResolvedRow(findings.outcome(null, null), ValueSources.NONE);
    }
    findings.addOfCells(row.problems());
    return entries.of(this, findings);
  }

  public Position position() {
    return row.position();
  }

  /** The headers as typed; {@code imei} alone for a list that has none. */
  public List<String> header() {
    return row.own().header().names();
  }

  /**
   * The cells for a rejects file, at least as many as the header has. Fed back unmended, they do
   * not pass for a sound row.
   */
  public List<String> cells() {
    TableRow own = row.own();
    if (layout.mayBeShifted(own)) {
      return own.copy(TableRow.Doubt.STRAY_SEPARATOR);
    }
    // The copy will have a line end, which is all that this row may have been rejected for lacking.
    return own.copy(
        own.isUnterminated() && resolve().value() != null ? TableRow.Doubt.CUT_SHORT : null);
  }

  /** Whether this is a text file's last row and has no line end, so that it may be cut short. */
  public boolean isUnterminated() {
    return row.isUnterminated();
  }

  /** Roughly how many bytes of memory it takes, for those who gather rows in blocks. */
  public int size() {
    return row.size();
  }

  Layout layout() {
    return layout;
  }

  String cell(Column column) {
    return row.cell(layout.placeOf(column));
  }

  String cell(int place) {
    return row.cell(place);
  }

  boolean lacksPartnerFor(int place) {
    return row.lacksPartnerFor(place);
  }

  /** These sources, and after them the lines of any values that came from joined tables. */
  ValueSources withJoinedLines(ValueSources sources) {
    if (row.own().equals(row)) {
      return sources;
    }
    Position own = row.position();
    Map<Position, String> columns = new LinkedHashMap<>();
    layout
        .placesOfValues()
        .forEach(
            (column, place) -> {
              Position line = row.positionOf(place);
              if (!line.equals(own)) {
                columns.merge(line, column, (earlier, later) -> earlier + ' ' + later);
              }
            });
    return columns.isEmpty() ? sources : sources.and(ValueSources.ofJoined(columns));
  }

  /** Whether its whole numbers were all written with a decimal point. */
  boolean hasDecimalsAlone() {
    return Identities.hasDecimalsAlone(row);
  }

  boolean has(Column column) {
    return !cell(column).isEmpty();
  }
}
