package org.mcfleet.planner.internal.undoing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Subject;
import org.mcfleet.planner.sort.Peeking;
import org.mcfleet.store.Entry;
import org.mcfleet.store.Published;
import org.mcfleet.store.Snapshot;
import org.mcfleet.store.StoredDocument;
import org.mcfleet.store.SubjectKey;
import org.mcfleet.store.internal.EntryRevision;

/**
 * The store as a check should see it: with the restorations done. Only the entity tags are those
 * that really stand, since documents are written over those.
 *
 * @param after the run that is undone
 */
record RestoredFleet(
    Snapshot before,
    Snapshot after,
    Snapshot now,
    Restorations restorations,
    SortedMap<String, String> settings)
    implements Published {

  @Override
  public boolean isNew() {
    return false;
  }

  @Override
  public Cursor<Entry> entries(DocumentKind kind) {
    return restored(now.entries(kind), SubjectKey.prefix(kind));
  }

  @Override
  public Cursor<Entry> rows(Subject.Table table) {
    return restored(now.rows(table), SubjectKey.prefix(table));
  }

  @Override
  public boolean hasOwnInitialConfigurations() {
    return now.hasOwnInitialConfigurations() || before.hasOwnInitialConfigurations();
  }

  @Override
  public boolean hasOwnDocuments(DocumentKind kind) {
    return now.hasOwnDocuments(kind) || before.hasOwnDocuments(kind);
  }

  @Override
  public Map<String, String> etags(List<String> paths) {
    return now.etags(paths);
  }

  @Override
  public Optional<StoredDocument> document(String path) {
    boolean isAsTheRunLeftIt = after.etags(List.of(path)).equals(now.etags(List.of(path)));
    return isAsTheRunLeftIt
        ? before.document(path).or(() -> now.document(path))
        : now.document(path).or(() -> before.document(path));
  }

  private Cursor<Entry> restored(Cursor<Entry> published, String prefix) {
    Peeking<Entry> standing = new Peeking<>(published);
    Peeking<EntryRevision> changes = new Peeking<>(restorations.startingWith(prefix));
    return new Cursor<>() {
      @Override
      public @Nullable Entry next() {
        while (true) {
          Entry entry = standing.peek();
          EntryRevision change =
              changes.nextIf(next -> entry == null || next.key().compareTo(entry.key()) <= 0);
          if (change == null) {
            return standing.next();
          }
          standing.nextIf(next -> next.key().equals(change.key()));
          Entry earlier = change.after();
          if (earlier != null) {
            return unshared(earlier);
          }
        }
      }

      @Override
      public void close() {
        standing.close();
      }
    };
  }

  /** The check would hold a shared document where it is, and this one may have to be put back. */
  private static Entry unshared(Entry entry) {
    return new Entry(
        entry.key(),
        entry.path(),
        entry.fingerprint(),
        entry.fleet(),
        entry.origin(),
        false,
        entry.user(),
        entry.groups(),
        entry.namedProfile(),
        entry.source(),
        entry.cells());
  }
}
