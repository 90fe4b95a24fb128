package org.mcfleet.writers.documents;

import java.io.ByteArrayOutputStream;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamWriter2;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.validator.Xml;

/**
 * Writes indented UTF-8 XML through Woodstox. Each thread keeps one writer for all its documents,
 * since making a writer costs as much as writing a small document.
 */
final class XmlOutput {
  private static final ThreadLocal<@Nullable XmlOutput> IDLE = new ThreadLocal<>();
  private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>";
  private static final char[] LINE_START = ("\n" + " ".repeat(80)).toCharArray();
  private static final int LARGEST_KEPT = 1 << 16;

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream(4096);
  private final XMLStreamWriter2 xml;
  private int depth;
  private int tailStart;

  /** Something to write. */
  interface Content {
    void writeTo(XmlOutput out) throws XMLStreamException;
  }

  private XmlOutput() throws XMLStreamException {
    xml = Xml.writer(bytes);
    xml.writeStartElement("discarded"); // A writer takes one root, so documents are its children.
    flush();
  }

  static Document document(DocumentPath path, Content content) {
    XmlOutput out =
        run(
            0,
            document -> {
              document.xml.writeRaw(DECLARATION);
              content.writeTo(document);
              document.newLine();
            });
    byte[] written = out.bytes.toByteArray();
    return new Document(path, written, out.tailStart < 0 ? written.length : out.tailStart);
  }

  /** Writes whole elements once, at their depth, to be copied into any number of documents. */
  static Content fixed(int depth, Content content) {
    byte[] written = run(depth, content).bytes.toByteArray();
    return out -> out.copy(written);
  }

  /** The bytes that whole elements would have if they were written here. */
  byte[] apart(Content content) {
    return run(depth, content).bytes.toByteArray();
  }

  /** Adds whole elements that have been written for this depth. */
  void copy(byte[] written) throws XMLStreamException {
    flush();
    bytes.writeBytes(written);
  }

  /** The result is good until this thread writes again. */
  private static XmlOutput run(int depth, Content content) {
    try {
      // A writer that fails part-way is never handed back, and neither is a large buffer.
      XmlOutput idle = IDLE.get();
      IDLE.set(null);
      XmlOutput out = idle == null ? new XmlOutput() : idle;
      out.bytes.reset();
      out.depth = depth;
      out.tailStart = -1;
      content.writeTo(out);
      out.flush();
      if (out.bytes.size() <= LARGEST_KEPT) {
        IDLE.set(out);
      }
      return out;
    } catch (XMLStreamException e) {
      throw new IllegalArgumentException("A value holds a character that XML cannot", e);
    }
  }

  /** Opens an element on a line of its own. Attributes may follow. */
  XmlOutput open(String name) throws XMLStreamException {
    newLine();
    xml.writeStartElement(name);
    depth++;
    return this;
  }

  XmlOutput attribute(String name, String value) throws XMLStreamException {
    xml.writeAttribute(name, value);
    return this;
  }

  /** Closes an element whose children have lines of their own. */
  XmlOutput close() throws XMLStreamException {
    depth--;
    newLine();
    xml.writeEndElement();
    return this;
  }

  /** Closes an element on the line where it opened. */
  XmlOutput closeInLine() throws XMLStreamException {
    depth--;
    xml.writeEndElement();
    return this;
  }

  /** An element with text, on a line of its own. */
  XmlOutput value(String name, String text) throws XMLStreamException {
    newLine();
    return valueInLine(name, text);
  }

  XmlOutput text(String text) throws XMLStreamException {
    xml.writeCharacters(text);
    return this;
  }

  XmlOutput valueInLine(String name, String text) throws XMLStreamException {
    xml.writeStartElement(name);
    xml.writeCharacters(text);
    xml.writeEndElement();
    return this;
  }

  /** Marks where the part begins that other documents may share. */
  void startTail() throws XMLStreamException {
    flush();
    tailStart = bytes.size();
  }

  private void flush() throws XMLStreamException {
    xml.writeRaw(""); // Ends a start tag that is still open for attributes.
    xml.flush();
  }

  private void newLine() throws XMLStreamException {
    xml.writeRaw(LINE_START, 0, Math.min(1 + 2 * depth, LINE_START.length));
  }
}
