package org.mcfleet.xcap.client;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Domain;
import org.mcfleet.store.Change;
import org.mcfleet.store.PushLedger;
import org.mcfleet.store.Pushed;
import org.mcfleet.store.Snapshot;
import org.mcfleet.store.Store;
import org.mcfleet.store.StoredDocument;

/** What a target lacks of one run, in pages. Nothing in a page depends on anything else in it. */
public final class Backlog {
  private static final int PAGE_SIZE = 100;

  private final PushLedger ledger;
  private final Snapshot fleet;
  private final Optional<Domain> domain;

  /** A part of the backlog, with its kinds in the order in which they must go. */
  public enum Part {
    /** Groups and profiles come before the documents that name them. */
    DOCUMENTS,
    DEVICE_DELETIONS,
    OTHER_DELETIONS;

    private Deque<DocumentKind> kinds() {
      Deque<DocumentKind> kinds = new ArrayDeque<>();
      for (DocumentKind kind : DocumentKind.inPushOrder()) {
        if (this == DOCUMENTS) {
          kinds.addLast(kind);
        } else if (kind.isForDevices() == (this == DEVICE_DELETIONS)) {
          kinds.addFirst(kind);
        }
      }
      return kinds;
    }
  }

  /** Some paths, each with what the target is known to hold there. */
  public record Page(Part part, List<Pushed> paths) {
    /** What the target is in for at one of them. */
    Change.Type change(Pushed path) {
      if (part != Part.DOCUMENTS) {
        return Change.Type.DELETED;
      }
      return path.etag() == null ? Change.Type.CREATED : Change.Type.UPDATED;
    }
  }

  /** One change that the target is in for. */
  public record Pending(Change.Type change, DocumentPath path) {}

  /** Of what the store has published now. */
  public Backlog(Store store, Destination target) {
    this.ledger = store.pushedTo(target.root().toString());
    this.fleet = store.published();
    this.domain = store.domain();
  }

  public int run() {
    return fleet.run();
  }

  /** The domain, which a store has once there is anything to push. */
  Domain domain() {
    return domain.orElseThrow();
  }

  /** The pages of a part. Between pages it holds nothing of the store. */
  public Cursor<Page> pages(Part part) {
    return new Cursor<>() {
      private final Deque<DocumentKind> kinds = part.kinds();
      private @Nullable DocumentPath last;

      @Override
      public @Nullable Page next() {
        for (; !kinds.isEmpty(); kinds.remove()) {
          List<Pushed> paths =
              part == Part.DOCUMENTS
                  ? ledger.toSend(fleet, kinds.element(), last, PAGE_SIZE)
                  : ledger.toDelete(fleet, kinds.element(), last, PAGE_SIZE);
          last = paths.isEmpty() ? null : paths.get(paths.size() - 1).path();
          if (last != null) {
            return new Page(part, paths);
          }
        }
        return null;
      }

      @Override
      public void close() {}
    };
  }

  /** Every change, in the order in which a push would make them. */
  public Cursor<Pending> all() {
    Deque<Cursor<Page>> parts =
        new ArrayDeque<>(Stream.of(Part.values()).map(this::pages).toList());
    Deque<Pending> ready = new ArrayDeque<>();
    return new Cursor<>() {
      @Override
      public @Nullable Pending next() {
        while (ready.isEmpty() && !parts.isEmpty()) {
          Page page = parts.element().next();
          if (page == null) {
            parts.remove();
          } else {
            page.paths().forEach(path -> ready.add(new Pending(page.change(path), path.path())));
          }
        }
        return ready.poll();
      }

      @Override
      public void close() {}
    };
  }

  /** For a deletion, the document that the store has at another spelling of its path, if any. */
  @Nullable StoredDocument respelt(Page page, Pushed path) {
    return page.part() == Part.DOCUMENTS
        ? null
        : fleet.documentInAnySpelling(path.path()).orElse(null);
  }

  /** What the target should hold at a path of a page, if anything. */
  @Nullable StoredDocument wanted(Page page, Pushed path) {
    return page.part() == Part.DOCUMENTS ? ledger.document(fleet, path.path()) : null;
  }
}
