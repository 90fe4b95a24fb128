package org.mcfleet.xcap;

import java.util.List;
import java.util.function.Function;
import javax.xml.stream.XMLStreamException;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.xcap.internal.ProtocolXml;

/** The document in which a server says what it supports (RFC 4825, section 12). */
public final class XcapCaps {
  public static final String CONTENT_TYPE = "application/xcap-caps+xml";
  private static final String NAME = "xcap-caps";
  public static final List<String> SEGMENTS = List.of(NAME, "global", "index");

  private XcapCaps() {}

  public static byte[] bytes() {
    return ProtocolXml.bytes(
        NAME,
        xml -> {
          list(xml, "auid", NAME, DocumentKind::applicationId);
          xml.empty("extensions");
          list(xml, "namespace", "urn:ietf:params:xml:ns:" + NAME, DocumentKind::namespace);
        });
  }

  private static void list(
      ProtocolXml xml, String item, String own, Function<DocumentKind, String> ofKind)
      throws XMLStreamException {
    xml.open(item + "s");
    xml.value(item, own);
    for (DocumentKind kind : DocumentKind.values()) {
      if (kind.isStored()) {
        xml.value(item, ofKind.apply(kind));
      }
    }
    xml.close();
  }
}
