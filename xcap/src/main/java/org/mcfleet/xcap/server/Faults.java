package org.mcfleet.xcap.server;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Problem;
import org.mcfleet.xcap.XcapProblem;
import org.mcfleet.xcap.internal.FaultLog;

/** Tells the operator why requests fail, and the caller only that they do. */
final class Faults {
  private final Consumer<Problem> log;
  private final FaultLog throttled;

  Faults(Consumer<Problem> log) {
    this.log = log;
    this.throttled = new FaultLog(log);
  }

  Reply reply(Request request, Throwable thrown) {
    if (Stream.iterate(thrown, Objects::nonNull, Throwable::getCause)
        .anyMatch(OutOfMemoryError.class::isInstance)) {
      tell(
          XcapProblem.SERVER_BUSY.error(
              "Java ran out of memory for " + describe(request) + ", which got 503.",
              "Start the server with more, such as JAVA_OPTS=-Xmx1g."));
    } else if (thrown instanceof Failure failure && failure.fault() == Failure.Fault.SYSTEM) {
      tell(failure.problems().get(0));
    } else {
      log.accept(FaultLog.ownFault(describe(request), thrown));
      return Reply.text(
          HttpStatus.INTERNAL_SERVER_ERROR_500, "The server has a fault. Its log says more.");
    }
    return Reply.unavailable("The server cannot answer just now. Its log says why.");
  }

  /** The reply to a request whose turn has come too late. */
  Reply busy() {
    tell(
        XcapProblem.SERVER_BUSY.error(
            "Requests have waited too long for their turn, and got 503.",
            "Check that the store answers promptly, or add a server."));
    return Reply.unavailable("The server is too busy just now.");
  }

  /** Answers what fails outside the routes, as Jetty would, but tells of each 500. */
  Request.Handler outsideRoutes() {
    ErrorHandler standard = new ErrorHandler();
    return (request, response, callback) -> {
      if (response.getStatus() == HttpStatus.INTERNAL_SERVER_ERROR_500
          && request.getAttribute(ErrorHandler.ERROR_EXCEPTION) instanceof Throwable thrown) {
        reply(request, thrown).send(response, callback);
        return true;
      }
      return standard.handle(request, response, callback);
    };
  }

  // A query could hold a token, so it is left out.
  private static String describe(Request request) {
    return request.getMethod() + " " + request.getHttpURI().getPath();
  }

  /** Logs a problem, unless one like it has just been. */
  void tell(Problem problem) {
    throttled.tell(problem);
  }
}
