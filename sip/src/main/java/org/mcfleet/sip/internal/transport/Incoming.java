package org.mcfleet.sip.internal.transport;

import gov.nist.javax.sip.header.SIPHeader;
import gov.nist.javax.sip.message.SIPRequest;
import gov.nist.javax.sip.message.SIPResponse;
import gov.nist.javax.sip.parser.StringMsgParser;
import java.io.IOException;
import java.text.ParseException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import javax.sip.message.Response;

/** A request that is yet to be answered. It has From, To, Call-ID, CSeq and Via headers. */
public final class Incoming {
  private final SIPRequest request;
  private final Flow flow;
  private final Transactions transactions;

  Incoming(SIPRequest request, Flow flow, Transactions transactions) {
    this.request = request;
    this.flow = flow;
    this.transactions = transactions;
  }

  public SIPRequest request() {
    return request;
  }

  /** The way back to whoever sent it last, which may be a proxy. */
  public Flow flow() {
    return flow;
  }

  /** The value of a header, even if the stack could not parse it. */
  public Optional<String> value(String name) {
    return request.getHeader(name) instanceof SIPHeader parsed
        ? Optional.of(parsed.getHeaderValue())
        : unparsed(name);
  }

  /** The value of a header that the stack could not parse. */
  public Optional<String> unparsed(String name) {
    for (Iterator<String> lines = request.getUnrecognizedHeaders(); lines.hasNext(); ) {
      String[] parts = lines.next().split(":", 2);
      if (parts.length == 2 && parts[0].strip().equalsIgnoreCase(name)) {
        return Optional.of(parts[1].strip());
      }
    }
    return Optional.empty();
  }

  /** Answers 200, with this tag for the dialog and these whole header lines. */
  public void accept(String tag, String... headers) throws IOException {
    SIPResponse response = response(request, Response.OK, List.of(headers));
    response.setToTag(tag);
    transactions.answer(request, response);
  }

  /** An answer whose tag is the same if the request comes again (RFC 3261, 8.2.7). */
  static SIPResponse response(SIPRequest request, int status, List<String> headers) {
    SIPResponse response = request.createResponse(status);
    if (response.getToTag() == null) {
      response.setToTag(Integer.toHexString(request.getCallId().getCallId().hashCode()));
    }
    for (String line : headers) {
      try {
        response.addHeader(StringMsgParser.parseSIPHeader(line));
      } catch (ParseException e) {
        throw new IllegalArgumentException("Not a header: " + line, e);
      }
    }
    return response;
  }
}
