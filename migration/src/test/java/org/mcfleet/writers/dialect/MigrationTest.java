package org.mcfleet.writers.dialect;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentSettings;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.UeDefaults;
import org.mcfleet.readers.legacy.IdMap;
import org.mcfleet.readers.legacy.LegacyIds;
import org.mcfleet.testing.SampleXml;
import org.mcfleet.validator.Validator;

final class MigrationTest {
  private static final Migration MIGRATION =
      new Migration(
          Validator.standard(),
          DocumentSettings.NONE,
          UeDefaults.NONE,
          new LegacyIds(IdMap.NONE, false)::read,
          Replacements.parse(List.of()));
  private static final String IMEI =
      "<Instance-ID-URN>urn:gsma:imei:01209900-000007-0</Instance-ID-URN>";
  private static final String UUID =
      "<Instance-ID-URN>urn:uuid:f81d4fae-7dec-11d0-a765-00a0c91e6bf6</Instance-ID-URN>";
  private static final String RANGE =
      "<IMEI-range><TAC>01209900</TAC><SNR-range><Low-SNR>000010</Low-SNR><High-SNR>000020</High-SNR></SNR-range></IMEI-range>";
  private static final String MODEL = "<IMEI-range><TAC>01209901</TAC></IMEI-range>";

  private static Migrated migrate(String xml) {
    return MIGRATION.toStore(
        xml.getBytes(UTF_8), Position.of("old.xml"), "", Domain.named("metro.example.org"));
  }

  private static String ueConfig(String ids, String onNetwork) {
    return """
        <mcptt-UE-configuration xmlns='urn:3gpp:mcptt:mcpttUEConfig:1.0' domain='metro.example.org'>
        <mcptt-UE-id>%s</mcptt-UE-id>
        <common><private-call><Max-Simul-Call-N10>2</Max-Simul-Call-N10></private-call>
        <MCPTT-Group-Call><Max-Simul-Call-N4>3</Max-Simul-Call-N4><Max-Simul-Trans-N5>5</Max-Simul-Trans-N5>
        <Prioritized-MCPTT-Group><MCPTT-Group-Priority><MCPTT-Group-ID>sip:ems@metro.example.org</MCPTT-Group-ID>
        <group-priority-hierarchy>7</group-priority-hierarchy>
        </MCPTT-Group-Priority></Prioritized-MCPTT-Group></MCPTT-Group-Call></common>
        <on-network>%s</on-network>
        </mcptt-UE-configuration>
        """
        .formatted(ids, onNetwork);
  }

  private static List<String> remedies(String xml) {
    return migrate(xml).problems().stream().map(Problem::remedy).toList();
  }

  @Test
  void aListOfDevicesKeepsTheNameThatStoresHaveForIt() {
    String network = "<IPv6Preferred>true</IPv6Preferred><Relay-Service>false</Relay-Service>";
    for (String ids : List.of(IMEI + UUID + RANGE + MODEL, UUID + IMEI + MODEL + RANGE)) {
      assertThat(migrate(ueConfig(ids, network)).placed().document().path().text())
          .endsWith("/master-13cac99178231b06.xml");
    }
  }

  @Test
  void aFlagInCapitalsIsRepaired() {
    Migrated migrated =
        migrate(
            ueConfig(
                IMEI,
                "<IPv6Preferred>True</IPv6Preferred><RelayService>FALSE</RelayService>"
                    + "<Relayed-MCPTT-Group><MCPTT-Group-ID/><Relay-Service-Code/></Relayed-MCPTT-Group>"));

    assertThat(migrated.problems()).isEmpty();
    assertThat(migrated.placed().document().text())
        .contains("<IPv6Preferred>true<", "<Relay-Service>false<")
        .doesNotContain("Relayed");
    assertThat(migrated.changes())
        .filteredOn(change -> change.rule() == Change.Rule.BOOLEAN)
        .hasSize(2);
  }

  @Test
  void whatOnlyXml11CanHoldIsRefusedInTheValidatorsWords() {
    String xml =
        "<?xml version='1.1'?>"
            + SampleXml.bare(SampleXml.ueConfig(1, 1)).replace("<name>", "<name>&#1;");

    assertThat(migrate(xml).problems())
        .isNotEmpty()
        .isEqualTo(
            Validator.standard().validate(xml.getBytes(UTF_8), Position.of("old.xml")).problems());
  }

  @Test
  void aMigrationNeverAdvisesMigrating() {
    String flag = "<IPv6Preferred>true</IPv6Preferred>";
    String off = "<Relay-Service>false</Relay-Service>";
    String dummy =
        "<Relayed-MCPTT-Group><MCPTT-Group-ID>sip:none@invalid</MCPTT-Group-ID><Relay-Service-Code>0</Relay-Service-Code></Relayed-MCPTT-Group>";
    assertThat(remedies(ueConfig(IMEI, flag + off + dummy)))
        .contains("Correct the source.")
        .noneMatch(remedy -> remedy.contains("migrate"));
    assertThat(remedies(ueConfig("text" + IMEI, flag + off)))
        .containsExactly("It cannot be converted as it stands: correct the source.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "soon | Correct the value, or replace it in every document with --set on-network/IPv6Preferred=VALUE.",
        "ture | Did you mean \"true\"?"
      })
  void setIsAdvisedOnlyWhereTheValidatorKnowsNoBetter(String value, String remedy) {
    String network =
        "<IPv6Preferred>" + value + "</IPv6Preferred><Relay-Service>false</Relay-Service>";
    assertThat(remedies(ueConfig(IMEI, network))).containsExactly(remedy);
  }

  @ParameterizedTest
  @EnumSource(DocumentKind.class)
  void aCurrentDocumentOfAnyKindComesThroughAndNamesItsDomain(DocumentKind kind) {
    String xml = SampleXml.of(kind.toString());
    Migrated migrated = migrate(xml);
    assertThat(migrated.problems()).noneMatch(Problem::isError);
    assertThat(migrated.kind()).isEqualTo(kind);
    assertThat(migrated.dialect()).isEqualTo(Dialect.CURRENT);
    assertThat(migrated.placed() != null).isEqualTo(kind.isStored());
    assertThat(MIGRATION.domainOf(xml.getBytes(UTF_8)).stream())
        .containsExactlyElementsOf(
            xml.contains(" domain=") ? List.of("metro.example.org") : List.of());
  }
}
