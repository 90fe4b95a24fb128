package org.mcfleet.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mcfleet.cli.Serving.ADMIN;
import static org.mcfleet.cli.Serving.ADMIN_URI;
import static org.mcfleet.cli.Serving.config;
import static org.mcfleet.cli.Serving.group;
import static org.mcfleet.cli.Serving.header;
import static org.mcfleet.cli.Serving.id;
import static org.mcfleet.cli.Serving.initial;
import static org.mcfleet.cli.Serving.profile;
import static org.mcfleet.cli.Serving.user;
import static org.mcfleet.testing.SampleSettings.ALL_KINDS;

import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.testing.Database;
import org.mcfleet.testing.SampleXml;
import org.mcfleet.validator.Xml;
import org.mcfleet.xcap.XcapError;

final class ServeEditTest extends OnBothStores {
  private static final String TYPE = DocumentKind.UE_CONFIG.contentType();
  private static final String XML = SampleXml.ueConfig(100_001, 2);
  private static final String PATH = config(100_001);

  @Test
  void eachKindIsCreatedUpdatedAndDeletedAsARunOfItsOwn() throws Exception {
    Site source = new Site(Database.H2, site.folder);
    source.settings(ALL_KINDS);
    source.provision(Site.devices(1, 1, "fire=5")).exits(0);
    Map<String, String> documents = source.view();
    assertThat(documents).hasSize(5);
    try (Serving server = new Serving(site, "--domain", Site.DOMAIN)) {
      documents.forEach(
          (path, xml) -> {
            String edited = xml + "<!-- é -->";
            assertThat(server.put(path, xml, "If-Match", "*").statusCode()).isEqualTo(412);
            var created = server.put(path, xml, "If-None-Match", "*");
            String etag = header(created, "ETag");
            assertThat(created.statusCode()).as(created.body()).isEqualTo(201);
            assertThat(header(server.get(path, ADMIN), "ETag")).isEqualTo(etag);
            assertThat(server.put(path, xml).statusCode()).isEqualTo(200);
            assertThat(server.put(path, edited, "If-None-Match", "*").statusCode()).isEqualTo(412);
            assertThat(server.put(path, edited, "If-Match", "W/" + etag).statusCode())
                .isEqualTo(412);
            assertThat(server.put(path, edited, "If-Match", etag).statusCode()).isEqualTo(200);
            assertThat(server.read(path)).isEqualTo(edited);
            assertThat(server.delete(path, "If-Match", etag).statusCode()).isEqualTo(412);
            assertThat(server.delete(path).statusCode()).isEqualTo(200);
            assertThat(server.delete(path).statusCode()).isEqualTo(404);
            assertThat(server.get(path, ADMIN).statusCode()).isEqualTo(404);
          });
    }
    assertThat(
            site.query(
                "SELECT command, COUNT(*) FROM mcfleet_runs WHERE outcome = 'PUBLISHED' GROUP BY command"))
        .containsExactlyInAnyOrder(List.of("put", "10"), List.of("delete", "5"));
    site.run("rollback").exits(0);
    assertThat(site.paths()).hasSize(1);
  }

  @Test
  void aGroupOrServiceConfigurationIsFoundAtItsStandardPathWhereverItIsStored() throws Exception {
    String pilots = Legacy.sample("pilots-group.xml");
    String service = SampleXml.of("service-config");
    Object[] keys = Tokens.options(site.write("keys.json", Tokens.TRUSTED.jwks()));
    site.provision(Site.devices(1, 1, "fire=5")).exits(0);
    try (Serving server = new Serving(site, keys)) {
      server.put("org.openmobilealliance.groups/users/" + user(1) + "/pilots.xml", pilots);
      server.put("org.3gpp.mcptt.service-config/global/old.xml", service);
      String member = Tokens.TRUSTED.of("sip:pilot-1@" + Site.DOMAIN);

      assertThat(server.get(Serving.SERVICE, member).body()).isEqualTo(service);
      assertThat(server.get(group("pilots"), member).body()).isEqualTo(pilots);
      assertThat(server.get(group("pilots"), Tokens.TRUSTED.of(user(2))).statusCode())
          .isEqualTo(403);
      assertThat(server.get(group("tugs"), ADMIN).statusCode()).isEqualTo(404);
    }
  }

  @Test
  void aBadDocumentIsRefusedInTheStandardsWordsAndLeavesNoTrace() throws Exception {
    try (Serving server = new Serving(site, "--domain", Site.DOMAIN)) {
      assertRefused(server.put(PATH, XML.substring(0, 300)), "<not-well-formed");
      assertRefused(server.put(PATH, ""), "<not-well-formed");
      assertRefused(
          server.put(PATH, XML.replace("<name>", "<x--y/><name>")), "<schema-validation-error");
      assertRefused(
          server.put(PATH, XML.replace("N10>2<", "N10>9<")),
          constraint("element value out of range"));
      assertRefused(
          server.put(PATH, XML.replace("domain=\"metro", "domain=\"rural")),
          constraint("unknown domain name"));
      assertRefused(server.put(config(user(7), id(100_001)), XML), constraint("invalid XUI"));
      assertRefused(
          server.put(config(user(100_001), id(7)), XML),
          "<constraint-failure",
          "subject-ambiguous");
      assertRefused(
          server.put(group("other"), SampleXml.of("group")), "<constraint-failure", "wrong-name");
      String wrongApplication = constraint("invalid application id used");
      assertRefused(server.put(initial(100_001), XML), wrongApplication);
      byte[] bytes = XML.getBytes(UTF_8);
      assertRefused(
          server.send("PUT", initial(100_001), ADMIN, bytes, "Content-Type", TYPE),
          wrongApplication);
      assertRefused(
          server.send("PUT", "other/global/x", ADMIN, bytes, "Content-Type", TYPE),
          wrongApplication);
      for (String type : List.of("application/xml", DocumentKind.GROUP.contentType())) {
        assertThat(server.send("PUT", PATH, ADMIN, bytes, "Content-Type", type).statusCode())
            .isEqualTo(415);
      }
      assertThat(server.put(PATH, XML + " ".repeat(Xml.SIZE_LIMIT)).statusCode()).isEqualTo(413);
    }
    assertThat(site.query("SELECT id FROM mcfleet_runs")).isEmpty();
  }

