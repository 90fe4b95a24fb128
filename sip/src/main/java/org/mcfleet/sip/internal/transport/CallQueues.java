package org.mcfleet.sip.internal.transport;

import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.mcfleet.xcap.internal.Daemons;

/** A few threads for work that may wait for the store. One call's work is done in order. */
final class CallQueues implements AutoCloseable {
  private static final int THREADS = 4;
  private static final int LONGEST_QUEUE = 128;
  private static final int POLL_MILLIS = 50;
  private static final int CLOSING_SECONDS = 2;

  private final List<BlockingQueue<Runnable>> queues =
      Stream.<BlockingQueue<Runnable>>generate(() -> new ArrayBlockingQueue<>(LONGEST_QUEUE))
          .limit(THREADS)
          .toList();
  private final CountDownLatch working = new CountDownLatch(THREADS);
  private volatile boolean closed;

  void start() {
    queues.forEach(queue -> Daemons.named("sip-request").newThread(() -> work(queue)).start());
  }

  /** If the call's queue is full, this either waits for room or drops the work. */
  void add(String call, Runnable work, boolean wait) {
    BlockingQueue<Runnable> queue = queues.get(Math.floorMod(call.hashCode(), THREADS));
    try {
      boolean added = queue.offer(work);
      while (!added && wait && !closed) {
        added = queue.offer(work, POLL_MILLIS, TimeUnit.MILLISECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Drops what is queued. It interrupts nothing, since that would harm an H2 store. */
  @Override
  public void close() {
    closed = true;
    for (BlockingQueue<Runnable> queue : queues) {
      queue.clear();
      boolean unused = queue.offer(() -> {});
    }
    try {
      boolean unused = working.await(CLOSING_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void work(BlockingQueue<Runnable> queue) {
    try {
      while (!closed) {
        try {
          queue.take().run();
        } catch (RuntimeException malformed) {
          // The stack has stumbled on this request, and the next is no worse for it.
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      working.countDown();
    }
  }
}
