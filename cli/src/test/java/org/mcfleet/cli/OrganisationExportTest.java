package org.mcfleet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcfleet.cli.Site.counts;
import static org.mcfleet.testing.SampleSettings.generating;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.testing.Database;
import org.mcfleet.testing.Project;
import org.mcfleet.testing.SampleXml;

/** An organisation's tables on their way into a store, and out of it again. */
final class OrganisationExportTest {
  private static final String PROFILE =
      """
      <mcptt-user-profile xmlns="urn:3gpp:mcptt:user-profile:1.0" XUI-URI="sip:ann@metro.example.org" user-profile-index="0">
      <Status>false</Status>
      <Common index="0">
      <UserAlias><alias-entry index="0">=Ann, Chief</alias-entry></UserAlias>
      <MCPTTUserID><uri-entry>sip:ann@metro.example.org</uri-entry></MCPTTUserID>
      <PrivateCall><PrivateCallList>
      <PrivateCallURI index="0"><uri-entry>sip:bob@metro.example.org</uri-entry></PrivateCallURI>
      </PrivateCallList></PrivateCall>
      <MCPTT-group-call><EmergencyAlert>
      <entry entry-info="DedicatedGroup"><uri-entry>sip:crew@metro.example.org</uri-entry></entry>
      </EmergencyAlert><Priority>5</Priority></MCPTT-group-call>
      </Common>
      <OnNetwork index="0"><MCPTTGroupInfo>
      <entry><uri-entry>sip:crew@metro.example.org</uri-entry></entry>
      </MCPTTGroupInfo></OnNetwork>
      </mcptt-user-profile>
      """;
  private static final String GROUP =
      """
      <group xmlns="urn:oma:xml:poc:list-service" xmlns:cp="urn:ietf:params:xml:ns:common-policy" xmlns:gi="urn:3gpp:ns:mcpttGroupInfo:1.0">
      <list-service uri="sip:crew@metro.example.org"><display-name>Crew</display-name>
      <list>
      <entry uri="sip:ann@metro.example.org"><gi:user-priority>5</gi:user-priority></entry>
      <entry uri="sip:bob@metro.example.org"><display-name xmlns="urn:ietf:params:xml:ns:resource-lists">Bob</display-name></entry>
      </list>
      <gi:on-network-hang-timer>PT9S</gi:on-network-hang-timer>
      <cp:ruleset><cp:rule id="a"><cp:conditions><is-list-member/></cp:conditions>
      <cp:actions><join-handling>true</join-handling></cp:actions></cp:rule></cp:ruleset>
      </list-service></group>
      """;

  @TempDir Path folder;
  private Site site;
  private Path radios;
  private Path people;
  private Path talkgroups;

  @BeforeEach
  void openSite() {
    site = new Site(Database.H2, folder);
    radios = folder.resolve("radios.csv");
    people = folder.resolve("people.csv");
    talkgroups = folder.resolve("talkgroups.csv");
  }

  private Cli exportAll() {
    return site.run("export", radios, "--users", people, "--groups", talkgroups, "--json");
  }

  private Cli provisionAll(Path settings, Object... more) {
    Stream<Object> all = Stream.of("provision", "--users", people, "--groups", talkgroups);
    Stream<Object> rest =
        Stream.concat(Stream.of("--settings", settings, "--json"), Stream.of(more));
    return site.run(Stream.concat(all, rest).toArray());
  }

  private void migrate(String... documents) {
    site.run("migrate", site.write("dump.xml", Legacy.dump(documents)), "--domain", Site.DOMAIN)
        .exits(0);
  }

  private static List<String> lines(Path table) throws IOException {
    return Files.readString(table)
        .replaceAll("\uFEFF|sip:|@metro.example.org", "")
        .lines()
        .toList();
  }

  private static Path metro(String name) {
    return Project.file("samples/metro/" + name);
  }

  @Test
  void theMetroSamplesTablesGiveItsInventorysDevicesAndComeBackUnchanged() {
    Site plain = new Site(Database.H2, folder);
    plain.run("provision", metro("inventory.csv"), "--settings", metro("fleet.yaml")).exits(0);
    Path settings = metro("organisation.yaml");
    people = metro("people.csv");
    talkgroups = metro("talkgroups.csv");
    String sheet = metro("radios.xlsx") + "#Radios";

    Cli run = provisionAll(settings, sheet, "--join", metro("issued.csv"), "--on", "Asset Tag");

    assertThat(run.exits(0).codes()).isEmpty();
    var view = site.view();
    var devices = plain.view();
    devices.keySet().removeIf(path -> !path.contains(".ue-"));
    assertThat(view).containsAllEntriesOf(devices);

    people = folder.resolve("people.csv");
    talkgroups = folder.resolve("talkgroups.csv");
    Cli export = site.run("export", "--users", people, "--groups", talkgroups, "--json").exits(0);
    assertThat(export.codes()).isEmpty();
    assertThat(export.json().get("groups").asInt()).isEqualTo(18);
    assertThat(counts(provisionAll(settings, "--prune").exits(0)))
        .satisfies(it -> assertThat(List.of(it.get(0), it.get(1), it.get(3))).containsOnly(0));
    assertThat(site.view()).isEqualTo(view);
  }

