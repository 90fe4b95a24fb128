package org.mcfleet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.sql.DriverManager;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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
  void aRunWaitsForAServerThatHasNoConnectionToSpare() throws Exception {
    String database = Postgres.newDatabase();
    PostgresServer.execute(
        database,
        "CREATE ROLE crowded LOGIN CONNECTION LIMIT 0; GRANT ALL ON SCHEMA public TO crowded");
    Site site = new Site(database.replace("user=postgres", "user=crowded"), folder);
    assertThatThrownBy(() -> DriverManager.getConnection(site.store))
        .hasMessageContaining("too many");

    CompletableFuture<Cli> run = CompletableFuture.supplyAsync(() -> site.provision(FLEET));
    Thread.sleep(1500);
    PostgresServer.execute(database, "ALTER ROLE crowded CONNECTION LIMIT -1");

    run.join().exits(0);
  }
}
