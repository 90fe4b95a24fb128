package org.mcfleet.sip.internal;

import gov.nist.javax.sip.message.SIPRequest;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import javax.sip.header.AcceptHeader;
import javax.sip.header.EventHeader;
import javax.sip.header.RequireHeader;
import javax.sip.message.Response;
import org.jspecify.annotations.Nullable;
import org.mcfleet.sip.internal.transport.Endpoint;
import org.mcfleet.sip.internal.transport.Incoming;
import org.mcfleet.sip.internal.transport.Refusal;
import org.mcfleet.xcap.XcapDiff;
import org.mcfleet.xcap.internal.Caller;
import org.mcfleet.xcap.internal.Quota;
import org.mcfleet.xcap.internal.View;
import org.mcfleet.xcap.internal.WatchedPath;

/**
 * Decides what each SUBSCRIBE is granted.
 *
 * @param port the one that the server listens on
 * @param contact the host and port that subscribers are given for it, if not its own
 */
record Notifier(
    Subscriptions subscriptions, Notices notices, Limits limits, int port, @Nullable String contact)
    implements Endpoint.Handler {
  private static final int LONGEST_SECONDS = 3600;

  @Override
  public String allowEvents() {
    return "Allow-Events: " + Dialog.EVENT;
  }

  @Override
  public void subscribe(Incoming incoming) throws Refusal, IOException {
    SIPRequest request = incoming.request();
    checkHeaders(request);
    String address = contact == null ? Dialog.address(incoming.flow().local(), port) : contact;
    Terms old = request.hasToTag() ? subscriptions.termsOf(Dialog.Key.of(request)) : null;
    Dialog dialog =
        old == null ? Dialog.of(incoming, address) : old.dialog().refreshedBy(incoming, address);
    SubscribeBody body =
        new SubscribeBody(incoming.value("Content-Type").orElse(""), request.getRawContent());

    String token = body.token().orElse(old == null ? "" : old.token());
    Caller caller = authorised(token, old);
    List<WatchedPath> paths =
        body.paths(limits.entries()).orElse(old == null ? List.of() : old.paths());
    if (paths.isEmpty()) {
      throw new Refusal(Response.BAD_REQUEST, "There is no resource list, or it has no entry.");
    }
    int places = Limits.places(paths, documents(paths, caller));

    Instant now = Instant.now();
    long seconds = secondsFor(request, caller, now);
    Terms terms =
        new Terms(dialog, Quota.holder(caller), token, paths, now.plusSeconds(seconds), places);
    subscriptions.grant(
        terms,
        caller,
        old != null,
        () ->
            incoming.accept(dialog.key().ourTag(), "Expires: " + seconds, dialog.contactHeader()));
  }

  private Caller authorised(String token, @Nullable Terms old) throws Refusal {
    if (token.isEmpty()) {
      throw new Refusal(Response.FORBIDDEN, "There is no mcptt-access-token in the body.");
    }
    Caller caller = notices.tokens().holderOf(token);
    if (!caller.isKnown()) {
      throw new Refusal(Response.FORBIDDEN, "The access token is not valid, or has expired.");
    } else if (!notices.changes().admits(caller)) {
      throw new Refusal(Response.FORBIDDEN, "This token does not allow that.");
    } else if (old != null && !old.user().equals(Quota.holder(caller))) {
      throw new Refusal(Response.FORBIDDEN, "The subscription is another user's.");
    }
    return caller;
  }

  private int documents(List<WatchedPath> paths, Caller caller) throws Refusal {
    View view = notices.changes().view(paths, caller);
    return switch (view.state()) {
      case WHOLE, FORBIDDEN -> view.etags().size();
      case BLOCKED -> throw new Refusal(Response.FORBIDDEN, "The device is blocked.");
      case TOO_LARGE ->
          throw new Refusal(
              Response.REQUEST_ENTITY_TOO_LARGE,
              "A subscription may cover " + View.MOST_DOCUMENTS + " documents.");
    };
  }

  /** A time that is too large for the stack, as 4294967295 is, counts as none. */
  private static long secondsFor(SIPRequest request, Caller caller, Instant now) {
    long seconds = LONGEST_SECONDS;
    if (request.getExpires() != null) {
      seconds = Math.min(seconds, request.getExpires().getExpires());
    }
    if (caller instanceof Caller.User user) {
      seconds = Math.min(seconds, Duration.between(now, user.expiry()).toSeconds());
    }
    return Math.max(0, seconds);
  }

  private void checkHeaders(SIPRequest request) throws Refusal {
    if (!(request.getHeader(EventHeader.NAME) instanceof EventHeader event)
        || !event.getEventType().equalsIgnoreCase(Dialog.EVENT)) {
      throw new Refusal(Response.BAD_EVENT, "The Event must be xcap-diff.", allowEvents());
    }
    List<AcceptHeader> accepted = all(request, AcceptHeader.NAME, AcceptHeader.class);
    if (!accepted.isEmpty() && accepted.stream().noneMatch(Notifier::coversOurBodies)) {
      throw new Refusal(
          Response.NOT_ACCEPTABLE, "A NOTIFY is " + XcapDiff.CONTENT_TYPE + ". Accept that.");
    }
    List<RequireHeader> required = all(request, RequireHeader.NAME, RequireHeader.class);
    if (!required.isEmpty()) {
      throw new Refusal(
          Response.BAD_EXTENSION,
          "No extension of SIP is supported.",
          required.stream()
              .map(tag -> "Unsupported: " + tag.getOptionTag())
              .toArray(String[]::new));
    }
  }

  private static boolean coversOurBodies(AcceptHeader accept) {
    String type = accept.getContentType() + "/" + accept.getContentSubType();
    return type.equalsIgnoreCase(XcapDiff.CONTENT_TYPE)
        || type.equalsIgnoreCase("application/*")
        || type.equals("*/*");
  }

  private static <T> List<T> all(SIPRequest request, String name, Class<T> type) {
    List<T> headers = new ArrayList<>();
    for (Iterator<?> each = request.getHeaders(name); each.hasNext(); ) {
      headers.add(type.cast(each.next()));
    }
    return headers;
  }
}
