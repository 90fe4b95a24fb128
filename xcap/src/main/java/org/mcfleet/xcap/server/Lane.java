package org.mcfleet.xcap.server;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * Works on so many requests of one sort at a time. The rest queue without a thread, so that a crowd
 * of one sort leaves threads and memory for the others. Thread-safe.
 */
final class Lane {
  private final int width;
  private final Duration patience;
  private final Executor threads;
  private final Queue<Waiting> queue = new ArrayDeque<>();
  private int working;

  private record Waiting(Runnable work, Runnable refusal, long since) {}

  Lane(int width, Duration patience, Executor threads) {
    this.width = width;
    this.patience = patience;
    this.threads = threads;
  }

  /** Runs the work, on this thread if there is room; or the refusal, if its turn comes too late. */
  void enter(Runnable work, Runnable refusal) {
    synchronized (this) {
      if (working == width) {
        queue.add(new Waiting(work, refusal, System.nanoTime()));
        return;
      }
      working++;
    }
    runAndHandOn(work);
  }

  private void runAndHandOn(Runnable work) {
    try {
      work.run();
    } finally {
      Waiting next = next();
      if (next != null) {
        boolean late = System.nanoTime() - next.since() > patience.toNanos();
        threads.execute(() -> runAndHandOn(late ? next.refusal() : next.work()));
      }
    }
  }

  private synchronized @Nullable Waiting next() {
    if (queue.isEmpty()) {
      working--;
    }
    return queue.poll();
  }
}