  @Test
  void anEditMustAgreeWithTheRestOfTheFleet() throws Exception {
    site.settings(ALL_KINDS + "default-user-profile: true\n");
    site.provision("imei,imei_from,imei_to,user,groups\n#1,,,unit-1,fire=5\n,#100,#199,,pool=3\n")
        .exits(0);
    try (Serving server = new Serving(site)) {
      String moved = server.read(config(user(2), id(1)));
      assertRefused(server.put(config(user(2), id(1)), moved), "published at " + config(1));

      String range = config(ADMIN_URI, "imei-35209900-000100-000199");
      String shifted = server.read(range).replace("000100", "000150").replace("000199", "000249");
      assertRefused(server.put(config(ADMIN_URI, "more.xml"), shifted), "ranges-cross");
      assertThat(server.put(range, shifted).statusCode()).isEqualTo(200);
      assertThat(Stream.of(149, 249).map(serial -> server.get(config(serial), ADMIN).statusCode()))
          .containsExactly(404, 200);

      String initial = server.read(initial(1));
      assertRefused(
          server.put(initial(1), initial.replace(user(1), user(2))),
          "phrase=\"No MCPTT User Profile configuration");
      assertRefused(
          server.put(initial(1), initial.replace("profile-index=\"0", "profile-index=\"1")),
          "phrase=\"The user profile index");
      assertRefused(server.delete(profile(1)), "profile-still-named");
      assertThat(server.put(profile(1), server.read(profile(1)) + "\n").statusCode())
          .isEqualTo(200);
      assertThat(server.delete(initial(1)).statusCode()).isEqualTo(200);
      assertThat(server.delete(profile(1)).statusCode()).isEqualTo(200);
    }
  }

  @Test
  void anEditStaysInItsFleetAndTheRunThatOverwritesItSaysSo() throws Exception {
    String inventory = Site.devices(1, 2, "fire=5");
    site.provision(inventory, "--fleet", "fire").exits(0);
    Map<String, String> provisioned = site.view();
    try (Serving server = new Serving(site)) {
      assertThat(
              server
                  .put(config(1), server.read(config(1)).replace("N10>2<", "N10>4<"))
                  .statusCode())
          .isEqualTo(200);
    }
    assertThat(site.get(Site.imei(1))).contains("N10>4<");
    assertThat(site.provision(inventory, "--fleet", "fire").exits(0).codes())
        .containsExactly("edit-overwritten");
    assertThat(site.view()).isEqualTo(provisioned);
  }

  @Test
  void anyEncodingIsStoredAsUtf8AndOtherwiseUntouched() throws Exception {
    String xml = XML.replace("Unit", "Gerät").replace("\n", "\r\n");
    try (Serving server = new Serving(site, "--domain", Site.DOMAIN)) {
      for (var charset : List.of(ISO_8859_1, UTF_16)) {
        byte[] bytes = xml.replace("UTF-8", charset.name()).getBytes(charset);
        server.send("PUT", PATH, ADMIN, bytes, "Content-Type", TYPE + "; charset=" + charset);
        assertThat(server.read(PATH)).isEqualTo(xml);
        server.delete(PATH);
      }
    }
  }

  @Test
  void editsAtTheSameTimeQueueAndOnlyOneOfARaceWins() throws Exception {
    try (Serving server = new Serving(site, "--domain", Site.DOMAIN)) {
      ExecutorService threads = Executors.newFixedThreadPool(8);
      List<Callable<Integer>> puts = new ArrayList<>();
      for (int i = 0; i < 32; i++) {
        int serial = 100_000 + i / 4;
        String xml = SampleXml.ueConfig(serial, 1 + i % 4);
        puts.add(() -> server.put(config(serial), xml, "If-None-Match", "*").statusCode());
      }
      List<Integer> statuses = new ArrayList<>();
      for (Future<Integer> status : threads.invokeAll(puts)) {
        statuses.add(status.get());
      }
      threads.shutdown();
      assertThat(statuses).containsOnly(201, 412).filteredOn(status -> status == 201).hasSize(8);
    }
  }

  private static String constraint(String phrase) {
    return "<constraint-failure phrase=\"" + phrase + "\"";
  }

  private static void assertRefused(HttpResponse<String> response, String... words) {
    assertThat(response.statusCode()).as(response.body()).isEqualTo(409);
    assertThat(header(response, "Content-Type")).isEqualTo("application/xcap-error+xml");
    assertThat(response.body()).contains("urn:ietf:params:xml:ns:xcap-error").contains(words);
    assertThat(XcapError.read(response.body().getBytes(UTF_8))).isPresent();
  }
}
