package org.mcfleet.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mcfleet.cli.Serving.ADMIN;
import static org.mcfleet.cli.Serving.ADMIN_URI;
import static org.mcfleet.cli.Serving.SERVICE;
import static org.mcfleet.cli.Serving.config;
import static org.mcfleet.cli.Serving.group;
import static org.mcfleet.cli.Serving.header;
import static org.mcfleet.cli.Serving.id;
import static org.mcfleet.cli.Serving.initial;
import static org.mcfleet.cli.Serving.profile;
import static org.mcfleet.cli.Serving.user;
import static org.mcfleet.testing.SampleSettings.ALL_KINDS;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.testing.Database;
import org.mcfleet.testing.SampleXml;

/** What scopes, fleets and names let a token do. */
final class ServeAccessTest {
  private static final String CONFIG = "3gpp:mc:ptt_config_management_service";
  private static final String GROUPS = "3gpp:mc:ptt_group_management_service";
  private static final String ANA = "Ana-has-fire-0123456789";
  private static final String BO = "Bo-has-all-0123456789";
  private static final String UUID = "0a1b2c3d-0000-4000-8000-00000000abcd";

  private Site site;

  @BeforeEach
  void provisionTwoFleets(@TempDir Path folder) {
    site = new Site(Database.H2, folder);
    site.settings(ALL_KINDS);
    String header = "imei,imei_from,imei_to,user,groups\n";
    site.provision(
            header + "#1,,,unit-1,fire=5\n#2,,,unit-2,fire=5\n#3,,,,fire=5\n,#100,#199,,fire=5\n",
            "--fleet",
            "fire")
        .exits(0);
    site.provision(
            header
                + "#11,,,unit-11,police=5\n#13,,,,police=5\n,#200,#299,,police=5\n#150,,,unit-150,police=5\n",
            "--adopt",
            "--fleet",
            "police")
        .exits(0);
  }

  @Test
  void aScopeOpensItsOwnServiceAndAnIdTokenNothing() throws Exception {
    Object[] options = Tokens.trustedBy(site);
    options[4] = "--require-scope";
    options[5] = "--user-devices=any";
    try (Serving server = new Serving(site, options)) {
      List<String> paths =
          List.of(
              config(1),
              config(id(1), id(1)),
              SERVICE,
              group("fire"),
              group("fire").replace("global/byGroupID", "users/" + user(1)),
              "xcap-caps/global/index",
              initial(1));
      Map.of(
              "openid " + CONFIG,
              List.of(200, 200, 200, 403, 403, 200, 200),
              GROUPS,
              List.of(403, 403, 403, 200, 200, 200, 200),
              CONFIG + " " + GROUPS,
              List.of(200, 200, 200, 200, 200, 200, 200),
              CONFIG.replace("ptt", "video"),
              List.of(403, 403, 403, 403, 403, 200, 200),
              CONFIG + "x",
              List.of(403, 403, 403, 403, 403, 403, 200))
          .forEach(
              (scope, statuses) -> {
                String token =
                    Tokens.TRUSTED.sign(
                        Tokens.claims(user(1)).audience((String) null).claim("scope", scope));
                assertThat(paths.stream().map(path -> server.get(path, token).statusCode()))
                    .as(scope)
                    .containsExactlyElementsOf(statuses);
              });
      assertThat(header(server.get(config(1), Tokens.TRUSTED.of(user(1))), "WWW-Authenticate"))
          .contains("insufficient_scope");
      assertThat(server.output()).doesNotContain("access-wide");
    }
  }

