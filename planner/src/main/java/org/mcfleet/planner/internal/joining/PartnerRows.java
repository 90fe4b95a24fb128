package org.mcfleet.planner.internal.joining;

import java.util.ArrayList;
import java.util.List;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Problem;
import org.mcfleet.planner.internal.joining.Partner.Headed;
import org.mcfleet.planner.sort.Sorter;
import org.mcfleet.readers.table.DetectedTable;
import org.mcfleet.readers.table.Header;
import org.mcfleet.readers.table.TableProblem;
import org.mcfleet.readers.table.TableRow;
import org.mcfleet.readers.table.TableRows;
import org.mcfleet.readers.table.internal.Tables;

/** A joined table, read once and sorted by its key. */
final class PartnerRows {
  private final JoinKey key;
  private final List<Headed> headers = new ArrayList<>();
  private final List<DetectedTable> detected;
  private final List<Problem> warnings;
  private int count;

  /** Reads the table, and adds each {@linkplain Partner#pack packed} row to the sorter. */
  PartnerRows(Tables table, JoinKey key, Sorter byKey) {
    this.key = key;
    try (TableRows rows = table.open()) {
      for (TableRow row = rows.next(); row != null; row = rows.next()) {
        byKey.add(pack(row));
      }
      Header last = rows.header();
      if (count == 0 && last != null) {
        headed(last);
      }
      detected = rows.detected();
      warnings = rows.problems();
    } catch (Failure failure) {
      Problem first = failure.problems().get(0);
      boolean lacksKey =
          first.code().equals(TableProblem.HEADER_MISSING.code())
              && first.remedy().contains("--column");
      throw lacksKey ? key.missingAt(first.position()) : failure;
    }
  }

  private byte[] pack(TableRow row) {
    Headed header = headed(row.header());
    int width = row.header().names().size();
    List<String> cells = new ArrayList<>(width);
    for (int place = 0; place < width; place++) {
      cells.add(row.cell(place));
    }
    String value = key.valueOf(cells.get(header.keyPlace()));
    Problem doubt = row.hasStraySeparator() ? row.miscount() : row.fault();
    if (doubt == null && value.isEmpty()) {
      doubt = key.faultOf(cells.get(header.keyPlace()), row.position());
    }
    List<Problem> problems = doubt != null ? List.of(doubt) : row.problems();
    boolean inDoubt = doubt != null || (!problems.isEmpty() && refusesKey(problems, header));
    Partner partner =
        new Partner(
            count, header, row.position().line(), cells, row.isUnterminated(), inDoubt, problems);
    count = Math.incrementExact(count);
    return partner.pack(value);
  }

  private static boolean refusesKey(List<Problem> problems, Headed header) {
    return problems.stream()
        .filter(Problem::isError)
        .anyMatch(error -> header.header().placeOf(error.field()) == header.keyPlace());
  }

  private Headed headed(Header header) {
    if (headers.isEmpty() || !headers.get(headers.size() - 1).header().equals(header)) {
      headers.add(new Headed(headers.size(), header, key.placeIn(header)));
    }
    return headers.get(headers.size() - 1);
  }

  Partner unpack(byte[] packed) {
    return Partner.unpack(packed, headers);
  }

  /** At least one, even if there is no row. */
  List<Headed> headers() {
    return headers;
  }

  int count() {
    return count;
  }

  List<DetectedTable> detected() {
    return detected;
  }

  List<Problem> warnings() {
    return warnings;
  }
}
