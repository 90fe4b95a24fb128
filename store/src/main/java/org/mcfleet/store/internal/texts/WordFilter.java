package org.mcfleet.store.internal.texts;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.mcfleet.model.Cursor;
import org.mcfleet.store.internal.database.Sql;

/**
 * A condition by which the database passes over most entries that lack a line. Every entry that has
 * the line meets it, and so may a few others.
 *
 * @param values one for each parameter of the condition
 */
public record WordFilter(String condition, List<String> values) {
  private static final String HOLE = "\u0001";
  private static final String BOUNDARY = "[<>\"/\n\t]";

  public static WordFilter forLine(Sql sql, String line) {
    String word = Stream.of(line.split(BOUNDARY)).max(comparingInt(String::length)).orElse("");
    Map<String, List<String>> shapesByValue = new TreeMap<>();
    try (Cursor<Map.Entry<String, String>> shapes =
        sql.cursor(
            "SELECT id, pieces FROM mcfleet_shapes WHERE pieces NOT LIKE '<%'",
            row -> Map.entry(Long.toString(row.getLong(1)), row.getString(2)))) {
      for (Map.Entry<String, String> shape : shapes.remaining()) {
        for (String value : valuesThatGive(word, shape.getValue())) {
          shapesByValue.computeIfAbsent(value, absent -> new ArrayList<>()).add(shape.getKey());
        }
      }
    }
    StringBuilder condition = new StringBuilder("(shape IS NULL AND POSITION(? IN content) > 0");
    shapesByValue
        .values()
        .forEach(
            ids ->
                condition.append(
                    " OR shape IN (%s) AND POSITION(? IN CHR(1) || content || CHR(1)) > 0"
                        .formatted(String.join(", ", ids))));
    return new WordFilter(
        condition + ")", Stream.concat(Stream.of(word), shapesByValue.keySet().stream()).toList());
  }

  /**
   * A shape may have all of a word, or its two ends, or none of it. So what a row must have is
   * nothing, or the rest of the word between separators.
   */
  private static Set<String> valuesThatGive(String word, String pieces) {
    Set<String> values = new HashSet<>();
    for (String own : pieces.split(BOUNDARY, -1)) {
      int hole = own.indexOf(HOLE);
      if (own.equals(word)) {
        return Set.of(HOLE);
      } else if (hole >= 0
          && word.startsWith(own.substring(0, hole))
          && word.substring(hole).endsWith(own.substring(hole + 1))) {
        values.add(HOLE + word.substring(hole, word.length() - (own.length() - hole - 1)) + HOLE);
      }
    }
    return values;
  }
}
