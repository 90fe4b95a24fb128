package org.mcfleet.validator;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import com.ctc.wstx.stax.WstxOutputFactory;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;
import org.codehaus.stax2.XMLStreamReader2;
import org.codehaus.stax2.XMLStreamWriter2;
import org.codehaus.stax2.io.Stax2ByteArraySource;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;

/**
 * The one place where XML readers and writers are made, and the limits on a document. A reader
 * never opens anything that a document names, and expands no entity that a DOCTYPE declares.
 */
public final class Xml {
  /** The most bytes in one document. */
  public static final int SIZE_LIMIT = 16 << 20;

  /** The most levels of elements in one document. */
  public static final int DEPTH_LIMIT = 100;

  private static final int ATTRIBUTE_LIMIT = 1000;
  private static final byte[] USUAL_DECLARATION =
      "<?xml version=\"1.0\" encoding=\"UTF-8\"".getBytes(UTF_8);
  private static final XMLInputFactory2 INPUT = inputFactory();

  /** Loaded apart, so that a command that only reads does not pay for it. */
  private static final class Output {
    static final WstxOutputFactory FACTORY = new WstxOutputFactory();
  }

  private Xml() {}

  /**
   * A reader that is aware of namespaces and detects the encoding. Text may come in several events.
   * Close it, so that the next reader can have its buffers.
   */
  public static XMLStreamReader2 reader(byte[] xml) throws XMLStreamException {
    return (XMLStreamReader2)
        INPUT.createXMLStreamReader(new StrictDecoder(xml, encodingOf(xml, xml.length)));
  }

  /** Whether XML that begins with this many bytes has the usual declaration, or none. */
  static boolean isPlainlyUtf8(byte[] head, int length) {
    int usual = USUAL_DECLARATION.length;
    return (length > usual && Arrays.equals(head, 0, usual, USUAL_DECLARATION, 0, usual))
        || (length > 1 && head[0] == '<' && head[1] > '?');
  }

  /**
   * The encoding of XML that begins with this many bytes, by its byte-order mark and declaration.
   */
  public static Charset encodingOf(byte[] head, int length) throws XMLStreamException {
    if (isPlainlyUtf8(head, length)) {
      return UTF_8;
    }
    XMLStreamReader probe = INPUT.createXMLStreamReader(new Stax2ByteArraySource(head, 0, length));
    String name = probe.getEncoding();
    probe.close();
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new XMLStreamException("The encoding " + Problem.quote(name) + " is unknown", e);
    }
  }

  /**
   * A UTF-8 writer that declares only the namespaces that it is told to. It leaves the stream open.
   */
  public static XMLStreamWriter2 writer(OutputStream out) throws XMLStreamException {
    return (XMLStreamWriter2) Output.FACTORY.createXMLStreamWriter(out, "UTF-8");
  }

  /** Explains, with line and column, why the reader of a document that begins at start gave up. */
  public static Problem malformed(XMLStreamException cause, Position start) {
    Location where = cause.getLocation();
    int line = where == null ? 1 : where.getLineNumber();
    int column = where == null ? 1 : Math.max(where.getColumnNumber(), 1);
    if (cause.getCause() instanceof StrictDecoder.Undecodable undecodable) {
      line = undecodable.line;
      column = undecodable.column;
    }
    String reason = reasonOf(cause);
    return DocumentProblem.XML_MALFORMED.error(
        position(start, line),
        "The XML is broken at column " + column + ": " + reason,
        remedyFor(reason));
  }

  /** The parser's own sentence. */
  static String reasonOf(XMLStreamException cause) {
    String reason = String.valueOf(cause.getMessage()).lines().findFirst().orElse("").strip();
    return reason.replaceAll("\\p{Cntrl}", "?") + (reason.endsWith(".") ? "" : ".");
  }

  // Woodstox has one type of exception for all faults. DeclarationsTest holds it to these words.
  private static String remedyFor(String reason) {
    if (reason.contains("target (\"xml\")") || reason.contains("multiple roots")) {
      return "If files were joined, give each document a file of its own. Nothing may stand before an XML declaration.";
    } else if (reason.contains("EOF in prolog")) {
      return "The file is empty, or ends before its document begins. Check that its export has finished.";
    } else if (reason.contains("physical encoding appeared to use 1")) {
      return "The file was saved in another encoding than it names. Correct its declaration, most likely to encoding=\"UTF-8\".";
    }
    return "Mend it there, or export the document again.";
  }

  public static Problem tooLarge(Position position) {
    return DocumentProblem.XML_TOO_LARGE.error(
        position,
        "The document is larger than the limit of " + (SIZE_LIMIT >> 20) + " MB.",
        "Split it into several.");
  }

  public static Problem tooDeep(Position position) {
    return DocumentProblem.XML_TOO_DEEP.error(
        position,
        "Elements are nested more than " + DEPTH_LIMIT + " levels deep, which is the limit.",
        "Look for end tags that are missing.");
  }

  public static Problem doctype(Position position) {
    return DocumentProblem.XML_DOCTYPE.error(
        position,
        "There is a DOCTYPE, which is never read, though it could change what the XML means.",
        "Remove it, and write out any entity that it declares.");
  }

  /** Where a line of a document is, given where the document begins. */
  public static Position position(Position start, long line) {
    return new Position(start.file(), Math.max(start.line(), 1) + Math.max(line, 1) - 1);
  }

  private static XMLInputFactory2 inputFactory() {
    WstxInputFactory factory = new WstxInputFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // A lazy reader reports broken text by unchecked exceptions, from whichever call touches it.
    factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
    // Otherwise the spaces in an xml:id would be changed.
    factory.setProperty(XMLInputFactory2.XSP_SUPPORT_XMLID, XMLInputFactory2.XSP_V_XMLID_NONE);
    factory.setProperty(XMLInputFactory2.P_INTERN_NAMES, true);
    factory.setProperty(XMLInputFactory2.P_INTERN_NS_URIS, true);
    factory.setProperty(WstxInputProperties.P_MAX_CHARACTERS, (long) SIZE_LIMIT);
    factory.setProperty(WstxInputProperties.P_MAX_TEXT_LENGTH, SIZE_LIMIT);
    factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, DEPTH_LIMIT);
    factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTES_PER_ELEMENT, ATTRIBUTE_LIMIT);
    return factory;
  }
}
