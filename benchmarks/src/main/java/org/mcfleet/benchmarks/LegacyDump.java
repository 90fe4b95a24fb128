package org.mcfleet.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.mcfleet.model.Imei;

/**
 * A seeded dump of legacy UE configurations, in shuffled order.
 *
 * @param groupLists how many distinct lists of four groups they have
 */
record LegacyDump(int documents, int groupLists) {
  private static final String DOCUMENT =
      """
      <mcptt-UE-configuration xmlns="urn:3gpp:mcptt:mcpttUEConfig:1.0" domain="metro.example.org">
      <mcptt-UE-id>%s</mcptt-UE-id>
      <on-network>
      <IPv6Preferred>0</IPv6Preferred>
      <RelayService>false</RelayService>
      <Relayed-MCPTT-Group><MCPTT-Group-ID>sip:none@invalid</MCPTT-Group-ID>\
      <Relay-Service-Code>0</Relay-Service-Code></Relayed-MCPTT-Group>
      </on-network>
      <common>
      <private-call><Max-Simul-Call-N10>2</Max-Simul-Call-N10></private-call>
      <MCPTT-Group-Call>
      <Max-Simul-Call-N4>3</Max-Simul-Call-N4>
      <Max-Simul-Trans-N5>5</Max-Simul-Trans-N5>
      <Prioritized-MCPTT-Group>
      %s</Prioritized-MCPTT-Group>
      </MCPTT-Group-Call>
      </common>
      </mcptt-UE-configuration>
      """;
  private static final String GROUP =
      """
      <MCPTT-Group-Priority><MCPTT-Group-ID>sip:group-%s@metro.example.org</MCPTT-Group-ID>\
      <group-priority-hierarchy>%s</group-priority-hierarchy></MCPTT-Group-Priority>
      """;

  Path write(Path dump) throws IOException {
    String[] parts = DOCUMENT.split("%s", -1);
    SplittableRandom random = new SplittableRandom(1);
    try (Writer out = Files.newBufferedWriter(dump)) {
      out.write("<dump>\n");
      for (long i = 0; i < documents; i++) {
        // A step with no factor in common with ten million visits each device once, out of order.
        long device = i * 3_999_971 % 10_000_000;
        out.append(parts[0])
            .append(
                new Imei(35_209_911 + (int) (device / 1_000_000), (int) (device % 1_000_000))
                    .toString())
            .append(parts[1]);
        int list = random.nextInt(groupLists);
        for (int group = 0; group < 4; group++) {
          out.write(GROUP.formatted(list + group, 7 - group));
        }
        out.write(parts[2]);
      }
      out.write("</dump>\n");
    }
    return dump;
  }
}
