package org.mcfleet.sip.internal.transport;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gov.nist.javax.sip.message.SIPMessage;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

final class MessageParserTest {
  private static final List<String> LINES =
      List.of(
          "SUBSCRIBE sip:cms@a.org;x=y?h=v SIP/2.0",
          "Via: SIP/2.0/UDP [::1]:5060;rport;x=\"y\";branch=z9hG4bK1 (z), SIP/2.0/TCP b.org",
          "Max-Forwards: 70",
          "From: \"A\" <sip:a:p@a.org;user=phone>;tag=1",
          "To: B <tel:+1-2;phone-context=a.org>",
          "Call-ID: 1@a.org",
          "CSeq: 1 SUBSCRIBE",
          "Contact: <sip:a@[::1]:5;lr>;+sip.instance=\"<urn:x>\";q=0.5, sips:b@b.org",
          "Record-Route: <sip:p.org;lr>;a=b, \"P\" <sip:q.org>",
          "Event: xcap-diff;id=1;diff-processing=aggregate",
          "Expires: 60",
          "Accept: application/xcap-diff+xml;q=1, */*",
          "Require: a, b",
          "Content-Type: multipart/mixed;boundary=\"part\"",
          "Content-Length: 0",
          "P-Visited-Network-ID: \"a\", b");

  private static final String MARKS = "\0\t \\\\\"\"(()<>[]:;,=@?%/*+.é9";

  /** A parser that ran on would fill the heap, or never return. */
  @Test
  void noLineThatIsCutOrGarbledKeepsTheParserFromEnding() {
    Random random = new Random(3261);
    int parsed = 0;
    int cases = 0;
    for (int line = 0; line < LINES.size(); line++) {
      String whole = LINES.get(line);
      for (int at = 0; at <= whole.length(); at++) {
        for (int tries = 0; tries < 40; tries++, cases++) {
          StringBuilder garbled = new StringBuilder(whole.substring(0, at));
          random.ints(tries % 4, 0, MARKS.length()).forEach(i -> garbled.append(MARKS.charAt(i)));
          parsed += with(line, garbled + (tries < 28 ? "" : whole.substring(at))) == null ? 0 : 1;
        }
      }
    }
    assertThat(parsed).isBetween(cases / 4, cases * 9 / 10);
  }

  @Test
  void aViaWhoseCommentHidesItsEndIsDroppedAndAHeaderThatIsNotReadIsPassedOver() {
    assertThat(with(1, "Via: SIP/2.0/UDP h (\\")).isNull();
    assertThat(with(1, "v : SIP/2.0/UDP h (\\\r\n x")).isNull();
    assertThat(with(1, LINES.get(1)).getHeader("P-Visited-Network-ID")).isNull();
    assertThat(with(1, LINES.get(1)).getUnrecognizedHeaders().hasNext()).isFalse();
  }

  private static SIPMessage with(int line, String text) {
    List<String> lines = new ArrayList<>(LINES);
    lines.set(line, text);
    byte[] head = (String.join("\r\n", lines) + "\r\n\r\n").getBytes(UTF_8);
    try {
      return MessageParser.parse(new Frame(head, new byte[0], Frame.State.WHOLE));
    } catch (ParseException | RuntimeException dropped) {
      return null;
    }
  }
}