  @Test
  void aUserFetchesOnlyTheDevicesThatTheServerLends() throws Exception {
    // Their own, a colleague's, one with no user, a pooled one; then the other fleet's, and
    // nobody's.
    List<Integer> serials = List.of(1, 2, 3, 101, 11, 13, 201, 150, 999);
    Map<String, List<Integer>> rules =
        Map.of(
            "any", List.of(200, 200, 200, 200, 200, 200, 200, 200, 404),
            "fleet", List.of(200, 200, 200, 200, 403, 403, 403, 403, 403),
            "own", List.of(200, 403, 200, 200, 403, 403, 403, 403, 403));
    String token = Tokens.TRUSTED.of(user(1));
    for (var rule : rules.entrySet()) {
      try (Serving server =
          new Serving(site, Tokens.trustedBy(site, "--user-devices", rule.getKey()))) {
        assertThat(
                serials.stream().map(it -> server.get(config(user(1), id(it)), token).statusCode()))
            .containsExactlyElementsOf(rule.getValue());
        assertThat(
                serials.stream().map(it -> server.get(config(id(it), id(it)), token).statusCode()))
            .containsExactlyElementsOf(rule.getValue());
        assertThat(server.get(config(id(101), id(101)), Tokens.TRUSTED.of(user(77))).statusCode())
            .as("a user of no fleet")
            .isEqualTo(rule.getKey().equals("any") ? 200 : 403);
        assertThat(server.output().lines().filter(line -> line.contains("[access-wide]")))
            .singleElement()
            .matches(line -> line.contains("--require-scope") && !line.contains("--user-devices"));
      }
    }
  }

  @Test
  void someoneWithNoDeviceTakesThePooledRadiosOfTheFleetThatListsThem() throws Exception {
    Path users = site.write("users.csv", "user\nunit-11\nunit-150\nunit-77\n");
    site.run(
            "provision",
            "--users",
            users,
            "--settings",
            site.folder.resolve("fleet.yaml"),
            "--fleet",
            "police")
        .exits(0);
    String token = Tokens.TRUSTED.of(user(77).replace(Site.DOMAIN, "METRO.example.org"));
    try (Serving server = new Serving(site, Tokens.trustedBy(site, "--user-devices", "own"))) {
      assertThat(
              Stream.of(201, 13, 11, 101)
                  .map(it -> server.get(config(id(it), id(it)), token).statusCode()))
          .containsExactly(200, 200, 403, 403);
      server.send("PUT", "/blocks/" + id(201), ADMIN, "lost".getBytes(UTF_8));
      server.send("PUT", "/blocks/" + id(11), ADMIN, "lost".getBytes(UTF_8));
      assertThat(server.get(config(id(201), id(201)), token).body()).contains("is blocked");
      assertThat(
              server
                  .get(config(user(11), "mcptt-ue-configuration.xml"), Tokens.TRUSTED.of(user(11)))
                  .statusCode())
          .isEqualTo(404);
    }
    assertThat(site.run("status").out())
        .contains(id(13) + "  current")
        .doesNotContain(id(201), id(11));
  }

