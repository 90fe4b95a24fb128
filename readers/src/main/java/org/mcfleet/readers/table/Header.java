package org.mcfleet.readers.table;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Position;

/** A table's header, and which column each of its cells names. */
public final class Header {
  private final Position position;
  private final List<String> names;
  private final Map<String, Integer> places;
  private final int cellCount;
  private final @Nullable String[] columns;
  private final ColumnType[] types;
  private final int[] knownPlaces;

  Header(
      Position position,
      List<String> names,
      Map<String, Integer> places,
      int cellCount,
      Vocabulary vocabulary) {
    this.position = position;
    this.names = List.copyOf(names);
    this.places = Collections.unmodifiableMap(places);
    this.cellCount = cellCount;
    columns = new String[names.size()];
    types = new ColumnType[names.size()];
    places.forEach(
        (column, place) -> {
          columns[place] = column;
          types[place] = vocabulary.typeOf(column);
        });
    knownPlaces = places.values().stream().mapToInt(Integer::intValue).toArray();
  }

  /** This header with more after it, where a table is joined on. */
  public Header widened(
      List<String> allNames, Map<String, Integer> allPlaces, Vocabulary vocabulary) {
    return new Header(position, allNames, allPlaces, allNames.size(), vocabulary);
  }

  /** Where it stands; the line is 0 for a list that has no header. */
  public Position position() {
    return position;
  }

  /** The headers as typed, up to the last that is not empty. */
  public List<String> names() {
    return names;
  }

  /** The place of each known column, from left to right. */
  public Map<String, Integer> places() {
    return places;
  }

  /** The column's place, or -1 if the table does not have it. */
  public int placeOf(String column) {
    return places.getOrDefault(column, -1);
  }

  /** The known column at a place, if there is one. */
  @Nullable String columnAt(int place) {
    return place >= 0 && place < columns.length ? columns[place] : null;
  }

  /** What the column at a place holds. One that is not known holds text. */
  public ColumnType typeAt(int place) {
    return columnAt(place) == null ? ColumnType.TEXT : types[place];
  }

  /** The values of {@link #places}, for loops over every row. Not to be changed. */
  int[] knownPlaces() {
    return knownPlaces;
  }

  /** How many cells a row has with the trailing separators that are usual in this table. */
  int cellCount() {
    return cellCount;
  }
}
