package org.mcfleet.readers.table;

import org.mcfleet.model.ProblemCode;

/** What can be wrong with a table, whatever its columns mean. */
public enum TableProblem implements ProblemCode {
  NOT_A_TABLE,
  TABLE_DAMAGED,
  TABLE_LIMIT,
  TABLE_QUOTE,
  HEADER_MISSING,
  COLUMN_UNKNOWN,
  COLUMN_MISSPELT,
  COLUMN_REPEATED,
  COLUMN_MISSING,
  ROW_CELLS,
  SHEET_CHOICE,
  CELLS_MERGED,
  TABLE_PASSED_OVER,
  HEADER_SPLIT,
  CELL_DATE,
  CELL_FORMAT,
  CELL_PLACEHOLDER,
  SPREADSHEET_ERROR
}