  @Test
  void aNamedAdministratorIsKeptToTheirFleetsAndNamedInTheHistory() throws Exception {
    Path admins =
        site.write("admins", "# who\nana " + ANA + " fire, ambulance\n\nbo " + BO + " *\n");
    String range = config(ADMIN_URI, "imei-35209900-000100-000199");
    try (Serving server = new Serving(site, "--admins", admins)) {
      for (String own :
          List.of(config(1), config(101), range, profile(1), group("fire"), SERVICE)) {
        assertThat(server.get(own, ANA).statusCode()).as(own).isEqualTo(200);
      }
      for (String other :
          List.of(
              config(11),
              config(201),
              config(user(1), id(150)),
              config(user(11), "mcptt-ue-configuration.xml"),
              config(ADMIN_URI, "imei-35209900-000200-000299"),
              profile(11),
              group("police"))) {
        assertThat(Stream.of(ANA, BO).map(token -> server.get(other, token).statusCode()))
            .as(other)
            .containsExactly(403, 200);
      }
      assertThat(server.get("/status", ANA).body())
          .contains(id(1))
          .doesNotContain(id(11), "police");

      assertThat(
              Stream.of(id(102), user(2), id(202), id(150), user(11), id(999))
                  .map(
                      what ->
                          server
                              .send("PUT", "/blocks/" + what, ANA, "lost".getBytes(UTF_8))
                              .statusCode()))
          .containsExactly(201, 201, 403, 403, 403, 403);
      server.send("PUT", "/blocks/" + id(202), BO, "lost".getBytes(UTF_8));
      assertThat(server.get("/blocks", ANA).body())
          .contains(id(102), "ana")
          .doesNotContain(id(202));
      assertThat(server.send("DELETE", "/blocks/" + id(202), ANA, null).statusCode())
          .isEqualTo(403);
      server.send("DELETE", "/blocks/" + id(102), ANA, null);

      server.put(initial(13), server.read(initial(13)));
      assertThat(server.read("/xcap-diff/")).contains(initial(13), config(11));
      assertThat(server.get("/xcap-diff/", ANA).body())
          .contains(config(1), range, profile(1), group("fire"), SERVICE)
          .doesNotContain(id(11), user(11), id(150), "000200", "police");
      assertThat(server.get("/xcap-diff/" + config(11), ANA).statusCode()).isEqualTo(403);

      String master = server.read(range);
      assertThat(
              List.of(
                  put(server, config(11), xmlOf(11)),
                  put(server, config(201), xmlOf(201)),
                  put(server, config(user(11), id(500)), xmlOf(500).replace(user(500), user(11))),
                  put(server, initial(11), server.read(initial(11))),
                  put(
                      server,
                      config(ADMIN_URI, "around"),
                      master.replace("000100", "000010").replace("000199", "000020")),
                  put(
                      server,
                      profile(11).replace("-0.", "-1."),
                      server
                          .read(profile(11))
                          .replace("user-profile-index=\"0", "user-profile-index=\"1")),
                  put(server, SERVICE, server.read(SERVICE)),
                  server
                      .send("DELETE", config(11), ANA, null, "If-Match", "\"other\"")
                      .statusCode(),
                  server.send("DELETE", group("police"), ANA, null).statusCode()))
          .containsOnly(403);
      assertThat(
              List.of(
                  put(server, config(101), xmlOf(101)),
                  put(server, config(500), xmlOf(500)),
                  server.send("DELETE", config(500), ANA, null).statusCode(),
                  server.send("DELETE", config(11), BO, null).statusCode()))
          .containsExactly(201, 201, 200, 200);
    }
    assertThat(
            site.run("runs", "--json", "--last", 4)
                .json()
                .get("runs")
                .valueStream()
                .map(run -> run.get("who").asString() + " " + run.get("fleet").asString()))
        .containsExactly("bo police", "ana fire", "ana fire", "ana fire");
  }

  @Test
  void aWrongLineOfAdministratorsIsToldWithoutItsSecret() {
    for (String line :
        List.of(
            "bo " + BO,
            "b/o " + BO + " *",
            "bo has-all *",
            "bo " + ANA + " *",
            "bo " + BO + " fire,*",
            "bo " + BO + " fire,")) {
      Cli refusal =
          site.run("serve", "--admins", site.write("admins", "ana " + ANA + " fire\n" + line))
              .exits(2);
      assertThat(refusal.err())
          .contains("admins:2: error", "[token-unusable]")
          .doesNotContain("has-");
    }
  }

