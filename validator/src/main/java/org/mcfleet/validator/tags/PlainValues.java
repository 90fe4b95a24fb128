package org.mcfleet.validator.tags;

import javax.xml.stream.XMLStreamException;
import org.mcfleet.validator.grammar.Text;

/**
 * Reads single values out of plain XML, from where {@link PlainTags} says that they start, and as
 * it would. It is no judge of XML either. Not thread-safe.
 */
final class PlainValues {
  /** The bytes that stand for themselves, in a text and in an attribute alike. */
  private static final boolean[] IS_ITSELF = new boolean[256];

  static {
    for (int c = ' '; c <= '~'; c++) {
      IS_ITSELF[c] = "<>&\"".indexOf(c) < 0;
    }
  }

  private final Text text = new Text();
  private final char[] chars = new char[256];
  private int end;

  /** A text, or an attribute's value. It is good until the next is read. */
  Text read(byte[] xml, int start, boolean isAttribute) throws XMLStreamException {
    int from = isAttribute ? start + 2 : start;
    int most = Math.min(chars.length, xml.length - from - 2);
    int length = 0;
    for (; length < most && IS_ITSELF[xml[from + length] & 0xFF]; length++) {
      chars[length] = (char) xml[from + length];
    }
    int stop = from + length;
    boolean isWhole =
        length < most
            && (isAttribute
                ? xml[start] == '=' && xml[start + 1] == '"' && xml[stop] == '"'
                : xml[stop] == '<' && xml[stop + 1] != '!');
    if (!isWhole) {
      return decode(xml, start, isAttribute);
    }
    end = isAttribute ? stop + 1 : stop;
    text.show(chars, 0, length);
    return text;
  }

  /** The byte after the value that was read last, and after its closing quote. */
  int end() {
    return end;
  }

  private Text decode(byte[] xml, int start, boolean isAttribute) throws XMLStreamException {
    PlainBytes in = new PlainBytes(xml);
    PlainText plain = new PlainText(in);
    in.moveTo(start);
    if (!isAttribute) {
      plain.read();
    }
    Text decoded = isAttribute ? Text.of(plain.value(false)) : plain.text();
    end = in.position();
    return decoded;
  }
}
