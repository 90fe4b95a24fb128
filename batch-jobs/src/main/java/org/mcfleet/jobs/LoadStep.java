package org.mcfleet.jobs;

import java.util.List;
import java.util.function.Supplier;
import org.mcfleet.model.Counts;
import org.mcfleet.model.Cursor;
import org.mcfleet.planner.ChangeCauses;
import org.mcfleet.planner.Loader;
import org.mcfleet.planner.Plan;
import org.mcfleet.store.Changes;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.infrastructure.item.Chunk;

/**
 * Writes and validates the changed documents on every core while the store takes in the chunk
 * before. An item is a block of changes. A restart only counts the blocks that the store has.
 */
final class LoadStep {
  private static final int BLOCK = 500;
  private static final int FEWEST_BLOCKS_AHEAD = 4;

  /** H2 writes a chunk to its file once if it fits its buffer, and otherwise two or three times. */
  private static final int BLOCKS_FOR_H2 = 2;

  /** PostgreSQL waits for the disk at each commit, so it gets as many as the heap allows. */
  private static final int BLOCKS_FOR_POSTGRESQL =
      (int)
          Math.max(
              FEWEST_BLOCKS_AHEAD, Math.min(20, Runtime.getRuntime().maxMemory() / (16 << 20)));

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
    return target
        .jobs()
        .step("load")
        .<Loader.Block, Loader.Block>chunk(blocksInChunk)
        .transactionManager(target.jobs().transactions())
        .reader(new CursorReader<>(() -> blocks(plan.get())))
        .writer(this::write)
        .build();
  }

  Counts counts() {
    return plan.get().counts(updated, cameOutTheSame);
  }

  List<ChangeCauses.Cause> causes() {
    return causes.causes();
  }

  private Cursor<Loader.Block> blocks(Plan plan) {
    Loader loader = plan.loader(request.validator(), blockSize);
    total = loader.steps();
    return loader.blocks(
        target.loadedBlocks(),
        Math.max(FEWEST_BLOCKS_AHEAD, blocksInChunk),
        request.explain() ? causes : null);
  }

  private void write(Chunk<? extends Loader.Block> chunk) {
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
  }
}
