package org.mcfleet.jobs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Problem;
import org.mcfleet.planner.Staging;
import org.mcfleet.planner.sort.Pipeline;
import org.mcfleet.store.Spool;
import org.springframework.batch.core.step.AbstractStep;
import org.springframework.batch.infrastructure.item.ItemProcessor;
import org.springframework.batch.infrastructure.item.ItemStreamReader;
import org.springframework.batch.infrastructure.item.ItemWriter;

/**
 * Reads the input, understands its records on every core, and commits them to the spool in sorted
 * chunks. An item is a block of records, and a reject is a record like any other. A restart passes
 * over what the spool has.
 */
final class StageStep<R> {
  private static final int BLOCK = 1000;

  private final RunInput<R> input;
  private final IntFunction<Staging> stagings;
  private final int blockSize;
  private final int blocksInChunk;
  private final RunProgress progress;
  private double share;
  private volatile int read;
  private volatile List<Problem> warnings = List.of();

  /**
   * Some records in a row.
   *
   * @param first how many come before them in the input
   * @param end how many there are up to and including the last
   */
  private record Block<R>(long chunk, int first, int end, List<R> records) {}

  StageStep(RunInput<R> input, RunRequest request, RunProgress progress) {
    this.input = input;
    this.stagings = request.intent().stagings();
    this.blockSize = Math.min(BLOCK, request.chunkSize());
    this.blocksInChunk = request.chunkSize() / blockSize;
    this.progress = progress;
  }

  /** The step for all of the input. */
  AbstractStep whole(Jobs jobs, Spool spool) {
    return partition(jobs, spool, Partition.WHOLE, () -> {});
  }

  /**
   * The step for one partition.
   *
   * @param afterReading throws if what has been read is not to be trusted
   */
  AbstractStep partition(Jobs jobs, Spool spool, Partition partition, Runnable afterReading) {
    return jobs.step("stage")
        .<Block<R>, Staging>chunk(blocksInChunk)
        .transactionManager(jobs.transactions())
        .reader(reader(spool, partition, afterReading))
        .processor(processor())
        .writer(writer(spool, partition))
        .taskExecutor(Jobs.EVERY_CORE)
        .build();
  }

  /** Gives the partition's blocks of records, from where the spool ends. */
  private ItemStreamReader<Block<R>> reader(
      Spool spool, Partition partition, Runnable afterReading) {
    return new CursorReader<>(
        () -> {
          long staged = spool.end(partition.index());
          return blocks(
              block -> block.end() > staged && partition.has(block.chunk()), afterReading);
        });
  }

  /** Understands each record of a block. Thread-safe. */
  private ItemProcessor<Block<R>, Staging> processor() {
    return block -> {
      Staging staging = stagings.apply(block.first());
      block.records().forEach(record -> input.stage(record, staging));
      block.records().clear(); // The step holds a chunk's input until it has been written.
      return staging;
    };
  }

  /** Sorts a chunk, and adds it to the spool. */
  private ItemWriter<Staging> writer(Spool spool, Partition partition) {
    return chunk -> {
      int end = chunk.getItems().get(chunk.size() - 1).end();
      spool.add(partition.index(), end, Staging.pagesOf(chunk.getItems()));
      progress.staged(end, share);
    };
  }

  /** Reads the input through without staging it, and returns where each partition ends. */
  List<Integer> skim(int partitions) {
    List<Integer> ends = new ArrayList<>(Collections.nCopies(partitions, 0));
    try (Cursor<Block<R>> blocks = blocks(block -> true, () -> {})) {
      blocks.forEach(block -> ends.set((int) (block.chunk() % partitions), block.end()));
    }
    return ends;
  }

  /** The number of input records, once they have been read. */
  long read() {
    return read;
  }

  List<Problem> warnings() {
    return warnings;
  }

  private Cursor<Block<R>> blocks(Predicate<Block<R>> wanted, Runnable afterReading) {
    RunInput.Reading<R> reading = input.open();
    Cursor<List<R>> blocks = Pipeline.blocks(reading, blockSize, input::bytes);
    return new Cursor<>() {
      private long number;
      private int end;

      @Override
      public @Nullable Block<R> next() {
        for (List<R> records = blocks.next(); records != null; records = blocks.next()) {
          Block<R> block =
              new Block<>(
                  number++ / blocksInChunk, end, Math.addExact(end, records.size()), records);
          end = block.end();
          read = end;
          share = reading.progress();
          if (wanted.test(block)) {
            return block;
          }
        }
        warnings = reading.warnings();
        afterReading.run();
        return null;
      }

      @Override
      public void close() {
        blocks.close();
      }
    };
  }
}
