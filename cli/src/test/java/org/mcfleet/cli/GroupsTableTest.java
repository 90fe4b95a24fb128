package org.mcfleet.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.mcfleet.cli.Site.problems;
import static org.mcfleet.testing.SampleSettings.generating;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Failure;
import org.mcfleet.planner.edit.Editor;
import org.mcfleet.store.Store;
import org.mcfleet.store.StoreLocation;
import org.mcfleet.testing.Database;

/** The groups table, and {@code shared_with}. */
final class GroupsTableTest {
  private static final String SETTINGS = generating("[ue-config, user-profile, group]");
  private static final String RADIO = "imei,user,groups\n#1,pc,command=7\n";
  private static final String REFUSED = "group-not-shared";

  private Site site;
  private Organisation tables;

  @BeforeEach
  void open(@TempDir Path folder) {
    site = new Site(Database.H2, folder);
    site.settings(SETTINGS);
    tables = new Organisation(site);
  }

  @Test
  void aGroupGivesTheSameBytesFromATableAsFromTheSettings() {
    String settings =
        generating(DocumentKind.inKeyOrder().toString())
            + "profiles: {crew: {groups: 'Fire Ground=3|drones=1'}}\n";
    String radios = "imei,user,groups,profile\n#1,ann,,crew\n#2,cam,drones=1,\n#3,,north=1,\n";
    Site other = new Site(Database.H2, site.folder);
    other.settings(
        settings
            + """
            groups:
              north: {}
              Fire Ground:
                uri: sip:fg@metro.example.org
                name: Fire & rescue
                group: {on-network-group-priority: 9, on-network-disabled: true, ruleset: {rule: {actions: {allow-anonymity: yes}}}}
              drones: {services: mcvideo}
              unused: {}
            """);
    other.provision(radios).exits(0);
    site.settings(settings + "groups: [north]\n");

    tables
        .groups(
            """
            group,name,uri,services,on-network-group-priority,On network disabled,allow-anonymity
            Fire Ground,Fire & rescue,sip:fg@metro.example.org,,9.0,true,yes
            drones,,,mcvideo,,,
            unused,,,,,,
            """)
        .exits(0);
    site.provision(radios).exits(0);

    assertThat(site.view()).isEqualTo(other.view());
    Path xml = site.write("radio.xml", site.get(Site.imei(1)));
    site.run("migrate", xml, "--settings", site.folder.resolve("fleet.yaml"), "--dry-run").exits(0);
    assertThat(tables.group("fg")).contains("on-network-group-priority>9<");
    assertThat(problems(site.provision("imei,groups\n#4,south=1\n").exits(1)))
        .containsExactly("2 group-unknown");
  }

  @Test
  void aNewNameReachesTheGroupAndItsMembersProfilesAlone() {
    tables
        .provision(RADIO + "#2,ann,north=1\n", null, "group,name\ncommand,Gold\nnorth,North\n")
        .exits(0);

    Cli run = tables.groups("group,name\ncommand,Silver\n").exits(0);

    assertThat(Site.counts(run)).containsExactly(0, 2, 2, 0);
    assertThat(tables.profile("pc")).contains("<display-name>Silver<");
  }

  @Test
  void aNameThatIsAlsoAHeadersWordIsARowAndARealSecondHeaderIsNot() {
    String users = "user,name,groups\nxui,Xui Li,services\nann,Ann,talkgroup\nName,User\nBo,bo\n";
    String groups = "group,name\nservices,Services\ntalkgroup,Talkgroup\ncommand,Gold\n";

    tables.provision("imei,groups\n#1,command=1\n", users, groups).exits(0);

    assertThat(tables.group("services")).contains(">Services<", ">Xui Li<");
    assertThat(tables.group("talkgroup")).contains(">Talkgroup<", ">Ann<");
    assertThat(tables.profile("bo")).contains(">Bo<");
    assertThat(tables.users("user\nann\nxui\nUser\nbo\n").exits(0).out()).contains("\"read\":3");
  }

  @Test
  void anItemWithASignIsRejectedInEveryList() {
    String users = "user,groups,functional_aliases\na,+north,\nb,,-chief\nc,,+15550100\n";
    String groups = "group,shared_with\nnorth,\nsouth,police|+fire\n";

    Cli run = tables.provision("imei,groups\n#1,north=1\n", users, groups).exits(1);

    assertThat(problems(run))
        .containsExactlyInAnyOrder("2 group-syntax", "3 group-syntax", "3 group-syntax");
    assertThat(run.err()).contains("Write the whole list").doesNotContain("overlays");
  }

  @Test
  void badRowsAreRejected() {
    site.settings(SETTINGS + "groups: [north]\n");
    String groups =
        """
        group,uri,shared_with,on-network-group-priority
        north,,,
        a,,,256
        b,sip:b1@metro.example.org,,
        B,sip:b2@metro.example.org,,
        c,,none|fire,
        two words,,,
        """;

    assertThat(problems(tables.groups(groups).exits(1)))
        .containsExactly(
            "2 group-clash",
            "3 value-invalid",
            "4 group-clash",
            "5 group-clash",
            "6 shared-with-invalid",
            "7 group-syntax");
  }

