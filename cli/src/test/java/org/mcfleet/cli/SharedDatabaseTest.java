package org.mcfleet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mcfleet.testing.Database;
import org.mcfleet.testing.Postgres;
import org.mcfleet.testing.PostgresServer;

/** A PostgreSQL store beside other systems. */
final class SharedDatabaseTest {
  private static final String FLEET = Site.devices(1, 2, "a=1");

  @TempDir Path folder;

  @Test
  void everyTableButTheViewHasOurPrefix() {
    Site site = new Site(Database.POSTGRESQL, folder);
    site.provision(FLEET).exits(0);

    assertThat(
            site.query(
                "SELECT relname FROM pg_class WHERE relnamespace = current_schema()::regnamespace AND relname NOT LIKE 'mcfleet%'"))
        .containsExactly(List.of("cms_documents"));
  }

  @Test
  void workersThatStartTogetherOnAnEmptyDatabaseCreateTheStoreInTurn() throws Exception {
    Site site = new Site(Database.POSTGRESQL, folder);
    String waiting =
        "SELECT pid FROM pg_locks l JOIN pg_database d ON d.oid = l.database WHERE locktype = 'advisory' AND NOT granted AND datname = current_database()";
    List<CompletableFuture<Cli>> workers;
    try (Connection creator = DriverManager.getConnection(site.store);
        Statement lock = creator.createStatement()) {
      lock.execute("SELECT pg_advisory_lock(1835230829, 0)");
      workers =
          Stream.generate(
                  () ->
                      CompletableFuture.supplyAsync(
                          () -> site.run("worker", "--idle-exit", 0),
                          task -> new Thread(task).start()))
              .limit(3)
              .toList();
      while (site.query(waiting).size() < workers.size()) {
        assertThat(workers).noneMatch(CompletableFuture::isDone);
        Thread.sleep(10);
      }
    }

    workers.forEach(worker -> worker.join().exits(0));
    site.provision(FLEET).exits(0);
  }

  @Test
  void aRunWaitsForAServerThatHasNoConnectionToSpare() throws Exception {
    String database = Postgres.newDatabase();
    PostgresServer.execute(
        database,
        "CREATE ROLE crowded LOGIN CONNECTION LIMIT 0; GRANT ALL ON SCHEMA public TO crowded");
    Site site = new Site(database.replace("user=postgres", "user=crowded"), folder);
    assertThatThrownBy(() -> DriverManager.getConnection(site.store))
        .hasMessageContaining("too many");

    try (Spawned run = new Spawned("", site.store, site.provisionArguments(FLEET))) {
      run.await("Waiting 1 s for PostgreSQL: too many connections", 1);
      PostgresServer.execute(database, "ALTER ROLE crowded CONNECTION LIMIT -1");

      run.end().exits(0);
    }
    assertThat(site.paths()).hasSize(2);
  }

  @Test
  void aNamedSchemaNeverFallsThroughToAnotherStore() {
    Site live = new Site(Database.POSTGRESQL, folder);
    live.provision(FLEET).exits(0);
    Map<String, String> published = live.view();
    PostgresServer.execute(live.store, "CREATE SCHEMA staging");
    Site both = new Site(live.store + "&currentSchema=staging,public", folder);
    String other = Site.devices(3, 3, "a=1");

    assertThat(both.provision(other, "--prune").exits(2).codes()).containsExactly("store-location");
    assertThat(both.run("list").exits(2).err())
        .contains("Schema staging holds no store", "currentSchema=public");

    new Site(live.store + "&currentSchema=staging", folder).provision(other).exits(0);
    assertThat(both.paths()).hasSize(1);
    assertThat(live.view()).isEqualTo(published);
  }

  @Test
  void aSummaryNamesItsStoreWithoutThePasswordAndSaysWhenItIsNew() {
    String database = Postgres.newDatabase();
    String name = database.replace("user=postgres", "currentSchema=public");
    Site site = new Site(database + "&password=hunter2&currentSchema=public", folder);

    assertThat(site.run(site.provisionArguments(FLEET)).exits(0).out().lines())
        .contains("Store: " + name + " (new, created by this run)");
    assertThat(site.run(site.provisionArguments(FLEET)).exits(0).out().lines())
        .contains("Store: " + name);
  }

  @ParameterizedTest
  @EnumSource(Database.class)
  void onlyTheRunThatCreatedTheStoreSaysSoInItsJson(Database database) {
    Site site = new Site(database, folder);

    assertThat(
            List.of(
                site.provision(FLEET, "--dry-run"), site.provision(FLEET), site.provision(FLEET)))
        .map(run -> run.exits(0).json())
        .allMatch(
            json -> json.get("store").asString().equals(site.store.replace("?user=postgres", "")))
        .map(json -> json.get("store_created").asBoolean())
        .containsExactly(false, true, false);
  }
}
