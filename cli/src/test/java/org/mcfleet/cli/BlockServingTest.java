package org.mcfleet.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mcfleet.cli.BlockTest.NEST;
import static org.mcfleet.cli.BlockTest.assertCutOff;
import static org.mcfleet.cli.BlockTest.block;
import static org.mcfleet.cli.BlockTest.isListed;
import static org.mcfleet.cli.BlockTest.unblock;
import static org.mcfleet.cli.Serving.ADMIN;

import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcfleet.model.Counts;
import org.mcfleet.model.Domain;
import org.mcfleet.store.OpenRun;
import org.mcfleet.store.Run;
import org.mcfleet.store.Store;
import org.mcfleet.store.StoreLocation;
import org.mcfleet.store.StoreWriter;
import org.mcfleet.testing.Database;
import org.mcfleet.testing.SampleSettings;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Blocks beside a server, and beside another writer. */
final class BlockServingTest {
  @TempDir Path folder;

  private Site withFleet(Database database) {
    Site site = new Site(database, folder);
    site.settings(SampleSettings.ALL_KINDS + "default-user-profile: true\n");
    site.provision(NEST).exits(0);
    return site;
  }

  private static Serving serve(Site site) throws InterruptedException {
    return new Serving(site, Tokens.options(site.write("keys.json", Tokens.TRUSTED.jwks())));
  }

  /** The statuses of every way to ask for a device's documents. */
  private static List<Integer> statuses(Serving server, int serial) {
    String id = Serving.id(serial);
    return Stream.of(
            server.get(Serving.initial(serial), null),
            server.get(Serving.initial(serial).replace("sip:", ""), null),
            server.get(Serving.config(serial), Tokens.TRUSTED.of(Serving.user(serial))),
            server.get(
                Serving.config(Serving.user(77), id.toUpperCase(Locale.ROOT)),
                Tokens.TRUSTED.of(Serving.user(77))),
            server.get(Serving.config(id, id), Tokens.TRUSTED.of(Serving.user(serial))),
            server.send("HEAD", Serving.config(serial), ADMIN, null),
            server.get(Serving.config(Serving.ADMIN_URI, id), ADMIN))
        .map(HttpResponse::statusCode)
        .toList();
  }

  private static List<Integer> statusesOfUser(Serving server, int user) {
    String token = Tokens.TRUSTED.of(Serving.user(user));
    return Stream.of(
            Serving.config(user),
            Serving.profile(user),
            Serving.group("own"),
            Serving.SERVICE,
            "xcap-caps/global/index")
        .map(path -> server.get(path, token).statusCode())
        .toList();
  }

  private static HttpResponse<String> route(
      Serving server, String method, String what, String reason) {
    return server.send(method, "/blocks/" + what, ADMIN, reason.getBytes(UTF_8));
  }

  @Test
  void theAdministratorBlocksThroughTheServerThatHoldsAnH2Store() throws Exception {
    Site site = withFleet(Database.H2);
    Map<String, String> before = site.view();
    try (Serving server = serve(site)) {
      assertThat(statuses(server, 10)).containsOnly(200);
      assertThat(site.run("block", Site.imei(10), "--reason", "x").exits(4).err())
          .contains("/blocks/");
      byte[] reason = "x".getBytes(UTF_8);
      assertThat(server.send("PUT", "/blocks/unit-10", null, reason).statusCode()).isEqualTo(401);
      assertThat(
              server
                  .send("PUT", "/blocks/unit-10", Tokens.TRUSTED.of(Serving.user(11)), reason)
                  .statusCode())
          .isEqualTo(403);
      assertThat(route(server, "PUT", "unit-10", "").statusCode()).isEqualTo(400);
      assertThat(route(server, "PUT", "nobody", "x").statusCode()).isEqualTo(404);
      assertThat(route(server, "DELETE", "unit-10", "").statusCode()).isEqualTo(404);

      List<String> blocked = List.of(Site.imei(10), Serving.id(5), "unit-11");
      blocked.forEach(
          what ->
              assertThat(route(server, "PUT", what, "Stolen \"é\"").statusCode()).isEqualTo(201));
      assertThat(statuses(server, 10)).containsOnly(403);
      assertThat(statuses(server, 5)).containsOnly(403);
      assertThat(statuses(server, 6)).containsOnly(200);
      String onlyDevice = Serving.config(Serving.user(10), "mcptt-ue-configuration.xml");
      assertThat(server.get(onlyDevice, Tokens.TRUSTED.of(Serving.user(10))).statusCode())
          .isIn(403, 404);
      assertThat(statusesOfUser(server, 11)).containsOnly(403);
      assertThat(server.read(Serving.profile(11))).contains("<Status>false<");
      JsonNode listed = JsonMapper.shared().readTree(server.read("/blocks")).get("blocks");
      assertThat(listed.valueStream())
          .hasSize(3)
          .allMatch(
              block ->
                  block.get("reason").asString().equals("Stolen \"é\"")
                      && block.get("who").asString().startsWith("administrator@"));

      blocked.forEach(
          what -> assertThat(route(server, "DELETE", what, "").statusCode()).isEqualTo(200));
      assertThat(statuses(server, 10)).containsOnly(200);
      assertThat(statusesOfUser(server, 11)).containsOnly(200);
    }
    assertThat(site.view()).isEqualTo(before);
  }

