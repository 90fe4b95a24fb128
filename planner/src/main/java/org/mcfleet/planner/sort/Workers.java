package org.mcfleet.planner.sort;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;

/** One thread a core, for work that waits on no other work. They are never interrupted. */
final class Workers {
  static final int COUNT = Runtime.getRuntime().availableProcessors();

  private static final String NAME = "mcfleet-worker";
  private static final ExecutorService POOL =
      Executors.newFixedThreadPool(COUNT, work -> thread(NAME, work));

  private Workers() {}

  /** Whether this thread is one of them, and so must do its own work. */
  static boolean isCurrent() {
    return Thread.currentThread().getName().equals(NAME);
  }

  static Thread thread(String name, Runnable work) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    return thread;
  }

  static <T> CompletableFuture<T> submit(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, POOL);
  }

  /** Waits for the result, and throws what the work threw. */
  static <T> T await(CompletableFuture<T> work) {
    try {
      return work.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure ? failure : e;
    }
  }

  /** Waits for the work to end, well or badly. */
  static void awaitEnd(CompletableFuture<?> work) {
    work.handle((result, failure) -> true).join();
  }
}
