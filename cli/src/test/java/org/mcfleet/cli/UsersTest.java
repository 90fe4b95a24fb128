package org.mcfleet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcfleet.cli.Site.problems;
import static org.mcfleet.testing.SampleSettings.generating;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.testing.Database;

/** The users table, with the roles and the contacts of the settings. */
final class UsersTest {
  private static final String ROLES =
      """
      roles:
        member: {}
        supervisor:
          groups: [command]
          emergency_group: command
          contacts: [control-room]
          member: {user-priority: 200}
          user-profile: {ruleset: {rule: {actions: {allow-regroup: true}}}}
      contacts: {control-room: [desk]}
      """;
  private static final String SETTINGS = generating("[ue-config, user-profile, group]") + ROLES;
  private static final String RADIOS = "imei,user,groups\n#1,ann,north=7\n#2,bob,north=7\n";
  private static final String USERS =
      """
      user,name,role,groups,contacts,enabled
      ann,Ann O'Neil,supervisor,,bob,
      bob,Bob,member,,,
      desk,Control & desk,,north|command,,yes
      """;

  private Site site;
  private Organisation tables;

  @BeforeEach
  void open(@TempDir Path folder) {
    site = new Site(Database.H2, folder);
    site.settings(SETTINGS);
    tables = new Organisation(site);
  }

  @Test
  void aProfileHasTheRowAndItsRoleAndEachGroupListsTheUserByName() {
    assertThat(tables.provision(RADIOS, USERS, null).exits(0).codes()).isEmpty();

    String help =
        "<entry entry-info=\"DedicatedGroup\" index=\"0\"><uri-entry>command</uri-entry></entry>";
    assertThat(tables.profile("ann"))
        .contains(
            "<UserAlias><alias-entry index=\"0\">Ann O'Neil</alias-entry></UserAlias>",
            "<PrivateCallURI index=\"0\"><uri-entry>desk</uri-entry><display-name>Control &amp; desk</display-name></PrivateCallURI>"
                + "<PrivateCallURI index=\"1\"><uri-entry>bob</uri-entry><display-name>Bob</display-name>",
            "<EmergencyCall><MCPTTGroupInitiation>" + help,
            "<EmergencyAlert>" + help,
            "<MCPTTGroupInfo><entry index=\"0\"><uri-entry>command</uri-entry></entry><entry index=\"1\"><uri-entry>north<",
            "<allow-regroup>true<",
            "<allow-private-call>true<");
    assertThat(tables.profile("bob"))
        .doesNotContain("allow-regroup", "DedicatedGroup", "PrivateCallList");
    assertThat(tables.profile("desk")).contains("<Status>true<", "<uri-entry>command<");
    assertThat(tables.group("north"))
        .contains(
            "<entry uri=\"ann\"><rl:display-name>Ann O'Neil</rl:display-name><mcpttgi:user-priority>200</mcpttgi:user-priority></entry>"
                + "<entry uri=\"bob\"><rl:display-name>Bob</rl:display-name></entry><entry uri=\"desk\">");
  }

  @Test
  void aNewNameReachesEachDocumentThatShowsItAndNoOther() {
    tables.provision(RADIOS, USERS, null).exits(0);
    SortedMap<String, String> before = site.view();

    tables.users("user,name,role,enabled\nbob,Robert,member,\n").exits(0);

    assertThat(site.view().entrySet())
        .filteredOn(document -> !document.getValue().equals(before.get(document.getKey())))
        .allMatch(document -> document.getValue().contains(">Robert<"))
        .hasSize(3);
    assertThat(site.view().values()).noneMatch(text -> text.contains(">Bob<"));
  }

  @Test
  void aRunWithNoUsersTableLeavesTheRowsAloneAndFollowsNewRoles() {
    tables.provision(RADIOS, USERS, null).exits(0);
    site.settings(SETTINGS.replace("200", "100"));

    site.provision(RADIOS, "--force-prune").exits(0);

    assertThat(tables.group("command")).contains("user-priority>100<", "uri=\"desk\"");
    site.settings(SETTINGS.replace("member: {}", "other: {}"));
    assertThat(site.provision(RADIOS).exits(1).codes()).containsExactly("role-unknown");
  }

  @Test
  void aUserWithNoGroupHasAProfileAndADisabledOneSaysSo() {
    tables.users("user,enabled\nspare,no\n").exits(0);

    assertThat(tables.profile("spare")).contains("<Status>false<").doesNotContain("<entry");
  }

