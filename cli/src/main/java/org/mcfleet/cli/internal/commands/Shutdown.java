package org.mcfleet.cli.internal.commands;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Lets a command that runs until it is stopped close what it has open before a signal ends the
 * process. Open it first, so that it is closed last.
 */
final class Shutdown implements AutoCloseable {
  private static final Duration GRACE = Duration.ofSeconds(20);

  private final CountDownLatch asked = new CountDownLatch(1);
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread hook = new Thread(this::holdUp, "shutdown");
  private final Runnable lastWords;

  /** The last words are said only after a signal, when the command would not get to say them. */
  Shutdown(Runnable lastWords) {
    this.lastWords = lastWords;
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** Returns on a signal or an interrupt. The interrupt is spent, since it would harm H2. */
  void await() {
    try {
      asked.await();
    } catch (InterruptedException stop) {
      asked.countDown();
    }
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException signalled) {
      lastWords.run();
      closed.countDown();
      while (true) {
        LockSupport.park(); // The process is about to end, and has nothing more to say.
      }
    }
  }

  private void holdUp() {
    asked.countDown();
    try {
      closed.await(GRACE.toSeconds(), TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
