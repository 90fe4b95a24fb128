package org.mcfleet.readers.inventory;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Devices;
import org.mcfleet.model.Outcome;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Subject;

/** Collects the problems of one row, or of one setting, so that all of them are told at once. */
final class RowFindings {
  private final Position position;
  private List<Problem> problems = List.of();
  private List<Problem> ofCells = List.of();
  private boolean ofSetting;
  private boolean excusesDoubt;
  private int errors;

  RowFindings(Position position) {
    this.position = position;
  }

  /** For a value of the settings. */
  static RowFindings ofSetting(Position position) {
    RowFindings findings = ofNewSetting(position);
    findings.excusesDoubt = true;
    return findings;
  }

  /** For a setting that has always been read as strictly as a row. */
  static RowFindings ofNewSetting(Position position) {
    RowFindings findings = new RowFindings(position);
    findings.ofSetting = true;
    return findings;
  }

  boolean isOfSetting() {
    return ofSetting;
  }

  Position position() {
    return position;
  }

  /** Adds what the table found. An error there is the first cause, and its column gets no other. */
  void addOfCells(List<Problem> found) {
    if (!found.isEmpty()) {
      found.forEach(this::add);
      ofCells = found;
    }
  }

  /** Whether the table has already refused this column's cell. */
  boolean isRefused(String column) {
    return !ofCells.isEmpty()
        && ofCells.stream().anyMatch(found -> found.isError() && found.field().equals(column));
  }

  /**
   * An error in a row, and a warning in the settings. Stores keep those, and must be able to read
   * them again.
   *
   * @return whether the value stands
   */
  boolean doubt(InventoryProblem code, String field, String message, String remedy) {
    if (excusesDoubt) {
      warning(code, field, message, remedy);
    } else {
      error(code, field, message, remedy);
    }
    return excusesDoubt;
  }

  void error(InventoryProblem code, String field, String message, String remedy) {
    add(code.error(position, message, remedy).inField(field));
  }

  void warning(InventoryProblem code, String field, String message, String remedy) {
    add(code.warning(position, message, remedy).inField(field));
  }

  void add(Problem problem) {
    errors += problem.isError() ? 1 : 0;
    if (isRefused(problem.field())) {
      return;
    }
    if (problems.isEmpty()) {
      problems = new ArrayList<>();
    }
    problems.add(problem);
  }

  int errors() {
    return errors;
  }

  List<Problem> problems() {
    return problems;
  }

  /** The value stands only if there was no error. The devices are named even if there was. */
  <T> Outcome<T> outcome(@Nullable T value, @Nullable Devices devices) {
    List<Subject> subjects = devices == null ? List.of() : List.of(Entries.subjectOf(devices));
    return new Outcome<T>(position, errors == 0 ? value : null, subjects, List.copyOf(problems));
  }
}
