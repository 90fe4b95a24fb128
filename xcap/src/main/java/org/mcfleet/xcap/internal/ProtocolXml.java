package org.mcfleet.xcap.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;
import org.mcfleet.validator.Xml;

/** Writes one of the protocol's own documents, with each element on a line. */
public final class ProtocolXml {
  private final XMLStreamWriter xml;
  private int depth;

  /** What the root holds: first its attributes, then its children. */
  public interface Content {
    void writeTo(ProtocolXml out) throws XMLStreamException;
  }

  private ProtocolXml(XMLStreamWriter xml) {
    this.xml = xml;
  }

  public static byte[] bytes(String root, Content content) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      write(bytes, root, content);
    } catch (IOException e) {
      throw new IllegalArgumentException("XML cannot hold a value of this " + root, e);
    }
    return bytes.toByteArray();
  }

  /** The IETF names each of these namespaces after its root. The stream is left open. */
  public static void write(OutputStream stream, String root, Content content) throws IOException {
    try {
      ProtocolXml out = new ProtocolXml(Xml.writer(stream));
      out.xml.writeStartDocument("UTF-8", "1.0");
      out.open(root);
      out.xml.writeDefaultNamespace("urn:ietf:params:xml:ns:" + root);
      content.writeTo(out);
      out.close();
      out.newLine();
      out.xml.flush();
    } catch (XMLStreamException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  public void open(String name) throws XMLStreamException {
    newLine();
    xml.writeStartElement(name);
    depth++;
  }

  public void close() throws XMLStreamException {
    depth--;
    newLine();
    xml.writeEndElement();
  }

  public void empty(String name) throws XMLStreamException {
    newLine();
    xml.writeEmptyElement(name);
  }

  public void value(String name, String text) throws XMLStreamException {
    newLine();
    xml.writeStartElement(name);
    xml.writeCharacters(text);
    xml.writeEndElement();
  }

  /** Adds an attribute to the last element, unless its value is null. */
  public void attribute(String name, @Nullable String value) throws XMLStreamException {
    if (value != null) {
      xml.writeAttribute(name, value);
    }
  }

  /** A comment on a line of its own, with any double hyphen broken. */
  public void comment(String text) throws XMLStreamException {
    newLine();
    xml.writeComment(" " + text.replaceAll("-(?=-)", "- ") + " ");
  }

  private void newLine() throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
  }
}
