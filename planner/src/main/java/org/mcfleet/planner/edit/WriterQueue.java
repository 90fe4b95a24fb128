package org.mcfleet.planner.edit;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Failure;
import org.mcfleet.store.Store;
import org.mcfleet.store.StoreProblem;
import org.mcfleet.store.StoreWriter;

/**
 * Lends the store's writer to one thread at a time, in order of arrival. A store that others share
 * is held only while threads are waiting, so that a run can start between edits.
 */
final class WriterQueue implements AutoCloseable {
  private static final String COMMAND = "serve";
  private static final Duration LONGEST_TENURE = Duration.ofMillis(500);
  private static final Duration PAUSE = Duration.ofMillis(5);
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  private final Store store;
  private final boolean exclusive;
  private final ReentrantLock turn = new ReentrantLock(true);
  private @Nullable StoreWriter writer;
  private long heldSince;

  /** An exclusive queue takes the store at once, and keeps it. */
  WriterQueue(Store store, boolean exclusive) {
    this.store = store;
    this.exclusive = exclusive;
    this.writer = exclusive ? store.lock(COMMAND) : null;
  }

  <T> T withWriter(Function<StoreWriter, T> work) {
    turn.lock();
    try {
      if (writer == null) {
        writer = lock();
        heldSince = System.nanoTime();
      }
      return work.apply(writer);
    } catch (Failure e) {
      if (e.fault() == Failure.Fault.SYSTEM) {
        release();
      }
      throw e;
    } catch (Error e) {
      // The writer may be in the middle of a transaction, which closing it takes back.
      release();
      throw e;
    } finally {
      try {
        if (!exclusive && (!turn.hasQueuedThreads() || hasPassed(LONGEST_TENURE, heldSince))) {
          release();
        }
      } finally {
        turn.unlock();
      }
    }
  }

  /** Runs something in its turn, without taking the store. */
  void inTurn(Runnable work) {
    turn.lock();
    try {
      work.run();
    } finally {
      try {
        // An edit that saw this waiting has kept the store.
        if (!exclusive) {
          release();
        }
      } finally {
        turn.unlock();
      }
    }
  }

  /** Waits for the edits in the queue, and gives the store up. */
  @Override
  public void close() {
    turn.lock();
    try {
      release();
    } finally {
      turn.unlock();
    }
  }

  /** Another server lets go in a moment, so it is waited for. A run may take an hour. */
  private StoreWriter lock() {
    long start = System.nanoTime();
    for (int strangers = 0; ; LockSupport.parkNanos(PAUSE.toNanos())) {
      try {
        return store.lock(COMMAND);
      } catch (Failure e) {
        if (!e.problems().get(0).code().equals(StoreProblem.STORE_LOCKED.code())) {
          throw e;
        }
        // The holder may have just let go, so one stranger proves nothing.
        strangers = store.isLockedFor(COMMAND) ? 0 : strangers + 1;
        if (strangers > 2 || hasPassed(PATIENCE, start)) {
          throw e;
        }
      }
    }
  }

  private void release() {
    if (writer != null) {
      writer.close();
      writer = null;
    }
  }

  private static boolean hasPassed(Duration time, long start) {
    return System.nanoTime() - start > time.toNanos();
  }
}
