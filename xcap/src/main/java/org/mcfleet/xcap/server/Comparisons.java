package org.mcfleet.xcap.server;

import java.util.List;
import java.util.Optional;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.http.HttpURI;
import org.eclipse.jetty.server.Request;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Problem;
import org.mcfleet.planner.internal.owners.Author;
import org.mcfleet.store.HistoryProblem;
import org.mcfleet.store.Snapshot;
import org.mcfleet.store.Store;
import org.mcfleet.xcap.XcapDiff;
import org.mcfleet.xcap.internal.Caller;
import org.mcfleet.xcap.internal.ChangeWatch;
import org.mcfleet.xcap.internal.DiffBody;
import org.mcfleet.xcap.internal.StoredChanges;
import org.mcfleet.xcap.internal.View;
import org.mcfleet.xcap.internal.WatchedPath;

/** Makes the feed's answers, each of which compares the published fleet with that after a run. */
record Comparisons(Store store, ChangeWatch watch, StoredChanges stored, Bodies bodies) {
  /** An administrator's collection may be of any size, so it has only what is stored. */
  static boolean listsTheStore(WatchedPath path, Caller caller) {
    return caller.isAdministrator() && path.isCollection();
  }

  /** The answer; or nothing, if nothing differs and this is not the last try. */
  Optional<Reply> answer(
      WatchedPath path, int since, Caller caller, boolean isLast, Request request) {
    try {
      Snapshot from = store.history().after(since);
      Snapshot to = store.published();
      return caller instanceof Caller.Administrator administrator && path.isCollection()
          ? ofStore(path, administrator.author(), from, to, isLast, request)
          : ofViews(List.of(path), caller, from, to, isLast, request);
    } catch (Failure e) {
      if (e.fault() != Failure.Fault.DATA) {
        throw e;
      }
      Problem reason = e.problems().get(0);
      boolean freed = reason.code().equals(HistoryProblem.RUN_FREED.code());
      return Optional.of(
          Reply.text(
              freed ? HttpStatus.GONE_410 : HttpStatus.BAD_REQUEST_400, reason.explanation()));
    }
  }

  private Optional<Reply> ofStore(
      WatchedPath path,
      Author administrator,
      Snapshot from,
      Snapshot to,
      boolean isLast,
      Request request) {
    if (!isLast && stored.read(from, to, path, administrator, changes -> changes.next() == null)) {
      return Optional.empty();
    }
    return Optional.of(
        stored.read(
            from,
            to,
            path,
            administrator,
            changes ->
                diff(
                    to,
                    request,
                    out -> XcapDiff.write(out, root(request), to.run(), changes.remaining()))));
  }

  private Optional<Reply> ofViews(
      List<WatchedPath> paths,
      Caller caller,
      Snapshot from,
      Snapshot to,
      boolean isLast,
      Request request) {
    View before = watch.viewAfter(from, paths, caller);
    View now = watch.viewOf(to, paths, caller);
    List<View.Difference> news = now.since(before);
    if (before.state() == View.State.TOO_LARGE || now.state() == View.State.TOO_LARGE) {
      return Optional.of(
          Reply.text(
              HttpStatus.BAD_REQUEST_400,
              "That covers more than " + View.MOST_DOCUMENTS + " documents. Ask for fewer."));
    } else if (now.state() == View.State.BLOCKED
        || (now.state() == View.State.FORBIDDEN && news.isEmpty())) {
      return Optional.of(Reply.denied(caller));
    } else if (news.isEmpty() && !isLast) {
      return Optional.empty();
    }
    return Optional.of(
        diff(to, request, out -> DiffBody.write(out, root(request), to.run(), news)));
  }

  private Reply diff(Snapshot to, Request request, Bodies.Writer writer) {
    return bodies
        .of(XcapDiff.CONTENT_TYPE, Coding.askedFor(request.getHeaders()), writer)
        .varyingByCoding()
        .with(new HttpField("Mcfleet-Run", Integer.toString(to.run())));
  }

  private static String root(Request request) {
    return HttpURI.build(request.getHttpURI(), Routes.XCAP_ROOT, null, null).asString();
  }
}
