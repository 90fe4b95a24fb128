package org.mcfleet.store;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.mcfleet.model.Counts;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Position;
import org.mcfleet.store.internal.blocks.Block;
import org.mcfleet.store.internal.tables.DocumentRows;
import org.mcfleet.store.internal.tables.EntryRows;

/** Copies what one store has published into an empty one, as that store's first run. */
public final class StoreCopy {
  private static final int BLOCK_BYTES = 8 << 20;

  /** Makes a block of at most 5,000 entries, since H2 is slow in larger transactions. */
  private static final int ENTRY_WEIGHT = BLOCK_BYTES / 5000;

  private final Store source;
  private final Snapshot snapshot;
  private final Domain domain;

  /**
   * What was copied.
   *
   * @param sourceRun the run of the source that the copy is of
   * @param run the run that it is in the target
   */
  public record Copied(int sourceRun, int run, long documents) {}

  /** Fails if the source has never published. */
  public StoreCopy(Store source) {
    this.source = source;
    this.snapshot = source.published();
    this.domain =
        source
            .domain()
            .orElseThrow(
                () ->
                    Failure.ofData(
                        HistoryProblem.NOTHING_TO_COPY.error(
                            Position.of(source.engine().name()),
                            "This store has published nothing.",
                            "Name the store to copy from with --store.")));
  }

  /** Publishes the copy whole or not at all. */
  public Copied into(Store target) {
    try (StoreWriter writer = target.lock("copy")) {
      if (target.published().run() != 0) {
        throw Failure.ofData(
            HistoryProblem.STORE_NOT_EMPTY.error(
                Position.of(target.engine().name()),
                "This store has published runs of its own.",
                "Copy into a new folder or an empty database."));
      }
      OpenRun run = writer.start(new Run.Request("copy", "", source.engine().name(), "", ""));
      copy(
          EntryRows.where(source.sql(), Snapshot.visible("e"), snapshot.run(), snapshot.run()),
          Changes::entries,
          entry -> ENTRY_WEIGHT + entry.groups().length(),
          run);
      long documents = copyUnmasked(run);
      snapshot.settings().forEach(run::keepSettings);
      source.fetches().copyTo(target.fetches());
      // Fails if a gc has freed the snapshot while it was being read.
      source.history().after(snapshot.run());
      List<Block> standing = source.blocks().standing();
      run.publish(
          domain, new Counts(documents, 0, documents, 0, 0, 0), blocks -> blocks.copy(standing));
      return new Copied(snapshot.run(), run.id(), documents);
    }
  }

  /** The target masks them again, for the blocks that stand by then. */
  private long copyUnmasked(OpenRun run) {
    Snapshot unmasked = snapshot.unmasked();
    Set<String> masked = unmasked.maskedPaths();
    ToIntFunction<StoredDocument> size = stored -> stored.document().bytes().length;
    Cursor<StoredDocument> originals =
        Cursor.of(new TreeSet<>(masked))
            .map(path -> unmasked.document(path).orElseThrow(() -> DocumentRows.freed(path)));
    return copy(
            snapshot
                .documents("")
                .filter(stored -> !masked.contains(stored.document().path().text())),
            Changes::documents,
            size,
            run)
        + copy(originals, Changes::documents, size, run);
  }

  private <T> long copy(
      Cursor<T> rows, Function<Changes, List<T>> place, ToIntFunction<T> size, OpenRun run) {
    Changes block = Changes.empty();
    long count = 0;
    long bytes = 0;
    try (rows) {
      for (T row : rows.remaining()) {
        place.apply(block).add(row);
        count++;
        bytes += size.applyAsInt(row);
        if (bytes >= BLOCK_BYTES) {
          run.write(block, 1);
          block = Changes.empty();
          bytes = 0;
        }
      }
    }
    run.write(block, 1);
    return count;
  }
}
