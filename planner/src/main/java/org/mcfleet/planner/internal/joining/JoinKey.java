package org.mcfleet.planner.internal.joining;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Device;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.readers.inventory.DeviceText;
import org.mcfleet.readers.table.Cells;
import org.mcfleet.readers.table.Header;
import org.mcfleet.readers.table.TableProblem;
import org.mcfleet.readers.table.internal.Identities;
import org.mcfleet.readers.table.internal.Placeholders;
import org.mcfleet.readers.table.internal.Tables;

/**
 * One side's key: where it is, and when two cells are the same key.
 *
 * @param header as {@code --on} names it
 * @param column the inventory's column that the header stands for, if any
 * @param ofDevices whether the keys are IMEIs or instance IDs
 */
record JoinKey(String header, @Nullable String column, boolean ofDevices, boolean spareDigit) {
  static final String OPTION = "--on";

  private static final Set<String> DEVICE_COLUMNS =
      Set.of("imei", "imei_from", "imei_to", "instance_id");

  /** The key under one header, which is to be matched with that under another. */
  static JoinKey of(String header, String other, Tables tables, boolean spareDigit) {
    String column = columnOf(header, tables);
    boolean ofDevices = holdsDevices(column) || holdsDevices(columnOf(other, tables));
    return new JoinKey(header, column, ofDevices, spareDigit);
  }

  static boolean holdsDevices(@Nullable String column) {
    return column != null && DEVICE_COLUMNS.contains(column);
  }

  static boolean isSameHeader(String one, String other) {
    return Cells.identity(one).equals(Cells.identity(other));
  }

  static @Nullable String columnOf(String header, Tables tables) {
    if (tables.hints().ignored().stream().anyMatch(ignored -> isSameHeader(ignored, header))) {
      return null;
    }
    return tables.hints().headers().entrySet().stream()
        .filter(mapping -> isSameHeader(mapping.getValue(), header))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElseGet(() -> tables.vocabulary().columnOf(Cells.identity(header)));
  }

  /** Fails unless the table has the key, and just once. */
  int placeIn(Header table) {
    List<String> names = table.names();
    int[] places =
        IntStream.range(0, names.size())
            .filter(at -> isSameHeader(names.get(at), header))
            .toArray();
    if (places.length > 1) {
      throw Failure.ofData(
          TableProblem.COLUMN_REPEATED
              .error(
                  table.position(),
                  "Several columns have the header " + Problem.quote(header) + ".",
                  "Rename all but the key.")
              .inField(OPTION));
    }
    int place = places.length == 1 ? places[0] : column == null ? -1 : table.placeOf(column);
    if (place < 0) {
      throw missingAt(table.position());
    }
    return place;
  }

  Failure missingAt(Position position) {
    return Failure.ofUsage(
        TableProblem.COLUMN_MISSING
            .error(
                position,
                "There is no column " + Problem.quote(header) + " to join on.",
                "Check its spelling. If the two tables' headers differ, use --on OURS=THEIRS.")
            .inField(OPTION));
  }

  /** What the cell is matched by; empty if it matches nothing. */
  String valueOf(String cell) {
    if (cell.isEmpty()) {
      return "";
    } else if (ofDevices) {
      Device device = DeviceText.read(cell, spareDigit, Position.NOWHERE).value();
      return device == null ? "" : device.instanceId();
    } else if (Placeholders.meansNothing(cell) || faultOf(cell, Position.NOWHERE) != null) {
      return "";
    }
    // Just one zero: 4.000 may be four thousand.
    String whole = Identities.restored(cell, () -> cell.endsWith(".0"));
    return Normalizer.normalize(whole, Normalizer.Form.NFC)
        .toLowerCase(Locale.ROOT)
        .replace('\u00A0', ' ')
        .replace('\0', '\uFFFF');
  }

  /** The error for a cell that once held a key, which cannot be told any more. */
  @Nullable Problem faultOf(String cell, Position row) {
    Problem fault = Placeholders.failedFormula(cell, row);
    if (fault != null || cell.isEmpty() || Placeholders.meansNothing(cell)) {
      return fault == null ? null : fault.inField(header);
    } else if (ofDevices) {
      return DeviceText.read(cell, spareDigit, row).problems().stream()
          .filter(Problem::isError)
          .findFirst()
          .map(error -> error.inField(header))
          .orElse(null);
    }
    Identities.Fault rounded = Identities.Fault.ROUNDED;
    return Identities.faultOf(cell) == rounded
        ? JoinProblem.JOIN_KEY
            .error(row, Problem.quote(cell) + rounded.message(), rounded.remedy(null))
            .inField(header)
        : null;
  }
}
