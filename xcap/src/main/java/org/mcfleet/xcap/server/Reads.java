package org.mcfleet.xcap.server;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpMethod;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.store.internal.fetches.Fetch;
import org.mcfleet.xcap.internal.Caller;
import org.mcfleet.xcap.internal.ReadAccess;
import org.mcfleet.xcap.internal.Reading;
import org.mcfleet.xcap.internal.status.FetchRecorder;

/** Answers GET and HEAD under the XCAP root. */
final class Reads {
  private final ReadAccess access;
  private final Bodies bodies;
  private final FetchRecorder fetches;

  Reads(ReadAccess access, Bodies bodies, FetchRecorder fetches) {
    this.fetches = fetches;
    this.access = access;
    this.bodies = bodies;
  }

  Reply get(List<String> segments, Supplier<Caller> who, Request request) {
    Reading reading = access.read(segments, who);
    if (reading instanceof Reading.Served document) {
      Reply reply = found(document, request.getHeaders()).varyingByCoding();
      Fetch fetch = document.fetch();
      if (fetch != null
          && HttpMethod.GET.is(request.getMethod())
          && reply.status() != HttpStatus.PRECONDITION_FAILED_412) {
        fetches.record(fetch);
      }
      return reply;
    } else if (reading instanceof Reading.Denied denied) {
      return lacksScope(denied.caller(), segments.get(0))
          ? Reply.outOfScope()
          : Reply.denied(denied.caller());
    } else if (reading instanceof Reading.Blocked) {
      return Reply.text(HttpStatus.FORBIDDEN_403, "This device or user is blocked.");
    } else if (reading instanceof Reading.Unsayable unsayable) {
      return Reply.text(HttpStatus.NOT_ACCEPTABLE_406, unsayable.reason().explanation());
    }
    return Reply.notFound();
  }

  private static boolean lacksScope(Caller caller, String applicationId) {
    return caller instanceof Caller.User user
        && !DocumentKind.ofApplicationId(applicationId)
            .map(user.kinds()::contains)
            .orElse(!user.kinds().isEmpty());
  }

  private Reply found(Reading.Served document, HttpFields headers) {
    Coding coding =
        document.length() < Coding.SHORTEST_COMPRESSED ? Coding.IDENTITY : Coding.askedFor(headers);
    String etag = coding.etag(document.etag());
    Conditions conditions = Conditions.of(headers);
    if (conditions.areAny()) {
      List<String> etags = Coding.etags(document.etag());
      if (!conditions.matchHolds(etags)) {
        return Reply.conditionFailed();
      } else if (!conditions.noneMatchHolds(List.of(etag))) {
        return Reply.notModified(etag);
      }
      // A client that has it in another coding is told the tag that it knows.
      for (String other : etags) {
        if (!conditions.noneMatchHolds(List.of(other))) {
          return Reply.notModified(other);
        }
      }
    }
    return bodies.of(document, coding).withEtag(etag);
  }
}
