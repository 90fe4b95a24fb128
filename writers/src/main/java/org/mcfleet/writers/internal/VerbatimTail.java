package org.mcfleet.writers.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.mcfleet.writers.tree.Element;
import org.mcfleet.writers.tree.TreeReader;
import org.mcfleet.writers.tree.TreeWriter;

/**
 * A valid document whose settings are spelt just as {@link TreeWriter} would spell them, so that
 * only what comes before them has to be read and written again.
 */
final class VerbatimTail {
  private final byte[] xml;
  private final int start;
  private final int endTagLength;
  private final Element head;

  private VerbatimTail(byte[] xml, int start, int endTagLength, Element head) {
    this.xml = xml;
    this.start = start;
    this.endTagLength = endTagLength;
    this.head = head;
  }

  /** Gives none unless the elements of this name, and at least one, come before the settings. */
  static Optional<VerbatimTail> after(String name, byte[] xml) {
    String text = new String(xml, ISO_8859_1);
    int common = text.indexOf("<common>");
    int start = common >= 0 ? common : text.indexOf("<on-network>");
    if (start < 0
        || !text.startsWith(TreeWriter.DECLARATION)
        || !text.endsWith(">\n")
        || text.indexOf(name, start) >= 0
        || text.indexOf("xmlns", start) >= 0
        || !isAsWritten(xml, start)) {
      return Optional.empty();
    }
    int endTag = text.lastIndexOf("</");
    try {
      Element head = TreeReader.read(joined(xml, start, xml, endTag));
      return head.child(name) == null
          ? Optional.empty()
          : Optional.of(new VerbatimTail(xml, start, xml.length - endTag, head));
    } catch (XMLStreamException cutInsideSomething) {
      return Optional.empty();
    }
  }

  /** The root, with only what comes before the settings. */
  Element head() {
    return head;
  }

  /** The whole document, given the head as it has been written. */
  TreeWriter.Written complete(TreeWriter.Written written) {
    int end = written.bytes().length - endTagLength;
    return new TreeWriter.Written(
        joined(written.bytes(), end, xml, start), Math.min(written.tailStart(), end));
  }

  private static byte[] joined(byte[] first, int upTo, byte[] second, int from) {
    byte[] both = Arrays.copyOf(first, upTo + second.length - from);
    System.arraycopy(second, from, both, upTo, second.length - from);
    return both;
  }

  /** Whether there are only plain tags, and texts in which nothing is or must be escaped. */
  private static boolean isAsWritten(byte[] xml, int start) {
    for (int at = start; at < xml.length; at++) {
      if (xml[at] == '<') {
        at = endOfPlainTag(xml, at);
        if (at < 0) {
          return false;
        }
      } else if (xml[at] == '&' || xml[at] == '>' || xml[at] == '\r') {
        return false;
      }
    }
    return true;
  }

  /** Where the tag's closing bracket is, or -1 if the writer would spell it otherwise. */
  private static int endOfPlainTag(byte[] xml, int start) {
    int at = endOfName(xml, start + (xml[start + 1] == '/' ? 2 : 1));
    while (xml[at] == ' ') {
      int equals = endOfName(xml, at + 1);
      if (equals == at + 1 || xml[equals] != '=' || xml[equals + 1] != '"') {
        return -1;
      }
      for (at = equals + 2; xml[at] != '"'; at++) {
        if (xml[at] == '&' || (xml[at] >= 0 && xml[at] < ' ')) {
          return -1;
        }
      }
      at++;
    }
    if (xml[at] == '/') {
      return at + 1;
    }
    boolean isEmpty = xml[start + 1] != '/' && xml[at + 1] == '<' && xml[at + 2] == '/';
    return xml[at] == '>' && !isEmpty ? at : -1;
  }

  private static int endOfName(byte[] xml, int start) {
    int at = start;
    while (xml[at] >= 'A' || (xml[at] >= '-' && xml[at] <= ':' && xml[at] != '/')) {
      at++;
    }
    return at;
  }
}
