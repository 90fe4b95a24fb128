package org.mcfleet.jobs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Counts;
import org.mcfleet.planner.Loader;
import org.mcfleet.planner.Plan;
import org.mcfleet.planner.internal.reviewing.Review;
import org.mcfleet.planner.internal.reviewing.Reviewed;
import org.mcfleet.store.internal.LoadPartitions.Tally;
import org.mcfleet.store.internal.tables.PackedChanges;
import org.springframework.batch.core.job.JobInterruptedException;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.infrastructure.item.ItemProcessor;
import org.springframework.batch.infrastructure.item.ItemStreamReader;
import org.springframework.batch.infrastructure.item.ItemWriter;

/**
 * Writes and validates the changed documents on every core while the store takes in the chunk
 * before. An item is a block of changes. A restart only counts the blocks that the store has. A
 * large load on PostgreSQL is left to a {@link PartitionedLoad}.
 */
final class LoadStep implements Step {
  static final String NAME = "load";

  private static final int BLOCK = 1000;

  /** How many are made ahead, besides the next chunk. */
  private static final int SPARE_BLOCKS = 4;

  /** H2 writes a chunk to its file once if it fits its buffer, and otherwise two or three times. */
  private static final int BLOCKS_FOR_H2 = 1;

  /** Each COPY and each commit has a cost of its own, and more blocks would only fill the heap. */
  private static final int BLOCKS_FOR_POSTGRESQL = 8;

  private final RunRequest request;
  private final Target target;
  private final Supplier<Plan> plan;
  private final RunProgress progress;
  private final Approval approval;
  private final JobScoped<Loader> loader;
  private Optional<PartitionedLoad> partitioned = Optional.empty();
  private long loadedBefore;
  private Tally done = Tally.NONE;

  /** All that is kept of a block until its chunk is written. */
  private record Made(Tally tally, Optional<PackedChanges> rows, Review.@Nullable Part reviewed) {}

  LoadStep(
      RunRequest request,
      Target target,
      Supplier<Plan> plan,
      Approval approval,
      RunProgress progress) {
    this.approval = approval;
    this.request = request;
    this.target = target;
    this.plan = plan;
    this.progress = progress;
    this.loader = new JobScoped<>(() -> plan.get().loader(request.validator(), blockSize(request)));
  }

  private static int blockSize(RunRequest request) {
    return Math.min(BLOCK, request.chunkSize());
  }

  /** The form of a step that loads blocks, whether all of them or a partition's. */
  static PipelinedStep pipeline(Jobs jobs, String name, RunRequest request) {
    int chunk =
        Math.min(
            request.store().isEmbedded() ? BLOCKS_FOR_H2 : BLOCKS_FOR_POSTGRESQL,
            request.chunkSize() / blockSize(request));
    return new PipelinedStep(jobs, name, chunk, chunk + SPARE_BLOCKS);
  }

  static Tally tally(Loader.Block block) {
    return new Tally(1, block.steps(), block.updated(), block.cameOutTheSame());
  }

  /** Chooses between one connection and several, once there is a plan. */
  void prepare() {
    if (target instanceof StoreTarget inStore && !request.store().isEmbedded()) {
      partitioned =
          PartitionedLoad.ifWanted(request, inStore, loader.get(), progress, approval.review());
    }
  }

  @Override
  public String getName() {
    return NAME;
  }

  @Override
  public boolean isAllowStartIfComplete() {
    return true;
  }

  @Override
  public void execute(StepExecution execution) throws JobInterruptedException {
    partitioned.map(PartitionedLoad::step).orElseGet(this::whole).execute(execution);
  }

  private Step whole() {
    return pipeline(target.jobs(), NAME, request).of(reader(), processor(), writer());
  }

  /** Gives the plan's blocks of changes, in the order of their paths. */
  private ItemStreamReader<Loader.Pending> reader() {
    return new CursorReader<>(
        () -> {
          loadedBefore = target.loadedBlocks();
          return loader.get().pending();
        });
  }

  /** Writes and validates a block's documents. Thread-safe. */
  private ItemProcessor<Loader.Pending, Made> processor() {
    Review review = approval.review();
    return pending -> {
      Reviewed reviewed = Reviewed.of(listener -> pending.make(loadedBefore, listener), review);
      Loader.Block block = reviewed.block();
      return new Made(
          tally(block),
          block.isLoaded() ? Optional.empty() : target.pack(block.changes()),
          reviewed.part());
    };
  }

  /** Counts a chunk, and hands the store the blocks that it lacks. */
  private ItemWriter<Made> writer() {
    Review review = approval.review();
    return chunk -> {
      List<PackedChanges> blocks = new ArrayList<>();
      for (Made made : chunk) {
        if (review != null && made.reviewed() != null) {
          review.take(made.reviewed());
        }
        done = done.plus(made.tally());
        made.rows().ifPresent(blocks::add);
      }
      if (!blocks.isEmpty()) {
        target.write(blocks);
      }
      progress.loaded(done.documents(), loader.get().steps());
    };
  }

  /** What the run has changed, once the step has ended. */
  Counts counts() {
    Tally all = partitioned.map(PartitionedLoad::loaded).orElse(done);
    return plan.get().counts(all.updated(), all.unchanged());
  }
}