  @Test
  void videoAndDataProfilesFollowTheRowToo() {
    site.settings(
        generating("[ue-config, user-profile, mcvideo-user-profile, mcdata-user-profile, group]")
            + ROLES);
    String users =
        """
        user,name,role,groups,functional_aliases,services
        ann,Ann,supervisor,,chief|duty-officer,
        desk,Desk,,command,,mcptt|MCData
        """;

    tables.users(users).exits(0);

    for (DocumentKind kind :
        List.of(
            DocumentKind.USER_PROFILE,
            DocumentKind.MCVIDEO_USER_PROFILE,
            DocumentKind.MCDATA_USER_PROFILE)) {
      assertThat(tables.profile(kind, "ann"))
          .contains(
              ">Ann</alias-entry>",
              "\"DedicatedGroup\" index=\"0\"><uri-entry>command<",
              "<uri-entry>desk</uri-entry><display-name>Desk<",
              "<anyExt><FunctionalAliasList><entry index=\"0\"><uri-entry>chief</uri-entry></entry><entry index=\"1\"><uri-entry>duty-officer<");
    }
    assertThat(tables.profile(DocumentKind.MCVIDEO_USER_PROFILE, "desk")).isEqualTo("(none)");
    assertThat(tables.group("command"))
        .contains("mcvideo-id uri=\"ann\"", "mcdata-id uri=\"desk\"")
        .doesNotContain("mcvideo-id uri=\"desk\"");
  }

  @Test
  void eachBadRowIsRejectedForItsOwnFaultAndComesBackInItsOwnColumns() throws IOException {
    Path rejects = site.folder.resolve("bad.csv");
    String users =
        """
        user,role,groups,emergency_group,contacts,enabled,services
        ann,,,north,bob,,
        bob,superviser,,,,,
        cy,,,,nobody,,
        di,,,nort,,,
        ed,,north=7,,,,
        fay,,,,,maybe,
        gus,,,,,,radio
        nan,,,,,,
        ,member,,,,,
        """;

    Cli run = tables.provision(RADIOS, users, null, "--rejects", rejects, "--max-rejects", 9);

    assertThat(problems(run.exits(3)))
        .containsExactly(
            "3 user-unknown",
            "3 role-unknown",
            "4 contact-unknown",
            "5 emergency-group-unknown",
            "6 group-syntax",
            "7 boolean-invalid",
            "8 service-unknown",
            "9 user-syntax",
            "10 user-missing");
    assertThat(run.out()).contains("Did you mean supervisor?", "Mend their row");
    assertThat(tables.profile("ann")).contains("DedicatedGroup").doesNotContain("PrivateCallList");
    assertThat(Files.readAllLines(rejects)).hasSize(2).last().asString().contains(",bob,north=7,");
    assertThat(Files.readAllLines(site.folder.resolve("bad.users.csv")))
        .hasSize(9)
        .satisfies(lines -> assertThat(lines.get(0)).contains("user,role,groups,emergency_group"))
        .satisfies(lines -> assertThat(lines.get(2)).startsWith("cy,,,,nobody,"));
  }

  @Test
  void aContactInTheSettingsMustExistToo() {
    Cli run = tables.users("user,role\nann,supervisor\n").exits(1);

    assertThat(run.codes()).containsExactly("contact-unknown");
    assertThat(run.json().at("/problems/0/file").asString()).endsWith("fleet.yaml");
  }

  @Test
  void aTableThatHasLostAColumnOrItsLastCellsEndIsRefused() {
    tables.users("user,role,enabled\nann,member,no\n").exits(0);

    assertThat(tables.users("user,role\nann,member\n").exits(1).codes())
        .containsExactly("column-lost");
    assertThat(tables.users("user,enabled\nnew,\n").exits(1).codes())
        .containsExactly("column-lost");
    assertThat(tables.users("user,role,enabled\nann,member,").exits(1).codes())
        .containsExactly("cut-short");
    assertThat(tables.profile("ann")).contains("<Status>false<");
    tables.users("user,role\nann,member\n", "--force").exits(0);
    assertThat(tables.profile("ann")).contains("<Status>true<");
  }

  @Test
  void pruningUsersHasTheGuardsOfPruningDevices() {
    tables.provision("imei,user,groups\n#1,u1,north=7\n", numbered(1, 40), null).exits(0);

    assertThat(tables.users(numbered(1, 30)).exits(0).json().get("absent").asInt()).isEqualTo(10);
    assertThat(tables.users(numbered(1, 29), "--prune").exits(1).codes())
        .containsExactly("prune-refused");
    assertThat(tables.users("user,groups\n", "--force-prune").exits(1).codes())
        .containsExactly("no-records");
    assertThat(tables.users(numbered(2, 40), "--force-prune").exits(1).codes())
        .containsExactly("user-unknown");
    assertThat(Site.counts(tables.users(numbered(1, 30), "--prune").exits(0)))
        .containsExactly(0, 1, 30, 10);
    assertThat(site.paths()).anyMatch(path -> path.contains("ue-config"));
  }

  @Test
  void aUserIsSparedWhileTheirDevicesRowIsRejected() {
    tables.provision(RADIOS, "user,enabled\nann,\nbob,no\n", null).exits(0);

    Cli run = tables.provision(RADIOS, "user,enabled\nann,\n", null, "--prune", "--max-rejects", 1);

    assertThat(problems(run.exits(3))).containsExactly("3 user-unknown");
    assertThat(tables.profile("bob")).contains("<Status>false<");
  }

