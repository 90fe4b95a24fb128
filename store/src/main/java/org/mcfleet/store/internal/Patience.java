package org.mcfleet.store.internal;

import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.mcfleet.model.Failure;
import org.mcfleet.store.StoreProblem;

/** How long a command waits, in all, for a store that another process holds. Not thread-safe. */
public final class Patience {
  public static final Patience NONE = new Patience(Duration.ZERO, notice -> {});

  private static final int SHORTEST_PAUSE_MILLIS = 100;
  private static final int LONGEST_PAUSE_MILLIS = 500;

  private final Duration most;
  private final Consumer<String> notices;
  private Duration waited = Duration.ZERO;

  /** Tells of the wait once, as it begins. */
  public Patience(Duration most, Consumer<String> notices) {
    this.most = most;
    this.notices = notices;
  }

  /** Whether this is the failure to get a store that another process holds. */
  public static boolean isLockedOut(RuntimeException thrown) {
    return thrown instanceof Failure failure
        && failure.problems().get(0).code().equals(StoreProblem.STORE_LOCKED.code());
  }

  /**
   * Does some work, and starts it again whenever it is locked out. So it must open the store for
   * itself, close it whatever happens, and change nothing until it has the lock.
   */
  public <T> T whenFree(Supplier<T> work) {
    while (true) {
      long start = System.nanoTime();
      try {
        return work.get();
      } catch (Failure failure) {
        if (!isLockedOut(failure) || waited.compareTo(most) >= 0) {
          throw failure;
        }
        pause(failure);
        waited = waited.plusNanos(System.nanoTime() - start);
      }
    }
  }

  // Two that wait for an H2 store can lock each other out, so they must not keep in step.
  private void pause(Failure lockedOut) {
    if (waited.isZero()) {
      notices.accept(
          lockedOut.problems().get(0).message() + " Waiting up to " + most.toSeconds() + " s.");
    }
    try {
      Thread.sleep(
          ThreadLocalRandom.current().nextInt(SHORTEST_PAUSE_MILLIS, LONGEST_PAUSE_MILLIS));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw lockedOut;
    }
  }
}
