package org.mcfleet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcfleet.cli.Site.counts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcfleet.testing.Database;
import org.mcfleet.testing.SampleSettings;

/** A URI's scheme and host have no case. */
final class SpellingTest {
  private static final String LOWER = Site.DOMAIN;
  private static final String UPPER = "Metro.Example.ORG";
  private static final String SETTINGS =
      SampleSettings.generating(
              "[ue-config, ue-init-config, user-profile, group, mcvideo-ue-config]")
          + "default-user-profile: true\n";
  private static final String HEADER = "imei,user,groups\n";
  private static final String IN_UPPER = HEADER + "#1,ann@" + UPPER + ",fire@" + UPPER + "=3\n";
  private static final String IN_LOWER = HEADER + "#2,ann,fire=3\n";

  @TempDir Path folder;

  @Test
  void twoSpellingsInOneInputGiveWhatTheLowerCaseOneGives() throws IOException {
    String mixed = IN_UPPER + "#2,ann,fire=3\n#2,ann@METRO.example.org,fire=3\n";
    Site site = site();

    Cli run = site.provision(mixed).exits(0);

    assertThat(run.codes()).containsExactly("repeat", "uri-respelt");
    assertThat(run.out()).contains("2 URIs have two spellings", "fleet.csv:3");
    assertThat(site.view())
        .isEqualTo(viewOf(other -> other.provision(lowered(IN_UPPER) + "#2,ann,fire=3\n")));
    assertThat(counts(site.provision(mixed).exits(0))).containsExactly(0, 0, site.view().size(), 0);
  }

  @Test
  void aUriThatIsSpeltOneWayThroughoutKeepsItsBytes() throws IOException {
    Site site = site();

    assertThat(site.provision(IN_UPPER + "#2,bob,ems=3\n").exits(0).codes()).isEmpty();
    assertThat(site.provision(HEADER + "#3,cy,fire=3\n").exits(0).codes())
        .containsExactly("uri-respelt");

    assertThat(site.get(Site.imei(1))).contains("sip:ann@" + UPPER, "sip:fire@" + LOWER);
    assertThat(site.get(Serving.group("fire"))).contains("sip:ann@" + UPPER, "sip:cy@" + LOWER);
  }

  @ParameterizedTest
  @EnumSource(Database.class)
  void fleetsEndAlikeInEitherOrderAndARollbackBringsTheOldSpellingBack(Database database)
      throws IOException {
    Map<String, String> expected =
        viewOf(other -> other.provision(lowered(IN_UPPER) + "#2,ann,fire=3\n"));
    Site site = site(database);
    site.provision(IN_UPPER, "--fleet", "north").exits(0);
    Map<String, String> before = site.view();

    assertThat(site.provision(IN_LOWER, "--fleet", "south").exits(0).codes())
        .containsExactly("uri-respelt");
    assertThat(site.view()).isEqualTo(expected);
    assertThat(site.entries())
        .noneMatch(entry -> entry.toString().contains(UPPER))
        .filteredOn(entry -> entry.key().matches("group .*|.*=000001"))
        .allMatch(entry -> entry.fleet().equals("north"));
    assertThat(counts(site.provision(IN_UPPER, "--fleet", "north").exits(0)))
        .startsWith(0, 0)
        .endsWith(0);
    site.run("rollback", "--to", 1).exits(0);
    assertThat(site.view()).isEqualTo(before);

    assertThat(
            viewOf(
                other -> {
                  other.provision(IN_LOWER, "--fleet", "south").exits(0);
                  other.provision(IN_UPPER, "--fleet", "north").exits(0);
                }))
        .isEqualTo(expected);
  }

  @Test
  void theSettingsAreRespeltForEveryFleetAndEveryPartition() throws IOException {
    String settings =
        SETTINGS
            + """
            admin: sip:admin@HOST
            groups: {fire: {uri: fire@HOST, name: "Fire #2"}}
            user-profile:
              Common: {MCPTT-group-call: {EmergencyAlert: {entry: {uri-entry: "sip:fire@HOST"}}}}
            """;
    String north = Site.devices(1, 60, "fire=3") + "#99,,fire=3\n";

    Site site = site(Database.POSTGRESQL);
    site.settings(settings.replace("HOST", UPPER).replace("gms@" + LOWER, "gms@" + UPPER));
    site.provision(north).exits(0);

    site.settings(SETTINGS);
    site.provision(
            IN_LOWER.replace("#2", "#100"),
            "--fleet",
            "south",
            "--partitions",
            2,
            "--chunk-size",
            10)
        .exits(0);

    assertThat(
            site.query(
                "SELECT 1 FROM mcfleet_step_execution WHERE step_name LIKE 'load-partition%'"))
        .isNotEmpty();
    assertThat(site.get(Serving.group("fire"))).contains("Fire #2");
    assertThat(site.view())
        .isEqualTo(
            viewOf(
                other -> {
                  other.settings(settings.replace("HOST", LOWER));
                  other.provision(north).exits(0);
                  other.settings(SETTINGS);
                  other.provision(HEADER + "#100,ann,fire=3\n", "--fleet", "south").exits(0);
                }));
  }

