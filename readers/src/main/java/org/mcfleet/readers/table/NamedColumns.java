package org.mcfleet.readers.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Spelling;

/** A vocabulary of columns that each go by a few names. */
public final class NamedColumns implements Vocabulary {
  private static final int SHORTEST_MISSPELT = 4;
  private static final int SHORTEST_DISTINCTIVE = 5;
  private static final int SHORTEST_WITH_TWO_SLIPS = 9;

  /** Columns of device-management exports that happen to be a slip or two from one of ours. */
  private static final Pattern FOREIGN =
      Pattern.compile(
          "imsi\\d?|imei\\d|imeimeid\\d|ipv4|used|(?:e|u|uu|ud|gu|me|ss)id|pro[dx]|device(?:make|mode|time|imsi|meid)");

  private final Map<String, String> columnsByKey = new LinkedHashMap<>();
  private final List<String> keyColumns;

  /**
   * Declares the columns.
   *
   * @param aliases each column's other names, in any case or spacing
   * @param keyColumns the columns that say what a row is about
   */
  public NamedColumns(Map<String, List<String>> aliases, List<String> keyColumns) {
    new TreeMap<>(aliases)
        .forEach(
            (column, names) -> {
              columnsByKey.put(Cells.key(column), column);
              names.forEach(name -> columnsByKey.put(Cells.key(name), column));
            });
    this.keyColumns = List.copyOf(keyColumns);
  }

  @Override
  public @Nullable String columnOf(String key) {
    return columnsByKey.get(key);
  }

  /**
   * A slip in the distinctive name of a column always counts. Otherwise the column must be absent,
   * since only then would a default take its place.
   */
  @Override
  public @Nullable String meantBy(String key, Set<String> found) {
    if (FOREIGN.matcher(key).matches()) {
      return null;
    }
    String meant = null;
    int fewest = Integer.MAX_VALUE;
    for (Map.Entry<String, String> entry : columnsByKey.entrySet()) {
      String known = entry.getKey();
      String column = entry.getValue();
      boolean distinctive =
          known.length() >= SHORTEST_DISTINCTIVE && known.equals(Cells.key(column));
      if (isSlipOf(key, known) && (distinctive || !found.contains(column))) {
        int slips = Spelling.slips(key, known);
        if (slips < fewest) {
          fewest = slips;
          meant = column;
        }
      }
    }
    return meant;
  }

  /**
   * Whether one key looks like a mistyping of another. "Delay" is a word, not a slip of "relay".
   */
  private static boolean isSlipOf(String key, String known) {
    int allowed = known.length() >= SHORTEST_WITH_TWO_SLIPS ? 2 : 1;
    if (known.length() < SHORTEST_MISSPELT || Math.abs(key.length() - known.length()) > allowed) {
      return false;
    }
    boolean startsAlike = key.charAt(0) == known.charAt(0) || key.charAt(0) == known.charAt(1);
    return startsAlike && Spelling.slips(key, known) <= allowed;
  }

  @Override
  public List<String> keyColumns() {
    return keyColumns;
  }

  @Override
  public @Nullable String bareColumn() {
    return null;
  }
}
