package org.mcfleet.jobs;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.mcfleet.planner.Loader;
import org.mcfleet.planner.internal.loading.BlockMaker;
import org.mcfleet.planner.internal.loading.PackedBlock;
import org.mcfleet.planner.internal.reviewing.Review;
import org.mcfleet.planner.internal.reviewing.Reviewed;
import org.mcfleet.planner.sort.Pipeline;
import org.mcfleet.store.Seat;
import org.mcfleet.store.internal.LoadPartitions;
import org.mcfleet.store.internal.LoadPartitions.Checkpoint;
import org.mcfleet.store.internal.LoadPartitions.Tally;
import org.springframework.batch.core.job.JobInterruptedException;
import org.springframework.batch.core.partition.StepExecutionSplitter;
import org.springframework.batch.core.partition.support.TaskExecutorPartitionHandler;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.core.task.SimpleAsyncTaskExecutor;

/**
 * The manager's side of a load that is divided by key range. It puts the plan's blocks in the
 * store, and has each range loaded by a worker or over a connection of its own.
 */
final class PartitionedLoad {
  /** Each holds some megabytes of documents, and the heap is small. */
  private static final int MOST_CONNECTIONS = 8;

  private static final int BLOCKS_AHEAD = 8;

  private final RunRequest request;
  private final StoreTarget target;
  private final Loader loader;
  private final RunProgress progress;
  private final @Nullable Review review;
  private final LoadPartitions partitions;
  private long documents;

  private PartitionedLoad(
      RunRequest request,
      StoreTarget target,
      Loader loader,
      RunProgress progress,
      @Nullable Review review) {
    this.request = request;
    this.target = target;
    this.loader = loader;
    this.progress = progress;
    this.review = review;
    this.partitions = target.open().partitions();
  }

  /**
   * A load is divided if it has more than a chunk of documents and there is anyone to share them
   * with. One that has begun goes on as it began, whatever this attempt asks for.
   */
  static Optional<PartitionedLoad> ifWanted(
      RunRequest request,
      StoreTarget target,
      Loader loader,
      RunProgress progress,
      @Nullable Review review) {
    boolean begun = target.isResumed() && target.loadedBlocks() > 0;
    boolean large = loader.steps() > request.chunkSize();
    boolean shared = request.partitions() > 1 || request.workers().isPresent();
    boolean wanted =
        begun ? !target.open().partitions().checkpoints().isEmpty() : (large && shared);
    return wanted
        ? Optional.of(new PartitionedLoad(request, target, loader, progress, review))
        : Optional.empty();
  }

  Step step() {
    return target
        .jobs()
        .step(LoadStep.NAME)
        .partitioner(
            PartitionLoad.NAME, unused -> Partition.contexts(partitions.checkpoints().size()))
        .partitionHandler(this::handle)
        .build();
  }

  Tally loaded() {
    return partitions.loaded();
  }

  private Collection<StepExecution> handle(StepExecutionSplitter splitter, StepExecution manager)
      throws Exception {
    if (partitions.checkpoints().isEmpty()) {
      try (Cursor<byte[]> pages = Pipeline.of(loader.pages(), BLOCKS_AHEAD, page -> page)) {
        partitions.divide(pages, request.partitions());
      }
    }
    Collection<StepExecution> ended =
        request.workers().isPresent()
            ? new RemotePartitions(request.workers().get(), target, PartitionLoad.NAME)
                .handle(splitter, manager, this::showProgress, this::retrace)
            : overConnections(splitter, manager);
    progress.loaded(loaded().documents(), loader.steps());
    if (review != null) {
      // Only here are all the changes seen, those of earlier attempts too.
      List<Checkpoint> all = partitions.checkpoints();
      make(0, all.get(all.size() - 1).end(), review);
    }
    return ended;
  }

  /** Of several failures it throws the first in key order, as one connection would. */
  private Collection<StepExecution> overConnections(
      StepExecutionSplitter splitter, StepExecution manager) throws Exception {
    advance(loaded().documents());
    SortedMap<Integer, RuntimeException> failures = new ConcurrentSkipListMap<>();
    try (SimpleAsyncTaskExecutor threads = new SimpleAsyncTaskExecutor("mcfleet-partition-")) {
      threads.setConcurrencyLimit(Math.min(request.partitions(), MOST_CONNECTIONS));
      Step step =
          execution -> {
            Partition partition = Partition.of(execution.getExecutionContext());
            try {
              load(partition, execution);
            } catch (RuntimeException e) {
              failures.put(partition.index(), e);
            }
          };
      Collection<StepExecution> ended =
          new TaskExecutorPartitionHandler(step, threads).handle(splitter, manager);
      if (!failures.isEmpty()) {
        throw failures.values().iterator().next();
      }
      return ended;
    }
  }

  private void load(Partition partition, StepExecution execution) throws JobInterruptedException {
    try (Seat seat = target.store().seat()) {
      Jobs jobs = Jobs.on(seat.connection());
      PartitionLoad load =
          new PartitionLoad(
              request, target.published(), seat.partitions(target.open().id()), partition);
      jobs.run(load.step(jobs, this::advance), execution);
    }
  }

  private synchronized void advance(long more) {
    if (more > 0) {
      documents += more;
      progress.loaded(documents, loader.steps());
    }
  }

  private synchronized void showProgress(Seat seat) {
    advance(seat.partitions(target.open().id()).loaded().documents() - documents);
  }

  private void retrace(Partition failed) {
    Checkpoint checkpoint = partitions.checkpoints().get(failed.index());
    make(checkpoint.next(), checkpoint.end(), null);
  }

  /** Writes and validates some blocks' documents, and stores nothing. */
  private void make(long from, long end, @Nullable Review told) {
    BlockMaker maker = PartitionLoad.maker(request, target.published());
    try (Cursor<Reviewed> blocks =
        Pipeline.of(
            partitions.blocks(from, end),
            BLOCKS_AHEAD,
            page ->
                Reviewed.of(
                    listener -> maker.make(PackedBlock.ofPage(page), told != null, listener),
                    told))) {
      blocks.forEach(block -> block.handTo(told));
    }
  }
}
