package org.mcfleet.planner.sort;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;

/**
 * Reads items ahead on a thread of its own, works on them on every core, and hands over the results
 * in order. What is thrown on the way comes out of {@link #next} in its turn.
 */
public final class Pipeline<I, O> implements Cursor<O> {
  private static final int BLOCK_ITEMS = 1000;
  private static final int BLOCK_BYTES = 512 << 10;

  private final BlockingQueue<CompletableFuture<Optional<O>>> results = new LinkedBlockingQueue<>();
  private final CompletableFuture<Boolean> stopped = new CompletableFuture<>();
  private final Cursor<I> source;
  private final Semaphore room;
  private final int enough;
  private volatile boolean closed;
  private boolean ended;

  private Pipeline(Cursor<I> source, int ahead) {
    this.source = source;
    this.room = new Semaphore(ahead);
    this.enough = 1 + (ahead - 1) / 3;
  }

  /** Starts at once, and stays at most {@code ahead} items ahead. Closing it closes the source. */
  public static <I, O> Cursor<O> of(Cursor<I> source, int ahead, Function<I, O> work) {
    Pipeline<I, O> pipeline = new Pipeline<>(source, ahead);
    Workers.thread("mcfleet-reader", () -> pipeline.feed(work)).start();
    return pipeline;
  }

  /** The same items, read ahead on another thread. */
  public static <T> Cursor<T> readAhead(Cursor<T> source, ToIntFunction<T> bytes) {
    Cursor<List<T>> blocks = of(blocks(source, BLOCK_ITEMS, bytes), 4, Function.identity());
    return new Cursor<>() {
      private Iterator<T> block = Collections.emptyIterator();

      @Override
      public @Nullable T next() {
        if (!block.hasNext()) {
          List<T> next = blocks.next();
          if (next == null) {
            return null;
          }
          block = next.iterator();
        }
        return block.next();
      }

      @Override
      public void close() {
        blocks.close();
      }
    };
  }

  /** The items in blocks of a count, or fewer where they are large. No block is empty. */
  public static <T> Cursor<List<T>> blocks(Cursor<T> source, int count, ToIntFunction<T> bytes) {
    return new Cursor<>() {
      @Override
      public @Nullable List<T> next() {
        List<T> block = new ArrayList<>();
        for (long size = 0; block.size() < count && size < BLOCK_BYTES; ) {
          T item = source.next();
          if (item == null) {
            break;
          }
          block.add(item);
          size += bytes.applyAsInt(item);
        }
        return block.isEmpty() ? null : block;
      }

      @Override
      public void close() {
        source.close();
      }
    };
  }

  private void feed(Function<I, O> work) {
    Deque<CompletableFuture<?>> running = new ArrayDeque<>();
    try {
      while (true) {
        room.acquireUninterruptibly();
        I item = closed ? null : source.next();
        if (item == null) {
          results.add(CompletableFuture.completedFuture(Optional.empty()));
          return;
        }
        leaveACore(running);
        CompletableFuture<Optional<O>> result = Workers.submit(() -> Optional.of(work.apply(item)));
        running.add(result);
        results.add(result);
      }
    } catch (RuntimeException | Error e) {
      results.add(CompletableFuture.failedFuture(e));
    } finally {
      stopped.complete(true);
    }
  }

  /**
   * While enough results are waiting, whoever takes them sets the pace, and is left a core.
   * Otherwise the workers would slow it down, only to stand idle when they have filled the room.
   */
  private void leaveACore(Deque<CompletableFuture<?>> running) {
    running.removeIf(CompletableFuture::isDone);
    while (running.size() >= Math.max(1, Workers.COUNT - 1)
        && results.size() - running.size() >= enough) {
      Workers.awaitEnd(running.remove());
    }
  }

  @Override
  public @Nullable O next() {
    if (ended) {
      return null;
    }
    try {
      Optional<O> result = Workers.await(results.take());
      room.release();
      ended = result.isEmpty();
      return result.orElse(null);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("Interrupted while reading", e);
    }
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      room.release();
      Workers.awaitEnd(stopped);
      results.forEach(Workers::awaitEnd);
      source.close();
    }
  }
}
