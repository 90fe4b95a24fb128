package org.mcfleet.planner.sort;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Takes items one by one, works on them a batch at a time on other cores, and hands the results on
 * in order, on the caller's thread. Not thread-safe.
 *
 * @deprecated Use {@link Pipeline}.
 */
@Deprecated
public final class Batches<I, O> {
  private static final int BATCH_BYTES = 128 << 10;
  private static final int IN_FLIGHT = 8;

  private final Function<I, O> work;
  private final Consumer<O> sink;
  private final Deque<CompletableFuture<List<O>>> inFlight = new ArrayDeque<>();
  private List<I> batch = new ArrayList<>();
  private long batchBytes;

  public Batches(Function<I, O> work, Consumer<O> sink) {
    this.work = work;
    this.sink = sink;
  }

  public void add(I item, int bytes) {
    batch.add(item);
    batchBytes += bytes;
    if (batchBytes >= BATCH_BYTES) {
      submit(IN_FLIGHT);
    }
  }

  /** Returns once every result has been handed on. */
  public void flush() {
    submit(0);
  }

  private void submit(int mayStayInFlight) {
    List<I> full = batch;
    batch = new ArrayList<>();
    batchBytes = 0;
    inFlight.add(Workers.submit(() -> full.stream().map(work).toList()));
    while (inFlight.size() > mayStayInFlight) {
      Workers.await(inFlight.remove()).forEach(sink);
    }
  }
}
