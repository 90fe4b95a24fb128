package org.mcfleet.sip.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import gov.nist.javax.sip.header.RecordRoute;
import gov.nist.javax.sip.message.SIPRequest;
import gov.nist.javax.sip.parser.StringMsgParser;
import java.io.IOException;
import java.net.InetAddress;
import java.security.SecureRandom;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import javax.sip.address.SipURI;
import javax.sip.address.URI;
import javax.sip.header.EventHeader;
import javax.sip.message.Response;
import org.jspecify.annotations.Nullable;
import org.mcfleet.sip.internal.transport.Flow;
import org.mcfleet.sip.internal.transport.Incoming;
import org.mcfleet.sip.internal.transport.Refusal;
import org.mcfleet.sip.internal.transport.Transport;
import org.mcfleet.xcap.XcapDiff;

/**
 * What RFC 3261 (12) has the two ends of a subscription remember. It is kept as text, which takes a
 * tenth of the memory of parsed headers.
 *
 * @param us the To header's value, without its tag
 * @param them the From header's value
 * @param routes the URIs of the proxies that recorded their route, the nearest first
 * @param target the subscriber's Contact
 * @param sequence the CSeq of the last SUBSCRIBE
 * @param ourAddress the host and port at which the other end reaches this server
 * @param transport what the last SUBSCRIBE came by
 * @param isSecure whether it asked for SIPS, and so must be answered with that (RFC 3261, 12.1.1)
 */
