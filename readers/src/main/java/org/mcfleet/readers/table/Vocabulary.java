package org.mcfleet.readers.table;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The columns of one kind of table. Headers are given as {@link Cells#key keys}. */
public interface Vocabulary {
  /** The column that this header names, if any. */
  @Nullable String columnOf(String key);

  /** The column that an unknown header was probably meant to name, given those that were found. */
  @Nullable String meantBy(String key, Set<String> found);

  /**
   * What a column holds. Unless this is overridden, a key is an identity and the rest are values.
   */
  default ColumnType typeOf(String column) {
    return keyColumns().contains(column) ? ColumnType.IDENTITY : ColumnType.VALUE;
  }

  /** The columns that say what a row is about. A header has at least one of them. */
  List<String> keyColumns();

  /** The column that a list with no header holds, or null if a header is required. */
  @Nullable String bareColumn();
}
