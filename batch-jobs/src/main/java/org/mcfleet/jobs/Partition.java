package org.mcfleet.jobs;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import org.springframework.batch.infrastructure.item.ExecutionContext;

/** One of the parts into which a step is divided. */
record Partition(int index, int count) {
  static final Partition WHOLE = new Partition(0, 1);

  static Partition of(ExecutionContext context) {
    return new Partition(context.getInt("index"), context.getInt("count"));
  }

  ExecutionContext toContext() {
    return new ExecutionContext(Map.of("index", index, "count", count));
  }

  /**
   * A context for each of so many partitions. The names are new in each attempt: a partition finds
   * its checkpoint in the store, and must not be held up by the record of one that was cut off.
   */
  static Map<String, ExecutionContext> contexts(int count) {
    UUID attempt = UUID.randomUUID();
    Map<String, ExecutionContext> contexts = new LinkedHashMap<>();
    for (int index = 0; index < count; index++) {
      contexts.put(index + ":" + attempt, new Partition(index, count).toContext());
    }
    return contexts;
  }

  /**
   * Whether it stages this chunk of the input. Where a record starts cannot be told without reading
   * all that is before it, so each partition reads the whole input, and takes every so-manyth
   * chunk.
   */
  boolean has(long chunk) {
    return chunk % count == index;
  }

  @Override
  public String toString() {
    return "partition " + (index + 1) + " of " + count;
  }
}
