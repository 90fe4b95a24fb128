package org.mcfleet.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;

/** A valid document of each kind, for tests to spoil and benchmarks to time. */
public final class SampleXml {
  private static final String UE_CONFIG =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <mcptt-UE-configuration xmlns="urn:3gpp:mcptt:mcpttUEConfig:1.0" domain="metro.example.org" \
      XUI-URI="sip:unit-%1$s@metro.example.org" Instance-ID-URN="urn:gsma:imei:35209900-%1$s-0">
      <mcptt-UE-id><Instance-ID-URN>urn:gsma:imei:35209900-%1$s-0</Instance-ID-URN></mcptt-UE-id>
      <name>Unit %1$s</name>
      <common>
      <private-call><Max-Simul-Call-N10>2</Max-Simul-Call-N10></private-call>
      <MCPTT-Group-Call>
      <Max-Simul-Call-N4>3</Max-Simul-Call-N4>
      <Max-Simul-Trans-N5>5</Max-Simul-Trans-N5>
      <Prioritized-MCPTT-Group>
      %2$s</Prioritized-MCPTT-Group>
      </MCPTT-Group-Call>
      </common>
      <on-network>
      <IPv6Preferred>false</IPv6Preferred>
      <Relay-Service>false</Relay-Service>
      </on-network>
      </mcptt-UE-configuration>
      """;

  private static final String GROUP =
      """
      <MCPTT-Group-Priority><MCPTT-Group-ID>sip:team-%s@metro.example.org</MCPTT-Group-ID>\
      <group-priority-hierarchy>%s</group-priority-hierarchy></MCPTT-Group-Priority>
      """;

  private SampleXml() {}

  /** A typical document of the kind that users call by this name, such as {@code ue-config}. */
  public static String of(String kind) {
    if (kind.equals("ue-config")) {
      return ueConfig(176_148, 4);
    }
    try (InputStream in = SampleXml.class.getResourceAsStream(kind + ".xml")) {
      return new String(
          requireNonNull(in, "There is no sample " + kind + ".xml").readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** One device's UE configuration, with the groups team-1, team-2 and so on. */
  public static String ueConfig(int serial, int groups) {
    StringBuilder list = new StringBuilder();
    for (int group = 1; group <= groups; group++) {
      list.append(GROUP.formatted(group, group % 8));
    }
    return UE_CONFIG.formatted(String.format(Locale.ROOT, "%06d", serial), list);
  }

  /** The document without its first line, the XML declaration, as a dump holds it. */
  public static String bare(String document) {
    return document.substring(document.indexOf('\n') + 1);
  }
}
