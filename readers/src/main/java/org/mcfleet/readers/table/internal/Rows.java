package org.mcfleet.readers.table.internal;

import java.util.List;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Problem;
import org.mcfleet.readers.table.DetectedTable;
import org.mcfleet.readers.table.Header;
import org.mcfleet.readers.table.TableRow;

/** One reading of some tables' rows, as their files have them or joined to others. */
public interface Rows extends Cursor<TableRow> {
  /** How much of the input has been read, from 0 to 1. */
  double progress();

  /** The names in a header that stand for no column, less those that are ignored on purpose. */
  List<String> passedOver(Header header);

  /** How each table so far was read. */
  List<DetectedTable> detected();

  /** The warnings so far about files and headers. */
  List<Problem> problems();
}
