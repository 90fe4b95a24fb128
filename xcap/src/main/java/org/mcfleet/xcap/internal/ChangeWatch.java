package org.mcfleet.xcap.internal;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.mcfleet.model.Cursor;
import org.mcfleet.store.Change;
import org.mcfleet.store.History;
import org.mcfleet.store.Snapshot;
import org.mcfleet.store.Store;

/** Tells which stored documents have changed between runs, and waits for some to. Thread-safe. */
public final class ChangeWatch implements AutoCloseable {
  /** Runs come from other processes too, so the store is asked. */
  private static final Duration POLL = Duration.ofMillis(200);

  /** A comparison may keep its connection for seconds, and devices need the others. */
  private static final int MOST_COMPARING = 4;

  private final Store store;
  private final History history;
  private final Semaphore comparing = new Semaphore(MOST_COMPARING, true);
  private final CountDownLatch closed = new CountDownLatch(1);

  /** The timeout is how long the database may be silent in a comparison, which may read it all. */
  public ChangeWatch(Store store, Duration timeout) {
    this.store = store;
    this.history = store.withTimeout(timeout).history();
  }

  /** Gives the changes to a reader, which must neither use the store nor wait for a client. */
  public <T> T read(
      Snapshot from, Snapshot to, Selection selection, Function<Cursor<Change>, T> reader) {
    comparing.acquireUninterruptibly();
    try (Cursor<Change> changes = selection.changes(history, from, to)) {
      return reader.apply(changes);
    } finally {
      comparing.release();
    }
  }

  /** The published fleet, once the selection has changed in it or the time is up. */
  public Snapshot await(Snapshot from, Selection selection, Duration most)
      throws InterruptedException {
    long start = System.nanoTime();
    Snapshot seen = from;
    do {
      Snapshot now = store.published();
      if (now.run() != seen.run() && read(seen, now, selection, some -> some.next() != null)) {
        return now;
      }
      seen = now;
    } while (System.nanoTime() - start < most.toNanos()
        && !closed.await(POLL.toMillis(), TimeUnit.MILLISECONDS));
    return seen;
  }

  /** Ends every wait, with what there is. */
  @Override
  public void close() {
    closed.countDown();
  }
}
