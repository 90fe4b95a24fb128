package org.mcfleet.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mcfleet.cli.Site.counts;
import static org.mcfleet.cli.Site.devices;
import static org.mcfleet.cli.Site.problems;
import static org.mcfleet.testing.SampleSettings.ALL_KINDS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.mcfleet.testing.Database;
import org.mcfleet.testing.PostgresServer;

/** A manager in this process, with connections of its own or workers in other processes. */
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

  /** A second night, which creates, updates and deletes documents all over the range of keys. */
  private static Object[] secondNight(Site site, Object... more) {
    site.settings(ALL_KINDS);
    site.provision(devices(1, 400, "dispatch=5")).exits(0);
    Stream<Object> options = Stream.of("--prune", "--chunk-size", 10, "--json");
    return site.provisionArguments(
        devices(21, 600, "dispatch=7"), Stream.concat(options, Stream.of(more)).toArray());
  }

  private static Object[] with(Object[] arguments, Object... more) {
    return Stream.concat(Stream.of(arguments), Stream.of(more)).toArray();
  }

  private void assertEndsAsALocalRun(Cli run) {
    Site local = new Site(Database.H2, folder);
    assertThat(counts(run.exits(0))).isEqualTo(counts(local.run(secondNight(local)).exits(0)));
    assertThat(site.view()).isEqualTo(local.view());
    assertThat(site.entries()).isEqualTo(local.entries());
    assertThat(site.query("SELECT 1 FROM mcfleet_loads UNION SELECT 1 FROM mcfleet_spool"))
        .isEmpty();
  }

  private int partitionsLoaded() {
    return site.query(
            "SELECT 1 FROM mcfleet_step_execution WHERE step_name LIKE 'load-partition%' AND status = 'COMPLETED'")
        .size();
  }

  @Test
  void connectionsShareALargeLoadAndTheReportHasTheSameCauses() throws IOException {
    Path report = folder.resolve("report.html");

    assertEndsAsALocalRun(site.run(secondNight(site, "--partitions", 3, "--report", report)));

    assertThat(partitionsLoaded()).isEqualTo(3);
    assertThat(Files.readString(report))
        .containsPattern("(?s)380\\D{0,80}priority of dispatch 5 → 7");
  }

  @Test
  void aSmallLoadKeepsOneConnection() {
    site.provision(devices(1, 100, "dispatch=7"), "--partitions", 3).exits(0);

    assertThat(partitionsLoaded()).isZero();
  }

  @Test
  void aWorkerThatIsKilledInMidLoadLeavesItsPartitionToTheNext() throws IOException {
    Object[] night = secondNight(site, "--remote", "--worker-wait", 200);
    CompletableFuture<Cli> manager = CompletableFuture.supplyAsync(() -> site.run(night));
    try (Spawned first = worker("")) {
      first.await("Loaded documents", 5);
    }
    assertThat(site.query("SELECT 1 FROM mcfleet_loads WHERE blocks > 0")).isNotEmpty();

    try (Spawned second = worker("")) {
      assertEndsAsALocalRun(manager.join());
      second.await("Loaded partition", 1);
    }
  }

  @Test
  void aWorkerWhosePartitionIsTakenWritesNoMoreAndAnyNumberOfPartitionsGoOn() throws IOException {
    Object[] night = secondNight(site);
    Map<String, String> old = site.view();
    site.execute(
        """
        CREATE FUNCTION usurp() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN NEW.holder = 1; RETURN NEW; END';
        CREATE TRIGGER usurp BEFORE UPDATE OF blocks ON mcfleet_loads FOR EACH ROW WHEN (NEW.blocks = 5) EXECUTE FUNCTION usurp()
        """);
    try (Spawned unused = worker("")) {
      assertThat(site.run(with(night, "--remote", "--partitions", 3)).exits(4).err())
          .contains("Another writer has taken the store over");
    }
    assertThat(site.query("SELECT blocks FROM mcfleet_loads"))
        .hasSize(3)
        .containsOnly(List.of("5"));
    assertThat(site.view()).isEqualTo(old);
    site.run("gc", "--keep", 1).exits(0);

    Cli again = site.run(with(night, "--partitions", 1));

    assertThat(again.err()).contains("Resuming run 2");
    assertEndsAsALocalRun(again);
  }

  @Test
  void faultsThatWorkersFindRefuseTheRunAsTheyDoLocally() throws IOException {
    Path noProfiles =
        site.write(
            "strict.xsd",
            """
            <schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:3gpp:mcptt:user-profile:1.0">
              <element name="mcptt-user-profile"><complexType/></element>
            </schema>
            """);
    Site local = new Site(Database.H2, folder);
    local.settings(ALL_KINDS);
    try (Spawned unused = worker("")) {
      for (String fleet : List.of(devices(1, 60, "a=1"), devices(1, 60, "a=1") + "#61,\"open")) {
        var expected = local.provision(fleet, "--xsd", noProfiles).exits(1).json().get("problems");

        assertThat(manage(fleet, "--xsd", noProfiles).exits(1).json().get("problems"))
            .isEqualTo(expected);
        assertThat(
                site.provision(fleet, "--xsd", noProfiles, "--partitions", 3, "--chunk-size", 10)
                    .exits(1)
                    .json()
                    .get("problems"))
            .isEqualTo(expected);
        assertThat(site.query("SELECT path FROM mcfleet_documents")).isEmpty();
      }
    }
    assertThat(partitionsLoaded()).isPositive();
  }

  @Test
  void theManagerTellsHowTheWorkersReadTheInput() throws IOException {
    Object[] arguments = site.provisionArguments("IMEI;Radio colour;groups\n#1;red;a=1\n");
    Cli local = new Site(Database.H2, folder).run(arguments).exits(0);

    try (Spawned unused = worker("")) {
      Cli run = site.run(with(arguments, "--remote")).exits(0);

      assertThat(run.out().lines().findFirst()).isEqualTo(local.out().lines().findFirst());
      assertThat(run.out()).contains("semicolon");
      assertThat(run.err()).isEqualTo(local.err());
    }
  }

  @Test
  void workersReadUsersWithTheGroupsThatTheStoreLists() throws IOException {
    String groups = "group,name,uri\nNorth side,North,sip:n@metro.example.org\n";
    String radios = devices(1, 30, "North side=7");
    String users =
        IntStream.rangeClosed(1, 30)
            .mapToObj(i -> "unit-%d,Name %<d,unit-%d\n".formatted(i, 31 - i))
            .collect(Collectors.joining("", "user,name,contacts\n", "late,,nobody\n"));
    Site local = new Site(Database.H2, folder);
    local.settings(ALL_KINDS);
    new Organisation(local).provision(radios, users, groups, "--max-rejects", 1).exits(3);
    new Organisation(site).groups(groups).exits(0);
    Path rejects = folder.resolve("bad.csv");

    try (Spawned unused = worker("")) {
      manage(radios, "--users", site.write("people.csv", users), "--rejects", rejects).exits(3);
    }

    assertThat(site.view()).isEqualTo(local.view());
    assertThat(Files.readAllLines(folder.resolve("bad.users.csv")))
        .hasSize(2)
        .last()
        .asString()
        .startsWith("late,");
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
      Cli again = site.provision(FLEET, "--remote", "--chunk-size", 10, "--max-rejects", 2);
      assertThat(again.exits(3).err()).contains("Resuming run 1");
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
