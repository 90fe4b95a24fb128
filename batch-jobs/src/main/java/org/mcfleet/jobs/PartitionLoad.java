package org.mcfleet.jobs;

import java.util.function.LongConsumer;
import org.mcfleet.planner.Loader;
import org.mcfleet.planner.internal.drafts.Generators;
import org.mcfleet.planner.internal.loading.BlockMaker;
import org.mcfleet.planner.internal.loading.PackedBlock;
import org.mcfleet.store.Published;
import org.mcfleet.store.internal.LoadPartitions;
import org.mcfleet.store.internal.LoadPartitions.Checkpoint;
import org.mcfleet.store.internal.LoadPartitions.Holding;
import org.mcfleet.store.internal.LoadPartitions.Tally;
import org.mcfleet.store.internal.tables.PackedChanges;
import org.springframework.batch.core.step.AbstractStep;
import org.springframework.batch.infrastructure.item.ItemStreamReader;
import org.springframework.batch.infrastructure.item.ItemWriter;

/**
 * Writes, validates and loads one partition's range of keys, in the manager's process or in a
 * worker. An item is a block of changes. A restart begins at the partition's checkpoint.
 */
final class PartitionLoad {
  static final String NAME = "load-partition";

  private final RunRequest request;
  private final BlockMaker maker;
  private final LoadPartitions partitions;
  private final JobScoped<Holding> holding;

  private record Made(Tally tally, PackedChanges rows) {}

  /** The partitions are on the connection that the step's transactions will be on. */
  PartitionLoad(
      RunRequest request, Published published, LoadPartitions partitions, Partition partition) {
    this.request = request;
    this.maker = maker(request, published);
    this.partitions = partitions;
    this.holding = new JobScoped<>(() -> partitions.takeUp(partition.index()));
  }

  static BlockMaker maker(RunRequest request, Published published) {
    return new BlockMaker(new Generators(request.intent(), published), request.validator());
  }

  /**
   * Builds the step.
   *
   * @param loaded hears how many documents each chunk has
   */
  AbstractStep step(Jobs jobs, LongConsumer loaded) {
    return LoadStep.pipeline(jobs, NAME, request).of(reader(), this::make, writer(loaded));
  }

  /** Takes the partition up, and gives the blocks that it has not committed. */
  private ItemStreamReader<byte[]> reader() {
    return new CursorReader<>(
        () -> {
          Checkpoint start = holding.get().start();
          return partitions.blocks(start.next(), start.end());
        });
  }

  private Made make(byte[] page) {
    Loader.Block block = maker.make(PackedBlock.ofPage(page), false, null);
    return new Made(LoadStep.tally(block), holding.get().pack(block.changes()));
  }

  private ItemWriter<Made> writer(LongConsumer loaded) {
    return chunk -> {
      Tally tally = chunk.getItems().stream().map(Made::tally).reduce(Tally.NONE, Tally::plus);
      holding.get().write(chunk.getItems().stream().map(Made::rows).toList(), tally);
      loaded.accept(tally.documents());
    };
  }
}
