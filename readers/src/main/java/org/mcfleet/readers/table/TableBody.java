package org.mcfleet.readers.table;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Position;

/** The rows of one table, less the titles and headers that recur where files were joined. */
final class TableBody {
  private static final int FEWEST_ID_DIGITS = 5;

  private final Table table;
  private final Headers headers;
  private final FilledRows rows;
  private Header header;
  private int[] keyPlaces = {};

  /** The row above the header, and the places where it names a column that the header does not. */
  private List<String> above = List.of();

  private int[] namedAbove = {};

  TableBody(Table table, Headers headers) throws IOException {
    this.table = table;
    this.headers = headers;
    rows = new FilledRows(table.file(), table.records());
    Start start = table.start();
    if (start.kind() == Start.Kind.BARE_LIST) {
      header = headers.ofBareList(table.file(), start.cellCount());
    } else if (start.kind() == Start.Kind.QUERY) {
      String[] names = requireNonNull(table.records().next());
      header = headers.bind(Position.of(table.file()), names, names.length);
    } else {
      // Read again, strictly: the search lets stray quotes through.
      header =
          headers.bind(
              new Position(table.file(), start.line()),
              requireNonNull(rows.next()),
              start.cellCount());
    }
    expectRows(start.above());
  }

  /** The header that the last row stood under. */
  Header header() {
    return header;
  }

  @Nullable TableRow next() throws IOException {
    Records records = table.records();
    for (String[] cells; (cells = rows.next()) != null; ) {
      if (startsWithId(cells) || table.start().kind() == Start.Kind.QUERY) {
        return row(cells);
      } else if (!hasId(cells) && headers.isHeader(cells, header, keyPlaces)) {
        changeHeader(cells, records.line());
      } else if (!isTitle(cells)) {
        return row(cells);
      }
    }
    return null;
  }

  private boolean isTitle(String[] cells) {
    Set<List<String>> titles = table.start().titles();
    return !titles.isEmpty() && titles.contains(Cells.filled(cells));
  }

  private TableRow row(String[] cells) {
    for (int place : namedAbove) {
      if (place < cells.length && !Cells.trim(cells[place]).isEmpty()) {
        throw Headers.split(header.position(), above.get(place), "above");
      }
    }
    return new TableRow(header, cells, table.records());
  }

  private void changeHeader(String[] cells, long line) {
    List<String> names = Cells.filled(cells);
    if (names.equals(header.names())) {
      return;
    }
    boolean adjacent = line == header.position().line() + 1;
    if (adjacent && !headers.hasKey(cells)) {
      throw Headers.split(header.position(), names.get(names.size() - 1), "below");
    }
    List<String> previous = adjacent ? header.names() : List.of();
    header = headers.bind(new Position(table.file(), line), cells, cells.length);
    expectRows(previous);
  }

  private void expectRows(List<String> rowAbove) {
    above = rowAbove;
    namedAbove = headers.namedOnlyIn(rowAbove, header);
    keyPlaces = headers.keyPlaces(header);
    table.records().expect(header, keyPlaces);
  }

  /** True of nearly every row, and all that those rows cost. */
  private boolean startsWithId(String[] cells) {
    for (int place : keyPlaces) {
      if (cells.length >= header.names().size()
          && !cells[place].isEmpty()
          && Character.isDigit(cells[place].charAt(0))) {
        return true;
      }
    }
    return false;
  }

  private boolean hasId(String[] cells) {
    for (int place : keyPlaces) {
      int digits = 0;
      for (int at = 0; place < cells.length && at < cells[place].length(); at++) {
        digits += Character.isDigit(cells[place].charAt(at)) ? 1 : 0;
      }
      if (digits >= FEWEST_ID_DIGITS) {
        return true;
      }
    }
    return false;
  }
}
