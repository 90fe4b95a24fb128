package org.mcfleet.sip.internal.transport;

import gov.nist.javax.sip.message.SIPRequest;
import gov.nist.javax.sip.message.SIPResponse;
import java.util.ArrayList;
import java.util.List;

/** Why a request is turned down. The reason goes to the sender, in a Warning header. */
public final class Refusal extends Exception {
  private static final long serialVersionUID = 1;

  private final int status;
  private final transient List<String> headers;

  /**
   * A refusal with a status of RFC 3261.
   *
   * @param reason sentences of our own, with no quotation mark and nothing that the sender chose
   * @param headers whole lines, such as {@code Retry-After: 5}
   */
  public Refusal(int status, String reason, String... headers) {
    super(reason, null, false, false);
    this.status = status;
    this.headers = List.of(headers);
  }

  SIPResponse responseTo(SIPRequest request) {
    List<String> lines = new ArrayList<>(headers);
    lines.add("Warning: 399 mcfleet \"" + getMessage() + "\"");
    return Incoming.response(request, status, lines);
  }
}
