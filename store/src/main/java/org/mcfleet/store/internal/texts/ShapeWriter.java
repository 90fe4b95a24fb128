package org.mcfleet.store.internal.texts;

import java.security.SecureRandom;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.mcfleet.store.internal.database.Engine;
import org.mcfleet.store.internal.database.RowBuffer;
import org.mcfleet.store.internal.database.Sql;

/**
 * Inserts rows whose text is kept as a shape and its values, and the shapes that are new. Any
 * thread may pack rows, and one at a time may insert them. It must not be used again after a
 * transaction has failed.
 */
public final class ShapeWriter {
  private static final int USUAL_OWN_BYTES = 144;

  private final ShapeLearner learner;

  /** Random IDs need no agreement between the writers of a run, nor with a restored backup. */
  private final SecureRandom random = new SecureRandom();

  private final Map<Shape, Long> ids = Collections.synchronizedMap(new WeakHashMap<>());
  private final Set<Shape> written = Collections.newSetFromMap(new WeakHashMap<>());
  private final int run;

  /** Rows for the writer that packed them, and the shapes that they need. */
  public static final class Packed {
    private final RowBuffer rows;
    private final Map<Shape, Long> shapes = new HashMap<>();

    private Packed(RowBuffer rows) {
      this.rows = rows;
    }
  }

  public ShapeWriter(Engine engine, int run) {
    this.learner = new ShapeLearner(engine.mostHoles());
    this.run = run;
  }

  /**
   * Makes a row for each item.
   *
   * @param columns the table's own, which {@code values} gives; the shape, content and run follow
   */
  public <T> Packed pack(
      String table,
      List<String> columns,
      List<T> items,
      Function<T, byte[]> text,
      RowBuffer.Columns<T> values) {
    List<ShapeLearner.Split> splits = learner.split(items.stream().map(text).toList());
    RowBuffer rows =
        new RowBuffer(
            table,
            Stream.concat(columns.stream(), Stream.of("shape", "content", "added_by")).toList(),
            splits.stream().mapToInt(split -> USUAL_OWN_BYTES + split.values.length).sum());
    Packed packed = new Packed(rows);
    Function<Shape, Long> idOf = shape -> ids.computeIfAbsent(shape, first -> random.nextLong());
    for (int i = 0; i < items.size(); i++) {
      ShapeLearner.Split split = splits.get(i);
      rows.startRow();
      values.write(items.get(i), rows);
      rows.bigint(split.shape == null ? null : packed.shapes.computeIfAbsent(split.shape, idOf));
      rows.utf8(split.values);
      rows.integer(run);
    }
    return packed;
  }

  /** Inserts the rows of one table. */
  public void insert(Sql sql, List<Packed> all) {
    sql.insert(
        "mcfleet_shapes",
        List.of("id", "added_by", "holes", "pieces", "template"),
        all.stream()
            .flatMap(packed -> packed.shapes.keySet().stream())
            .filter(written::add)
            .toList(),
        (shape, row) -> {
          row.bigint(ids.get(shape));
          row.integer(run);
          row.integer(shape.holes());
          row.text(shape.joined());
          row.text(sql.engine().template(shape.pieces()));
        });
    sql.insert(all.stream().map(packed -> packed.rows).toList());
  }
}
