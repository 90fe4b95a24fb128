package org.mcfleet.xcap.internal;

import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.planner.internal.owners.Author;
import org.mcfleet.store.Change;
import org.mcfleet.store.History;
import org.mcfleet.store.Snapshot;
import org.mcfleet.writers.dialect.Dialect;

/**
 * Streams the stored documents that have changed between runs, however many, with the entity tags
 * that they are served with. Thread-safe.
 */
public final class StoredChanges {
  /**
   * A comparison may keep its connection for seconds, and devices need the others. As nobody else
   * waits for a second connection, these few may.
   */
  private static final int MOST_COMPARING = 4;

  private final History history;
  private final ReadAccess access;
  private final Dialect dialect;
  private final Semaphore comparing = new Semaphore(MOST_COMPARING, true);

  public StoredChanges(History history, ReadAccess access, Dialect dialect) {
    this.history = history;
    this.access = access;
    this.dialect = dialect;
  }

  /**
   * Gives the changes of an administrator's fleets to a reader, which must neither use the store
   * nor wait for a client.
   */
  public <T> T read(
      Snapshot from,
      Snapshot to,
      WatchedPath collection,
      Author administrator,
      Function<Cursor<Change>, T> reader) {
    comparing.acquireUninterruptibly();
    try (Cursor<Change> changes = history.changes(from, to, collection.prefix())) {
      boolean isAsStored = dialect == Dialect.CURRENT && administrator.hasEveryFleet();
      return reader.apply(isAsStored ? changes : asServed(changes, from, to, administrator));
    } finally {
      comparing.release();
    }
  }

  /** Leaves out a change that the dialect does not show, or that is another fleet's. */
  private Cursor<Change> asServed(
      Cursor<Change> stored, Snapshot from, Snapshot to, Author administrator) {
    ReadAccess before = access.asOf(from).ignoringBlocks();
    ReadAccess after = access.asOf(to).ignoringBlocks();
    return new Cursor<>() {
      @Override
      public @Nullable Change next() {
        for (Change change = stored.next(); change != null; change = stored.next()) {
          String oldEtag = served(before, change.path(), change.oldEtag(), administrator);
          String newEtag = served(after, change.path(), change.newEtag(), administrator);
          if (!Objects.equals(oldEtag, newEtag)) {
            return new Change(change.path(), oldEtag, newEtag);
          }
        }
        return null;
      }

      @Override
      public void close() {
        stored.close();
      }
    };
  }

  /** A document that the dialect cannot say keeps the tag that it is stored with. */
  private @Nullable String served(
      ReadAccess access, DocumentPath path, @Nullable String stored, Author administrator) {
    if (stored == null || !access.lists(path, administrator)) {
      return null;
    }
    return dialect != Dialect.CURRENT
            && access.read(path.segments(), () -> Caller.Administrator.UNNAMED)
                instanceof Reading.Served served
        ? served.etag()
        : stored;
  }
}
