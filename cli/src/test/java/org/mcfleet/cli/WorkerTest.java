package org.mcfleet.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mcfleet.cli.Site.counts;
import static org.mcfleet.cli.Site.devices;
import static org.mcfleet.cli.Site.problems;
import static org.mcfleet.testing.SampleSettings.ALL_KINDS;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.mcfleet.testing.Database;
import org.mcfleet.testing.PostgresServer;

/** A manager in this process, and workers in processes of their own. */
@Timeout(300)
final class WorkerTest {
  /** Its first and last rows conflict, and fall in different partitions. */
  private static final String FLEET = devices(1, 1000, "dispatch=7") + "#1,unit-1,other=1\n";

  @TempDir Path folder;
  private Site site;

  @BeforeEach
  void openSite() {
    site = new Site(Database.POSTGRESQL, folder);
    site.settings(ALL_KINDS);
  }

  private Cli manage(String inventory, Object... more) {
    return site.provision(
        inventory,
        Stream.concat(
                Stream.of("--remote", "--partitions", 3, "--chunk-size", 10, "--max-rejects", 2),
                Stream.of(more))
            .toArray());
  }

  private Spawned worker(String prelude) throws IOException {
    return new Spawned(prelude, site.store, "worker").await("Waiting for partitions", 1);
  }

  @Test
  void aKilledWorkersPartitionIsTakenUpAndTheResultIsThatOfALocalRun() throws IOException {
    Site local = new Site(Database.H2, folder);
    local.settings(ALL_KINDS);
    Cli expected = local.provision(FLEET, "--max-rejects", 2).exits(3);
    CompletableFuture<Cli> manager;
    try (Spawned first = worker("")) {
      manager =
          CompletableFuture.supplyAsync(
              () ->
                  manage(FLEET, "--store", site.store + "&password=hunter2", "--worker-wait", 200));
      first.await("Staged records", 5);
    }

    try (Spawned second = worker("cd /")) {
      Cli run = manager.join().exits(3);

      assertThat(counts(run)).isEqualTo(counts(expected));
      assertThat(problems(run)).containsExactly("2 conflict", "1002 conflict");
      assertThat(site.view()).isEqualTo(local.view());
      second.await("Staged partition", 3);
      assertThat(
              site.query(
                  "SELECT COALESCE(serialized_context, short_context) FROM mcfleet_job_execution_context"))
          .map(row -> new String(Base64.getDecoder().decode(row.get(0)), UTF_8))
          .anyMatch(context -> context.contains("--remote"))
          .noneMatch(context -> context.contains("hunter2"));
    }
  }

  @Test
  void aWorkerHasNoIdleTransactionWhileItHoldsAPartition() throws Exception {
    site.provision(devices(1, 1, "dispatch=7")).exits(0);
    PostgresServer.execute(
        site.store,
        "CREATE ROLE hurried LOGIN SUPERUSER; ALTER ROLE hurried SET idle_in_transaction_session_timeout = 100");
    String hurried = site.store.replace("user=postgres", "user=hurried");
    try (Spawned worker = new Spawned("", hurried, "worker");
        Connection obstacle = DriverManager.getConnection(site.store);
        Statement statement = obstacle.createStatement()) {
      CompletableFuture<Cli> manager =
          CompletableFuture.supplyAsync(() -> manage(FLEET, "--worker-wait", 200));
      worker.await("Staged records", 1);
      obstacle.setAutoCommit(false);
      statement.execute("LOCK mcfleet_spool IN SHARE MODE");
      String sessions =
          "SELECT state, wait_event_type FROM pg_stat_activity WHERE usename = 'hurried' AND state <> 'idle'";
      while (!site.query(sessions).contains(List.of("active", "Lock"))) {
        assertThat(manager).isNotDone();
      }

      assertThat(site.query(sessions)).containsExactly(List.of("active", "Lock"));
      obstacle.commit();
      manager.join().exits(3);
    }
  }

  @Test
  void withNoWorkerTheManagerSaysSoAndCanGoOnLater() throws IOException {
    assertThat(manage(FLEET, "--worker-wait", 1).exits(4).codes()).containsExactly("no-worker");

    try (Spawned unused = worker("")) {
      assertThat(manage(FLEET).exits(3).err()).contains("Resuming run 1");
    }
  }

  @Test
  void norDoesItHangWhenItsWatchLosesItsConnection() {
    CompletableFuture<Cli> manager =
        CompletableFuture.supplyAsync(() -> manage(FLEET, "--worker-wait", 2));
    String dropWatch =
        "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database() AND application_name = 'mcfleet worker'";
    while (site.query(dropWatch).isEmpty()) {
      assertThat(manager).isNotDone();
    }

    assertThat(manager.join().exits(4).err()).contains("Trying again", "[no-worker]");
  }

  @Test
  void aWorkerRefusesInputThatIsNotTheManagers() throws IOException {
    CompletableFuture<Cli> manager =
        CompletableFuture.supplyAsync(() -> manage(FLEET, "--worker-wait", 200));
    while (site.run("runs").status() != 0
        || site.query("SELECT 1 FROM mcfleet_channel_message").isEmpty()) {
      assertThat(manager).isNotDone();
    }
    site.write("fleet.csv", devices(1, 5, "dispatch=1"));

    try (Spawned unused = worker("")) {
      assertThat(manager.join().exits(4).err())
          .contains("It sees other input or settings than the manager", "[worker-failed]");
    }
    assertThat(site.paths()).isEmpty();
  }

  @Test
  void aMigrationByWorkersIsThatOfALocalRun() throws IOException {
    Site local = new Site(Database.H2, folder);
    local.settings(ALL_KINDS);
    local.provision(devices(1, 30, "dispatch=7")).exits(0);
    Path archive = Path.of("").toAbsolutePath().relativize(folder.resolve("archive.zip"));
    local.run("export", archive).exits(0);

    try (Spawned unused = worker("cd /");
        Spawned unusedToo = worker("cd /")) {
      site.run("migrate", archive, "--remote", "--partitions", 4, "--chunk-size", 5).exits(0);
    }

    assertThat(site.view()).isEqualTo(local.view());
  }

  @Test
  void workersNeedPostgresqlAndFiles() {
    assertThat(Cli.run("worker", "--store", folder.resolve("h2")).exits(2).err())
        .contains("cannot share an H2 store");
    assertThat(site.run("provision", "-", "--domain", Site.DOMAIN, "--remote").exits(2).err())
        .contains("which is a pipe");
  }
}
