package org.mcfleet.readers.legacy;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Device;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.InputFile;
import org.mcfleet.model.Outcome;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Problems;
import org.mcfleet.readers.inventory.DeviceText;
import org.mcfleet.readers.table.NamedColumns;
import org.mcfleet.readers.table.TableHints;
import org.mcfleet.readers.table.TableRow;
import org.mcfleet.readers.table.TableRows;
import org.mcfleet.readers.table.Vocabulary;
import org.mcfleet.readers.table.internal.Identities;

/** The devices that an operator's own IDs stand for. Held in memory, and immutable. */
public final class IdMap {
  public static final IdMap NONE = new IdMap(new DeviceTable(), List.of());

  private static final String LEGACY_ID = "legacy_id";
  private static final String IMEI = "imei";
  private static final String INSTANCE_ID = "instance_id";
  private static final Pattern SPACE = Pattern.compile("\\s+");
  private static final Vocabulary COLUMNS =
      new NamedColumns(
          Map.of(
              LEGACY_ID, List.of("old id", "mcptt-UE-id"),
              IMEI, List.of("IMEI 1", "IMEI/MEID", "IMEISV"),
              INSTANCE_ID, List.of("Instance-ID-URN", "URN", "UUID")),
          List.of(LEGACY_ID));

  private final DeviceTable devices;
  private final List<Problem> warnings;

  private IdMap(DeviceTable devices, List<Problem> warnings) {
    this.devices = devices;
    this.warnings = warnings;
  }

  /**
   * Reads a table of {@code legacy_id} and {@code imei} or {@code instance_id}.
   *
   * @throws Failure of the data, with its bad rows, if it has any
   */
  public static IdMap read(InputFile file, TableHints hints, boolean spareDigit) {
    DeviceTable devices = new DeviceTable();
    Problems problems = new Problems();
    try (TableRows rows = new TableRows(List.of(file), COLUMNS, hints)) {
      for (TableRow row = rows.next(); row != null; row = rows.next()) {
        Device device = device(row, spareDigit, problems);
        String id = device == null ? null : legacyId(row, problems);
        Device earlier = device == null || id == null ? null : devices.putIfAbsent(key(id), device);
        if (earlier != null && !earlier.equals(device)) {
          problems.add(
              IdProblem.ID_MAP_CONFLICT.error(
                  row.position(),
                  Problem.quote(row.cell(LEGACY_ID))
                      + " is "
                      + device
                      + " here, but "
                      + earlier
                      + " above.",
                  "Keep one of the two rows."));
        }
      }
      rows.problems().forEach(problems::add);
    }
    if (problems.errorCount() > 0) {
      throw new Failure(Failure.Fault.DATA, problems.first(), null);
    }
    return new IdMap(devices, problems.first());
  }

  public List<Problem> warnings() {
    return warnings;
  }

  boolean isEmpty() {
    return devices.isEmpty();
  }

  /** The device of an ID that is spelt exactly so, runs of white space aside. */
  @Nullable Device deviceOf(String legacyId) {
    return isEmpty() ? null : devices.get(key(legacyId));
  }

  private static Fingerprint key(String legacyId) {
    return Fingerprint.of(SPACE.matcher(legacyId.trim()).replaceAll(" "));
  }

  /** An apostrophe vouches for an ID that would be taken for another program's doing. */
  private static @Nullable String legacyId(TableRow row, Problems problems) {
    String cell = row.cell(LEGACY_ID);
    if (cell.startsWith("'") && Identities.faultOf(cell.substring(1)) != null) {
      return cell.substring(1);
    }
    String id = Identities.restored(cell, () -> Identities.hasDecimalsAlone(row));
    Identities.Fault fault = Identities.faultOf(id);
    if (fault == null) {
      return id;
    }
    String remedy =
        fault == Identities.Fault.NOTHING
            ? "Fill in the ID, or remove the row."
            : fault.remedy(null);
    problems.add(
        IdProblem.ID_MAP_ROW
            .error(
                row.position(),
                Problem.quote(id) + fault.message(),
                remedy + " If that really is the ID, write =\"'" + id + "\".")
            .inField(LEGACY_ID));
    return null;
  }

  private static @Nullable Device device(TableRow row, boolean spareDigit, Problems problems) {
    Problem fault = row.fault();
    if (fault != null) {
      problems.add(fault);
      return null;
    }
    List<Problem> ofCells = row.problems();
    ofCells.forEach(problems::add);
    if (Problem.anyError(ofCells)) {
      return null;
    }
    Set<Device> named = new HashSet<>();
    for (String column : List.of(IMEI, INSTANCE_ID)) {
      if (!row.cell(column).isEmpty()) {
        Outcome<Device> outcome = DeviceText.read(row.cell(column), spareDigit, row.position());
        outcome.problems().forEach(problem -> problems.add(problem.inField(column)));
        if (outcome.value() == null) {
          return null;
        }
        named.add(outcome.value());
      }
    }
    if (named.size() == 1 && !row.cell(LEGACY_ID).isEmpty()) {
      return named.iterator().next();
    }
    problems.add(
        IdProblem.ID_MAP_ROW.error(
            row.position(),
            "A row needs a legacy_id and exactly one device.",
            "Fill in legacy_id, and either imei or instance_id."));
    return null;
  }
}
