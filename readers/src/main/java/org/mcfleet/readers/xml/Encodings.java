package org.mcfleet.readers.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import javax.xml.stream.XMLStreamException;
import org.mcfleet.validator.Xml;

/** Opens a window on XML as UTF-8, whatever its own encoding. */
final class Encodings {
  private static final String BYTE_ORDER_MARK = new String("\uFEFF".getBytes(UTF_8), ISO_8859_1);

  private Encodings() {}

  /** The head is the first bytes, and the window may take its array over. */
  static Window open(byte[] head, int length, Charset charset, InputStream rest)
      throws IOException {
    Window window = new Window(head, length, rest);
    if (!charset.equals(UTF_8)) {
      InputStream whole = new SequenceInputStream(new ByteArrayInputStream(head, 0, length), rest);
      window = new Window(new byte[head.length], 0, new Utf8Stream(whole, charset));
    }
    if (window.sees(0, BYTE_ORDER_MARK)) {
      window.skip(BYTE_ORDER_MARK.length());
    }
    return window;
  }

  static Charset charsetOf(byte[] head, int length) throws UnsupportedEncodingException {
    try {
      return Xml.encodingOf(head, length);
    } catch (XMLStreamException e) {
      throw new UnsupportedEncodingException(e.getMessage());
    }
  }
}
