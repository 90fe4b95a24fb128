package org.mcfleet.readers.inventory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Settings;
import org.mcfleet.model.Spelling;
import org.mcfleet.readers.people.internal.TableColumns;
import org.mcfleet.readers.table.Cells;
import org.mcfleet.readers.table.TableHints;
import org.mcfleet.readers.table.TableProblem;
import org.mcfleet.readers.table.Vocabulary;

/**
 * The user's own headers for our columns: {@code columns:} in the settings, and {@code --column}.
 */
final class ColumnMappings {
  private static final String OPTION = "--column";

  private final Vocabulary vocabulary;
  private final List<String> elsewhere;
  private final Map<String, Settings.Value> headers = new LinkedHashMap<>();
  private final List<Problem> errors = new ArrayList<>();

  ColumnMappings(Vocabulary vocabulary, Settings settings, InventoryOptions options) {
    TableHints hints = options.hints();
    this.elsewhere = options.headersElsewhere();
    this.vocabulary = vocabulary;
    settings.columns().forEach(this::add);
    hints
        .headers()
        .forEach((column, header) -> add(column, new Settings.Value(header, Position.NOWHERE)));
    Map<String, String> columnsByHeader = new HashMap<>();
    headers.forEach(
        (column, header) -> {
          String other = columnsByHeader.put(Cells.key(header.text()), column);
          if (other != null) {
            refuse(
                header,
                Problem.quote(header.text()) + " stands for both " + other + " and " + column + ".",
                "Keep one.");
          }
        });
  }

  List<Problem> errors() {
    return errors;
  }

  /** The hints, with every mapping in them under its column's own name. */
  TableHints addTo(TableHints hints) {
    Map<String, String> all = new LinkedHashMap<>();
    headers.forEach((column, header) -> all.put(column, header.text()));
    return new TableHints(hints.encoding(), hints.sheet(), all, hints.ignored());
  }

  /**
   * Finds the mappings whose column no table had, so that defaults took its place. That is a
   * failure for an option, and a warning for a setting, which serves other inputs too.
   */
  List<Problem> unused(Set<String> found) {
    List<Problem> warnings = new ArrayList<>();
    headers.forEach(
        (column, header) -> {
          if (found.contains(column) || elsewhere.contains(Cells.key(header.text()))) {
            return;
          }
          String message =
              "No table has the header " + Problem.quote(header.text()) + " for " + column + ".";
          String remedy = "Check its spelling.";
          if (header.position().equals(Position.NOWHERE)) {
            throw Failure.ofUsage(
                TableProblem.COLUMN_MISSING.error(message, remedy).inField(OPTION));
          }
          warnings.add(TableProblem.COLUMN_MISSING.warning(header.position(), message, remedy));
        });
    return warnings;
  }

  private void add(String name, Settings.Value header) {
    String column = vocabulary.columnOf(Cells.key(name));
    if (column == null && TableColumns.isMapped(name)) {
      return;
    } else if (column == null) {
      List<String> columns = Arrays.stream(Column.values()).map(Column::label).toList();
      refuse(
          header,
          Problem.quote(name) + " is not an inventory column.",
          Spelling.suggestion(name, columns)
              .orElse("Use one of " + String.join(", ", columns) + "."));
    } else if (header.text().isBlank()) {
      refuse(
          header, "No header is given for " + column + ".", "Give the header as the table has it.");
    } else {
      headers.put(column, header);
    }
  }

  private void refuse(Settings.Value header, String message, String remedy) {
    String field = header.position().equals(Position.NOWHERE) ? OPTION : "columns";
    errors.add(
        InventoryProblem.COLUMN_SETTING.error(header.position(), message, remedy).inField(field));
  }
}
