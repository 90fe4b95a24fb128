package org.mcfleet.sip.internal;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javax.sip.message.Response;
import org.mcfleet.sip.internal.transport.Endpoint;
import org.mcfleet.sip.internal.transport.Refusal;
import org.mcfleet.xcap.internal.Caller;
import org.mcfleet.xcap.internal.Daemons;
import org.mcfleet.xcap.internal.Quota;

/** The subscriptions that a server holds, within its limits. Thread-safe. */
final class Subscriptions implements AutoCloseable {
  /** Each may hold one of the store's connections, and GETs need the others. */
  private static final int THREADS = 4;

  // Closing waits while answers come. The silence is long enough to repeat a datagram twice.
  private static final Duration LONGEST_SILENCE = Duration.ofMillis(1700);
  private static final Duration LONGEST_CLOSING = Duration.ofSeconds(6);

  private final ScheduledThreadPoolExecutor threads =
      new ScheduledThreadPoolExecutor(
          THREADS, Daemons.named("sip-notify"), new ThreadPoolExecutor.DiscardPolicy());
  private final Map<Dialog.Key, Subscription> held = new ConcurrentHashMap<>();
  private final Subscription.Context context;
  private final Limits limits;
  private final Quota quota;
  private volatile boolean closing;

  /** Sends the 200. */
  interface Answer {
    void send() throws IOException;
  }

  Subscriptions(Endpoint endpoint, Notices notices, Limits limits, Consumer<Throwable> faults) {
    this.limits = limits;
    this.quota = new Quota(limits.ofOneUser(), limits.inAll());
    this.context =
        new Subscription.Context(endpoint, notices, threads, limits.pause(), faults, this::forget);
    threads.setRemoveOnCancelPolicy(true);
    threads.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
  }

  Terms termsOf(Dialog.Key key) throws Refusal {
    return find(key).terms();
  }

  /** Starts or renews a subscription. The answer goes before its NOTIFY. */
  void grant(Terms terms, Caller caller, boolean isRefresh, Answer answer)
      throws Refusal, IOException {
    Dialog.Key key = terms.dialog().key();
    Subscription subscription = isRefresh ? find(key) : new Subscription(context, terms);
    synchronized (subscription) {
      if (subscription.isOver()) {
        throw unknown();
      }
      take(terms.user(), terms.places() - (isRefresh ? subscription.terms().places() : 0));
      held.put(key, subscription);
      boolean answered = false;
      try {
        // Its first turn needs this lock, and so comes after the answer.
        subscription.renew(
            terms, context.notices().changes().watch(terms.paths(), caller, subscription::wake));
        answer.send();
        answered = true;
      } finally {
        if (!answered) {
          subscription.end();
        } else if (closing) {
          subscription.deactivate();
        }
      }
    }
  }

  /** Tells every subscriber to subscribe again, and waits a little for their answers. */
  @Override
  public void close() {
    closing = true;
    held.values().forEach(Subscription::deactivate);
    long start = System.nanoTime();
    long lastAnswer = start;
    try {
      for (int left = held.size(); left > 0; left = held.size()) {
        long now = System.nanoTime();
        if (now - start > LONGEST_CLOSING.toNanos()
            || now - lastAnswer > LONGEST_SILENCE.toNanos()) {
          break;
        }
        Thread.sleep(10);
        lastAnswer = held.size() < left ? System.nanoTime() : lastAnswer;
      }
      held.values().forEach(Subscription::end);
      threads.shutdown();
      boolean unused = threads.awaitTermination(1, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      threads.shutdown();
      Thread.currentThread().interrupt();
    }
  }

  private Subscription find(Dialog.Key key) throws Refusal {
    Subscription subscription = held.get(key);
    if (subscription == null) {
      throw unknown();
    }
    return subscription;
  }

  private void take(String user, int places) throws Refusal {
    if (closing) {
      throw new Refusal(Response.SERVICE_UNAVAILABLE, "The server is stopping.", "Retry-After: 5");
    }
    switch (quota.take(user, places)) {
      case TAKEN -> {}
      case HOLDER_IS_FULL ->
          throw new Refusal(
              Response.FORBIDDEN,
              "A user may have " + limits.ofOneUser() + " subscriptions. End one first.");
      case ALL_IS_FULL ->
          throw new Refusal(
              Response.SERVICE_UNAVAILABLE,
              "The server holds as many subscriptions as it can.",
              "Retry-After: 60");
    }
  }

  private void forget(Subscription subscription) {
    Terms terms = subscription.terms();
    if (held.remove(terms.dialog().key(), subscription)) {
      quota.giveBack(terms.user(), terms.places());
    }
  }

  private static Refusal unknown() {
    return new Refusal(
        Response.CALL_OR_TRANSACTION_DOES_NOT_EXIST, "There is no such subscription. Start anew.");
  }
}