  @Test
  void aRowIsNotPrunedWhileItsGroupIsInUse() {
    tables.provision(RADIO, null, "group,shared_with\ncommand,none\nnorth,\n").exits(0);
    String north = "group,shared_with\nnorth,\n";

    assertThat(tables.groups(north, "--prune").exits(1).codes()).containsExactly("group-in-use");
    assertThat(tables.groups("group\ncommand\n").exits(1).codes()).containsExactly("column-lost");
    assertThat(tables.groups("group\n", "--force-prune").exits(1).codes())
        .containsExactly("no-records");
    tables.provision(RADIO.replace("command", "north"), null, north, "--prune").exits(0);
    assertThat(site.provision(RADIO).exits(1).codes()).containsExactly("group-unknown");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void noRowRoleMigrationOrEditPutsAMemberInAGroupThatIsNotShared(boolean inTable) {
    site.settings(SETTINGS + (inTable ? "" : "groups: {command: {shared_with: [ambulance]}}\n"));
    tables
        .provision(
            RADIO,
            null,
            inTable ? "group,shared_with\ncommand,ambulance\n" : null,
            "--fleet",
            "police")
        .exits(0);
    site.settings(SETTINGS + "roles: {chief: {groups: command}}\n");
    site.provision("imei,user,groups\n#2,ff,north=7\n", "--fleet", "fire").exits(0);
    Map<String, String> before = site.view();

    assertThat(
            problems(
                site.provision("imei,user,groups\n#2,ff,command=7\n", "--fleet", "fire").exits(1)))
        .containsExactly("2 " + REFUSED);
    assertThat(
            problems(
                tables
                    .users(
                        "user,role,groups,emergency_group\nff,chief,,\na,,command,\nb,,,command\n",
                        "--fleet",
                        "fire")
                    .exits(1)))
        .containsExactly("2 " + REFUSED, "3 " + REFUSED, "4 " + REFUSED);
    before.forEach(
        (path, text) -> {
          if (path.contains("sip:ff@")) {
            String intruding = text.replace("sip:north@", "sip:command@");
            assertThat(
                    site.run(
                            "migrate", site.write("in.xml", intruding), "--fleet", "fire", "--json")
                        .exits(1)
                        .codes())
                .containsExactly(REFUSED);
            assertThat(refusalOf(path, intruding)).isEqualTo(REFUSED);
          } else if (path.contains("sip:command@")) {
            String intruding = text.replace("sip:pc@", "sip:ff@");
            assertThat(
                    site.run(
                            "migrate",
                            site.write("in.xml", intruding),
                            "--fleet",
                            "fire",
                            "--adopt",
                            "--json")
                        .exits(1)
                        .codes())
                .containsExactly(REFUSED);
            assertThat(refusalOf(path, intruding)).isEqualTo(REFUSED);
          }
        });

    assertThat(site.view()).isEqualTo(before);
    tables.users("user,groups\nmedic,command\n", "--fleet", "ambulance").exits(0);
    assertThat(tables.group("command")).contains("uri=\"medic\"", "uri=\"pc\"");
  }

  @Test
  void aGroupCannotBeClosedOverAnotherFleetsMembers() {
    site.provision(RADIO, "--fleet", "fire").exits(0);

    assertThat(
            tables
                .groups("group,shared_with\ncommand,none\n", "--fleet", "police")
                .exits(1)
                .codes())
        .containsExactly(REFUSED);
    tables.groups("group,name,shared_with\ncommand,Gold,fire\n", "--fleet", "police").exits(0);
    assertThat(tables.group("command")).contains(">Gold<", "uri=\"pc\"");
  }

  @Test
  void aFleetCannotRollBackIntoAGroupThatHasSinceBeenClosed() {
    site.provision(RADIO, "--fleet", "fire").exits(0);
    site.provision(RADIO.replace("command", "north"), "--fleet", "fire").exits(0);
    tables.groups("group,shared_with\ncommand,none\n", "--fleet", "police").exits(0);

    assertThat(site.run("rollback", "--fleet", "fire", "--json").exits(1).codes())
        .containsExactly(REFUSED);
  }

  @Test
  void anEditCannotGiveADeviceToAStranger() {
    tables.provision(RADIO, "user\npc\n", null).exits(0);
    Map.Entry<String, String> device =
        site.view().entrySet().stream()
            .filter(it -> it.getKey().contains("ue-config"))
            .findFirst()
            .orElseThrow();

    assertThat(refusalOf(another(device.getKey()), another(device.getValue())))
        .isEqualTo("user-unknown");
  }

  private static String another(String text) {
    return text.replace("sip:pc@", "sip:stranger@").replace("000001", "000002");
  }

  private String refusalOf(String path, String xml) {
    try (Store store = Store.open(StoreLocation.parse(site.store, Map.of()));
        Editor editor = new Editor(store, null, false)) {
      return catchThrowableOfType(
              Failure.class,
              () ->
                  editor.put(
                      DocumentPath.parse(path).orElseThrow(), xml.getBytes(UTF_8), any -> true))
          .problems()
          .get(0)
          .code();
    }
  }
}
