package org.mcfleet.writers.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import javax.xml.stream.XMLStreamException;
import org.junit.jupiter.api.Test;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Imei;
import org.mcfleet.writers.derive.DeviceIds;
import org.mcfleet.writers.tree.TreeReader;
import org.mcfleet.writers.tree.TreeWriter;

final class VerbatimTailTest {
  private static final String BODY =
      """

      <mcptt-UE-configuration xmlns="urn:3gpp:mcptt:mcpttUEConfig:1.0" xmlns:v="urn:v" domain="a.org">
        <mcptt-UE-id><Instance-ID-URN>urn:gsma:imei:35209900-176148-0</Instance-ID-URN></mcptt-UE-id>
        <name>Pool</name>
        <common>
          <a index="0" v:b="c"><b>1</b><c/></a>
        </common>
        <on-network><d>x</d></on-network>
      </mcptt-UE-configuration>
      """;

  private static final List<String> INSERTS =
      List.of(
          " ",
          "\n",
          "\r",
          "\t",
          ">",
          "]>",
          "é",
          "'",
          "\"",
          "&amp;",
          "&#65;",
          "<!-- <common> -->",
          "<![CDATA[<common>]]>",
          "<?p?>",
          "<e/>",
          "<e></e>",
          "<e />",
          "<é/>",
          " f='g'",
          " f=\"\"",
          " f = \"g\"",
          " f=\"g\" xmlns:w=\"urn:w\"",
          "<v:e><common>1</common></v:e>",
          "<on-network>1</on-network>",
          "<mcptt-UE-id/>");

  @Test
  void aDerivedDocumentHasTheBytesThatTheWholeTreeWouldGive() {
    int verbatim = 0;
    int compared = 0;
    for (int seed = 0; seed < 20_000; seed++) {
      Random random = new Random(seed);
      StringBuilder body = new StringBuilder(BODY);
      for (int i = random.nextInt(2); i >= 0; i--) {
        body.insert(random.nextInt(body.length() + 1), INSERTS.get(random.nextInt(INSERTS.size())));
      }
      byte[] plain = (TreeWriter.DECLARATION + body).getBytes(UTF_8);
      byte[] otherwise = (TreeWriter.DECLARATION.replace('"', '\'') + body).getBytes(UTF_8);
      if (isWellFormed(plain)) {
        assertThat(VerbatimTail.after(DeviceIds.ELEMENT, otherwise)).isEmpty();
        assertThat(derived(plain)).as("seed %d", seed).isEqualTo(derived(otherwise));
        verbatim += VerbatimTail.after(DeviceIds.ELEMENT, plain).isPresent() ? 1 : 0;
        compared++;
      }
    }
    assertThat(verbatim).isBetween(1000, compared - 1000);
  }

  private static boolean isWellFormed(byte[] xml) {
    try {
      return !TreeReader.read(xml).children().isEmpty();
    } catch (XMLStreamException broken) {
      return false;
    }
  }

  private static List<Object> derived(byte[] xml) {
    DocumentPath path = DocumentPath.inDirectory(DocumentKind.UE_CONFIG, "sip:a@a.org", "pool.xml");
    Document own =
        new Derivation(new Document(path, xml), true).of(new Imei(35209900, 176148), "sip:b@a.org");
    return List.of(own.text(), own.tailStart());
  }
}
