package org.mcfleet.readers.table;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;
import org.mcfleet.model.Position;
import org.mcfleet.readers.bytes.CountedStream;
import org.mcfleet.validator.Xml;

/** Walks the elements of one XML part of a workbook, however large. Broken XML is a broken ZIP. */
final class PartReader implements Closeable {
  private static final XMLInputFactory FACTORY = factory();
  private static final int LONGEST_EVENT = 1 << 20;
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final String file;
  private final CountedStream in;
  private final XMLStreamReader xml;
  private final StringBuilder text = new StringBuilder();
  private long eventStart;
  private int depth;

  PartReader(String file, InputStream part) throws IOException {
    this.file = file;
    in =
        new CountedStream(
            part,
            (count, ended) -> {
              if (count - eventStart > LONGEST_EVENT) {
                throw Limits.tooMany(Position.of(file), LONGEST_EVENT, "consecutive XML byte");
              }
            });
    try {
      xml = FACTORY.createXMLStreamReader(in);
    } catch (XMLStreamException e) {
      part.close();
      throw damaged(e);
    }
  }

  /** How many elements are open, the current one included. */
  int depth() {
    return depth;
  }

  /** The name of the next element at any depth inside the one at this depth; empty at its end. */
  String nextInside(int outer) throws IOException {
    while (depth >= outer) {
      int event = next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        return xml.getLocalName();
      } else if (event == XMLStreamConstants.END_DOCUMENT) {
        break;
      }
    }
    return "";
  }

  /** The current element's attribute of any namespace; empty if it has none. */
  String attribute(String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equals(name)) {
        return xml.getAttributeValue(i);
      }
    }
    return "";
  }

  /** Reads the current element's text. */
  String text() throws IOException {
    text.setLength(0);
    appendText();
    return unescaped();
  }

  /** Reads the current element's runs of text, less their phonetic guides. */
  String richText() throws IOException {
    text.setLength(0);
    boolean inGuides = false;
    int outer = depth;
    for (String name = nextInside(outer); !name.isEmpty(); name = nextInside(outer)) {
      inGuides |= name.equals("rPh");
      if (name.equals("t") && !inGuides) {
        appendText();
      }
    }
    return unescaped();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private void appendText() throws IOException {
    for (int outer = depth; depth >= outer; ) {
      int event = next();
      if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
        if (text.length() > Limits.ROW_CHARACTERS) {
          throw Limits.tooMany(Position.of(file), Limits.CELL_CHARACTERS, "consecutive character");
        }
      }
    }
  }

  // Excel writes a carriage return as _x000D_.
  private String unescaped() {
    return text.indexOf("_x") < 0
        ? text.toString()
        : ESCAPE
            .matcher(text)
            .replaceAll(
                escape ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(escape.group(1), 16))));
  }

  private int next() throws IOException {
    eventStart = in.count();
    try {
      int event = xml.hasNext() ? xml.next() : XMLStreamConstants.END_DOCUMENT;
      depth += event == XMLStreamConstants.START_ELEMENT ? 1 : 0;
      depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
      return event;
    } catch (XMLStreamException e) {
      throw damaged(e);
    }
  }

  private static IOException damaged(XMLStreamException cause) {
    return cause.getCause() instanceof ZipException broken
        ? broken
        : new ZipException("a part is not well-formed XML");
  }

  private static XMLInputFactory factory() {
    XMLInputFactory factory = new WstxInputFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
    factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, Xml.DEPTH_LIMIT);
    return factory;
  }
}
