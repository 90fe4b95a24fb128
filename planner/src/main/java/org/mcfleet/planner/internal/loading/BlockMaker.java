package org.mcfleet.planner.internal.loading;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Document;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Position;
import org.mcfleet.planner.Loader.Block;
import org.mcfleet.planner.internal.drafts.Drafts;
import org.mcfleet.planner.internal.drafts.Generator;
import org.mcfleet.planner.internal.drafts.Generators;
import org.mcfleet.store.Changes;
import org.mcfleet.store.StoredDocument;
import org.mcfleet.validator.Validation;
import org.mcfleet.validator.Validator;

/**
 * Turns packed blocks into changes for the store. It needs no plan, so a worker can have one.
 * Thread-safe.
 */
public final class BlockMaker {
  private final Generators generators;
  private final Validator validator;

  public BlockMaker(Generators generators, Validator validator) {
    this.generators = generators;
    this.validator = validator.forSeries();
  }

  /**
   * Writes and validates a block's documents.
   *
   * @param isLoaded whether the store has the block, so that it is only counted and told of
   */
  public Block make(PackedBlock packed, boolean isLoaded, @Nullable Consumer<Revision> listener) {
    Changes changes = Changes.empty();
    if (!isLoaded) {
      packed.entries().forEach(entry -> EntryChange.unpackInto(changes, entry));
    }
    Generators writers = generators.respelt(packed.lowered());
    int updated = 0;
    int same = 0;
    for (byte[] bytes : packed.documents()) {
      DocumentChange change = DocumentChange.unpack(bytes);
      PathChange step = change.step();
      if (isLoaded && listener == null && change.etag() == null) {
        continue;
      }
      StoredDocument written = step.writes() ? StoredDocument.of(write(step, writers)) : null;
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
        listener.accept(new Revision(step, change.etag(), written));
      }
    }
    return new Block(changes, isLoaded, updated, same, packed.documents().size());
  }

  private Document write(PathChange step, Generators writers) {
    Generator generator = writers.of(step.fleet, step.kind());
    Document document = Drafts.unpack(step.draft).write(generator.documents());
    if (!document.path().text().equals(step.path)) {
      throw new IllegalStateException(
          "A document was planned for " + step.path + " and written for " + document.path());
    }
    if (step.type == PathChange.Type.GENERATE) {
      Validation validation =
          validator
              .forRelease(generator.release())
              .validate(document.bytes(), new Position(step.path, 1));
      if (!validation.isValid()) {
        throw new Failure(Failure.Fault.DATA, validation.problems(), null);
      }
    }
    return document;
  }
}
