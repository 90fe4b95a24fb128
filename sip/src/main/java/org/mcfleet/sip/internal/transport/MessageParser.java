package org.mcfleet.sip.internal.transport;

import gov.nist.javax.sip.message.SIPMessage;
import gov.nist.javax.sip.message.SIPRequest;
import gov.nist.javax.sip.message.SIPResponse;
import gov.nist.javax.sip.parser.ParseExceptionListener;
import gov.nist.javax.sip.parser.StringMsgParser;
import java.text.ParseException;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * JAIN-SIP's parser, for just the headers that a notifier reads. It has a parser for each of a
 * hundred others, and one that missed the end of a malformed line would fill the heap.
 */
final class MessageParser extends StringMsgParser {
  private static final Set<String> READ =
      Set.of(
          ("via v from f to t call-id i cseq contact m record-route max-forwards expires event o"
                  + " accept require content-type c content-length l")
              .split(" ", -1));

  private MessageParser() {}

  /** The message, with its unreadable headers set aside; or null, if it cannot be answered. */
  static @Nullable SIPMessage parse(Frame frame) throws ParseException {
    SIPMessage message =
        new MessageParser()
            .parseSIPMessage(
                frame.head(),
                false,
                false,
                (e, partial, type, line, all) -> partial.addUnparsed(line));
    if (message == null
        || message.getFrom() == null
        || message.getTo() == null
        || message.getCallId() == null
        || message.getCSeq() == null
        || message.getTopmostVia() == null
        || (message instanceof SIPRequest request && request.getRequestLine() == null)
        || (message instanceof SIPResponse response && response.getStatusLine() == null)) {
      return null;
    }
    message.setMessageContent(frame.body());
    return message;
  }

  @Override
  protected void processHeader(
      String header, SIPMessage message, ParseExceptionListener listener, byte[] all)
      throws ParseException {
    String name = header.split(":", 2)[0].trim().toLowerCase(Locale.ROOT);
    if ((name.equals("via") || name.equals("v")) && header.contains("(") && header.contains("\\")) {
      // RFC 3261 allows no comment there, and a backslash can hide the end of one from the stack.
      throw new ParseException("A Via has a comment", 0);
    } else if (READ.contains(name)) {
      super.processHeader(header, message, listener, all);
    }
  }
}