  @Test
  void aContactWhoHasGoneLeavesTheProfilesThatNamedThem() {
    tables.users("user,name\npc,Constable\nsgt,\n", "--fleet", "police").exits(0);
    tables.users("user,contacts\nann,pc\n").exits(0);
    assertThat(tables.profile("ann")).contains(">Constable<");

    tables.users("user\nsgt\n", "--fleet", "police", "--prune").exits(0);

    assertThat(tables.profile("ann")).doesNotContain("PrivateCall");
    assertThat(site.provision("imei,user,groups\n#1,sgt,north=7\n").exits(1).codes())
        .containsExactly("user-unknown", "contact-unknown");
  }

  @Test
  void previewsPlansAndTheHistoryTellOfUsers() throws IOException {
    tables.provision(RADIOS, USERS, null).exits(0);
    String promoted = USERS.replace("Bob,member", "Bob,supervisor");
    Path plan = site.folder.resolve("next.plan");
    Path list = site.folder.resolve("changes.csv");

    Cli preview = tables.users(promoted, "--save-plan", plan, "--changes", list).exits(0);
    site.run("apply", plan).exits(0);

    assertThat(preview.json().at("/changes/0/text").asString())
        .isEqualTo("1 user: role member → supervisor");
    assertThat(preview.json().at("/users/updated").asInt()).isOne();
    assertThat(Files.readString(list)).contains(",member,supervisor,updated,users,");
    assertThat(site.run("changes", "--since", 1).exits(0).out())
        .contains("updated user " + Organisation.uri("bob") + ": role member → supervisor");
    assertThat(site.run("rollback").exits(0).out()).contains("1 user: role supervisor → member");
    site.run("rollback").exits(0);
    assertThat(site.run("rollback", "--fleet", "default").exits(0).out())
        .contains("1 user: role supervisor → member");
    assertThat(Site.counts(tables.users(USERS).exits(0))).containsExactly(0, 0, 5, 0);
  }

  @Test
  void aRunThatChangesOnlyARowCanBeUndoneAndACopyHasTheRows() {
    site.settings("domain: " + Site.DOMAIN);
    tables.provision(RADIOS, "user\nann\nbob\n", null).exits(0);
    assertThat(tables.users("user\ncy\n").exits(0).codes()).containsExactly("not-generated");

    assertThat(site.run("rollback", "--json").exits(0).json().get("to").asInt()).isOne();
    site.run("gc", "--keep", 1).exits(0);
    Site copy = new Site(site.folder.resolve("copy").toString(), site.folder);
    site.run("copy", copy.store).exits(0);

    assertThat(problems(copy.provision(RADIOS + "#3,cy,north=7\n").exits(1)))
        .containsExactly("4 user-unknown");
  }

  @Test
  void aColumnIsMappedInWhicheverTableHasItsHeader() {
    String users = "Login,Known as,Job\nann,Ann,member\nbob,Bob,\n";

    tables
        .provision(
            RADIOS,
            users,
            null,
            "--column",
            "user=Login",
            "--column",
            "name=Known as",
            "--column",
            "role=Job")
        .exits(0);

    assertThat(tables.profile("ann")).contains(">Ann</alias-entry>");
    assertThat(tables.users("user\nann\n", "--column", "role=Job").exits(2).codes())
        .containsExactly("column-missing");
    assertThat(tables.users("user,enabeld\nann,no\n").exits(1).codes())
        .containsExactly("column-misspelt");
  }

  @Test
  void aUserWhoseHostIsSpeltTwoWaysIsOneUser() {
    String users = "user,name,contacts\nann@Metro.Example.org,Ann,\nbob,,ann@METRO.example.org\n";

    tables.provision(RADIOS, users, null).exits(0);

    assertThat(tables.profile("ann")).contains(">Ann</alias-entry>");
    assertThat(tables.profile("bob")).contains("<uri-entry>ann</uri-entry><display-name>Ann<");
  }

  @Test
  void aRolesElementsAreHeldToTheGrammar() {
    Map.of(
            "member: {user-priority: 256}", "roles.x.member.user-priority",
            "user-profile: {Stats: true}", "roles.x.user-profile.Stats",
            "contacts: [not one]", "roles.x.contacts")
        .forEach(
            (role, field) -> {
              site.settings(generating("[user-profile, group]") + "roles: {x: {" + role + "}}");
              assertThat(
                      tables
                          .users("user\nann\n")
                          .exits(2)
                          .json()
                          .at("/problems/0/field")
                          .asString())
                  .startsWith(field);
            });
  }

  private static String numbered(int from, int to) {
    return IntStream.rangeClosed(from, to)
        .mapToObj(i -> "u" + i + ",north\n")
        .collect(Collectors.joining("", "user,groups\n", ""));
  }
}
