package org.mcfleet.sip.internal;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javax.sip.message.Response;
import org.jspecify.annotations.Nullable;
import org.mcfleet.sip.internal.Notices.Ending;
import org.mcfleet.sip.internal.Notices.Notice;
import org.mcfleet.sip.internal.transport.Endpoint;
import org.mcfleet.sip.internal.transport.Flow;
import org.mcfleet.xcap.internal.ChangeWatch;
import org.mcfleet.xcap.internal.View;

/**
 * Decides when one subscriber is told. It takes one turn at a time: a look at the store, then any
 * NOTIFY, then its answer. What happens meanwhile waits for the next turn. Thread-safe.
 */
final class Subscription {
  private final Context context;
  private Terms terms;
  private ChangeWatch.@Nullable Watch watch;
  private @Nullable Future<?> nextTurn;
  private @Nullable View told;
  private @Nullable View toldBefore;
  private long notBefore = System.nanoTime();
  private long sent;
  private boolean owesEverything;
  private boolean mayHaveNews;
  private boolean inTurn;
  private boolean deactivated;

  /** Whether its last NOTIFY has been decided on. */
  private boolean over;

  /**
   * What all subscriptions share.
   *
   * @param ended is given each subscription once, when nothing more will be sent for it
   */
  record Context(
      Endpoint endpoint,
      Notices notices,
      ScheduledExecutorService threads,
      Duration pause,
      Consumer<Throwable> faults,
      Consumer<Subscription> ended) {}

  /** It is idle until it is {@linkplain #renew renewed}. */
  Subscription(Context context, Terms terms) {
    this.context = context;
    this.terms = terms;
  }

  synchronized Terms terms() {
    return terms;
  }

  synchronized boolean isOver() {
    return over;
  }

  /** Goes on under these terms, with a list of everything. The watch must wake this. */
  synchronized void renew(Terms newTerms, ChangeWatch.Watch newWatch) {
    closeWatch();
    watch = newWatch;
    terms = newTerms;
    owesEverything = true;
    Flow flow = newTerms.dialog().path().known();
    if (flow != null) {
      flow.keepUntil(newTerms.expiry().plus(context.pause()));
    }
    plan();
  }

  synchronized void wake() {
    if (!mayHaveNews) {
      mayHaveNews = true;
      plan();
    }
  }

  /** Ends it, and tells the subscriber to subscribe again. */
  synchronized void deactivate() {
    deactivated = true;
    plan();
  }

  /** Ends it without a word. */
  synchronized void end() {
    over = true;
    closeWatch();
    cancelTurn();
    context.ended().accept(this);
  }

  private synchronized void plan() {
    if (inTurn || over || watch == null) {
      return;
    }
    long wait = deactivated ? 0 : Duration.between(Instant.now(), terms.expiry()).toNanos();
    if (owesEverything || mayHaveNews) {
      wait = Math.min(wait, notBefore - System.nanoTime());
    }
    cancelTurn();
    nextTurn = context.threads().schedule(this::takeTurn, wait, TimeUnit.NANOSECONDS);
  }

  private void takeTurn() {
    Terms current;
    View known;
    boolean leaving;
    synchronized (this) {
      if (inTurn || over) {
        return;
      }
      current = terms;
      leaving = deactivated;
      if (!leaving && !hasExpired(current) && System.nanoTime() - notBefore < 0) {
        plan();
        return;
      }
      told = owesEverything ? null : told;
      known = told;
      owesEverything = false;
      mayHaveNews = false;
      inTurn = true;
    }
    Notice notice;
    try {
      notice = leaving ? Ending.DEACTIVATED.alone() : context.notices().next(current, known);
    } catch (RuntimeException | Error e) {
      context.faults().accept(e);
      if (!hasExpired(current)) {
        tryAgain();
        return;
      }
      notice = Ending.TIMEOUT.alone();
    }
    if (notice == null || !commitTo(notice, current)) {
      endTurn();
    } else {
      send(notice, current.dialog());
    }
  }

  /** Whether the notice still holds. It does not if a refresh has come while it was made. */
  private synchronized boolean commitTo(Notice notice, Terms madeFor) {
    if (over || !terms.equals(madeFor)) {
      return false;
    }
    toldBefore = told;
    told = notice.view();
    over = told == null;
    return true;
  }

  private void send(Notice notice, Dialog dialog) {
    try {
      Flow flow = dialog.path().flow(context.endpoint(), notice.body().length);
      context
          .endpoint()
          .send(
              dialog.notify(nextNumber(), notice.state(), notice.body(), flow),
              flow,
              this::answered);
      pause();
    } catch (IOException unreachable) {
      end();
    } catch (RuntimeException | Error e) {
      end();
      context.faults().accept(e);
    }
  }

  private synchronized void answered(int status) {
    boolean passing =
        status == Response.SERVER_INTERNAL_ERROR || status == Response.SERVICE_UNAVAILABLE;
    if (over || (status >= Response.MULTIPLE_CHOICES && !passing)) {
      end();
    } else if (passing) {
      told = toldBefore;
      tryAgain();
    } else {
      endTurn();
    }
  }

  private synchronized long nextNumber() {
    pause(); // The answer may be here before sending has returned.
    return ++sent;
  }

  private synchronized void pause() {
    notBefore = System.nanoTime() + context.pause().toNanos();
  }

  private synchronized void tryAgain() {
    mayHaveNews = true;
    pause();
    endTurn();
  }

  private synchronized void endTurn() {
    inTurn = false;
    plan();
  }

  private synchronized void cancelTurn() {
    if (nextTurn != null) {
      nextTurn.cancel(false);
    }
  }

  private synchronized void closeWatch() {
    if (watch != null) {
      watch.close();
    }
  }

  private static boolean hasExpired(Terms terms) {
    return !Instant.now().isBefore(terms.expiry());
  }
}
