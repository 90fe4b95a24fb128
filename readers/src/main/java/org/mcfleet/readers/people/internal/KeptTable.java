package org.mcfleet.readers.people.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Outcome;
import org.mcfleet.model.Problem;
import org.mcfleet.model.RowCells;
import org.mcfleet.model.Settings;
import org.mcfleet.model.Spelling;
import org.mcfleet.model.Subject;
import org.mcfleet.model.internal.KeptRow;
import org.mcfleet.model.internal.ServiceNames;
import org.mcfleet.readers.inventory.CellRules;
import org.mcfleet.readers.table.TableRow;

/** A table whose rows the store keeps: what reading users and reading groups have in common. */
public abstract class KeptTable {
  private final Subject.Table table;
  private final CellRules rules;

  KeptTable(Subject.Table table, Settings settings) {
    this.table = table;
    this.rules = new CellRules(settings);
  }

  /** One row on its way to the store. */
  static final class Row {
    final TableRow source;
    final CellRules.Reading reading;
    final Map<String, String> cells = new LinkedHashMap<>();
    List<String> groups = List.of();

    private Row(TableRow source, CellRules.Reading reading) {
      this.source = source;
      this.reading = reading;
    }

    String cell(String column) {
      return source.cell(column);
    }

    void keep(String column, @Nullable String value) {
      if (value != null
          && (!value.isEmpty()
              || (KeptRow.GUARDED.contains(column) && source.header().placeOf(column) >= 0))) {
        cells.put(column, value);
      }
    }

    void keep(String column, List<String> values) {
      keep(column, String.join("\n", values));
    }

    void keepText(String column) {
      keep(column, reading.text(cell(column), column));
    }

    void keepServices(String column) {
      List<String> named =
          reading.list(cell(column), column, whole -> false, name -> service(name, column));
      keep(
          column,
          named.isEmpty() ? named : ServiceNames.ALL.stream().filter(named::contains).toList());
    }

    private @Nullable String service(String typed, String column) {
      String name = typed.toLowerCase(Locale.ROOT);
      if (ServiceNames.ALL.contains(name)) {
        return name;
      }
      reading.add(
          PeopleProblem.SERVICE_UNKNOWN.error(
              Problem.quote(typed) + " is not a service.",
              Spelling.suggestion(name, ServiceNames.ALL)
                  .orElse("List some of " + String.join(", ", ServiceNames.ALL) + ".")),
          column);
      return null;
    }
  }

  /** Reads the cells into the row, and gives the URI that it is about, if that can be told. */
  abstract @Nullable String read(Row row);

  /** Gives the row as the store will keep it, or every error that rejects it. Thread-safe. */
  public Outcome<KeptRow> resolve(TableRow source) {
    Problem fault = source.hasStraySeparator() ? source.miscount() : source.fault();
    if (fault != null) {
      return new Outcome<KeptRow>(source.position(), null, List.of(), List.of(fault));
    }
    Row row = new Row(source, rules.of(source));
    String uri = read(row);
    List<Problem> problems = row.reading.problems();
    if (uri == null) {
      return new Outcome<KeptRow>(source.position(), null, List.of(), problems);
    }
    Subject.Row subject = new Subject.Row(table, uri);
    KeptRow kept =
        Problem.anyError(problems)
            ? null
            : new KeptRow(subject, row.groups, RowCells.of(row.cells), cutColumn(source));
    return new Outcome<KeptRow>(source.position(), kept, List.of(subject), problems);
  }

  /** The cells for a rejects file. Fed back unmended, they do not pass for a sound row. */
  public List<String> copy(TableRow row) {
    if (row.hasStraySeparator()) {
      return row.copy(TableRow.Doubt.STRAY_SEPARATOR);
    }
    boolean mayBeCut = row.isUnterminated() && resolve(row).value() != null;
    return row.copy(mayBeCut ? TableRow.Doubt.CUT_SHORT : null);
  }

  private static String cutColumn(TableRow row) {
    if (!row.isUnterminated()) {
      return "";
    }
    return row.header().places().entrySet().stream()
        .filter(column -> column.getValue() == row.header().names().size() - 1)
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse("");
  }
}