  @Test
  void migratedDocumentsChangeInNothingButTheirSpelling() throws IOException {
    Site source = site();
    source.provision(IN_UPPER).exits(0);
    Path archive = folder.resolve("archive");
    source.run("export", archive).exits(0);
    Path master =
        source.write(
            "master.xml",
            source
                .get(Site.imei(1))
                .replaceAll(" (XUI-URI|Instance-ID-URN)=\"[^\"]*\"", "")
                .replaceFirst(
                    "(?s)<mcptt-UE-id>.*</mcptt-UE-id>",
                    "<mcptt-UE-id><IMEI-range><TAC>35209901</TAC></IMEI-range><IMEI-range><TAC>35209902</TAC></IMEI-range></mcptt-UE-id>")
                .replace("sip:fire", "SIP:fire"));
    Consumer<Site> migrate =
        any -> any.run("migrate", archive, master, "--fleet", "old", "--domain", LOWER).exits(0);
    Site site = new Site(Database.H2, Files.createTempDirectory(folder, "site"));
    site.run("migrate", archive, "--fleet", "old").exits(0);
    Map<String, String> before = site.view();
    migrate.accept(site);

    site.provision(IN_LOWER).exits(0);

    Map<String, String> after = site.view();
    before.forEach((path, xml) -> assertThat(after).containsEntry(lowered(path), lowered(xml)));
    assertThat(after.toString()).doesNotContain(UPPER, "SIP:");
    migrate.accept(site);
    assertThat(site.view()).isEqualTo(after);
  }

  @Test
  void theMembersOfAMigratedGroupMeetTheUsersInEitherOrder() throws IOException {
    for (boolean groupFirst : List.of(true, false)) {
      Site site = new Site(Database.H2, Files.createTempDirectory(folder, "site"));
      Path group =
          site.write("group.xml", Serving.groupOf("fire", 2).replace("1@" + LOWER, "1@" + UPPER));
      for (boolean isGroup : List.of(groupFirst, !groupFirst)) {
        (isGroup
                ? site.run("migrate", group, "--domain", LOWER)
                : site.provision(Site.devices(1, 1, "ems=1")))
            .exits(0);
      }

      assertThat(site.get(Serving.group("fire"))).contains(Serving.user(1)).doesNotContain(UPPER);
    }
  }

