package org.mcfleet.writers.derive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mcfleet.model.DeviceSettings;
import org.mcfleet.model.Devices;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Imei;
import org.mcfleet.model.InventoryEntry;
import org.mcfleet.model.Settings;
import org.mcfleet.writers.documents.FleetDocuments;
import org.mcfleet.writers.tree.TreeReader;

final class DeviceDocumentTest {
  static final Domain METRO = Domain.named("metro.example.org");
  static final Imei RADIO = new Imei(35209900, 176148);
  static final String RANGE =
      """
      <mcptt-UE-id><IMEI-range><TAC>35209900</TAC>
        <SNR-range><Low-SNR>176000</Low-SNR><High-SNR>176999</High-SNR></SNR-range>
      </IMEI-range></mcptt-UE-id>""";

  static Document ueConfig(String owner, String name, String attributes, String head) {
    String xml =
        """
        <mcptt-UE-configuration xmlns="urn:3gpp:mcptt:mcpttUEConfig:1.0" xmlns:v="urn:vendor"
            domain="metro.example.org" %s>%s
          <common v:tier="a&#10;&quot;b">
            <private-call><Max-Simul-Call-N10>+2</Max-Simul-Call-N10></private-call>
            <MCPTT-Group-Call><Max-Simul-Call-N4>3</Max-Simul-Call-N4>
              <Max-Simul-Trans-N5>5</Max-Simul-Trans-N5>
              <Prioritized-MCPTT-Group><MCPTT-Group-Priority>
                <MCPTT-Group-ID> sip:dispatch@metro.example.org </MCPTT-Group-ID>
                <group-priority-hierarchy>7</group-priority-hierarchy>
              </MCPTT-Group-Priority></Prioritized-MCPTT-Group>
            </MCPTT-Group-Call>
          </common>
          <!-- night shift -->
          <on-network><IPv6Preferred>true</IPv6Preferred><Relay-Service>false</Relay-Service></on-network>
          <v:note> a <v:b/> &lt; é </v:note>
        </mcptt-UE-configuration>
        """
            .formatted(attributes, head);
    return new Document(
        DocumentPath.inDirectory(DocumentKind.UE_CONFIG, owner, name), xml.getBytes(UTF_8));
  }

  @Test
  void aRangeBecomesOneDevicesDocumentAndKeepsAllElse() {
    Document master = ueConfig(METRO.admin(), "pool.xml", "", RANGE + "<name>Pöol</name>");

    Document own = DeviceDocument.derive(master, RADIO, "sip:e7@metro.example.org");

    assertThat(own.path())
        .isEqualTo(METRO.pathOf(DocumentKind.UE_CONFIG, RADIO, "sip:e7@metro.example.org"));
    assertThat(own.text())
        .contains(
            "XUI-URI=\"sip:e7@metro.example.org\" Instance-ID-URN=\"" + RADIO.instanceId(),
            "<Instance-ID-URN>" + RADIO.instanceId() + "</Instance-ID-URN>",
            "<name>Pöol</name>",
            "v:tier=\"a&#xa;&quot;b\"",
            "<!-- night shift -->",
            "<v:note> a <v:b/> &lt; é </v:note>")
        .doesNotContain("IMEI-range");
    assertThat(new String(own.bytes(), own.tailStart(), 7, UTF_8)).isEqualTo("<common");
    assertThat(UeConfigs.nameOf(TreeReader.read(own))).isEqualTo("Pöol");
    assertThat(UeConfigs.settingsOf(own))
        .isEqualTo(
            new DeviceSettings(
                List.of(new DeviceSettings.Group("sip:dispatch@metro.example.org", 7)),
                2,
                3,
                5,
                true,
                false,
                List.of()));
  }

  @Test
  void aDevicesOwnDocumentKeepsItsBytesWhateverItsLayout() {
    String id = RADIO.instanceId();
    Document own =
        ueConfig(
            "sip:e7@x",
            id,
            "Instance-ID-URN='" + id + "' XUI-URI='sip:e7@x'",
            "<mcptt-UE-id><Instance-ID-URN>" + id + "</Instance-ID-URN></mcptt-UE-id>");

    assertThat(DeviceDocument.derive(own, RADIO, METRO).bytes()).isEqualTo(own.bytes());
    assertThat(DeviceDocument.derive(own, RADIO, "sip:e7@x").bytes()).isEqualTo(own.bytes());
    assertThat(DeviceDocument.derive(own, RADIO, "sip:e9@x").text()).doesNotContain("e7@");
  }

  @Test
  void aGeneratedRangeGivesTheBytesThatTheDevicesOwnRowWould() {
    FleetDocuments documents = new FleetDocuments(Settings.of(METRO));
    DeviceSettings settings = UeConfigs.settingsOf(ueConfig(METRO.admin(), "m", "", ""));
    String name = "> A&B <1> ]]> \"q\" 'é' \uD83D\uDE92";
    String user = "sip:o'neil&co@metro.example.org";
    Document range =
        documents.ueConfig(
            new InventoryEntry(new Devices.Model(RADIO.tac()), null, name, null, settings));

    assertThat(DeviceDocument.derive(range, RADIO, user).text())
        .isEqualTo(
            documents.ueConfig(new InventoryEntry(RADIO, user, name, null, settings)).text());
  }

  @Test
  void aMasterInTheGlobalTreeGoesToTheStoresOwnAdministrator() {
    Document master = ueConfig(METRO.admin(), "m", "", "");
    DocumentPath global = DocumentPath.parse("org.3gpp.mcptt.ue-config/global/m").orElseThrow();
    Domain domain = new Domain(METRO.name(), "sip:ops@metro.example.org");

    Document own = DeviceDocument.derive(new Document(global, master.bytes()), RADIO, domain);

    assertThat(own.path().owner()).contains(domain.admin());
  }

  @Test
  void theDomainsDefaultGainsTheDevicesIdInTheAdministratorsDirectory() {
    Document own =
        DeviceDocument.derive(ueConfig(METRO.admin(), "default.xml", "", ""), RADIO, METRO);

    assertThat(own.path()).isEqualTo(METRO.pathOf(DocumentKind.UE_CONFIG, RADIO, null));
    assertThat(own.text()).contains("<mcptt-UE-id><Instance-ID-URN>" + RADIO.instanceId());
  }
}
