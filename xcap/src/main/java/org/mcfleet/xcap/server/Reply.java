package org.mcfleet.xcap.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpMethod;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.http.PreEncodedHttpField;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Problem;
import org.mcfleet.xcap.internal.Caller;

/** An answer to a request, yet to be sent. */
final class Reply {
  // A run may change any document at any time, and most of them are for one user's eyes.
  private static final HttpField NO_CACHE =
      new PreEncodedHttpField(HttpHeader.CACHE_CONTROL, "private, no-cache");
  private static final HttpField NO_SNIFFING =
      new PreEncodedHttpField("X-Content-Type-Options", "nosniff");
  private static final HttpField VARY = new PreEncodedHttpField(HttpHeader.VARY, "Accept-Encoding");

  private final int status;
  private final Body body;
  private final List<HttpField> headers = new ArrayList<>(5);
  private Runnable release = () -> {};

  /** Sends the body, and completes the callback. */
  interface Body {
    void send(Response response, Callback callback);
  }

  private Reply(int status, Body body) {
    this.status = status;
    this.body = body;
  }

  static Reply empty(int status) {
    return new Reply(status, (response, callback) -> callback.succeeded());
  }

  static Reply of(int status, String contentType, byte[] content) {
    return new Reply(
            status,
            (response, callback) -> response.write(true, ByteBuffer.wrap(content), callback))
        .with(HttpHeader.CONTENT_TYPE, contentType);
  }

  /** A 200 whose body is not read at all for a HEAD. */
  static Reply streamed(String contentType, long length, Body body) {
    return new Reply(
            HttpStatus.OK_200,
            (response, callback) -> {
              if (HttpMethod.HEAD.is(response.getRequest().getMethod())) {
                withoutBody(response, callback);
              } else {
                body.send(response, callback);
              }
            })
        .with(HttpHeader.CONTENT_TYPE, contentType)
        .with(HttpHeader.CONTENT_LENGTH, Long.toString(length));
  }

  static Reply notModified(String etag) {
    return new Reply(HttpStatus.NOT_MODIFIED_304, Reply::withoutBody).withEtag(etag);
  }

  // Unless the headers go first, Jetty takes the length of the document for 0.
  private static void withoutBody(Response response, Callback callback) {
    response.write(false, BufferUtil.EMPTY_BUFFER, callback);
  }

  static Reply text(int status, String sentences) {
    return of(status, "text/plain;charset=utf-8", (sentences + "\n").getBytes(UTF_8));
  }

  static Reply notFound() {
    return text(HttpStatus.NOT_FOUND_404, "There is no such document.");
  }

  static Reply conditionFailed() {
    return text(
        HttpStatus.PRECONDITION_FAILED_412,
        "The document is not as If-Match or If-None-Match requires.");
  }

  static Reply methodNotAllowed(String allowed) {
    return text(HttpStatus.METHOD_NOT_ALLOWED_405, "This takes " + allowed + ".")
        .with(HttpHeader.ALLOW, allowed);
  }

  static Reply unavailable(String reason) {
    return text(HttpStatus.SERVICE_UNAVAILABLE_503, reason).with(HttpHeader.RETRY_AFTER, "5");
  }

  /** The refusal for a caller, which says nothing of what was asked for. */
  static Reply denied(Caller caller) {
    if (caller.isKnown()) {
      return text(HttpStatus.FORBIDDEN_403, "This token does not allow that.");
    }
    String error = caller == Caller.Unnamed.WITH_BAD_TOKEN ? ", error=\"invalid_token\"" : "";
    return text(HttpStatus.UNAUTHORIZED_401, "That needs a valid bearer token.")
        .with(HttpHeader.WWW_AUTHENTICATE, "Bearer realm=\"mcfleet\"" + error);
  }

  /** The refusal of a token that is sound, but was not issued for this (RFC 6750, 3.1). */
  static Reply outOfScope() {
    return text(HttpStatus.FORBIDDEN_403, "This token's scope does not allow that.")
        .with(
            HttpHeader.WWW_AUTHENTICATE, "Bearer realm=\"mcfleet\", error=\"insufficient_scope\"");
  }

  /** Adds a Warning header (RFC 7234, 5.5), which takes only ASCII. */
  Reply warning(Problem problem) {
    String text = problem.explanation().replaceAll("[^ -~]", "?").replaceAll("[\"\\\\]", "\\\\$0");
    return with(HttpHeader.WARNING, "299 mcfleet \"" + text + " [" + problem.code() + "]\"");
  }

  Reply with(HttpHeader name, String value) {
    return with(new HttpField(name, value));
  }

  Reply with(HttpField header) {
    headers.add(header);
    return this;
  }

  Reply withEtag(@Nullable String etag) {
    return etag == null ? this : with(HttpHeader.ETAG, '"' + etag + '"');
  }

  Reply varyingByCoding() {
    return with(VARY);
  }

  /** Names what frees the body, once it has been sent or has failed to be. */
  Reply whenDone(Runnable release) {
    this.release = release;
    return this;
  }

  void done() {
    Runnable once = release;
    release = () -> {};
    once.run();
  }

  int status() {
    return status;
  }

  void send(Response response, Callback callback) {
    response.setStatus(status);
    HttpFields.Mutable fields = response.getHeaders().add(NO_CACHE).add(NO_SNIFFING);
    headers.forEach(fields::add);
    body.send(response, callback);
  }
}