record Dialog(
    Key key,
    String us,
    String them,
    List<String> routes,
    String target,
    ReturnPath path,
    long sequence,
    String ourAddress,
    Transport transport,
    boolean isSecure) {
  static final String EVENT = "xcap-diff";

  /** A dialog is kept for an hour, so its size has a limit below that of a message. */
  private static final int MOST_CHARACTERS = 4096;

  private static final SecureRandom RANDOM = new SecureRandom();

  /** What names a subscription. Our tag cannot be guessed, so a refresh needs no token. */
  record Key(String callId, String ourTag, String theirTag, @Nullable String eventId) {
    /** With a new tag of ours, if the request has none. */
    static Key of(SIPRequest request) {
      return new Key(
          request.getCallId().getCallId(),
          request.hasToTag() ? request.getToTag() : randomText(),
          String.valueOf(request.getFromTag()),
          ((EventHeader) request.getHeader(EventHeader.NAME)).getEventId());
    }
  }

  /** The dialog that a first SUBSCRIBE asks for. */
  static Dialog of(Incoming incoming, String ourAddress) throws Refusal {
    SIPRequest request = incoming.request();
    List<String> routes = new ArrayList<>();
    if (request.getRecordRouteHeaders() != null) {
      for (RecordRoute route : request.getRecordRouteHeaders()) {
        routes.add(sipUri(route.getAddress().getURI()).toString());
      }
    }
    if (incoming.unparsed("Record-Route").isPresent()) {
      throw new Refusal(Response.BAD_REQUEST, "A Record-Route is malformed.");
    }
    return of(
        Key.of(request),
        incoming.value("To").orElseThrow(),
        List.copyOf(routes),
        contactOf(request),
        incoming,
        ourAddress);
  }

  /** This dialog after a later SUBSCRIBE, which may name a new Contact but no new route. */
  Dialog refreshedBy(Incoming incoming, String newAddress) throws Refusal {
    SIPRequest request = incoming.request();
    if (request.getCSeq().getSeqNumber() <= sequence) {
      throw new Refusal(Response.SERVER_INTERNAL_ERROR, "The CSeq is not above the last one.");
    }
    String contact = request.getContactHeader() == null ? target : contactOf(request);
    return of(key, us, routes, contact, incoming, newAddress);
  }

  private static Dialog of(
      Key key, String us, List<String> routes, String target, Incoming incoming, String ourAddress)
      throws Refusal {
    SIPRequest request = incoming.request();
    String them = incoming.value("From").orElseThrow();
    if ((key + us + them + routes + target).length() > MOST_CHARACTERS) {
      throw new Refusal(
          Response.MESSAGE_TOO_LARGE,
          "The headers that a dialog keeps may have " + MOST_CHARACTERS + " characters in all.");
    }
    SipURI hop;
    try {
      hop = new StringMsgParser().parseSIPUrl(routes.isEmpty() ? target : routes.get(0));
    } catch (ParseException e) {
      throw new Refusal(Response.BAD_REQUEST, "The Contact or a Record-Route is malformed.");
    }
    return new Dialog(
        key,
        us,
        them,
        routes,
        target,
        ReturnPath.to(sipUri(hop), !routes.isEmpty(), incoming),
        request.getCSeq().getSeqNumber(),
        ourAddress,
        incoming.flow().transport(),
        incoming.flow().transport() == Transport.TLS
            && (hop.isSecure() || request.getRequestURI().getScheme().equalsIgnoreCase("sips")));
  }

  /** An address as it stands in a URI or a Via. */
  static String address(InetAddress host, int port) {
    String text = host.getHostAddress().replaceFirst("%.*", "");
    return (text.contains(":") ? "[" + text + "]" : text) + ":" + port;
  }

  String contactHeader() {
    if (isSecure) {
      return "Contact: <sips:" + ourAddress + ">";
    }
    String parameter = ";transport=" + transport.name().toLowerCase(Locale.ROOT);
    return "Contact: <sip:" + ourAddress + (transport == Transport.UDP ? "" : parameter) + ">";
  }

  /** A NOTIFY of this dialog, to be sent by that flow. */
  SIPRequest notify(long number, String state, byte[] body, Flow flow) throws IOException {
    List<String> route = new ArrayList<>(routes);
    String uri = target;
    // A proxy without lr expects its own URI in the first line (RFC 3261, 12.2.1.1).
    if (!route.isEmpty() && !route.get(0).matches("(?i).*;lr([;=?].*)?")) {
      uri = route.remove(0);
      route.add(target);
    }
    List<String> lines = new ArrayList<>();
    lines.add("NOTIFY " + uri + " SIP/2.0");
    lines.add(
        "Via: SIP/2.0/%s %s;rport;branch=z9hG4bK%s"
            .formatted(flow.transport(), ourAddress, randomText()));
    route.forEach(proxy -> lines.add("Route: <" + proxy + ">"));
    lines.add("Max-Forwards: 70");
    lines.add("From: " + us + ";tag=" + key.ourTag());
    lines.add("To: " + them);
    lines.add("Call-ID: " + key.callId());
    lines.add("CSeq: " + number + " NOTIFY");
    lines.add(contactHeader());
    lines.add("Event: " + EVENT + (key.eventId() == null ? "" : ";id=" + key.eventId()));
    lines.add("Subscription-State: " + state);
    if (body.length > 0) {
      lines.add("Content-Type: " + XcapDiff.CONTENT_TYPE);
    }
    try {
      byte[] head = (String.join("\r\n", lines) + "\r\n\r\n").getBytes(UTF_8);
      SIPRequest request =
          (SIPRequest) new StringMsgParser().parseSIPMessage(head, false, false, null);
      request.setMessageContent(body);
      return request;
    } catch (ParseException e) {
      throw new IOException("The subscriber's own headers cannot be sent back", e);
    }
  }

  private static String contactOf(SIPRequest request) throws Refusal {
    SipURI contact = sipUri(request.getContactHeader().getAddress().getURI());
    return contact.toString().replaceFirst("\\?[^@]*$", "");
  }

  private static SipURI sipUri(@Nullable URI uri) throws Refusal {
    if (uri instanceof SipURI sip && sip.getHost() != null && sip.getPort() <= 0xFFFF) {
      return sip;
    }
    throw new Refusal(Response.BAD_REQUEST, "The Contact and each Record-Route must be a SIP URI.");
  }

  private static String randomText() {
    byte[] bytes = new byte[16];
    RANDOM.nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }
}
