package org.mcfleet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcfleet.cli.Site.counts;
import static org.mcfleet.cli.Site.imei;
import static org.mcfleet.testing.SampleSettings.generating;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mcfleet.model.Imei;
import org.mcfleet.testing.Database;
import tools.jackson.databind.JsonNode;

final class ShowTest {
  private static final String KINDS = generating("[ue-config, user-profile, group]");
  private static final String SETTINGS =
      KINDS
          + """
          defaults: {n4: 6}
          profiles: {patrol: {groups: {north: 7, east: 5}, n5: 2}}
          groups:
            north: {name: North side}
            east: {uri: "sip:tg-101@county.example.org"}
            marathon: {}
            pool: {}
          """;
  private static final String ROWS =
      """
      imei,imei_from,imei_to,user,profile,groups,n10
      #1,,,pc.ito,patrol,,1
      #2,,,PC.Kay,patrol,,
      #3,,,pc.ito,,pool=2,
      ,#100,#199,,,pool=1,
      """;

  @TempDir Path folder;
  private Site site;

  @BeforeEach
  void openSite() {
    site = new Site(Database.H2, folder);
    site.settings(SETTINGS);
  }

  private Cli show(Object... args) {
    return site.run(Stream.concat(Stream.of("show"), Stream.of(args)).toArray());
  }

  private JsonNode json(Object... args) {
    return show(Stream.concat(Stream.of(args), Stream.of("--json")).toArray()).exits(0).json();
  }

  /** Each value and its source, with the folder and the domain left out. */
  private Map<String, String> values(String name) {
    Map<String, String> values = new LinkedHashMap<>();
    json(name)
        .get("values")
        .forEach(
            value ->
                values.put(
                    value.get("name").asString(),
                    brief(value.get("value").asString() + " < " + value.get("from").asString())));
    return values;
  }

  private List<String> history(String name) {
    return json(name, "--history")
        .get("history")
        .valueStream()
        .map(
            event -> brief(event.get("run") + " " + String.join("; ", texts(event.get("changes")))))
        .toList();
  }

  private String brief(String text) {
    return text.replace(folder + "/", "").replaceAll("sip:([^@]+)@metro.example.org", "$1");
  }

  private List<String> texts(JsonNode array) {
    return array.valueStream().map(item -> brief(item.asString())).toList();
  }

  @Test
  void eachOfADevicesValuesHasItsSource() {
    site.settings(
        SETTINGS
            + "overlays: {race: {where: {user: pc.ito}, add-groups: {marathon: 3}, set: {ipv6: yes}}}");
    site.provision(ROWS, "--fleet", "police").exits(0);

    assertThat(values(imei(1)))
        .containsEntry("user", "pc.ito < fleet.csv:2")
        .containsEntry(
            "groups",
            "north=7|sip:tg-101@county.example.org=5|marathon=3 < profile patrol, then overlay race")
        .containsEntry("n10", "1 < fleet.csv:2")
        .containsEntry("n4", "6 < the defaults")
        .containsEntry("n5", "2 < profile patrol")
        .containsEntry("ipv6", "true < overlay race")
        .containsEntry("relay", "false < the built-in defaults");
    JsonNode device = json(imei(1));
    assertThat(device.get("type").asString()).isEqualTo("device");
    assertThat(device.get("fleet").asString()).isEqualTo("police");
    assertThat(device.get("user").asString()).isEqualTo("sip:pc.ito@metro.example.org");
    assertThat(texts(device.get("overlays"))).containsExactly("race");
    assertThat(values("pc.ito").get("groups")).contains("device " + imei(1) + " (overlay race)");
  }

