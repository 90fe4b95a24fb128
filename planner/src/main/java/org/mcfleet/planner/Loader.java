package org.mcfleet.planner;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Document;
import org.mcfleet.planner.internal.drafts.Generators;
import org.mcfleet.planner.internal.loading.BlockMaker;
import org.mcfleet.planner.internal.loading.DocumentChanges;
import org.mcfleet.planner.internal.loading.PackedBlock;
import org.mcfleet.planner.internal.loading.Revision;
import org.mcfleet.planner.sort.Pipeline;
import org.mcfleet.planner.sort.Tape;
import org.mcfleet.store.Changes;
import org.mcfleet.store.Published;
import org.mcfleet.store.StoredDocument;
import org.mcfleet.validator.Validator;

/** Turns a plan into blocks of changes for the store. */
public final class Loader {
  private static final int LARGE_DRAFT = 4 << 10;
  private static final int GROWTH = 4;
  private static final int LARGE_BLOCK = 1 << 20;

  private final Tape entries;
  private final DocumentChanges documents;
  private final BlockMaker maker;
  private final Published published;
  private final int blockSize;
  private final Set<String> lowered;

  /**
   * The changes of one block.
   *
   * @param isLoaded whether an earlier attempt has committed it, so that it is only counted
   * @param updated documents that replace another
   * @param cameOutTheSame documents that were written and turned out as they are published
   * @param steps its share of {@link #steps}
   */
  public record Block(
      Changes changes, boolean isLoaded, int updated, int cameOutTheSame, int steps) {}

  /** Hears of each document that changes, from several threads at once. */
  public interface Listener {
    void changed(@Nullable Document before, @Nullable Document after);
  }

  /** A block whose documents are not written yet. */
  public interface Pending {
    /**
     * Writes and validates them, on any thread.
     *
     * @param loaded how many blocks an earlier attempt has committed
     */
    Block make(long loaded, @Nullable Consumer<Revision> listener);
  }

  private record Numbered(long number, PackedBlock block) {}

  Loader(
      Tape entries,
      DocumentChanges documents,
      Generators generators,
      Set<String> lowered,
      Published published,
      Validator validator,
      int blockSize) {
    this.entries = entries;
    this.documents = documents;
    this.maker = new BlockMaker(generators, validator);
    this.published = published;
    this.blockSize = blockSize;
    this.lowered = lowered;
  }

  /** How much there is to do, for showing progress. */
  public long steps() {
    return documents.size();
  }

  /** The blocks, which are the same for the same plan. */
  public Cursor<Pending> pending() {
    return packed()
        .map(
            packed ->
                (loaded, listener) ->
                    maker.make(packed.block(), packed.number() < loaded, listener));
  }

  /** The same blocks as one compressed page each, for the partitions of a load to read. */
  public Cursor<byte[]> pages() {
    return packed().map(packed -> packed.block().toPage());
  }

  /**
   * The same blocks, made on every core.
   *
   * @param loaded how many of them an earlier attempt has committed
   * @deprecated Use {@link #pending}, and make each block on whichever thread suits.
   */
  @Deprecated
  public Cursor<Block> blocks(long loaded, int ahead, @Nullable Listener listener) {
    return Pipeline.of(
        pending(),
        ahead,
        block -> block.make(loaded, listener == null ? null : change -> tell(listener, change)));
  }

  private void tell(Listener listener, Revision change) {
    StoredDocument after = change.after();
    if (!change.isVacating()) {
      listener.changed(
          published.document(change.formerPath()).map(StoredDocument::document).orElse(null),
          after == null ? null : after.document());
    }
  }

  /** The store keeps little more of a small document than its draft, and a large one whole. */
  private static int sizeOnceWritten(byte[] change) {
    return change.length < LARGE_DRAFT ? change.length : GROWTH * change.length;
  }

  // Entries cost the database alone and documents cost us too, so each block has some of both.
  private Cursor<Numbered> packed() {
    Cursor<List<byte[]>> entryBlocks =
        Pipeline.blocks(entries.read(), blockSize, packed -> packed.length);
    Cursor<List<byte[]>> documentBlocks =
        Pipeline.blocks(documents.packed().get(), blockSize, Loader::sizeOnceWritten);
    return new Cursor<>() {
      private long number;

      /** A document that is as large as several blocks is followed by as many without any. */
      private long pause;

      @Override
      public @Nullable Numbered next() {
        List<byte[]> someEntries = Objects.requireNonNullElse(entryBlocks.next(), List.of());
        if (pause > 0) {
          pause--;
          return new Numbered(number++, new PackedBlock(someEntries, List.of(), lowered));
        }
        List<byte[]> someDocuments = Objects.requireNonNullElse(documentBlocks.next(), List.of());
        pause = someDocuments.stream().mapToLong(Loader::sizeOnceWritten).sum() / LARGE_BLOCK;
        return someEntries.isEmpty() && someDocuments.isEmpty()
            ? null
            : new Numbered(number++, new PackedBlock(someEntries, someDocuments, lowered));
      }

      @Override
      public void close() {}
    };
  }
}
