package org.mcfleet.readers.table;

/**
 * What a column holds. A workbook may store one thing and show another, and the type decides which
 * of them is read.
 */
public enum ColumnType {
  /** A number, a boolean or an IMEI. A unit or dashes that its format adds are no part of it. */
  VALUE,
  /** Words for people, read as they are shown. A date gets a warning. */
  TEXT,
  /** A user, a group or a key, read as it is shown. A date is an error. */
  IDENTITY
}
