package org.mcfleet.model.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.RowCells;
import org.mcfleet.model.Settings;

/**
 * A row of the groups table, as the store keeps it.
 *
 * @param key what other tables and the settings call the group
 * @param group all that the settings could say of it too
 */
public record GroupRow(String fleet, String key, Settings.Group group, RowCells cells) {
  public static final String GROUP = "group";
  public static final String NAME = "name";
  public static final String URI = "uri";
  public static final String SHARED_WITH = "shared_with";
  public static final String SERVICES = "services";

  /** The columns that are no element of the document. */
  public static final List<String> COLUMNS = List.of(GROUP, NAME, URI, SHARED_WITH, SERVICES);

  /** Under {@link #SHARED_WITH}: no other fleet. */
  public static final String NOBODY = "none";

  /** Reads an entry's cells. */
  public static GroupRow of(String uri, String fleet, RowCells cells) {
    return new GroupRow(
        fleet,
        Objects.requireNonNullElse(cells.get(GROUP), uri),
        new Settings.Group(
            uri,
            cells.get(NAME),
            ServiceNames.of(cells.list(SERVICES)),
            sharedWith(cells.list(SHARED_WITH)),
            true),
        cells);
  }

  /** The fleets that these words name, or null if there is no word, which admits any fleet. */
  public static @Nullable Set<String> sharedWith(List<String> words) {
    if (words.isEmpty()) {
      return null;
    }
    return words.size() == 1 && words.get(0).equalsIgnoreCase(NOBODY)
        ? Set.of()
        : Set.copyOf(words);
  }

  /** The values for its document, by their elements' own names. */
  public Map<String, String> elements() {
    Map<String, String> elements = new LinkedHashMap<>(cells.toMap());
    elements.keySet().removeAll(COLUMNS);
    return elements;
  }

  public String uri() {
    return group.uri();
  }
}
