package org.mcfleet.jobs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Problem;
import org.mcfleet.planner.Staging;
import org.mcfleet.planner.sort.Pipeline;
import org.mcfleet.store.Spool;
import org.springframework.batch.core.step.AbstractStep;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.infrastructure.item.ItemProcessor;
import org.springframework.batch.infrastructure.item.ItemStreamReader;
import org.springframework.batch.infrastructure.item.ItemWriter;

/**
 * Reads the input, understands its records on every core, and commits them to the spool in sorted
 * chunks. An item is a block of records, and a reject is a record like any other. A restart passes
 * over what the spool has.
 */
final class StageStep<R> {
  static final String WORKER_STEP = "stage-partition";

  private static final int BLOCK = 1000;

  private final RunInput<R> input;
  private final IntFunction<Staging> stagings;
  private final int blockSize;
  private final int blocksInChunk;
  private final RunProgress progress;
  private double share;
  private final boolean inOneSeries;
  private volatile InputSummary summary = InputSummary.upTo(0);

  /**
   * Some records in a row.
   *
   * @param first how many come before them in the input
   * @param end how many there are up to and including the last
   */
  private record Block<R>(long chunk, int first, int end, List<R> records) {}

  private record Understood(long chunk, Staging staging) {}

  StageStep(RunInput<R> input, RunRequest request, RunProgress progress) {
    this.input = input;
    this.stagings = request.intent().stagings();
    this.blockSize = Math.min(BLOCK, request.chunkSize());
    this.blocksInChunk = request.chunkSize() / blockSize;
    this.progress = progress;
    this.inOneSeries = request.store().isEmbedded();
  }

  /** The step for all of the input. */
  AbstractStep whole(Jobs jobs, Spool spool) {
    return partition(jobs, spool, Partition.WHOLE, read -> {});
  }

  /**
   * The step for one partition.
   *
   * @param afterReading throws if what has been read is not to be trusted
   */
  AbstractStep partition(
      Jobs jobs, Spool spool, Partition partition, Consumer<InputSummary> afterReading) {
    return jobs.step("stage")
        .<Block<R>, Understood>chunk(blocksInChunk)
        .transactionManager(jobs.transactions())
        .reader(reader(spool, partition, afterReading))
        .processor(processor())
        .writer(writer(spool))
        .taskExecutor(Jobs.EVERY_CORE)
        .build();
  }

  /** Gives those of the partition's blocks of records that the spool lacks. */
  private ItemStreamReader<Block<R>> reader(
      Spool spool, Partition partition, Consumer<InputSummary> afterReading) {
    Map<Integer, Long> ends = new HashMap<>();
    return new CursorReader<>(
        () ->
            blocks(
                block ->
                    partition.has(block.chunk())
                        && block.end() > ends.computeIfAbsent(series(block.chunk()), spool::end),
                afterReading));
  }

  /**
   * The spool's partition for a chunk. Where workers can stage, each chunk has its own, so that any
   * number of them can go on from what any other number have left.
   */
  private int series(long chunk) {
    return inOneSeries ? 0 : Math.toIntExact(chunk);
  }

  /** Understands each record of a block. Thread-safe. */
  private ItemProcessor<Block<R>, Understood> processor() {
    return block -> {
      Staging staging = stagings.apply(block.first());
      block.records().forEach(record -> input.stage(record, staging));
      block.records().clear(); // The step holds a chunk's input until it has been written.
      return new Understood(block.chunk(), staging);
    };
  }

  /** Sorts a chunk, and adds it to the spool. */
  private ItemWriter<Understood> writer(Spool spool) {
    return chunk -> {
      Understood last = chunk.getItems().get(chunk.size() - 1);
      List<Staging> all = chunk.getItems().stream().map(Understood::staging).toList();
      spool.add(series(last.chunk()), last.staging().end(), Staging.pagesOf(all));
      progress.staged(last.staging().end(), share);
    };
  }

  /**
   * The step for a manager, which reads the input only to tell of a fault that workers met in it.
   */
  Step byWorkers(RunRequest.Remote remote, StoreTarget target) {
    RemotePartitions workers = new RemotePartitions(remote, target, WORKER_STEP);
    return target
        .jobs()
        .step("stage")
        .partitioner(WORKER_STEP, unused -> Partition.contexts(remote.partitions()))
        .partitionHandler(
            (splitter, manager) -> {
              List<StepExecution> ended =
                  workers.handle(splitter, manager, seat -> {}, failed -> skim());
              summary = InputSummary.takeFrom(ended.get(0).getExecutionContext(), input);
              int staged = target.spool().chunks().size();
              if (staged != summary.chunks()) {
                throw new IllegalStateException(
                    "The spool has " + staged + " chunks of " + summary.chunks());
              }
              return ended;
            })
        .build();
  }

  private void skim() {
    try (Cursor<Block<R>> none = blocks(block -> false, read -> {})) {
      none.forEach(block -> {});
    }
  }

  /** The number of input records, once they have been read. */
  long read() {
    return summary.records();
  }

  List<Problem> warnings() {
    return summary.warnings();
  }

  private Cursor<Block<R>> blocks(Predicate<Block<R>> wanted, Consumer<InputSummary> afterReading) {
    RunInput.Reading<R> reading = input.open();
    Cursor<List<R>> blocks = Pipeline.blocks(reading, blockSize, input::bytes);
    return new Cursor<>() {
      private long number;
      private int end;
      private boolean closed;

      @Override
      public @Nullable Block<R> next() {
        if (closed) {
          return null;
        }
        for (List<R> records = blocks.next(); records != null; records = blocks.next()) {
          Block<R> block =
              new Block<>(
                  number++ / blocksInChunk, end, Math.addExact(end, records.size()), records);
          end = block.end();
          summary = InputSummary.upTo(end);
          share = reading.progress();
          if (wanted.test(block)) {
            return block;
          }
        }
        summary =
            new InputSummary(end, (number + blocksInChunk - 1) / blocksInChunk, reading.warnings());
        close(); // An input tells how it was read when its reading is closed.
        afterReading.accept(summary);
        return null;
      }

      @Override
      public void close() {
        if (!closed) {
          closed = true;
          blocks.close();
        }
      }
    };
  }
}
