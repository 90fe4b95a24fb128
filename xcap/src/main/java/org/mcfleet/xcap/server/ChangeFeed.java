package org.mcfleet.xcap.server;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Semaphore;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.http.HttpURI;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.Fields;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Problem;
import org.mcfleet.store.HistoryProblem;
import org.mcfleet.store.Snapshot;
import org.mcfleet.store.Store;
import org.mcfleet.xcap.XcapDiff;
import org.mcfleet.xcap.internal.ChangeWatch;
import org.mcfleet.xcap.internal.Selection;

/** Answers the administrator's requests for what has changed since a run. */
final class ChangeFeed {
  private static final int LONGEST_WAIT_SECONDS = 300;
  private static final int MOST_WAITING = 64;

  private final Store store;
  private final ChangeWatch watch;
  private final Bodies bodies;
  private final Semaphore waiting = new Semaphore(MOST_WAITING);

  ChangeFeed(Store store, ChangeWatch watch, Bodies bodies) {
    this.store = store;
    this.watch = watch;
    this.bodies = bodies;
  }

  /** Whether a request may wait for a change. Those have a limit of their own. */
  static boolean waits(Request request) {
    return number(Request.extractQueryParameters(request), "wait") > 0;
  }

  Reply get(List<String> segments, Request request) throws InterruptedException {
    Fields query = Request.extractQueryParameters(request);
    int since = number(query, "since");
    int wait = number(query, "wait");
    if (since < 0
        || wait < 0
        || wait > LONGEST_WAIT_SECONDS
        || !Set.of("since", "wait").containsAll(query.getNames())) {
      return Reply.text(
          HttpStatus.BAD_REQUEST_400,
          "This takes since=RUN, and wait=SECONDS up to " + LONGEST_WAIT_SECONDS + ".");
    } else if (wait > 0 && !waiting.tryAcquire()) {
      return Reply.unavailable(
          MOST_WAITING + " requests are waiting already. Wait on a collection instead.");
    }
    try {
      Selection selection = Selection.of(segments);
      Snapshot from = store.history().after(since);
      Snapshot to =
          wait == 0 ? store.published() : watch.await(from, selection, Duration.ofSeconds(wait));
      return diff(from, to, selection, request);
    } catch (Failure e) {
      if (e.fault() != Failure.Fault.DATA) {
        throw e;
      }
      Problem reason = e.problems().get(0);
      boolean freed = reason.code().equals(HistoryProblem.RUN_FREED.code());
      return Reply.text(
          freed ? HttpStatus.GONE_410 : HttpStatus.BAD_REQUEST_400, reason.explanation());
    } finally {
      if (wait > 0) {
        waiting.release();
      }
    }
  }

  private Reply diff(Snapshot from, Snapshot to, Selection selection, Request request) {
    String root = HttpURI.build(request.getHttpURI(), Routes.XCAP_ROOT, null, null).asString();
    Coding coding = Coding.askedFor(request.getHeaders());
    return watch
        .read(
            from,
            to,
            selection,
            changes ->
                bodies.of(
                    XcapDiff.CONTENT_TYPE,
                    coding,
                    out -> XcapDiff.write(out, root, to.run(), changes.remaining())))
        .varyingByCoding()
        .with(new HttpField("Mcfleet-Run", Integer.toString(to.run())));
  }

  /** A parameter's value: 0 if it is absent, and -1 if it is no number. */
  private static int number(Fields query, String name) {
    String text = Objects.requireNonNullElse(query.getValue(name), "0");
    return text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : -1;
  }
}
