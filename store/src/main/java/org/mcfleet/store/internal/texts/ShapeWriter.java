package org.mcfleet.store.internal.texts;

import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.mcfleet.store.internal.database.BulkInsert;
import org.mcfleet.store.internal.database.Sql;

/**
 * Inserts rows whose text is kept as a shape and its values, and the shapes that are new. It must
 * not be used again after a transaction has failed. Not thread-safe.
 */
public final class ShapeWriter {
  private final ShapeLearner learner = new ShapeLearner();

  /** Random IDs need no agreement between the writers of a run, nor with a restored backup. */
  private final SecureRandom random = new SecureRandom();

  private final Map<Shape, Long> ids = new WeakHashMap<>();
  private final int run;

  public ShapeWriter(int run) {
    this.run = run;
  }

  /**
   * Inserts a row for each item.
   *
   * @param columns the table's own, which {@code values} gives; the shape, content and run follow
   */
  public <T> void insert(
      Sql sql,
      String table,
      List<String> columns,
      List<T> items,
      Function<T, byte[]> text,
      BulkInsert.Columns<T> values) {
    List<ShapeLearner.Split> splits = learner.split(items.stream().map(text).toList());
    insertNew(sql, splits);
    Iterator<ShapeLearner.Split> inTurn = splits.iterator();
    sql.insert(
        table,
        Stream.concat(columns.stream(), Stream.of("shape", "content", "added_by")).toList(),
        items,
        (item, row) -> {
          ShapeLearner.Split split = inTurn.next();
          values.write(item, row);
          row.bigint(ids.get(split.shape));
          row.text(split.values, split.values.length);
          row.integer(run);
        });
  }

  private void insertNew(Sql sql, List<ShapeLearner.Split> splits) {
    List<Shape> unwritten = new ArrayList<>();
    for (ShapeLearner.Split split : splits) {
      if (split.shape != null && !ids.containsKey(split.shape)) {
        ids.put(split.shape, random.nextLong());
        unwritten.add(split.shape);
      }
    }
    sql.insert(
        "mcfleet_shapes",
        List.of("id", "added_by", "holes", "pieces", "template"),
        unwritten,
        (shape, row) -> {
          row.bigint(ids.get(shape));
          row.integer(run);
          row.integer(shape.holes());
          row.text(shape.joined());
          row.text(sql.engine().template(shape.pieces()));
        });
  }
}