  @Test
  void aMigratedOrganisationCanBeKeptInItsExportedTables() throws IOException {
    migrate(PROFILE, GROUP, Legacy.ueConfig(1));

    Cli export = exportAll().exits(0);

    assertThat(lines(people))
        .containsExactly(
            "user,name,role,groups,emergency_group,contacts,enabled,functional_aliases,services",
            "ann,\"'=Ann, Chief\",,crew,crew,bob,false,,mcptt",
            "bob,Bob,,crew,,,,,");
    assertThat(lines(talkgroups))
        .satisfiesExactly(
            header -> assertThat(header).startsWith("group,name,uri,").contains("hang-timer"),
            crew -> assertThat(crew).startsWith("crew,Crew,crew,").contains("PT9S"),
            dispatch -> assertThat(dispatch).matches("dispatch,,dispatch,+"));
    assertThat(export.err()).contains("cannot hold user-priority.", "cannot hold Priority.");
    assertThat(export.codes()).hasSize(2);

    Path settings = site.write("fleet.yaml", generating("[ue-config, user-profile, group]"));
    provisionAll(settings, radios, "--adopt").exits(0);
    var view = site.view();
    assertThat(view.get(DocumentPath.userProfile("sip:ann@" + Site.DOMAIN, 0).text()))
        .contains(">=Ann, Chief</alias", "<Status>false", "DedicatedGroup", ">Bob<");
    assertThat(view.get(DocumentPath.group("sip:crew@" + Site.DOMAIN).text()))
        .contains(">Crew<", "sip:bob@", ">PT9S<", "<join-handling>true")
        .contains("allow-MCPTT-emergency-call>false");
    List<String> first = lines(people);
    assertThat(exportAll().exits(0).codes()).isEmpty();
    assertThat(lines(people)).isEqualTo(first);
  }

  @Test
  void aUsersProfilesOfAllServicesMakeOneRow() throws IOException {
    String video =
        "<s:supported-services xmlns:s='urn:oma:xml:xdm:extensions'><s:service enabler='urn:urn-7:3gpp-service.ims.icsi.mcvideo'/></s:supported-services>";
    migrate(
        Stream.concat(
                Stream.of(DocumentKind.values())
                    .filter(kind -> kind.scope() == DocumentKind.Scope.USER)
                    .map(kind -> SampleXml.bare(SampleXml.of(kind.toString()))),
                Stream.of(GROUP.replace("</list-service>", video + "</list-service>")))
            .toArray(String[]::new));

    exportAll().exits(0);

    assertThat(lines(people))
        .filteredOn(line -> line.startsWith("engine-7,Engine 7,,dispatch|fireground|"))
        .singleElement()
        .asString()
        .contains("mcptt|mcvideo|mcdata");
    assertThat(lines(talkgroups).get(0)).contains("mcvideo-allow-emergency-call");
    assertThat(lines(talkgroups)).anyMatch(line -> line.startsWith("crew,Crew,crew,,mcvideo,"));
  }

  @Test
  void whatATableWouldChangeIsReported() {
    migrate(
        PROFILE.replace("sip:bob@", "sip:cy@"),
        PROFILE
            .replace("sip:ann@", "sip:di@")
            .replace("index=\"0\">\n<Status", "index=\"2\">\n<Status"),
        GROUP.replace("sip:ann@", "sip:ed@").replace("<is-list-member/>", ""));
    assertThat(exportAll().exits(0).err())
        .contains(
            "sip:ann@metro.example.org is no member of sip:crew@",
            "sip:cy@metro.example.org is a contact, but",
            "a profile whose index is not 0",
            "cannot hold user-priority, ruleset.");
  }

  @Test
  void aFleetsTablesLeaveOutOtherFleetsAndWhatItsSettingsList() throws IOException {
    site.provision("imei,user,groups\n#1,ann,a=1|Nan1=2\n", "--fleet", "fire").exits(0);
    site.settings("domain: metro.example.org\ngroups: [b]");
    site.provision("imei,user,groups\n#2,bob,b=1\n", "--fleet", "police").exits(0);
    site.run("block", "sip:ann@metro.example.org", "--reason", "left").exits(0);

    assertThat(exportAll().exits(0).err()).contains("the 1 group that the settings list");
    assertThat(lines(people)).hasSize(3);
    site.run("export", "--fleet", "fire", "--users", people, "--groups", talkgroups).exits(0);

    assertThat(lines(people)).hasSize(2).endsWith("ann,,,,,,,,");
    assertThat(lines(talkgroups)).hasSize(3).endsWith("Nan1,,Nan1,,", "a,,a,,");
  }

  @Test
  void aListThatWouldBeMisreadWritesNothingAndMistakesAreExplained() {
    migrate(PROFILE.replace("sip:bob@", "sip:bob,jr@"));
    assertThat(exportAll().exits(1).codes()).contains("table-cannot-hold");
    assertThat(List.of(radios, people, talkgroups)).noneMatch(Files::exists);

    assertThat(site.run("export").exits(2).err()).contains("Name a TARGET");
    assertThat(site.run("export", "--users", "a.xlsx").exits(2).err()).contains("ends in .csv");
    site.run("export", people, "--users", people).exits(2);
    assertThat(site.run("export", "--users", people, "--fleet", "x").exits(1).err())
        .contains("is of fleet \"x\"");
  }
}
