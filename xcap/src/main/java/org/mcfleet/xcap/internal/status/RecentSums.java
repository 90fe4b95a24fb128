package org.mcfleet.xcap.internal.status;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.mcfleet.model.Failure;
import org.mcfleet.store.Store;

/**
 * The sums, for whoever asks often. They are counted again in the background, only when asked for,
 * and so seldom that counting takes a fiftieth of one thread's time. Thread-safe.
 */
public final class RecentSums implements AutoCloseable {
  private static final int REST_TO_WORK = 50;
  private static final Duration SHORTEST_REST = Duration.ofSeconds(1);

  /** A small fleet is counted within this, so its first answer need not be an old one. */
  private static final Duration PATIENCE = Duration.ofSeconds(1);

  private final Store store;
  private volatile Counted latest = new Counted(List.of(), Instant.EPOCH);
  private volatile long due = System.nanoTime();
  private volatile boolean closed;
  private CompletableFuture<Void> counting = CompletableFuture.allOf();

  /** Sums, and when their counting began. */
  public record Counted(List<Sums.Sum> sums, Instant time) {}

  public RecentSums(Store store) {
    this.store = store;
  }

  /** The last that were counted: none, until a count has succeeded. */
  public Counted get() {
    countIfDue().completeOnTimeout(null, PATIENCE.toMillis(), TimeUnit.MILLISECONDS).join();
    return latest;
  }

  /** Stops any count. It is not interrupted, which would close an H2 store. */
  @Override
  public synchronized void close() {
    closed = true;
    counting.exceptionally(failure -> null).join();
  }

  /** What to wait for: only whoever starts a count does. */
  private synchronized CompletableFuture<Void> countIfDue() {
    if (closed || !counting.isDone() || System.nanoTime() - due < 0) {
      return CompletableFuture.allOf();
    }
    counting = CompletableFuture.runAsync(this::count, work -> new Thread(work, "sums").start());
    return counting.copy();
  }

  private void count() {
    Instant time = Instant.now();
    long start = System.nanoTime();
    try (FetchSurvey survey = new FetchSurvey(store, any -> true)) {
      while (survey.next() != null) {
        if (closed) {
          return;
        }
      }
      latest = new Counted(survey.sums().all(), time);

    } catch (Failure storeIsDown) {
      // Health tells of that. The last sums stand, with their time.
    } finally {
      long now = System.nanoTime();
      due = now + Math.max(SHORTEST_REST.toNanos(), (now - start) * REST_TO_WORK);
    }
  }
}
