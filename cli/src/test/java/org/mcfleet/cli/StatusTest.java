package org.mcfleet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcfleet.cli.Serving.ADMIN;
import static org.mcfleet.cli.Serving.ADMIN_URI;
import static org.mcfleet.cli.Serving.config;
import static org.mcfleet.cli.Serving.header;
import static org.mcfleet.cli.Serving.id;
import static org.mcfleet.cli.Serving.initial;
import static org.mcfleet.cli.Serving.user;
import static org.mcfleet.testing.SampleSettings.ALL_KINDS;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mcfleet.store.Store;
import org.mcfleet.store.StoreLocation;
import org.mcfleet.store.StoreWriter;
import org.mcfleet.testing.Database;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Who has fetched what, as {@code status}, {@code /status} and {@code /metrics} tell it. */
final class StatusTest {
  private static final String UNIT_1 = Tokens.TRUSTED.of(user(1));
  private static final String SETTINGS =
      """
      domain: metro.example.org
      profiles:
        patrol: {groups: {fire: 5}}
      """;
  private static final String FLEET =
      """
      imei,imei_from,imei_to,user,profile,groups
      #1,,,unit-1,patrol,
      #2,,,unit-2,patrol,
      #3,,,unit-3,,fire=5
      ,#100,#199,,,pool=3
      ,#140,#149,,,inner=3
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(Database.class)
  void aDeviceIsCurrentUntilItsOwnDocumentChanges(Database database) throws Exception {
    Site site = new Site(database, folder);
    site.settings(SETTINGS);
    site.provision(FLEET).exits(0);
    Instant start = Instant.now().minusMillis(1);
    String etag;
    try (Serving server = new Serving(site, Tokens.trustedBy(site))) {
      etag = header(server.get(config(1), UNIT_1), "ETag");
      Stream.of(2, 101, 145).forEach(serial -> server.get(config(id(serial), id(serial)), UNIT_1));
      // None of these is a fetch.
      server.read(config(3));
      server.send("HEAD", config(user(1), id(102)), UNIT_1, null);
      server.get(config(user(1), id(103)), UNIT_1, "If-Match", "\"other\"");
      server.get(config(user(1), id(999)), UNIT_1);
    }
    JsonNode first = site.run("status", "--json").exits(0).json();
    assertThat(states(first)).containsExactly("1 true", "2 true", "3 null", "101 true", "145 true");
    JsonNode own = first.get("devices").get(0);
    assertThat('"' + own.get("etag").asString() + '"').isEqualTo(etag);
    assertThat(Instant.parse(own.get("fetched").asString())).isBetween(start, Instant.now());

    // The outer range grows, and the second radio has a new user: neither changes what was fetched.
    site.settings(SETTINGS + "overlays:\n  trial: {where: {user: unit-1}, set: {n10: 3}}\n");
    site.provision(
            FLEET.replace("#199", "#299").replace("inner=3", "inner=4").replace("unit-2", "unit-9"),
            "--force-prune")
        .exits(0);
    JsonNode stale = site.run("status", "--json", "--stale").json();
    assertThat(states(stale)).containsExactly("1 false", "3 null", "145 false");
    assertThat(site.run("status", "--summary").out())
        .isEqualTo(
            """
               current    outdated   unfetched  of run 2
                     2           2           1  fleet default
                     1           1           0    profile patrol
                     0           1           0    overlay trial
            """);
    assertThat(site.run("status", "--fleet", "other").out())
        .startsWith("No device of the fleet \"other\"");

    try (Serving server = new Serving(site, Tokens.trustedBy(site))) {
      JsonNode route =
          JsonMapper.shared().readTree(server.get("/status?devices=stale", ADMIN).body());
      Stream.of("run", "devices", "sums")
          .forEach(name -> assertThat(route.get(name)).isEqualTo(stale.get(name)));
      assertThat(server.get("/status?devices=some", ADMIN).statusCode()).isEqualTo(400);
      while (!server.get("/metrics", null).body().contains("mcfleet_fleet_devices{")) {
        Thread.sleep(20);
      }
      assertThat(server.get("/metrics", null).body())
          .contains(
              "mcfleet_fleet_devices{fleet=\"default\",state=\"unfetched\"} 1.0",
              "mcfleet_profile_devices{fleet=\"default\",profile=\"patrol\",state=\"current\"} 1.0",
              "mcfleet_overlay_devices{fleet=\"default\",overlay=\"trial\",state=\"outdated\"} 1.0");
      assertThat(server.get(config(1), UNIT_1, "If-None-Match", "*").statusCode()).isEqualTo(304);
      while (server.get("/status?devices=stale", ADMIN).body().contains(id(1))) {
        Thread.sleep(20);
      }
    }

    Site copy = new Site(database == Database.H2 ? Database.POSTGRESQL : Database.H2, folder);
    site.run("copy", copy.store).exits(0);
    assertThat(copy.run("status", "--json").json().get("devices"))
        .isEqualTo(site.run("status", "--json").json().get("devices"));

    site.provision(
            "imei,imei_from,imei_to,user,groups\n#1,,,unit-1,fire=6\n,#140,#149,,inner=3\n",
            "--force-prune")
        .exits(0);
    site.run("gc", "--keep", 1).exits(0);
    assertThat(site.query("SELECT subject FROM mcfleet_fetches")).hasSize(2);
    assertThat(states(site.run("status", "--json").json())).containsExactly("1 false", "145 true");
  }

  @Test
  void aFetchInAnotherDialectIsJudgedInThatDialectAndOneWithNoTokenIsNotKept() throws Exception {
    Site site = new Site(Database.H2, folder);
    site.settings(ALL_KINDS);
    String fleet = "imei,user,name,groups\n#1,unit-1,One,fire=5\n#2,unit-2,Two,fire=5\n";
    site.provision(fleet).exits(0);
    try (Serving server = new Serving(site, Tokens.trustedBy(site, "--dialect", "legacy"))) {
      Stream.of(1, 2).forEach(serial -> server.get(config(user(1), id(serial)), UNIT_1));
      assertThat(server.get(initial(777), null).statusCode()).isEqualTo(200);
    }
    // The legacy dialect has no name.
    site.provision(fleet.replace("One", "Uno").replace("Two,fire=5", "Two,fire=6")).exits(0);
    assertThat(states(site.run("status", "--json").json())).containsExactly("1 true", "2 false");
    assertThat(site.query("SELECT subject FROM mcfleet_fetches")).hasSize(2);
  }

  @Test
  void theDomainsDefaultIsEveryUsersAndItsDevicesAreListedOnceTheyFetch() throws Exception {
    Site site = new Site(Database.H2, folder);
    site.provision("imei_from,imei_to,groups\n#1,#3,fire=5\n", "--fleet", "fire").exits(0);
    try (Serving server = new Serving(site, Tokens.trustedBy(site, "--user-devices", "own"))) {
      String range = server.read(config(ADMIN_URI, "imei-35209900-000001-000003"));
      var put =
          server.put(
              config(ADMIN_URI, "default.xml"),
              range.replaceFirst("(?s)<mcptt-UE-id>.*</mcptt-UE-id>", ""));
      assertThat(put.headers().map()).doesNotContainKey("warning");
      assertThat(
              Stream.of(2, 4)
                  .map(serial -> server.get(config(id(serial), id(serial)), UNIT_1).statusCode()))
          .containsExactly(403, 200);
    }
    assertThat(states(site.run("status", "--json").json())).containsExactly("4 true");
  }

  @Test
  void fetchesAreRecordedWhileARunHoldsTheStoreButNotByARoleThatMayOnlyRead() throws Exception {
    Site site = new Site(Database.POSTGRESQL, folder);
    site.provision(Site.devices(1, 4500, "fire=5")).exits(0);
    Site readOnly = new Site(site.store + "&options=-c%20default_transaction_read_only=on", folder);
    try (Serving server = new Serving(readOnly, Tokens.trustedBy(site))) {
      assertThat(server.get(config(1), UNIT_1).statusCode()).isEqualTo(200);
      assertThat(server.output()).containsOnlyOnce("records no fetches");
    }
    try (Store store = Store.open(StoreLocation.parse(site.store, Map.of()));
        StoreWriter run = store.lock("provision");
        Serving server = new Serving(site, Tokens.trustedBy(site))) {
      assertThat(run.unfinished()).isEmpty();
      // These lie on both sides of the ends of pages.
      Stream.of(2000, 2001, 4500)
          .forEach(serial -> server.get(config(user(1), id(serial)), UNIT_1));
      while (site.query("SELECT subject FROM mcfleet_fetches").size() < 3) {
        Thread.sleep(20);
      }
    }
    assertThat(states(site.run("status", "--json").json()))
        .hasSize(4500)
        .filteredOn(state -> !state.endsWith("null"))
        .containsExactly("2000 true", "2001 true", "4500 true");
  }

  @Test
  void fetchesThatCannotBeWrittenAreToldOfOnceAndKeptUntilTheyCan() throws Exception {
    Site site = new Site(Database.POSTGRESQL, folder);
    site.provision(Site.devices(1, 1, "fire=5")).exits(0);
    try (Serving server = new Serving(site, Tokens.trustedBy(site))) {
      site.execute("ALTER TABLE mcfleet_fetches RENAME TO away");
      assertThat(server.get(config(1), UNIT_1).statusCode()).isEqualTo(200);
      while (!server.output().contains("[fetches-unrecorded]")) {
        Thread.sleep(20);
      }
      site.execute("ALTER TABLE away RENAME TO mcfleet_fetches");
    }
    assertThat(states(site.run("status", "--json").json())).containsExactly("1 true");
  }

  /** Each device's serial, and whether it is current: null if it has not fetched. */
  private static List<String> states(JsonNode status) {
    return status
        .get("devices")
        .valueStream()
        .map(
            device ->
                Integer.parseInt(device.get("device").asString().split("-", -1)[1])
                    + " "
                    + device.get(device.get("fetched").isNull() ? "fetched" : "current"))
        .toList();
  }
}
