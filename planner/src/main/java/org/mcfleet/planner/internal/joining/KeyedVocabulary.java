package org.mcfleet.planner.internal.joining;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcfleet.readers.table.Cells;
import org.mcfleet.readers.table.ColumnType;
import org.mcfleet.readers.table.Vocabulary;

/** The columns of a joined table: the inventory's, but its rows are about their key. */
final class KeyedVocabulary implements Vocabulary {
  /** The column of a key that is none of the inventory's. */
  static final String KEY = "key";

  private final Vocabulary inventory;
  private final JoinKey key;
  private final String identity;

  KeyedVocabulary(Vocabulary inventory, JoinKey key) {
    this.inventory = inventory;
    this.key = key;
    identity = Cells.identity(key.header());
  }

  @Override
  public @Nullable String columnOf(String header) {
    return key.column() == null && header.equals(identity) ? KEY : inventory.columnOf(header);
  }

  @Override
  public @Nullable String meantBy(String header, Set<String> found) {
    return inventory.meantBy(header, found);
  }

  @Override
  public ColumnType typeOf(String column) {
    if (column.equals(KEY)) {
      return key.ofDevices() ? ColumnType.VALUE : ColumnType.IDENTITY;
    }
    return inventory.typeOf(column);
  }

  @Override
  public List<String> keyColumns() {
    return List.of(Objects.requireNonNullElse(key.column(), KEY));
  }

  @Override
  public @Nullable String bareColumn() {
    return null;
  }
}
