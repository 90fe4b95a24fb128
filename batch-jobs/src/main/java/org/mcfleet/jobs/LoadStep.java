package org.mcfleet.jobs;

import java.util.List;
import java.util.function.Supplier;
import org.mcfleet.model.Counts;
import org.mcfleet.planner.ChangeCauses;
import org.mcfleet.planner.Loader;
import org.mcfleet.planner.Plan;
import org.mcfleet.store.Changes;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.infrastructure.item.ItemProcessor;
import org.springframework.batch.infrastructure.item.ItemStreamReader;
import org.springframework.batch.infrastructure.item.ItemWriter;

/**
 * Writes and validates the changed documents on every core while the store takes in the chunk
 * before. An item is a block of changes. A restart only counts the blocks that the store has.
 */
final class LoadStep {
  private static final int BLOCK = 500;
  private static final int FEWEST_BLOCKS_AHEAD = 4;

  /** H2 writes a chunk to its file once if it fits its buffer, and otherwise two or three times. */
  private static final int BLOCKS_FOR_H2 = 2;

  /** More would spare PostgreSQL commits, but keep documents alive for the collector to copy. */
  private static final int BLOCKS_FOR_POSTGRESQL = 8;

  private final RunRequest request;
  private final Target target;
  private final Supplier<Plan> plan;
  private final RunProgress progress;
  private final ChangeCauses causes = new ChangeCauses();
  private final int blockSize;
  private final int blocksInChunk;
  private long total;
  private long done;
  private long updated;
  private long cameOutTheSame;

  LoadStep(RunRequest request, Target target, Supplier<Plan> plan, RunProgress progress) {
    this.request = request;
    this.target = target;
    this.plan = plan;
    this.progress = progress;
    this.blockSize = Math.min(BLOCK, request.chunkSize());
    this.blocksInChunk =
        Math.min(
            request.store().isEmbedded() ? BLOCKS_FOR_H2 : BLOCKS_FOR_POSTGRESQL,
            request.chunkSize() / blockSize);
  }

  Step step() {
    int ahead = Math.max(FEWEST_BLOCKS_AHEAD, blocksInChunk);
    return new PipelinedStep(target.jobs(), "load", blocksInChunk, ahead)
        .of(reader(), processor(), writer());
  }

  /** Gives the plan's blocks of changes, in the order of their paths. */
  private ItemStreamReader<Loader.Pending> reader() {
    return new CursorReader<>(
        () -> {
          Loader loader = plan.get().loader(request.validator(), blockSize);
          total = loader.steps();
          return loader.pending();
        });
  }

  /** Writes and validates a block's documents. Thread-safe. */
  private ItemProcessor<Loader.Pending, Loader.Block> processor() {
    long loaded = target.loadedBlocks();
    return block -> block.make(loaded, request.explain() ? causes : null);
  }

  /** Counts a chunk, and hands the store the blocks that it lacks. */
  private ItemWriter<Loader.Block> writer() {
    return chunk -> {
      Changes changes = Changes.empty();
      int blocks = 0;
      for (Loader.Block block : chunk) {
        updated += block.updated();
        cameOutTheSame += block.cameOutTheSame();
        done += block.steps();
        if (!block.isLoaded()) {
          changes.addAll(block.changes());
          blocks++;
        }
      }
      if (blocks > 0) {
        target.write(changes, blocks);
      }
      progress.loaded(done, total);
    };
  }

  /** What the run has changed, once the step has ended. */
  Counts counts() {
    return plan.get().counts(updated, cameOutTheSame);
  }

  List<ChangeCauses.Cause> causes() {
    return causes.causes();
  }
}
