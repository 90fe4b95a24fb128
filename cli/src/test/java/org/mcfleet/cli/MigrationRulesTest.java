package org.mcfleet.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mcfleet.cli.Legacy.COMMON;
import static org.mcfleet.cli.Legacy.NO_RELAY;
import static org.mcfleet.cli.Legacy.root;
import static org.mcfleet.cli.Legacy.sample;
import static org.mcfleet.cli.Legacy.ueConfig;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Settings;
import org.mcfleet.readers.inventory.InventoryDefaults;
import org.mcfleet.readers.legacy.IdMap;
import org.mcfleet.readers.legacy.LegacyIds;
import org.mcfleet.readers.settings.SettingsFile;
import org.mcfleet.testing.SampleXml;
import org.mcfleet.validator.Validator;
import org.mcfleet.writers.dialect.Migrated;
import org.mcfleet.writers.dialect.Migration;
import org.mcfleet.writers.dialect.Replacements;

final class MigrationRulesTest {
  private static final String ID = "<mcptt-UE-id>" + Site.imei(1) + "</mcptt-UE-id>\n";

  private static Migrated migrate(byte[] xml, Settings settings, String... sets) {
    return new Migration(
            Validator.standard(),
            settings.documents(),
            InventoryDefaults.of(settings),
            new LegacyIds(IdMap.NONE, false)::read,
            Replacements.parse(List.of(sets)))
        .toStore(xml, new Position("old.xml", 1), "old.xml", settings.domain());
  }

  static Migrated migrate(String xml, String... sets) {
    return migrate(xml.getBytes(UTF_8), Settings.of(Domain.named(Site.DOMAIN)), sets);
  }

  private static Migrated migrateWith(String yaml, String xml) {
    return migrate(
        xml.getBytes(UTF_8),
        SettingsFile.parse("fleet.yaml", "domain: metro.example.org\n" + yaml));
  }

  static String text(Migrated migrated) {
    assertThat(migrated.problems()).noneMatch(Problem::isError);
    return new String(migrated.bytes(), UTF_8);
  }

  private static String compact(Migrated migrated) {
    return text(migrated).replaceAll(">\\s+<", "><");
  }

  private static Problem onlyError(Migrated migrated) {
    List<Problem> errors = migrated.problems().stream().filter(Problem::isError).toList();
    assertThat(errors).hasSize(1);
    assertThat(migrated.bytes()).isNull();
    return errors.get(0);
  }

  @Test
  void aProblemPointsAtItsLineInTheSourceThoughTheBlocksHaveMoved() {
    Problem problem = onlyError(migrate(root(NO_RELAY + Legacy.withPriority(COMMON, 9) + ID)));

    assertThat(problem.position()).isEqualTo(new Position("old.xml", 7));
    assertThat(problem.remedy()).contains("--set common/MCPTT-Group-Call/");
  }

  @Test
  void aMissingCommonComesFromTheDefaultsAndIsNeverInvented() {
    assertThat(onlyError(migrate(root(ID + NO_RELAY))).remedy()).contains("defaults.groups");
    assertThat(compact(migrateWith("defaults: {groups: 'ems=6', n10: 4, ipv6: yes}", root(ID))))
        .contains("N10>4<", "sip:ems@metro.example.org", "hierarchy>6<", "<IPv6Preferred>true<");
  }

  @Test
  void twoBlocksThatDifferAreARejectThatNamesBoth() {
    Problem problem =
        onlyError(migrate(root(ID + COMMON + NO_RELAY + Legacy.withPriority(COMMON, 1))));

    assertThat(problem.code()).isEqualTo("blocks-differ");
    assertThat(problem.position().line()).isEqualTo(10);
    assertThat(problem.message()).contains("line 3");
  }

  @Test
  void onlyADummyInALegacyDocumentThatDoesNotRelayIsRemoved() {
    assertThat(text(migrate(ueConfig(1)))).doesNotContain("Relayed");
    assertThat(text(migrate(ueConfig(1).replace("none@invalid", "real@x")))).contains("sip:real@x");
    String relaying = ueConfig(1).replace("Service>false", "Service>true");
    assertThat(onlyError(migrate(relaying.replace("sip:none@invalid", ""))).field())
        .isEqualTo("MCPTT-Group-ID");
    String extended = ueConfig(1).replace("</Relayed-", "<v:x xmlns:v='urn:v'/></Relayed-");
    assertThat(onlyError(migrate(extended)).code()).isEqualTo("no-place");
  }

  @Test
  void theProsesListOfRelayedGroupsIsReadBesideOrInsideTheSwitch() {
    String list =
        "<Relayed-MCPTT-Groups>"
            + "<Relay-MCPTT-Group-ID MCPTT-Group-ID='tel:1' index='a'><Relay-Service-Code>0A</Relay-Service-Code></Relay-MCPTT-Group-ID>"
            + "<Relay-MCPTT-Group-ID MCPTT-Group-ID='tel:2'><Relay-Service-Code>0B</Relay-Service-Code></Relay-MCPTT-Group-ID>"
            + "</Relayed-MCPTT-Groups>";
    for (String relay : List.of("1</Relay-Service>" + list, "1" + list + "</Relay-Service>")) {
      String network =
          "<on-network><IPv6Preferred>0</IPv6Preferred><Relay-Service>" + relay + "</on-network>";
      assertThat(compact(migrate(root(ID + COMMON + network))))
          .contains(
              "true</Relay-Service><Relayed-MCPTT-Group index=\"a\"><MCPTT-Group-ID>tel:1</MCPTT-Group-ID>"
                  + "<Relay-Service-Code>0A</Relay-Service-Code></Relayed-MCPTT-Group>"
                  + "<Relayed-MCPTT-Group><MCPTT-Group-ID>tel:2<");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'', device-list-empty",
    "RADIO-7, legacy-id-unread",
    "35209900000001 and so on, legacy-id-unread"
  })
  void anIdThatStaysUnreadRejectsItsDocumentAndHidesItsSubject(String id, String code) {
    Migrated migrated = migrate(ueConfig(id));

    assertThat(onlyError(migrated).code()).isEqualTo(code);
    assertThat(migrated.subjects()).isEmpty();
  }

