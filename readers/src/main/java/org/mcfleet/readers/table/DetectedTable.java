package org.mcfleet.readers.table;

import java.util.Map;
import java.util.StringJoiner;
import org.mcfleet.model.Problem;

/**
 * How one table was read.
 *
 * @param form its encoding and separator, such as {@code UTF-8, comma-separated}, or its sheet
 * @param headerLine 0 for a query, and for a list that has no header
 * @param columns the header that stands for each column, from left to right
 */
public record DetectedTable(
    String file, String form, long headerLine, Map<String, String> columns) {

  /** One line for a run's summary. */
  @Override
  public String toString() {
    StringJoiner mapping = new StringJoiner(", ");
    columns.forEach(
        (column, header) ->
            mapping.add(header.equals(column) ? column : column + " = " + Problem.quote(header)));
    String header = headerLine == 0 ? "no header" : "header on line " + headerLine;
    String how = form.equals(QueryRecords.FORM) ? form : form + ", " + header;
    return file + ": " + how + "; columns: " + mapping;
  }
}