  @Test
  void aSourceStaysTrueWhenOnlyItChangesAndAMovedRowCostsNothing() {
    site.provision(ROWS).exits(0);
    site.settings(
        SETTINGS.replace("n5: 2", "n5: 2, n4: 6")
            + "overlays: {same: {where: {n10: 2}, set: {n10: 2}}}");

    Cli run =
        site.provision(
                ROWS.replace("patrol,,1", ",,1"), "--profile", "patrol", "--fleet", "default")
            .exits(0);

    assertThat(values(imei(1)))
        .containsEntry("n4", "6 < profile patrol")
        .containsEntry("profile", "patrol < --profile");
    assertThat(values(imei(2)))
        .containsEntry("n10", "2 < overlay same")
        .containsEntry("n4", "6 < profile patrol");
    assertThat(counts(run).get(1)).as("only the two rows that gain the profile's n5").isEqualTo(2);

    site.provision(
            ROWS.replace("patrol,,1", ",,1").replace("n10\n", "n10\n\n"), "--profile", "patrol")
        .exits(0);
    assertThat(site.query("SELECT subject FROM mcfleet_entries WHERE added_by = 3")).isEmpty();
  }

  @Test
  void aJoinedValueNamesItsOwnFileAndAnOverlayReadsAJoinedColumn() {
    site.settings(SETTINGS + "overlays: {race: {where: {Station: north}, set: {n5: 1}}}");
    String radios = "imei,tag,groups\n#1,A,pool=1\n#2,B,pool=1\n";
    Path issued = site.write("issued.csv", "tag,user,n10,Station\nB,kay,,South\nA,ito,4,North\n");
    assertThat(site.provision(radios, "--join", issued, "--on", "tag").exits(0).codes()).isEmpty();

    assertThat(values(imei(1)))
        .containsEntry("user", "ito < issued.csv:3")
        .containsEntry("n10", "4 < issued.csv:3")
        .containsEntry("n5", "1 < overlay race")
        .containsEntry("groups", "pool=1 < fleet.csv:2");

    site.write("issued.csv", "tag,user,n10,Station\nA,ito,4,North\nB,kay,,South\n");
    site.provision(radios, "--join", issued, "--on", "tag").exits(0);
    assertThat(site.query("SELECT subject FROM mcfleet_entries WHERE added_by = 2")).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(Database.class)
  void aNameIsTakenAsAnOperatorTypesItAndTheNearestIsSuggested(Database database) {
    site = new Site(database, folder);
    site.settings(SETTINGS);
    site.provision(ROWS).exits(0);
    String range = "imei-35209900-000100-000199";

    Map.of(
            "35209900-000001-" + new Imei(Site.TAC, 1).checkDigit(),
            "urn:gsma:imei:35209900-000001-0",
            "PC.ITO",
            "sip:pc.ito@metro.example.org",
            "pc.kay",
            "sip:PC.Kay@metro.example.org",
            "sip:pc.ito@METRO.example.org",
            "sip:pc.ito@metro.example.org",
            "north side",
            "sip:north@metro.example.org",
            "East",
            "sip:tg-101@county.example.org",
            "tg-101",
            "sip:tg-101@county.example.org",
            "marathon",
            "sip:marathon@metro.example.org",
            imei(100) + ".." + imei(199),
            range,
            "TAC 35209900 from 000100 to 000199",
            range)
        .forEach(
            (typed, id) -> assertThat(json(typed).get("id").asString()).as(typed).isEqualTo(id));
    Map.of("pc.iot", "pc.ito", "xc.ito", "pc.ito", "nrth", "north", "35209900000021", imei(1))
        .forEach(
            (typed, meant) ->
                assertThat(show(typed).exits(1).err())
                    .contains("Did you mean " + meant, "[not-found]"));
    assertThat(show("nobody at all").exits(1).err()).contains("No user or group is called");
    assertThat(texts(json("north").get("members"))).containsExactly("PC.Kay", "pc.ito");
    assertThat(texts(json("pc.ito").get("groups")))
        .containsExactly("north", "sip:tg-101@county.example.org", "pool");
    assertThat(json("pc.ito").get("devices")).hasSize(2);
    assertThat(history(imei(150))).hasSize(1);
  }

  @Test
  void aNameThatAUserAndAGroupShareIsSaidToBeShared() {
    site.provision("imei,user,groups\n#1,north,north=1\n").exits(0);

    Cli shown = show("north", "--json").exits(0);

    assertThat(shown.json().get("type").asString()).isEqualTo("group");
    assertThat(shown.codes()).containsExactly("name-shared");
    assertThat(json("north", "--type", "user").get("devices")).hasSize(1);
  }

  @Test
  void theHistoryFollowsADeviceThroughRangesRollbacksAndGc() {
    site.provision(ROWS).exits(0);
    site.provision(ROWS + "#150,,,lee,,north=1,\n").exits(0);
    site.provision(ROWS.replace("pool=1", "pool=4") + "#150,,,lee,,north=1,\n").exits(0);
    site.run("remove", imei(150)).exits(0);
    site.run("rollback").exits(0);

    assertThat(history(imei(150)))
        .containsExactly(
            "5 has an entry of its own (fleet.csv:6); user (none) → lee; group pool removed; group north added",
            "4 falls under range %s to %s; user lee → (none); group north removed; group pool added"
                .formatted(imei(100), imei(199)),
            "2 has an entry of its own (fleet.csv:6); user (none) → lee; group pool removed; group north added",
            "1 new, under range %s to %s (fleet.csv:5)".formatted(imei(100), imei(199)));
    assertThat(history("north")).startsWith("5 1 member added: lee", "4 1 member removed: lee");
    assertThat(history("lee")).startsWith("5 new; device " + imei(150) + " added");
    assertThat(show(imei(151)).exits(0).out()).contains("takes its values from range", "pool=4");

    site.run("remove", imei(2)).exits(0);
    show(imei(2)).exits(1);
    assertThat(history(imei(2))).startsWith("6 removed");
    site.run("gc", "--keep", 2).exits(0);
    assertThat(history(imei(2)))
        .containsExactly("6 removed", "5 already there: gc has freed the runs before this one");
  }

  @Test
  void aBlockShowsWithWhatItMasks() {
    site.provision(ROWS).exits(0);
    site.run("block", imei(1), "--reason", "stolen").exits(0);
    site.run("block", "PC.Kay", "--reason", "left").exits(0);
    site.run("block", imei(900), "--reason", "never ours").exits(0);

    assertThat(show(imei(1)).exits(0).out())
        .containsPattern("BLOCKED since .*: stolen")
        .contains("north=7");
    assertThat(show("pc.ito").out()).contains(imei(1) + " (BLOCKED), " + imei(3));
    assertThat(show(imei(2)).out()).contains("Its user, PC.Kay, is BLOCKED.");
    assertThat(texts(json("north").get("members"))).containsExactly("pc.ito");
    assertThat(texts(json("north").get("blocked_members"))).containsExactly("PC.Kay");
    assertThat(json(imei(900)).get("blocked").asBoolean()).isTrue();

    site.run("unblock", imei(1), "--reason", "found").exits(0);
    assertThat(String.join("\n", history(imei(1))))
        .matches("5 unblocked by .*: found\n2 blocked by .*: stolen\n1 new .*");
  }

  @Test
  void migratedDocumentsOfEveryKindAreShownWithTheirFile() {
    site.run(
            "migrate",
            Legacy.SAMPLE,
            "--id-map",
            Legacy.SAMPLE_IDS,
            "--settings",
            Legacy.SAMPLE_SETTINGS)
        .exits(0);

    JsonNode pilot = json("pilot-1");
    String device = pilot.at("/devices/0").asString();

    assertThat(values(device).get("n10")).containsPattern("< migrated from .*radio.xml");
    assertThat(values("pilot-1").get("groups")).contains("pilot-1-profile.xml");
    assertThat(json(device).get("documents").valueStream().map(held -> held.get("kind").asString()))
        .containsExactly("ue-config", "ue-init-config", "user-profile", "service-config");
    assertThat(json("pilots").get("members")).isNotEmpty();
  }

  @Test
  void whatHasNoDocumentIsFoundAllTheSame() {
    site.settings(
        generating("[ue-config, mcvideo-ue-config, mcdata-user-profile]")
            + "groups: {a: {}, files: {services: mcdata}}");
    site.provision(
            "imei,user,groups\n#1,ito,a=1\n#2,ito,files=1\n#3,kay,a=2\n#4,kay,a=3\n#5,,a=1\n")
        .exits(0);

    assertThat(texts(json("a").get("members"))).containsExactly("ito", "kay");
    assertThat(values(imei(2))).containsEntry("groups", "files < fleet.csv:3");
    assertThat(json("ito").get("devices")).hasSize(2);
    assertThat(show(imei(1)).out()).contains("mcvideo-ue-config", "mcdata-user-profile");
  }

  @ParameterizedTest
  @EnumSource(Database.class)
  void aGroupWithNoDocumentIsFoundHoweverMuchOfItsNameTheOthersShare(Database database) {
    site = new Site(database, folder);
    site.settings(generating("[ue-config]"));
    site.provision(
            """
            imei,user,groups
            #1,ann,all=1|tg=1
            #2,bob,all=1|tg1=1
            #3,cy,all=1|tg11=1
            #4,di,tg1=1|sip:a/b@county.example.org=2|all=3
            """)
        .exits(0);
    site.provision("imei,user,groups\n#3,cy,tg1=1\n").exits(0);

    Map.of("all", "ann bob di", "tg", "ann", "tg1", "bob cy di", "sip:a/b@county.example.org", "di")
        .forEach(
            (group, members) ->
                assertThat(texts(json(group).get("members"))).containsExactly(members.split(" ")));
    assertThat(show("tg11").exits(1).err()).contains("No user or group is called");
  }

  @Test
  void aLargeStoreIsSearchedForWhatLooksLikeASlipOnlyOnRequest() {
    site.settings(generating("[ue-config]"));
    StringBuilder rows = new StringBuilder("imei,user,groups\n#0,engine1,engine=1|north=1\n");
    for (int serial = 1; serial < 5000; serial++) {
      rows.append(imei(serial)).append(",,pool=1\n");
    }
    site.provision(rows.toString()).exits(0);

    assertThat(show("engine").exits(1).err()).contains("Did you mean engine1? With --type");
    assertThat(texts(json("engine", "--type", "group").get("members"))).containsExactly("engine1");
    assertThat(texts(json("north").get("members"))).containsExactly("engine1");
  }

  @Test
  void aUserHasARoleAndAGroupARow() {
    String roles =
        """
        roles: {supervisor: {groups: [command], emergency_group: command, contacts: [desk]}}
        overlays: {race: {add-groups: {north: 1}}}
        """;
    Path groups =
        site.write(
            "groups.csv",
            "group,name,uri,on-network-group-priority\ncommand,Gold command,sip:tg-1@metro.example.org,200\nnorth,,,\npool,,,\n");
    String people = "user,name,role,groups\npc.ito,Aiko Ito,%s,pool\ndesk,Control room,,pool\n";
    for (String kinds : List.of(KINDS, generating("[ue-config]"))) {
      site = new Site(Database.H2, folder);
      site.settings(kinds + roles);
      for (String role : List.of("", "supervisor")) {
        site.provision(
                "imei,user,groups\n#1,pc.ito,pool=1\n",
                "--users",
                site.write("people.csv", people.formatted(role)),
                "--groups",
                groups)
            .exits(0);
      }

      assertThat(json("pc.ito").get("role").asString()).isEqualTo("supervisor");
      assertThat(texts(json("pc.ito").get("groups")))
          .containsExactlyInAnyOrder("tg-1", "pool", "north");
      assertThat(json("desk").get("devices")).isEmpty();
      assertThat(values("pc.ito")).containsEntry("name", "Aiko Ito < people.csv:2");
      assertThat(history("pc.ito").get(0)).startsWith("2 role (none) → supervisor");
      assertThat(texts(json("gold command").get("members"))).containsExactly("pc.ito");
      assertThat(values("command"))
          .containsEntry("on-network-group-priority", "200 < groups.csv:2");
      if (kinds.equals(KINDS)) {
        assertThat(values("pc.ito"))
            .containsEntry("emergency_group", "tg-1 < role supervisor")
            .containsEntry("contacts", "desk < role supervisor");
      }
    }
  }

  @Test
  void aNameCannotDriveTheTerminal() {
    site.provision("imei,name,groups\n#1,Radio\u202E1,north=1\n", "--note", "a\u202Eb").exits(0);

    assertThat(show(imei(1), "--history").exits(0).out())
        .contains("Radio<U+202E>1")
        .doesNotContain("\u202E");
  }
}
