package org.mcfleet.readers.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Position;

/**
 * Refuses merges that would be misread. Only the first of merged cells holds the value, and the
 * others would inherit a default. A sheet lists its merges after its rows, so this remembers which
 * cells were filled.
 */
final class MergedCells {
  /** Columns further right share one record, so that memory is bounded. */
  private static final int LAST_PLACE = 127;

  private final String file;
  private final Headers headers;
  private final List<BitSet> linesByPlace = new ArrayList<>();

  MergedCells(String file, Headers headers) {
    this.file = file;
    this.headers = headers;
  }

  /** Notes a row beneath the header. One value alone is a heading, or has nothing to lose. */
  void add(int line, String[] cells) {
    int filled = 0;
    for (String cell : cells) {
      filled += cell.isEmpty() ? 0 : 1;
    }
    for (int place = 0; filled > 1 && place < cells.length; place++) {
      if (!cells[place].isEmpty()) {
        linesAt(place).set(line);
      }
    }
  }

  void check(String reference, Header header) {
    CellRange range = CellRange.of(reference);
    long headerLine = header.position().line();
    IntPredicate isRead = place -> headers.isRead(header, place);
    if (range == null
        || range.bottom() < headerLine
        || IntStream.range(0, header.names().size()).filter(range::covers).noneMatch(isRead)) {
      return;
    }
    if (range.top() <= headerLine) {
      if (further(range).anyMatch(place -> isUnheaded(place, header))) {
        throw refusal(
            range,
            reference,
            "so one header stands over several columns, and only the first would be read.",
            "Unmerge them, and give each column a header of its own.");
      }
    } else if (range.bottom() > range.top()) {
      throw refusal(
          range,
          reference,
          "so only the first of those rows has the value.",
          "Unmerge them, and fill the value down.");
    } else if (further(range).anyMatch(isRead)
        && (linesAt(range.left()).get(range.top())
            || further(range).anyMatch(place -> linesAt(place).get(range.top())))) {
      throw refusal(
          range,
          reference,
          "so only the first of those columns has the value.",
          "Unmerge them, and give each cell its own value.");
    }
  }

  private boolean isUnheaded(int place, Header header) {
    return place < header.names().size()
        && header.names().get(place).isEmpty()
        && !linesAt(place).isEmpty();
  }

  private static IntStream further(CellRange range) {
    return IntStream.rangeClosed(range.left() + 1, range.right());
  }

  private BitSet linesAt(int place) {
    int kept = Math.min(place, LAST_PLACE);
    while (linesByPlace.size() <= kept) {
      linesByPlace.add(new BitSet());
    }
    return linesByPlace.get(kept);
  }

  private Failure refusal(CellRange range, String reference, String harm, String remedy) {
    return Failure.ofData(
        TableProblem.CELLS_MERGED.error(
            new Position(file, range.top()),
            "The cells " + reference + " are merged, " + harm,
            remedy));
  }
}
