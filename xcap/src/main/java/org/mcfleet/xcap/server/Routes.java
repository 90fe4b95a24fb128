package org.mcfleet.xcap.server;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.IntConsumer;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.mcfleet.xcap.UriPaths;
import org.mcfleet.xcap.internal.Caller;

/** Sends each request to the part that answers it, by the lane of its sort. */
final class Routes extends Handler.Abstract {
  static final String XCAP_ROOT = "/xcap-root";
  private static final String FEED = "/xcap-diff";
  private static final String NODE_SELECTOR = "~~";
  private static final long LONGEST_SMALL_UPLOAD = 256 << 10;

  private final Callers callers;
  private final Reads reads;
  private final Writes writes;
  private final ChangeFeed feed;
  private final BlockRoute blocks;
  private final StatusRoute statusRoute;
  private final Health health;
  private final Metrics metrics;
  private final Faults faults;

  // With the feed's lanes, these leave some of Jetty's 200 threads free for /health.
  private final Lane readLane;
  private final Lane statusLane;
  private final Lane editLane;
  private final Lane blockLane;
  private final Lane largeUploadLane;

  Routes(
      Callers callers,
      Reads reads,
      Writes writes,
      ChangeFeed feed,
      BlockRoute blocks,
      StatusRoute statusRoute,
      Health health,
      Metrics metrics,
      Faults faults,
      Executor threads) {
    this.callers = callers;
    this.reads = reads;
    this.writes = writes;
    this.feed = feed;
    this.blocks = blocks;
    this.health = health;
    this.statusRoute = statusRoute;
    this.metrics = metrics;
    this.faults = faults;
    this.readLane = new Lane(64, Duration.ofSeconds(20), threads);
    this.blockLane = new Lane(4, Duration.ofSeconds(60), threads);
    this.statusLane = new Lane(1, Duration.ofSeconds(60), threads);
    this.editLane = new Lane(16, Duration.ofSeconds(60), threads);
    this.largeUploadLane = new Lane(1, Duration.ofSeconds(60), threads);
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    // Jetty's decoded path has lost the difference between / and %2F, and all after a semicolon.
    String path = Objects.requireNonNullElse(request.getHttpURI().getPath(), "");
    IntConsumer counter =
        isUnder(XCAP_ROOT, path)
            ? status ->
                metrics.count(
                    request.getMethod(), status, System.nanoTime() - request.getHeadersNanoTime())
            : status -> {};
    // A request that waits for the server is not idle. A read or write that stalls still fails.
    request.addIdleTimeoutListener(idle -> false);
    Exchange exchange = new Exchange(request, response, callback, faults, counter);
    try {
      route(path, exchange);
    } catch (RuntimeException e) {
      exchange.send(exchange.replyTo(e));
    }
    return true;
  }

  private void route(String path, Exchange exchange) {
    List<String> all = UriPaths.decode(path).orElse(null);
    if (all == null) {
      exchange.send(
          Reply.text(HttpStatus.BAD_REQUEST_400, "The path is not percent-encoded UTF-8."));
      return;
    }
    List<String> below = all.size() > 2 ? all.subList(2, all.size()) : List.of("");
    if (isUnder(XCAP_ROOT, path)) {
      xcap(below, exchange);
    } else if (isUnder(BlockRoute.ROOT, path)) {
      blocks(below, exchange);
    } else if (path.equals(StatusRoute.PATH)) {
      status(exchange);
    } else if (!isUnder(FEED, path) && !path.equals("/health") && !path.equals("/metrics")) {
      exchange.send(
          Reply.text(HttpStatus.NOT_FOUND_404, "Documents are under " + XCAP_ROOT + "/."));
    } else if (!isRead(exchange.request())) {
      exchange.send(Reply.methodNotAllowed("GET, HEAD"));
    } else if (isUnder(FEED, path)) {
      feed.answer(
          path.substring(Math.min(path.length(), FEED.length() + 1)),
          () -> caller(exchange.request()),
          exchange);
    } else if (path.equals("/metrics")) {
      exchange.answer(metrics::scrape);
    } else {
      exchange.answer(() -> Reply.text(HttpStatus.OK_200, "ok: run " + health.publishedRun()));
    }
  }

  private void xcap(List<String> segments, Exchange exchange) {
    Request request = exchange.request();
    if (segments.contains(NODE_SELECTOR)) {
      exchange.send(
          Reply.text(
              HttpStatus.BAD_REQUEST_400,
              "A node selector is not supported. Ask for the whole document, at the path before /~~/."));
    } else if (isRead(request)) {
      exchange.answerIn(readLane, () -> reads.get(segments, () -> caller(request), request));
    } else if (request.getMethod().equals("PUT") || request.getMethod().equals("DELETE")) {
      edit(segments, exchange);
    } else {
      exchange.send(Reply.methodNotAllowed("GET, HEAD, PUT, DELETE"));
    }
  }

  private void edit(List<String> segments, Exchange exchange) {
    Request request = exchange.request();
    Caller caller = caller(request);
    Conditions conditions = Conditions.of(request.getHeaders());
    if (!(caller instanceof Caller.Administrator administrator)) {
      exchange.send(Reply.denied(caller));
    } else if (request.getMethod().equals("DELETE")) {
      exchange.answerIn(
          editLane, () -> writes.delete(segments, conditions, administrator.author()));
    } else {
      boolean small = request.getLength() >= 0 && request.getLength() <= LONGEST_SMALL_UPLOAD;
      exchange.answerIn(
          small ? editLane : largeUploadLane,
          () -> writes.put(segments, request, conditions, administrator.author()));
    }
  }

  private void blocks(List<String> segments, Exchange exchange) {
    Caller caller = caller(exchange.request());
    if (caller instanceof Caller.Administrator administrator) {
      exchange.answerIn(
          blockLane, () -> blocks.answer(segments, exchange.request(), administrator));
    } else {
      exchange.send(Reply.denied(caller));
    }
  }

  private void status(Exchange exchange) {
    Request request = exchange.request();
    Caller caller = caller(request);
    if (!isRead(request)) {
      exchange.send(Reply.methodNotAllowed("GET, HEAD"));
    } else if (caller instanceof Caller.Administrator administrator) {
      exchange.answerIn(statusLane, () -> statusRoute.get(request, administrator.author()));
    } else {
      exchange.send(Reply.denied(caller));
    }
  }

  private Caller caller(Request request) {
    Caller caller = callers.identify(request.getHeaders().get(HttpHeader.AUTHORIZATION));
    request.setAttribute(AccessLog.CALLER, caller);
    return caller;
  }

  private static boolean isRead(Request request) {
    return request.getMethod().equals("GET") || request.getMethod().equals("HEAD");
  }

  private static boolean isUnder(String root, String path) {
    return path.startsWith(root)
        && (path.length() == root.length() || path.charAt(root.length()) == '/');
  }
}
