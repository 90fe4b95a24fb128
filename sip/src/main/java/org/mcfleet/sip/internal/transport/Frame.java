package org.mcfleet.sip.internal.transport;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One message, cut from a stream or a datagram (RFC 3261, 18.3) and not yet parsed. */
@SuppressWarnings("ArrayRecordComponent") // Frames are never compared.
record Frame(byte[] head, byte[] body, State state) {
  /** The most bytes in a message. */
  static final int LONGEST = 32 << 10;

  private static final Pattern LENGTH =
      Pattern.compile("(?id)\n(?:content-length|l)[ \t]*:\\s*([^\n]*)");
  private static final Pattern NUMBER = Pattern.compile("[0-9]{1,18}");
  private static final byte[] NO_BODY = {};

  /** After any frame but a whole one, nobody can tell where the stream's next message begins. */
  enum State {
    WHOLE,
    TOO_LARGE,
    OF_WRONG_LENGTH
  }

  /**
   * Reads a message from its first byte on.
   *
   * @param isDatagram whether the input ends with the message, which then need not say its length
   * @throws IOException if there is nothing to answer, since the headers have no end
   */
  static Frame read(InputStream in, boolean isDatagram) throws IOException {
    byte[] head = readHead(in);
    Matcher header = LENGTH.matcher(new String(head, ISO_8859_1));
    long length = isDatagram ? in.available() : 0;
    if (header.find()) {
      String number = header.group(1).strip();
      if (!NUMBER.matcher(number).matches() || header.find()) {
        return new Frame(head, NO_BODY, State.OF_WRONG_LENGTH);
      }
      length = Long.parseLong(number);
    }
    if (head.length + length > LONGEST) {
      return new Frame(head, NO_BODY, State.TOO_LARGE);
    }
    byte[] body = in.readNBytes((int) length);
    return new Frame(head, body, body.length == length ? State.WHOLE : State.OF_WRONG_LENGTH);
  }

  private static byte[] readHead(InputStream in) throws IOException {
    ByteArrayOutputStream head = new ByteArrayOutputStream(1024);
    boolean lineIsEmpty = false;
    for (int b = in.read(); b >= 0 && head.size() < 2 * LONGEST; b = in.read()) {
      head.write(b);
      if (b == '\n' && lineIsEmpty) {
        return head.toByteArray();
      }
      lineIsEmpty = b == '\n' || (lineIsEmpty && b == '\r');
    }
    throw new IOException("The headers have no end");
  }
}
