package org.mcfleet.planner.internal.exporting;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.mcfleet.model.FileProblem;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.internal.GroupRow;
import org.mcfleet.model.internal.UserRow;
import org.mcfleet.writers.csv.SpreadsheetWriter;
import org.mcfleet.writers.export.StagedFile;
import org.mcfleet.writers.export.internal.ExportProblem;

/** A table's file, which shows nothing until it is committed. */
final class TableFile implements AutoCloseable {
  /** The columns whose cells have an item on each line. */
  private static final Set<String> LISTS =
      Set.of(
          UserRow.GROUPS,
          UserRow.EMERGENCY_GROUP,
          UserRow.CONTACTS,
          UserRow.FUNCTIONAL_ALIASES,
          UserRow.SERVICES,
          GroupRow.SHARED_WITH);

  private final Path target;
  private final Consumer<Problem> problems;
  private final StagedFile file;
  private final SpreadsheetWriter out;
  private List<String> header = List.of();
  private long rows;

  TableFile(Path target, Consumer<Problem> problems) {
    this.target = target;
    this.problems = problems;
    try {
      file = new StagedFile(target);
      out = new SpreadsheetWriter(file.out());
    } catch (IOException e) {
      throw FileProblem.cannotWrite(target.toString(), e);
    }
  }

  void start(List<String> columns) {
    header = columns;
    write(() -> out.write(columns));
  }

  /** Adds a row from its cells by column, with lists as the store keeps them. */
  void add(Map<String, String> cells) {
    List<String> row = new ArrayList<>();
    for (String column : header) {
      String cell = cells.getOrDefault(column, "");
      row.add(LISTS.contains(column) ? list(cell) : cell);
    }
    write(() -> out.write(row));
    rows++;
  }

  private String list(String lines) {
    lines
        .lines()
        .filter(item -> item.contains(":") && (item.contains("|") || item.contains(",")))
        .map(
            uri ->
                ExportProblem.TABLE_CANNOT_HOLD.error(
                    Position.of(target.toString()),
                    Problem.quote(uri) + " would be misread in a cell that holds a list.",
                    "Correct it, or export to a folder or a .zip."))
        .forEach(problems);
    return lines.replace('\n', '|');
  }

  long rows() {
    return rows;
  }

  void commit() {
    write(out::close);
    write(file::commit);
  }

  @Override
  public void close() {
    write(file::close);
  }

  private interface Step {
    void run() throws IOException;
  }

  private void write(Step step) {
    try {
      step.run();
    } catch (IOException e) {
      throw FileProblem.cannotWrite(target.toString(), e);
    }
  }
}
