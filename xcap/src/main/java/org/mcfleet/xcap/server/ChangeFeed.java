package org.mcfleet.xcap.server;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.Fields;
import org.jspecify.annotations.Nullable;
import org.mcfleet.xcap.internal.Caller;
import org.mcfleet.xcap.internal.ChangeWatch;
import org.mcfleet.xcap.internal.Quota;
import org.mcfleet.xcap.internal.WatchedPath;

/** Takes requests for what has changed since a run. One that waits for a change holds no thread. */
final class ChangeFeed {
  private static final int LONGEST_WAIT_SECONDS = 300;
  private static final int MOST_WAITING = 64;

  private final ChangeWatch changes;
  private final Comparisons comparisons;
  private final Executor threads;
  private final Lane storeLane;
  private final Lane viewLane;

  // The limit on connections bounds the waiters of all callers together.
  private final Quota waiting = new Quota(MOST_WAITING, Integer.MAX_VALUE);

  ChangeFeed(ChangeWatch changes, Comparisons comparisons, Executor threads) {
    this.changes = changes;
    this.comparisons = comparisons;
    this.threads = threads;
    this.storeLane = new Lane(4, Duration.ofSeconds(60), threads);
    this.viewLane = new Lane(4, Duration.ofSeconds(60), threads);
  }

  /**
   * Answers, now or later.
   *
   * @param uri what follows the feed's own path, still encoded
   * @param who asked again after each wait
   */
  void answer(String uri, Supplier<Caller> who, Exchange exchange) {
    Caller caller = who.get();
    Fields query = Request.extractQueryParameters(exchange.request());
    int since = number(query, "since");
    int wait = number(query, "wait");
    Optional<WatchedPath> path = WatchedPath.parse(uri);
    if (!caller.isKnown()) {
      exchange.send(Reply.denied(caller));
    } else if (since < 0
        || wait < 0
        || wait > LONGEST_WAIT_SECONDS
        || path.isEmpty()
        || !Set.of("since", "wait").containsAll(query.getNames())) {
      exchange.send(
          Reply.text(
              HttpStatus.BAD_REQUEST_400,
              "This takes a whole document or a collection, since=RUN, and wait=SECONDS up to "
                  + LONGEST_WAIT_SECONDS
                  + "."));
    } else if (wait > 0 && waiting.take(Quota.holder(caller), 1) != Quota.Outcome.TAKEN) {
      exchange.send(
          Reply.unavailable(
              MOST_WAITING + " requests are waiting already. Wait on a collection instead."));
    } else {
      new Question(path.get(), since, wait, caller, who, exchange).queue();
    }
  }

  /** A parameter's value: 0 if it is absent, and -1 if it is no number. */
  private static int number(Fields query, String name) {
    String text = Objects.requireNonNullElse(query.getValue(name), "0");
    return text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : -1;
  }

  /** One request, which is tried again whenever its answer may have changed. */
  private final class Question {
    private final WatchedPath path;
    private final int since;
    private final boolean waits;
    private final long deadline;
    private final Caller first;
    private final Supplier<Caller> who;
    private final Exchange exchange;
    private ChangeWatch.@Nullable Watch watch;
    private volatile CompletableFuture<Boolean> woken = new CompletableFuture<>();

    Question(
        WatchedPath path,
        int since,
        int wait,
        Caller first,
        Supplier<Caller> who,
        Exchange exchange) {
      this.path = path;
      this.since = since;
      this.waits = wait > 0;
      this.deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(wait);
      this.first = first;
      this.who = who;
      this.exchange = exchange;
    }

    void queue() {
      (Comparisons.listsTheStore(path, first) ? storeLane : viewLane)
          .enter(this::attempt, () -> finish(exchange.faults().busy()));
    }

    private void attempt() {
      CompletableFuture<Boolean> next = new CompletableFuture<>();
      woken = next;
      Optional<Reply> reply;
      try {
        if (waits && watch == null) {
          watch = changes.watch(List.of(path), first, () -> woken.complete(true));
        }
        boolean isLast = deadline - System.nanoTime() <= 0 || changes.isClosed();
        Caller caller = who.get();
        reply =
            changes.admits(caller)
                ? comparisons.answer(path, since, caller, isLast, exchange.request())
                : Optional.of(Reply.denied(caller));
      } catch (RuntimeException | Error e) {
        reply = Optional.of(exchange.replyTo(e));
      }
      if (reply.isPresent()) {
        finish(reply.get());
      } else {
        Future<?> unused =
            next.completeOnTimeout(false, deadline - System.nanoTime(), TimeUnit.NANOSECONDS)
                .thenRunAsync(this::queue, threads);
      }
    }

    private void finish(Reply reply) {
      if (watch != null) {
        watch.close();
      }
      if (waits) {
        waiting.giveBack(Quota.holder(first), 1);
      }
      exchange.send(reply);
    }
  }
}