  @Test
  void anEditIsMaskedAndPuttingBackWhatWasReadLosesNothing() throws Exception {
    Site site = withFleet(Database.H2);
    Map<String, String> before = site.view();
    block(site, 10);
    block(site, "unit-11");
    String edited = before.get(Serving.config(10)).replace("sip:own@", "sip:wide@");
    try (Serving server = serve(site)) {
      HttpResponse<String> group = server.get(Serving.group("own"), ADMIN);
      assertThat(
              server
                  .put(
                      Serving.group("own"), group.body(), "If-Match", Serving.header(group, "ETag"))
                  .statusCode())
          .isEqualTo(200);
      assertThat(server.put(Serving.config(10), edited).statusCode()).isEqualTo(200);
      assertThat(statuses(server, 10)).containsOnly(403);
      HttpResponse<String> put = server.put(Serving.group("new"), Serving.groupOf("new", 12));
      HttpResponse<String> read = server.get(Serving.group("new"), ADMIN);
      assertThat(read.body()).contains("unit-12@").doesNotContain("unit-11@");
      assertThat(Serving.header(put, "ETag")).isEqualTo(Serving.header(read, "ETag"));
    }
    assertCutOff(site, 10);
    unblock(site, 10);
    unblock(site, "unit-11");
    assertThat(site.view())
        .containsEntry(Serving.config(10), edited)
        .containsEntry(Serving.group("new"), Serving.groupOf("new", 12))
        .containsEntry(Serving.group("own"), before.get(Serving.group("own")));
  }

  @Test
  void aBlockHoldsAtOnceWhileARunHasTheStoreAndThatRunMasks() throws Exception {
    Site site = withFleet(Database.POSTGRESQL);
    String named = Serving.config(Serving.user(5), "radio.xml");
    String own = site.get(Site.imei(5)).replace(Serving.ADMIN_URI, Serving.user(5));
    try (Serving server = serve(site);
        Store store = Store.open(StoreLocation.parse(site.store, Map.of()))) {
      assertThat(server.put(named, own).statusCode()).isEqualTo(201);
      assertThat(statuses(server, 5)).containsOnly(200);
      try (StoreWriter writer = store.lock("provision")) {
        OpenRun run = writer.start(new Run.Request("provision", "default", "", "", ""));

        assertThat(block(site, 5).codes()).contains("block-pending");
        assertThat(statuses(server, 5)).containsOnly(403);
        assertThat(server.get(named, ADMIN).statusCode()).isEqualTo(403);
        assertThat(site.run("get", named, "--json").exits(1).codes()).containsExactly("blocked");
        block(site, "unit-11");
        assertThat(statusesOfUser(server, 11)).containsOnly(403);
        assertThat(server.get(Serving.profile(11), ADMIN).statusCode()).isEqualTo(403);
        assertThat(site.run("export", folder.resolve("all.zip"), "--json").codes())
            .containsExactly("block-pending");
        assertThat(Legacy.contents(folder.resolve("all.zip")).keySet())
            .isNotEmpty()
            .noneMatch(name -> name.endsWith("radio.xml"));

        run.publish(Domain.named(Site.DOMAIN), Counts.NONE);
        assertCutOff(site, 5);
        assertThat(site.view().get(Serving.group("own"))).doesNotContain("unit-11@");

        // Too late for the run, which still has the lock.
        block(site, 10);
        unblock(site, 5);
        assertThat(isListed(site, 10)).isTrue();
        assertThat(statuses(server, 5)).as("until its own document is back").containsOnly(403);
      }
      assertCutOff(site, 10);
      assertThat(site.view()).containsEntry(named, own);
      assertThat(site.run("blocks", "--json").codes()).isEmpty();
      assertThat(
              site.run("runs", "--last", 4, "--json")
                  .json()
                  .get("runs")
                  .valueStream()
                  .map(run -> run.get("command").asString()))
          .containsExactlyInAnyOrder("block", "block", "block", "unblock");
    }
  }

  @Test
  void aRefusedRunLeavesTheDocumentsMaskedAndAnUnfinishedOneWaitsForTheNextBlock() {
    Site site = withFleet(Database.POSTGRESQL);
    Run.Request request = new Run.Request("provision", "default", "", "", "key");
    try (Store store = Store.open(StoreLocation.parse(site.store, Map.of()))) {
      try (StoreWriter writer = store.lock("provision")) {
        OpenRun run = writer.start(request);
        store.blocks().add(Serving.id(10), "stolen", "someone");
        run.refuse(Counts.NONE);
      }
      assertCutOff(site, 10);
      try (StoreWriter writer = store.lock("provision")) {
        writer.start(request);
        store.blocks().add(Serving.id(11), "stolen", "someone");
      }
    }
    assertThat(site.run("blocks", "--json").codes()).containsExactly("block-pending");
    assertThat(site.run("block", Site.imei(11), "--reason", "again").exits(0).out())
        .contains("was blocked already", "has been discarded");
    assertCutOff(site, 11);
  }
}
