package org.mcfleet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcfleet.cli.Serving.ADMIN;
import static org.mcfleet.cli.Serving.config;
import static org.mcfleet.cli.Serving.group;
import static org.mcfleet.cli.Serving.groupOf;
import static org.mcfleet.cli.Serving.header;
import static org.mcfleet.cli.Serving.user;

import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcfleet.testing.Database;
import org.mcfleet.testing.PostgresServer;

/** What passes between a server and PostgreSQL, and what the server does when that goes wrong. */
final class ServeFaultsTest {
  private Site site;

  @BeforeEach
  void provision(@TempDir Path folder) {
    site = new Site(Database.POSTGRESQL, folder);
    site.provision(Site.devices(1, 1, "fire=5")).exits(0);
  }

  @Test
  void aLargeGroupIsNotLoadedToSayThatItIsUnchangedNorAgainForEachMember() throws Exception {
    String xml = groupOf("all", 5000);
    Object[] keys = Tokens.options(site.write("keys.json", Tokens.TRUSTED.jwks()));
    try (DatabaseProxy proxy = new DatabaseProxy(site.store);
        Serving server = new Serving(new Site(proxy.store, site.folder), keys)) {
      String etag = header(server.put(group("all"), xml), "ETag");
      proxy.bytes.set(0);
      assertThat(server.get(group("all"), ADMIN, "If-None-Match", etag).statusCode())
          .isEqualTo(304);
      assertThat(proxy.bytes).hasValueLessThan(xml.length() / 10);

      assertThat(server.get(group("all"), Tokens.TRUSTED.of(user(1))).body()).isEqualTo(xml);
      assertThat(proxy.bytes.getAndSet(0)).isGreaterThan(xml.length());
      String member = Tokens.TRUSTED.of(user(2));
      assertThat(server.get(group("all"), member, "If-None-Match", etag).statusCode())
          .isEqualTo(304);
      assertThat(server.get(group("all"), member).body()).isEqualTo(xml);
      assertThat(
              server
                  .get(group("all"), Tokens.TRUSTED.of(user(0)), "If-None-Match", etag)
                  .statusCode())
          .isEqualTo(403);
      assertThat(proxy.bytes).hasValueLessThan(xml.length() / 10);
    }
  }

  @Test
  void whileTheDatabaseIsSilentHealthSaysSoAheadOfACrowdAndThenAllRecover() throws Exception {
    try (DatabaseProxy proxy = new DatabaseProxy(site.store);
        Serving server = new Serving(new Site(proxy.store, site.folder))) {
      server.read(config(1));
      proxy.freeze();
      var devices =
          IntStream.range(0, 250)
              .mapToObj(i -> server.start(BodyHandlers.discarding(), "GET", config(1), ADMIN, null))
              .toList();
      var health = server.get("/health", null);
      assertThat(server.get("/metrics", null).body()).contains("mcfleet_published_run NaN");
      assertThat(devices).as("the crowd").anyMatch(answer -> !answer.isDone());
      proxy.thaw();
      assertThat(health.statusCode()).isEqualTo(503);
      assertThat(server.output()).contains("store-unreachable");
      assertThat(devices.stream().map(CompletableFuture::join))
          .allMatch(answer -> answer.statusCode() == 200 || answer.statusCode() == 503);
      server.read(config(1));
      while (server.get("/health", null).statusCode() != 200) {
        Thread.sleep(20);
      }
    }
  }

  @Test
  void every500IsLoggedWithItsRequest() throws Exception {
    PostgresServer.execute(
        site.store,
        "ALTER TABLE mcfleet_documents ALTER etag DROP NOT NULL; UPDATE mcfleet_documents SET etag = NULL");
    try (Serving server = new Serving(site)) {
      for (String path : new String[] {config(1), config(1), "/xcap-diff/"}) {
        assertThat(server.get(path, ADMIN).statusCode()).isEqualTo(500);
      }
      assertThat(server.output().lines().filter(line -> line.contains("[request-failed]")))
          .hasSize(3)
          .anyMatch(line -> line.contains("GET /xcap-root/" + config(1)))
          .anyMatch(line -> line.contains("GET /xcap-diff/"));
    }
  }

  @Test
  void aDocumentThatOutgrowsTheHeapIsBlamedOnTheHeapAndNotOnTheDatabase() throws Exception {
    PostgresServer.execute(
        site.store, "UPDATE mcfleet_documents SET shape = NULL, content = '', in_parts = 50000000");
    try (Serving server = Serving.inHeap(48, site)) {
      assertThat(server.get(config(1), ADMIN).statusCode()).isEqualTo(503);
      assertThat(server.output()).contains("-Xmx").doesNotContain("PostgreSQL failed");
      assertThat(server.get("/health", null).statusCode()).isEqualTo(200);
    }
    try (Spawned export =
        new Spawned(
            "export JDK_JAVA_OPTIONS=-Xmx48m",
            site.store,
            "export",
            site.folder.resolve("a.zip"))) {
      assertThat(export.end().exits(4).err())
          .contains("JAVA_OPTS=-Xmx1g. [out-of-memory]")
          .doesNotContain("[store-failed]");
    }
  }
}
