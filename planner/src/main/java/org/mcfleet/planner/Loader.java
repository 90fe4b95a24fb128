package org.mcfleet.planner;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Position;
import org.mcfleet.planner.internal.drafts.Drafts;
import org.mcfleet.planner.internal.drafts.Generators;
import org.mcfleet.planner.internal.loading.DocumentChange;
import org.mcfleet.planner.internal.loading.DocumentChanges;
import org.mcfleet.planner.internal.loading.EntryChange;
import org.mcfleet.planner.internal.loading.PathChange;
import org.mcfleet.planner.sort.Pipeline;
import org.mcfleet.planner.sort.Tape;
import org.mcfleet.store.Changes;
import org.mcfleet.store.Entry;
import org.mcfleet.store.Published;
import org.mcfleet.store.StoredDocument;
import org.mcfleet.validator.Validation;
import org.mcfleet.validator.Validator;

/** Turns a plan into blocks of changes for the store. */
public final class Loader {
  private final Tape entries;
  private final DocumentChanges documents;
  private final Generators generators;
  private final Published published;
  private final Validator validator;
  private final int blockSize;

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

    /**
     * Hears of a document that is deleted, and of the wider entry whose document applies instead.
     */
    default void fellBack(Document before, Entry wider) {
      changed(before, null);
    }
  }

  /** A block whose documents are not written yet. */
  public interface Pending {
    /**
     * Writes and validates them, on any thread.
     *
     * @param loaded how many blocks an earlier attempt has committed
     */
    Block make(long loaded, @Nullable Listener listener);
  }

  private record Packed(long number, List<byte[]> entries, List<byte[]> documents) {}

  Loader(
      Tape entries,
      DocumentChanges documents,
      Generators generators,
      Published published,
      Validator validator,
      int blockSize) {
    this.entries = entries;
    this.documents = documents;
    this.generators = generators;
    this.published = published;
    this.validator = validator;
    this.blockSize = blockSize;
  }

  /** How much there is to do, for showing progress. */
  public long steps() {
    return documents.size();
  }

  /** The blocks, which are the same for the same plan. */
  public Cursor<Pending> pending() {
    return packed()
        .map(packed -> (loaded, listener) -> unpack(packed, packed.number() < loaded, listener));
  }

  /**
   * The same blocks, made on every core.
   *
   * @param loaded how many of them an earlier attempt has committed
   * @deprecated Use {@link #pending}, and make each block on whichever thread suits.
   */
  @Deprecated
  public Cursor<Block> blocks(long loaded, int ahead, @Nullable Listener listener) {
    return Pipeline.of(pending(), ahead, block -> block.make(loaded, listener));
  }

  // Entries cost the database alone and documents cost us too, so each block has some of both.
  private Cursor<Packed> packed() {
    Cursor<List<byte[]>> entryBlocks =
        Pipeline.blocks(entries.read(), blockSize, packed -> packed.length);
    Cursor<List<byte[]>> documentBlocks =
        Pipeline.blocks(documents.packed().get(), blockSize, packed -> packed.length);
    return new Cursor<>() {
      private long number;

      @Override
      public @Nullable Packed next() {
        List<byte[]> someEntries = Objects.requireNonNullElse(entryBlocks.next(), List.of());
        List<byte[]> someDocuments = Objects.requireNonNullElse(documentBlocks.next(), List.of());
        return someEntries.isEmpty() && someDocuments.isEmpty()
            ? null
            : new Packed(number++, someEntries, someDocuments);
      }

      @Override
      public void close() {}
    };
  }

  private Block unpack(Packed packed, boolean isLoaded, @Nullable Listener listener) {
    Changes changes = Changes.empty();
    if (!isLoaded) {
      packed.entries().forEach(entry -> EntryChange.unpackInto(changes, entry));
    }
    int updated = 0;
    int same = 0;
    for (byte[] bytes : packed.documents()) {
      DocumentChange change = DocumentChange.unpack(bytes);
      PathChange step = change.step();
      if (isLoaded && listener == null && change.etag() == null) {
        continue;
      }
      StoredDocument written = step.writes() ? StoredDocument.of(write(step)) : null;
      if (written != null && written.etag().equals(change.etag())) {
        same++;
        continue;
      }
      if (change.etag() != null) {
        changes.retiredPaths().add(step.path);
        updated += written == null ? 0 : 1;
      }
      if (written != null) {
        changes.documents().add(written);
      }
      if (listener != null) {
        tell(listener, change, written == null ? null : written.document());
      }
    }
    return new Block(changes, isLoaded, updated, same, packed.documents().size());
  }

  private Document write(PathChange step) {
    DocumentKind kind =
        DocumentKind.ofApplicationId(step.path.substring(0, step.path.indexOf('/'))).orElseThrow();
    Document document =
        Drafts.unpack(step.draft).write(generators.of(step.fleet, kind).documents());
    if (!document.path().text().equals(step.path)) {
      throw new IllegalStateException(
          "A document was planned for " + step.path + " and written for " + document.path());
    }
    if (step.type == PathChange.Type.GENERATE) {
      Validation validation = validator.validate(document.bytes(), new Position(step.path, 1));
      if (!validation.isValid()) {
        throw new Failure(Failure.Fault.DATA, validation.problems(), null);
      }
    }
    return document;
  }

  /** A document that has moved is told once, with its old self, when it is written. */
  private void tell(Listener listener, DocumentChange change, @Nullable Document after) {
    PathChange step = change.step();
    if (step.type == PathChange.Type.FALL_BACK) {
      listener.fellBack(published.document(step.path).orElseThrow().document(), step.wider());
    } else if (step.type != PathChange.Type.REPLACE) {
      String before = change.etag() != null ? step.path : step.detail;
      listener.changed(
          before.isEmpty()
              ? null
              : published.document(before).map(StoredDocument::document).orElse(null),
          after);
    }
  }
}
