package org.mcfleet.sip.internal;

import gov.nist.javax.sip.header.Via;
import gov.nist.javax.sip.message.SIPRequest;
import java.io.IOException;
import java.util.Locale;
import javax.sip.address.SipURI;
import org.jspecify.annotations.Nullable;
import org.mcfleet.sip.internal.transport.Endpoint;
import org.mcfleet.sip.internal.transport.Flow;
import org.mcfleet.sip.internal.transport.Incoming;
import org.mcfleet.sip.internal.transport.Transport;

/**
 * Where a dialog's NOTIFYs go first: to the nearest proxy that recorded its route, or else to the
 * subscriber's Contact.
 *
 * @param known the way that the SUBSCRIBE came, if it came from that very hop. It passes any NAT.
 */
record ReturnPath(String host, int port, Transport transport, @Nullable Flow known) {
  /** What fits in a datagram, with room for the headers. */
  private static final int LONGEST_BODY_BY_UDP = 56_000;

  static ReturnPath to(SipURI hop, boolean isProxy, Incoming incoming) {
    Flow flow = incoming.flow();
    SIPRequest request = incoming.request();
    Via via = request.getTopmostVia();
    Transport transport = transportOf(hop, flow.transport());
    String host = hop.getMAddrParam() == null ? hop.getHost() : hop.getMAddrParam();
    int port = hop.getPort() < 0 ? transport.defaultPort() : hop.getPort();
    boolean isSender =
        host.equalsIgnoreCase(via.getHost())
            && port == (via.hasPort() ? via.getPort() : flow.transport().defaultPort());
    boolean isDirect = !isProxy && request.getViaHeaders().size() == 1;
    boolean fits =
        flow.transport().isReliable()
            ? isSender || isDirect
            : isSender && transport == Transport.UDP;
    return new ReturnPath(host, port, transport, fits ? flow : null);
  }

  /** The way for a request with a body of so many bytes. It may look the host's name up. */
  Flow flow(Endpoint endpoint, int bodyLength) throws IOException {
    boolean large = bodyLength > LONGEST_BODY_BY_UDP;
    if (known != null && known.isOpen() && (!large || known.transport().isReliable())) {
      return known;
    }
    return endpoint.flowTo(
        host, port, large && transport == Transport.UDP ? Transport.TCP : transport);
  }

  private static Transport transportOf(SipURI hop, Transport otherwise) {
    String named = hop.isSecure() ? "tls" : String.valueOf(hop.getTransportParam());
    return switch (named.toLowerCase(Locale.ROOT)) {
      case "udp" -> Transport.UDP;
      case "tcp" -> Transport.TCP;
      case "tls" -> Transport.TLS;
      default -> otherwise;
    };
  }
}
