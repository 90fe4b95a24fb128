package org.mcfleet.xcap.server;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.mcfleet.model.Failure;
import org.mcfleet.store.Store;
import org.mcfleet.store.StoreProblem;

/** Asks the store for its published run, and gives up within seconds. Thread-safe. */
final class Health {
  private static final int SECONDS = 4;

  private final Store store;
  private final Executor threads;

  // One question is open at a time. While it is overdue, whoever asks is refused at once.
  private CompletableFuture<Integer> question = CompletableFuture.completedFuture(0);
  private CompletableFuture<Integer> timelyAnswer = question;

  Health(Store store, Executor threads) {
    this.store = store;
    this.threads = threads;
  }

  /** The run, or a {@link Failure} of the system. */
  int publishedRun() {
    try {
      return ask().join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof TimeoutException) {
        throw Failure.ofSystem(
            StoreProblem.STORE_UNREACHABLE.error(
                "The store has not answered in " + SECONDS + " seconds.",
                "Check the database and the network."),
            e);
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private synchronized CompletableFuture<Integer> ask() {
    if (question.isDone()) {
      question = CompletableFuture.supplyAsync(() -> store.published().run(), threads);
      timelyAnswer = question.copy().orTimeout(SECONDS, TimeUnit.SECONDS);
    }
    return timelyAnswer;
  }
}
