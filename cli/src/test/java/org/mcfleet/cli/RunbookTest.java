package org.mcfleet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.mcfleet.cli.Site.counts;
import static org.mcfleet.cli.Site.devices;
import static org.mcfleet.testing.SampleSettings.ALL_KINDS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.store.Schema;
import org.mcfleet.testing.Database;
import org.mcfleet.testing.Project;
import org.mcfleet.testing.Tool;

/** The procedures of docs/runbook.md. */
class RunbookTest {
  private static final String FLEET = devices(1, 5, "dispatch=5");

  @TempDir Path folder;

  @Test
  void theWriterRunsAndTheReaderSeesThePublishedDocumentsAlone() throws Exception {
    Site site = new Site(Database.POSTGRESQL, folder);
    String writer = site.store.replace("user=postgres", "user=mcfleet");
    String reader = site.store.replace("user=postgres", "user=mcfleet_reader");
    execute(site.store, Files.readString(Project.file("ops/postgresql/roles.sql")));
    site.provision(FLEET, "--store", writer).exits(0);
    execute(writer, Files.readString(Project.file("ops/postgresql/reader.sql")));
    site.provision(devices(6, 7, "ems=1"), "--store", writer).exits(0);
    site.run("rollback", "--store", writer).exits(0);
    site.run("gc", "--keep", 1, "--store", writer).exits(0);

    assertThat(execute(reader, "SELECT COUNT(body) FROM cms_documents")).isEqualTo("5");
    for (String forbidden :
        List.of(
            "SELECT * FROM mcfleet_documents",
            "SELECT * FROM mcfleet_settings",
            "DELETE FROM cms_documents",
            "CREATE TABLE more (id INT)")) {
      assertThatThrownBy(() -> execute(reader, forbidden))
          .hasMessageContaining("permission denied");
    }
  }

  @Test
  void aCopiedFolderRestoresAnH2StoreWithItsHistory() throws IOException {
    assertRestores(Database.H2, (from, to) -> Tool.run("cp", "-a", from, to).exits(0));
  }

  @Test
  void aDumpRestoresAPostgresStoreWithItsHistory() throws IOException {
    assumeTrue(Tool.isInstalled("pg_dump"), "pg_dump is not installed");
    Path dump = folder.resolve("fleet.dump");
    assertRestores(
        Database.POSTGRESQL,
        (from, to) -> {
          Tool.run("pg_dump", "--format=custom", "--file=" + dump, from.substring("jdbc:".length()))
              .exits(0);
          Tool.run(
                  "pg_restore",
                  "--single-transaction",
                  "--dbname=" + to.substring("jdbc:".length()),
                  dump)
              .exits(0);
        });
  }

  @Test
  void afterMovingFromH2ToPostgresTheNextNightChangesNothing() {
    Site old = new Site(Database.H2, folder);
    Site moved = new Site(Database.POSTGRESQL, folder);
    old.settings(ALL_KINDS);
    moved.settings(ALL_KINDS);
    old.provision(FLEET, "--fleet", "fire").exits(0);

    old.run("copy", moved.store).exits(0);

    String everything = "SELECT * FROM cms_documents ORDER BY path";
    assertThat(moved.query(everything)).isEqualTo(old.query(everything));
    assertThat(counts(moved.provision(FLEET, "--fleet", "fire", "--prune").exits(0)))
        .containsExactly(0, 0, old.view().size(), 0);
    moved.provision(devices(1, 1, "patrol=1"), "--fleet", "police").exits(1);
  }

  @ParameterizedTest
  @EnumSource(Database.class)
  void aStoreOfANewerVersionIsRefusedUntouched(Database database) throws Exception {
    Site site = new Site(database, folder);
    site.provision(FLEET).exits(0);
    execute(
        database == Database.H2 ? "jdbc:h2:" + site.store + "/store;USER=sa" : site.store,
        "UPDATE \"mcfleet_schema_history\" SET \"version\" = '999' WHERE \"version\" = '"
            + Schema.FORMAT
            + "'");
    Callable<Object> contents =
        () ->
            database == Database.H2
                ? Fingerprint.of(Files.readAllBytes(Path.of(site.store, "store.mv.db")))
                : List.of(
                    site.view(),
                    site.query("SELECT * FROM mcfleet_runs"),
                    site.query("SELECT * FROM mcfleet_schema_history"));
    Object before = contents.call();

    List<Cli> attempts =
        List.of(
            site.provision(devices(6, 6, "ems=1")),
            site.run("list", "--json"),
            site.run("rollback", "--json"),
            site.run("gc", "--keep=1", "--json"));

    assertThat(attempts)
        .allSatisfy(
            attempt -> assertThat(attempt.exits(4).codes()).containsExactly("store-format"));
    assertThat(contents.call()).isEqualTo(before);
  }

  private void assertRestores(Database database, BiConsumer<String, String> backUpAndRestore)
      throws IOException {
    Site site = new Site(database, folder);
    site.provision(FLEET).exits(0);
    Map<String, String> first = site.view();
    site.provision(devices(3, 9, "ems=1")).exits(0);
    Site restored = new Site(database, Files.createDirectory(folder.resolve("restored")));

    backUpAndRestore.accept(site.store, restored.store);

    assertThat(restored.view()).isEqualTo(site.view());
    restored.run("rollback").exits(0);
    assertThat(restored.view()).isEqualTo(first);
    assertThat(counts(restored.provision(devices(3, 9, "ems=1")).exits(0)))
        .containsExactly(4, 3, 0, 0);
  }

  /** Gives the first value of the result, if there is one. */
  private static String execute(String url, String sql) throws SQLException {
    try (Connection connection = DriverManager.getConnection(url);
        Statement statement = connection.createStatement()) {
      return statement.execute(sql) && statement.getResultSet().next()
          ? statement.getResultSet().getString(1)
          : "";
    }
  }
}