  @ParameterizedTest
  @EnumSource(Database.class)
  void pathsAndTokensWorkInAnySpellingAndAnEditReplacesTheOneDocument(Database database)
      throws Exception {
    Site site = site(database);
    site.provision(IN_UPPER + "#2,ann@metro.example.net,ems=1\n").exits(0);
    Map<String, String> stored = site.view();
    stored.keySet().removeIf(path -> !path.contains(UPPER));
    String group = Serving.group("fire");
    assertThat(site.get(group)).contains("sip:fire@" + UPPER);

    try (Serving server =
        new Serving(site, Tokens.options(site.write("keys.json", Tokens.TRUSTED.jwks())))) {
      String token = Tokens.TRUSTED.of("SIP:ann@METRO.example.org");
      assertThat(stored).hasSize(4);
      stored.forEach(
          (path, xml) -> {
            assertThat(server.get(lowered(path), token).body()).isEqualTo(xml);
            for (String stranger : List.of("sip:Ann@" + UPPER, "sip:ann@metro.example.net")) {
              assertThat(server.get(path, Tokens.TRUSTED.of(stranger)).statusCode()).isEqualTo(403);
            }
          });

      var put = server.put(group, server.read(group) + "<!-- -->", "If-Match", "*");
      assertThat(put.statusCode()).as(put.body()).isEqualTo(200);
      String oldPath = group.replace(LOWER, UPPER);
      assertThat(Serving.header(server.get(oldPath, token), "ETag"))
          .isEqualTo(Serving.header(put, "ETag"));
      assertThat(server.read(oldPath))
          .contains("sip:fire@" + LOWER, "sip:ann@" + UPPER)
          .endsWith("<!-- -->");
      assertThat(server.delete(oldPath).statusCode()).isEqualTo(200);
      assertThat(server.get(group, Serving.ADMIN).statusCode()).isEqualTo(404);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPushRespellsATargetThatTakesBothSpellingsForOnePath(boolean force) throws Exception {
    Site site = site();
    Site target = site();
    site.provision(IN_UPPER).exits(0);

    try (Serving server = new Serving(target, "--domain", LOWER)) {
      PushTest.push(site, server.root).exits(0);
      site.provision(IN_LOWER).exits(0);
      PushTest.push(site, server.root, force ? new Object[] {"--force"} : new Object[0]).exits(0);
    }

    assertThat(target.view()).isEqualTo(site.view());
  }

  @Test
  void aPreviewAndTheHistoryCallItARespellingAndABlockOutlastsIt() throws IOException {
    Site site = site();
    site.provision(IN_UPPER + "#3,bob@" + UPPER + ",fire@" + UPPER + "=3\n").exits(0);
    site.run("block", "bob", "--reason", "left").exits(0);
    String next = IN_LOWER + "#4,bob,fire=3\n";
    Path plan = folder.resolve("plan");

    assertThat(site.run(site.provisionArguments(next, "--save-plan", plan)).exits(0).out())
        .contains("2 devices: URIs respelt", "1 group: URIs respelt")
        .doesNotContain("removed", "→");
    site.run("apply", plan).exits(0);

    assertThat(site.get(Serving.group("fire"))).contains("sip:ann@" + LOWER).doesNotContain("bob");
    for (String name : List.of("ann@" + UPPER, "fire")) {
      assertThat(site.run("show", name, "--history").exits(0).out())
          .containsSubsequence("Run 3", "URIs respelt", "Run 1", "new")
          .doesNotContain("members added");
    }
  }

  @Test
  void theUsersAndGroupsTablesMeetTheRestInOneRunOrInSeveral() throws IOException {
    String settings =
        SETTINGS
            + """
        contacts: {control: [desk]}
        roles: {officer: {groups: [command], contacts: [control]}}
        """;
    String groups =
        "group,uri,name,services\ncommand,sip:command@HOST,Command,mcptt\nfire,sip:fire@HOST,Fire,\n";
    String users =
        "user,name,role,groups,contacts\nann@HOST,Ann,officer,fire,bob@HOST\nbob,Bob,,fire,\ndesk@HOST,Desk,,fire,\n";
    String devices = HEADER + "#1,ann,fire=3|command=1\n";
    String elsewhere = HEADER + "#2,,fire=1|command=1\n";
    List<Map<String, String>> views = new ArrayList<>();
    for (String order : List.of("lower", "together", "apart")) {
      String host = order.equals("lower") ? LOWER : UPPER;
      Site site = site();
      site.settings(settings);
      Organisation all = new Organisation(site);
      if (order.equals("apart")) {
        all.groups(groups.replace("HOST", host)).exits(0);
        all.users(users.replace("HOST", host)).exits(0);
        site.provision(devices).exits(0);
      } else {
        all.provision(devices, users.replace("HOST", host), groups.replace("HOST", host)).exits(0);
      }
      site.settings(SETTINGS);
      site.provision(elsewhere, "--fleet", "south").exits(0);
      views.add(site.view());

      site.settings(settings);
      Cli again =
          all.provision(
                  devices, users.replace("HOST", host), groups.replace("HOST", host), "--prune")
              .exits(0);
      assertThat(counts(again)).as(order).startsWith(0, 0).endsWith(0);
      assertThat(again.json().get("users").get("updated").asInt()).isZero();
      assertThat(all.profile("ann")).contains("Desk", "Bob", "Command");
    }

    assertThat(views.get(1)).isEqualTo(views.get(0));
    assertThat(views.get(2)).isEqualTo(views.get(0));
  }

  @Test
  void undoingOneFleetsRespellingBringsTheOldSpellingBackUnlessAnotherFleetHasTheNew()
      throws IOException {
    Site site = site();
    Organisation north = new Organisation(site);
    String users = "user,name\nann@" + UPPER + ",Ann\n";
    north.provision(IN_UPPER, users, null).exits(0);
    Map<String, String> before = site.view();

    site.provision(IN_LOWER).exits(0);
    site.run("rollback", "--fleet", "default").exits(0);
    assertThat(site.view()).isEqualTo(before);

    site.provision(IN_LOWER).exits(0);
    site.provision(HEADER + "#3,ann,fire=1\n", "--fleet", "south").exits(0);
    site.run("rollback", "--fleet", "default").exits(0);
    assertThat(site.view().toString()).doesNotContain(UPPER, Serving.id(2));
    assertThat(north.profile("ann")).contains(">Ann<");
    assertThat(counts(north.provision(IN_UPPER, users, null).exits(0)))
        .startsWith(0, 0)
        .endsWith(0);
  }

  @Test
  void usersWhoDifferOnlyInTheCaseOfTheirNameStayTwoAndGetAWarning() throws IOException {
    Site site = site();
    site.provision(HEADER + "#1,Ann,Fire=3\n").exits(0);

    Cli run = site.provision(IN_LOWER).exits(0);

    assertThat(run.codes()).containsExactly("users-alike");
    assertThat(run.out()).contains("sip:Ann@", "sip:ann@");
    assertThat(site.paths())
        .anyMatch(it -> it.contains("sip:Ann@"))
        .anyMatch(it -> it.contains("sip:ann@"));
    assertThat(site.provision(HEADER + "#1,ann,fire=3\n").exits(0).codes()).isEmpty();
  }

  private Site site() throws IOException {
    return site(Database.H2);
  }

  private Site site(Database database) throws IOException {
    Site site = new Site(database, Files.createTempDirectory(folder, "site"));
    site.settings(SETTINGS);
    return site;
  }

  private Map<String, String> viewOf(Consumer<Site> runs) throws IOException {
    Site other = site();
    runs.accept(other);
    return other.view();
  }

  private static String lowered(String text) {
    return text.replace(UPPER, LOWER);
  }
}
