package org.mcfleet.readers.people.internal;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mcfleet.model.InputFile;
import org.mcfleet.model.Subject;
import org.mcfleet.readers.table.Cells;
import org.mcfleet.readers.table.TableHints;
import org.mcfleet.readers.table.TableRows;

/**
 * The files of the users table or of the groups table, which may be none.
 *
 * @param hints with the headers under any name that {@link TableColumns#mapped} takes
 */
public record TableFiles(Subject.Table table, List<InputFile> files, TableHints hints) {
  public boolean isGiven() {
    return !files.isEmpty();
  }

  /** Starts from the first row. Each opening gives the same rows in the same order. */
  public TableRows open() {
    return open(files);
  }

  /** The {@linkplain Cells#key keys} of the headers that stand for columns, in any of the files. */
  public Set<String> headers() {
    Set<String> keys = new HashSet<>();
    for (InputFile file : files) {
      try (TableRows rows = open(List.of(file))) {
        rows.next();
        rows.detected().forEach(it -> it.columns().values().forEach(h -> keys.add(Cells.key(h))));
      }
    }
    return keys;
  }

  private TableRows open(List<InputFile> some) {
    Map<String, String> headers = new LinkedHashMap<>();
    hints
        .headers()
        .forEach(
            (name, header) -> {
              String column = TableColumns.mapped(table, name);
              boolean isOwn = name.startsWith(table + ".");
              if (column != null && (isOwn || !hints.headers().containsKey(table + "." + column))) {
                headers.put(column, header);
              }
            });
    return new TableRows(
        some,
        TableColumns.of(table),
        new TableHints(hints.encoding(), hints.sheet(), headers, hints.ignored()));
  }
}