  @Test
  void aMisnamedPutIsStoredWithAWarningAndAnAliasFindsOnlyOneDevice() throws Exception {
    String token = Tokens.TRUSTED.of(user(5));
    String only = config(user(5), "mcptt-ue-configuration.xml");
    try (Serving server = new Serving(site, Tokens.trustedBy(site))) {
      String master =
          server.read(config(ADMIN_URI, "imei-35209900-000100-000199")).replace(">0001", ">0004");
      Map.of(
              "master in a user's directory",
                  server.put(config(user(1), "pool"), master.replace(ADMIN_URI, user(1))),
              "global tree",
                  server.put(
                      "org.3gpp.mcptt.ue-config/global/six",
                      xmlOf(6).replaceFirst("XUI-URI=\"[^\"]*\"", "")),
              "not named by its device", server.put(config(user(5), UUID), xmlOf(5)))
          .forEach(
              (fault, answer) -> {
                assertThat(answer.statusCode()).as(answer.body()).isEqualTo(201);
                assertThat(header(answer, "Warning"))
                    .startsWith("299 mcfleet \"")
                    .contains(fault, "put it at org.3gpp");
                assertThat(server.output()).contains(fault);
              });
      assertThat(Stream.of(only, config(user(5), UUID)).map(path -> server.get(path, token).body()))
          .containsOnly(xmlOf(5));

      String second = "urn:uuid:" + UUID.replace("abcd", "beef");
      var named = server.put(config(user(5), second), xmlOf(5).replace(id(5), second));
      assertThat(named.statusCode()).isEqualTo(201);
      assertThat(header(named, "Warning")).isNull();
      assertThat(server.get(only, token).statusCode()).isEqualTo(404);
      String bare = second.substring("urn:uuid:".length());
      assertThat(
              Stream.of(bare, user(5)).map(owner -> server.get(config(owner, bare), token).body()))
          .containsOnly(server.read(config(user(5), second)));
    }
  }

  @Test
  void theProfileWithNoIndexIsTheLowestInNumber() throws Exception {
    try (Serving server = new Serving(site)) {
      String first = server.read(profile(1));
      for (int index : List.of(10, 9)) {
        String xml =
            first
                .replace(user(1), user(7))
                .replace("user-profile-index=\"0", "user-profile-index=\"" + index);
        assertThat(server.put(profile(7).replace("-0.", "-" + index + "."), xml).statusCode())
            .isEqualTo(201);
      }
      assertThat(server.read(profile(7).replace("-0.", "."))).contains("user-profile-index=\"9\"");
    }
  }

  @Test
  void theAccessLogHasALineForEachRequestAndNoToken() throws Exception {
    Path log = site.write("access.log", "earlier\n");
    String token = Tokens.TRUSTED.of(user(1));
    int length;
    try (Serving server = new Serving(site, Tokens.trustedBy(site, "--access-log", log))) {
      length = server.get(config(1) + "?access_token=" + token, token).body().length();
      server.get(config(2), Tokens.TRUSTED.of("sip:a b\n\u001b@c"));
      server.get("/status", ADMIN);
      server.get(config(1), "wrong-secret");
    }
    assertThat(Files.readString(log))
        .startsWith("earlier\n")
        .doesNotContain(token, ADMIN, "wrong-secret");
    assertThat(
            Files.readAllLines(log).stream()
                .skip(1)
                .map(line -> line.replaceAll("^\\S+Z | \\d+$", "")))
        .hasSize(4)
        .contains("127.0.0.1 " + user(1) + " GET /xcap-root/" + config(1) + " 200 " + length)
        .anyMatch(line -> line.contains(" sip:a%20b%0A%1B@c GET "))
        .anyMatch(line -> line.contains(" administrator GET /status 200 "))
        .anyMatch(line -> line.contains(" - GET /xcap-root/" + config(1) + " 401 "));
    assertThat(site.run("serve", "--port", 0, "--access-log", site.folder).err())
        .contains(site.folder + ": error");
  }

  private static String xmlOf(int serial) {
    return SampleXml.ueConfig(serial, 1).replaceFirst("sip:unit-0*", "sip:unit-");
  }

  private static int put(Serving server, String path, String xml) {
    String type = DocumentPath.parse(path).orElseThrow().kind().contentType();
    return server.send("PUT", path, ANA, xml.getBytes(UTF_8), "Content-Type", type).statusCode();
  }
}