  @Test
  void whatHasNoPlaceIsReportedAndNotDropped() {
    assertThat(onlyError(migrate(root(ID + COMMON + NO_RELAY + "<colour>red</colour>"))).field())
        .isEqualTo("colour");
  }

  @Test
  void defaultsThatMustMatchTheServersAreWarnedOfUnlessTheyAreGiven() throws IOException {
    Migrated plain = migrate(sample("initial.xml"));
    Migrated given =
        migrateWith(
            "ue-init-config: {on-network: {integrity-protection-enabled: false}}",
            sample("initial.xml"));

    assertThat(compact(plain))
        .contains(
            "</idms-token-endpoint><http-proxy/><gms>",
            "</kms><tls-tunnel-auth-method><mutual-authentication>false<",
            "<integrity-protection-enabled>true<",
            "<HPLMN PLMN=\"00101\">",
            "<CFG11>4</CFG11><CFG12>5</CFG12>");
    assertThat(plain.problems())
        .extracting(Problem::code)
        .containsOnly("default-filled")
        .hasSize(3);
    assertThat(text(given)).contains("<integrity-protection-enabled>false<");
    assertThat(given.problems()).hasSize(2);
    assertThat(migrate(sample("initial.xml"), "mutual-authentication=true").problems()).hasSize(2);
  }

  @Test
  void anAddressOrAPlmnComesFromTheSettingsOrNowhere() throws IOException {
    String lacking =
        sample("initial.xml").replaceFirst("<kms>.*</kms>", "").replace(" PLMN=\"001-01\"", "");

    assertThat(migrate(lacking).problems())
        .filteredOn(Problem::isError)
        .extracting(Problem::remedy)
        .satisfiesExactly(
            remedy -> assertThat(remedy).contains("ue-init-config.on-network.HPLMN.PLMN"),
            remedy -> assertThat(remedy).contains("ue-init-config.on-network.App-Server-Info.kms"));
    String yaml =
        "ue-init-config: {on-network: {HPLMN: {PLMN: 00177}, App-Server-Info: {kms: 'https://k'}}}";
    assertThat(text(migrateWith(yaml, lacking)))
        .contains("PLMN=\"00177\"", "<kms>https://k<", "PLMN=\"00102\"");
  }

  @Test
  void aSetMayBeLimitedToOneOldValueOrReachIntoAnExtension() throws IOException {
    assertThat(text(migrate(sample("initial.xml"), "VPLMN/@PLMN[string]=00199")))
        .doesNotContain("00199");
    assertThat(text(migrate(sample("initial.xml"), "VPLMN/@PLMN[00102]=00199"))).contains("00199");
    String extended =
        root(ID + COMMON + NO_RELAY + "<anyExt><v:x xmlns:v='urn:v'>1</v:x></anyExt>");
    assertThat(text(migrate(extended, "ue-config/anyExt/x=a&b"))).contains(">a&amp;b</v:x>");
  }

  @Test
  void serviceParametersBecomeTheRootsFirstChildFromEitherPlace() throws IOException {
    String asRoot = sample("service.xml");
    String inExtension =
        "<s:service-configuration-info xmlns:s='urn:3gpp:ns:mcpttServiceConfig:1.0'><s:anyExt xmlns:v='urn:v'><v:x/>"
            + SampleXml.bare(asRoot).replace("<on-network>", "<on-network v:a='1'>")
            + "</s:anyExt></s:service-configuration-info>";

    assertThat(compact(migrate(asRoot)))
        .contains(
            "1.0\"><service-configuration-params domain=",
            "<num-levels-priority-hierarchy>8<",
            "</fc-timers-counters><protection-between-mcptt-servers>");
    assertThat(compact(migrate(inExtension)))
        .contains(
            "v:a=\"1\"",
            "</service-configuration-params><s:anyExt xmlns:v=\"urn:v\"><v:x/></s:anyExt>");
  }

  @Test
  void aDeclaredEncodingIsReadAndBytesThatItLacksAreRefused() {
    Settings settings = Settings.of(Domain.named(Site.DOMAIN));
    String xml =
        "<?xml version='1.0' encoding='windows-1252'?>" + root(ID + "<name>Zoë</name>" + COMMON);

    assertThat(text(migrate(xml.getBytes(StandardCharsets.ISO_8859_1), settings)))
        .contains("<name>Zoë</name>");
    assertThat(
            onlyError(
                    migrate(
                        xml.replace('ë', '\u0081').getBytes(StandardCharsets.ISO_8859_1), settings))
                .code())
        .isEqualTo("xml-malformed");
  }
}
