package org.mcfleet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcfleet.cli.Site.counts;
import static org.mcfleet.cli.Site.devices;
import static org.mcfleet.cli.Site.problems;
import static org.mcfleet.testing.SampleSettings.ALL_KINDS;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcfleet.model.Words;
import org.mcfleet.store.Schema;
import org.mcfleet.testing.Database;
import org.mcfleet.testing.PostgresServer;
import org.mcfleet.testing.Project;

/**
 * Kills real runs at seeded points. {@code -Dmcfleet.kills=100} is how often on each store; by
 * default it is once at each kind of point. Provisions and migrations take turns.
 */
@Timeout(value = 2, unit = TimeUnit.HOURS)
final class CrashTest {
  private static final String STAGED = "Staged records";
  private static final String LOADED = "Loaded documents";
  private static final String OLD = devices(1, 600, "dispatch=5");

  /** Updates, creates, moves, prunes, rejects and conflicts, at both ends of the file. */
  private static final String NEW =
      devices(41, 900, "dispatch=7|ems=1")
              .replace("unit-50,", "unit-5000,")
              .replace("unit-60,dispatch=7", "unit-60,dispatch=9")
          + "#45,unit-45,other=1\n";

  private static final String DUMP =
      Legacy.dump(
          IntStream.rangeClosed(41, 900)
              .mapToObj(
                  serial -> Legacy.withPriority(Legacy.ueConfig(serial), serial == 60 ? 9 : 7))
              .collect(Collectors.joining()),
          Legacy.withPriority(Legacy.ueConfig(45), 1));

  private static final List<Point> POINTS =
      List.of(
          new Point("Job: [", 1, 30),
          new Point(STAGED, 10, 10),
          new Point("step: [check]", 1, 120),
          new Point(LOADED, 20, 10),
          new Point("step: [publish]", 1, 25));

  @TempDir Path folder;

  /** After up to so many lines with a text, and then up to so many milliseconds. */
  private record Point(String text, int lines, int millis) {}

  /** What a run must end with, however it was disturbed. */
  private record Ending(
      Map<String, String> documents, List<Integer> counts, List<String> problems, String rejects) {}

  private Site withOldFleet(Site site) {
    site.settings(ALL_KINDS);
    site.provision(OLD).exits(0);
    return site;
  }

  private Object[] options() {
    return new Object[] {
      "--prune", "--max-rejects", 3, "--chunk-size", 50, "--rejects", folder.resolve("rejects.csv")
    };
  }

  private Ending finish(Site site, Cli run) throws IOException {
    return new Ending(
        site.view(),
        counts(run.exits(3)),
        problems(run),
        Files.readString(folder.resolve("rejects.csv")));
  }

  private Object[] night(Site site, boolean migrates) {
    return migrates
        ? with(new Object[] {"migrate", site.write("dump.xml", DUMP)}, options())
        : site.provisionArguments(NEW, options());
  }

  private static Object[] with(Object[] arguments, Object... more) {
    return Stream.concat(Stream.of(arguments), Stream.of(more)).toArray();
  }

  private Ending undisturbed(boolean migrates) throws IOException {
    Site site = withOldFleet(new Site(Database.H2, folder));
    return finish(site, site.run(with(night(site, migrates), "--json")));
  }

  private Spawned spawn(String prelude, Site site) throws IOException {
    return new Spawned(prelude, site.store, night(site, false));
  }

  @ParameterizedTest
  @EnumSource(Database.class)
  void aKilledRunShowsTheOldFleetOrTheNewAndResumesToTheSameEnd(Database database)
      throws Exception {
    Map<Boolean, Ending> endings = Map.of(false, undisturbed(false), true, undisturbed(true));
    Random random = new Random(database.name().hashCode());
    for (int kill = 0; kill < Integer.getInteger("mcfleet.kills", POINTS.size()); kill++) {
      Point point = POINTS.get(kill % POINTS.size());
      boolean migrates = (kill % 2 == 0) == (database == Database.H2);
      Ending clean = endings.get(migrates);
      Site site = withOldFleet(new Site(database, folder));
      Map<String, String> old = site.view();
      try (Watcher watcher =
          new Watcher(database == Database.POSTGRESQL, site, old, clean.documents())) {
        try (Spawned run = new Spawned("", site.store, night(site, migrates))) {
          run.await(point.text(), 1 + random.nextInt(point.lines()));
          Thread.sleep(random.nextInt(point.millis()));
        }
        watcher.look();
        Cli again = site.run(with(night(site, migrates), "--json"));
        // A kill that came after publishing leaves a night with no change.
        if (counts(again.exits(3)).get(0) == 0) {
          assertThat(point.text()).contains("publish");
          assertThat(site.view()).isEqualTo(clean.documents());
        } else {
          assertThat(finish(site, again)).as("kill %d, at %s", kill, point).isEqualTo(clean);
          assertThat(again.json().get("resumed").asBoolean()).isTrue();
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Database.class)
  void aKilledApplyShowsTheOldFleetOrTheNewAndResumesToTheSameEnd(Database database)
      throws Exception {
    Site site = withOldFleet(new Site(database, folder));
    Map<String, String> old = site.view();
    Map<String, String> published = undisturbed(false).documents();
    Path plan = folder.resolve("night.plan");
    Path planned = folder.resolve("planned.csv");
    Path applied = folder.resolve("applied.csv");
    site.run(with(night(site, false), "--save-plan", plan, "--changes", planned)).exits(3);
    Object[] apply = {"apply", plan, "--changes", applied, "--json"};
    Random random = new Random(database.name().hashCode());
    for (int kill = 0; kill < Integer.getInteger("mcfleet.kills", 1); kill++) {
      Point point = POINTS.get(2 + (kill + 1) % 3);
      try (Watcher watcher = new Watcher(database == Database.POSTGRESQL, site, old, published)) {
        try (Spawned run = new Spawned("", site.store, apply)) {
          run.await(point.text(), 1 + random.nextInt(point.lines()));
          Thread.sleep(random.nextInt(point.millis()));
        }
        watcher.look();
        Cli again = site.run(with(apply, "--wait", 60));
        if (again.status() == 1) {
          assertThat(point.text()).contains("publish");
          assertThat(again.codes()).contains("plan-stale");
        } else {
          assertThat(again.exits(3).json().get("resumed").asBoolean()).isTrue();
          assertThat(applied).hasSameBinaryContentAs(planned);
        }
        assertThat(site.view()).as("kill %d, at %s", kill, point).isEqualTo(published);
      }
      site.run("rollback").exits(0);
    }
  }

  @ParameterizedTest
  @EnumSource(Database.class)
  void aKilledRollbackOfOneFleetShowsAllOfItOrNoneAndCanBeRunAgain(Database database)
      throws Exception {
    String police = devices(2001, 2003, "dispatch=1");
    Site site = withOldFleet(new Site(database, folder));
    site.run(night(site, false)).exits(3);
    site.provision(police, "--fleet", "police").exits(0);
    Map<String, String> bad = site.view();
    Site fresh = withOldFleet(new Site(Database.H2, folder));
    fresh.provision(police, "--fleet", "police").exits(0);
    Map<String, String> undone = fresh.view();
    Object[] rollback = {"rollback", "--fleet", "default", "--wait", 60};
    Random random = new Random(database.name().hashCode());
    for (int kill = 0; kill < Integer.getInteger("mcfleet.kills", 1); kill++) {
      if (kill > 0) {
        site.run(rollback).exits(0);
        assertThat(site.view()).isEqualTo(bad);
      }
      try (Watcher watcher = new Watcher(database == Database.POSTGRESQL, site, bad, undone)) {
        try (Spawned run = new Spawned("", site.store, rollback)) {
          run.await(LOADED, 1);
          Thread.sleep(random.nextInt(kill % 2 == 0 ? 10 : 1000));
        }
        awaitNoWriter(site);
        watcher.look();
        if (site.view().equals(bad)) {
          assertThat(site.run(rollback).exits(0).out()).contains("was unfinished");
        }
        assertThat(site.view()).as("kill %d", kill).isEqualTo(undone);
      }
    }
  }

  /** A killed process may have left a commit on its way. */
  private static void awaitNoWriter(Site site) {
    site.run("gc", "--keep", 1000, "--wait", 60).exits(0);
  }

  @ParameterizedTest
  @EnumSource(Database.class)
  void aResumedRunSaysSoAndDoesNotStageAgainWhatIsCommitted(Database database) throws Exception {
    Site site = withOldFleet(new Site(database, folder));
    try (Spawned run = spawn("", site)) {
      run.await(LOADED, 20).signal("TERM");
      assertThat(run.end().status()).isEqualTo(143);
    }
    Path renamed = Files.move(folder.resolve("fleet.csv"), folder.resolve("renamed.csv"));
    Object[] arguments = site.provisionArguments("", options());
    arguments[1] = renamed;

    try (Spawned again = new Spawned("", site.store, arguments)) {
      assertThat(again.end().exits(3).err()).contains("Resuming run 2").doesNotContain(STAGED);
    }
  }

  @ParameterizedTest
  @EnumSource(Database.class)
  void anUnfinishedRunIsDiscardedWhenTheInputHasChanged(Database database) throws Exception {
    Site site = withOldFleet(new Site(database, folder));
    Map<String, String> old = site.view();
    try (Spawned run = spawn("", site)) {
      run.await(LOADED, 25);
    }

    Cli next = site.provision(OLD, "--prune").exits(0);

    assertThat(next.err()).contains("Discarding unfinished run 2");
    assertThat(counts(next)).containsExactly(0, 0, old.size(), 0);
    assertThat(site.view()).isEqualTo(old);
    assertThat(
            site.query(
                "SELECT path FROM mcfleet_documents WHERE added_by > 1 OR retired_by IS NOT NULL"))
        .isEmpty();
  }

  @Test
  void aMigrationResumesByItsSourcesContentEvenBehindALink() throws Exception {
    Site site = withOldFleet(new Site(Database.H2, folder));
    Path linked = Legacy.folder(folder.resolve("elsewhere"), "dump.xml", DUMP);
    Path archive = Files.createDirectory(folder.resolve("archive"));
    Files.createSymbolicLink(archive.resolve("police"), linked);
    try (Spawned run =
        new Spawned("", site.store, with(new Object[] {"migrate", archive}, options()))) {
      run.await(STAGED, 3);
    }
    Path renamed = Files.move(archive, folder.resolve("renamed"));
    Object[] again = with(new Object[] {"migrate", renamed}, options());
    try (Spawned run = new Spawned("", site.store, again)) {
      run.await("Resuming run 2", 1);
    }
    Files.writeString(linked.resolve("dump.xml"), DUMP.replace(">7<", ">6<"));

    assertThat(site.run(again).exits(3).err()).contains("Discarding unfinished run 2");
  }

  @Test
  void chunksThatOutliveTheirRunsRecordAreNeverTakenForAnothers() throws Exception {
    Site site = withOldFleet(new Site(Database.H2, folder));
    Map<String, String> old = site.view();
    Path database = Path.of(site.store, "store.mv.db");
    byte[] beforeTheRun = Files.readAllBytes(database);
    try (Spawned run = spawn("", site)) {
      run.await(STAGED, 3);
    }
    Files.write(database, beforeTheRun);

    site.provision(OLD, "--chunk-size", 50).exits(0);

    assertThat(site.view()).isEqualTo(old);
  }

  @Test
  void aRunOutlivesCrashesOfPostgresql() throws Exception {
    Ending clean = undisturbed(false);
    try (PostgresServer server = new PostgresServer(folder.resolve("postgres"))) {
      Site site = withOldFleet(new Site(server.newDatabase(), folder));
      Map<String, String> old = site.view();
      try (Spawned run = spawn("", site)) {
        for (String phase : List.of(STAGED, LOADED)) {
          run.await(phase, 3).signal("STOP");
          server.crashAndRestart();
          assertThat(site.view()).isEqualTo(old);
          run.signal("CONT");
          run.await("Trying again", 1).await("Resuming run 2", 1);
        }
        assertThat(run.end().exits(3).err())
            .contains(
                Words.number(clean.counts().get(0))
                    + " created, "
                    + Words.number(clean.counts().get(1))
                    + " updated");
      }
      assertThat(site.view()).isEqualTo(clean.documents());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aCrashLosesChunksWithTheirCheckpointButNeverAPublishedRun(int partitions) throws Exception {
    Ending clean = undisturbed(false);
    try (PostgresServer server = new PostgresServer(folder.resolve("postgres"))) {
      Site site = withOldFleet(new Site(server.newDatabase(), folder));
      Map<String, String> old = site.view();
      try (Connection obstacle = DriverManager.getConnection(site.store);
          Statement statement = obstacle.createStatement()) {
        obstacle.setAutoCommit(false);
        statement.execute("LOCK mcfleet_store IN SHARE MODE");
        String logWriter = stopLogWriter(site);
        try (Spawned run =
            new Spawned("", site.store, with(night(site, false), "--partitions", partitions))) {
          run.await("step: [publish]", 1).signal("STOP");
          List<Integer> reported = blocksAndRows(site);
          crash(server, logWriter);

          List<Integer> kept = blocksAndRows(site);
          assertThat(kept.get(0)).isLessThan(reported.get(0));
          assertThat(kept.get(1)).isLessThan(reported.get(1));
          assertThat(site.view()).isEqualTo(old);

          logWriter = stopLogWriter(site);
          run.signal("CONT");
          assertThat(run.end().exits(3).err())
              .contains("Resuming run 2", Words.number(clean.counts().get(1)) + " updated");
          crash(server, logWriter);
        }
      }
      assertThat(site.view()).isEqualTo(clean.documents());
    }
  }

  /**
   * Without this process, a commit that does not wait for the disk stays in the server's memory.
   */
  private static String stopLogWriter(Site site) throws Exception {
    List<List<String>> found = List.of();
    while (found.isEmpty()) {
      found = site.query("SELECT pid FROM pg_stat_activity WHERE wait_event ILIKE 'WalWriterMain'");
    }
    signal("STOP", found.get(0).get(0));
    return found.get(0).get(0);
  }

  private static void crash(PostgresServer server, String logWriter) throws Exception {
    signal("KILL", logWriter);
    server.crashAndRestart();
  }

  private static void signal(String name, String process) throws Exception {
    assertThat(new ProcessBuilder("sh", "-c", "kill -" + name + " " + process).start().waitFor())
        .isZero();
  }

  /** What the second run's checkpoints count, and how many rows it has touched. */
  private static List<Integer> blocksAndRows(Site site) {
    return site
        .query(
            """
            SELECT COALESCE((SELECT SUM(blocks) FROM mcfleet_loads), loaded_blocks),
                   (SELECT COUNT(*) FROM mcfleet_documents WHERE 2 IN (added_by, retired_by))
                   + (SELECT COUNT(*) FROM mcfleet_entries WHERE 2 IN (added_by, retired_by))
            FROM mcfleet_runs WHERE id = 2
            """)
        .get(0)
        .stream()
        .map(Integer::valueOf)
        .toList();
  }

  @Test
  void aKilledManagersPartitionsAreResumedOrTakenBack() throws Exception {
    Ending clean = undisturbed(false);
    Site site = withOldFleet(new Site(Database.POSTGRESQL, folder));
    Map<String, String> old = site.view();
    for (boolean resumes : List.of(false, true)) {
      try (Spawned run = new Spawned("", site.store, with(night(site, false), "--partitions", 4))) {
        run.await(LOADED, 5);
      }
      awaitNoSession(site);
      assertThat(site.query("SELECT 1 FROM mcfleet_loads")).hasSize(4);
      if (resumes) {
        Cli again = site.run(with(night(site, false), "--partitions", 2, "--json"));
        assertThat(again.err()).contains("Resuming run 4");
        assertThat(finish(site, again)).isEqualTo(clean);
      } else {
        assertThat(site.provision(OLD).exits(0).err()).contains("Discarding unfinished run 2");
        assertThat(site.view()).isEqualTo(old);
      }
      assertThat(site.query("SELECT 1 FROM mcfleet_loads")).isEmpty();
    }
  }

  /** PostgreSQL ends the statement that a killed process left, before it lets go of its locks. */
  private static void awaitNoSession(Site site) throws InterruptedException {
    while (site.store.startsWith("jdbc:")
        && !site.query(
                "SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND application_name LIKE '%mcfleet%'")
            .isEmpty()) {
      Thread.sleep(10);
    }
  }

  @ParameterizedTest
  @EnumSource(Database.class)
  void aKilledBlockHoldsAndShowsAllItsMasksOrNoneAndIsFinishedByTheNextWriter(Database database)
      throws Exception {
    Site site = new Site(database, folder);
    site.provision(BlockTest.NEST).exits(0);
    Map<String, String> old = site.view();
    BlockTest.block(site, 10);
    Map<String, String> masked = site.view();
    Random random = new Random(database.name().hashCode());
    for (int kill = 0; kill < Integer.getInteger("mcfleet.kills", 2); kill++) {
      BlockTest.unblock(site, 10);
      assertThat(site.view()).isEqualTo(old);
      try (Spawned block =
          new Spawned("", site.store, "block", Site.imei(10), "--reason", "stolen")) {
        block.await("Masking documents", 1);
        Thread.sleep(random.nextInt(kill % 2 == 0 ? 10 : 300));
      }
      awaitNoSession(site);
      assertThat(site.view()).isIn(old, masked);
      assertThat(site.run("get", Site.imei(10), "--json").exits(1).codes())
          .containsExactly("blocked");
      if (random.nextBoolean()) {
        BlockTest.block(site, 10);
      } else {
        site.provision(BlockTest.NEST).exits(0);
      }
      assertThat(site.view()).isEqualTo(masked);
      assertThat(site.run("blocks", "--json").codes()).isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource(Database.class)
  void aKilledUpgradeCanBeRunAgain(Database database) throws Exception {
    Random random = new Random(database.name().hashCode());
    String format = "SELECT MAX(\"version\") FROM \"mcfleet_schema_history\"";
    int cutShort = 0;
    for (int kill = 0; kill < Integer.getInteger("mcfleet.kills", 3); kill++) {
      Site site = ofFirstFormat(database);
      Map<String, String> documents = site.view();
      try (Spawned upgrade = new Spawned("", site.store, "runs")) {
        upgrade.await("Migrating schema", 1);
        Thread.sleep(random.nextInt(List.of(20, 200, 600).get(kill % 3)));
      }
      awaitNoSession(site);
      cutShort += site.query(format).equals(List.of(List.of("1"))) ? 1 : 0;
      assertThat(site.view()).isNotEmpty().isEqualTo(documents);

      assertThat(site.run("runs", "--json").exits(0).json().get("runs")).hasSize(3);

      assertThat(site.query(format)).containsExactly(List.of(Integer.toString(Schema.FORMAT)));
      assertThat(site.view()).isEqualTo(documents);
    }
    assertThat(cutShort).isPositive();
  }

  private Site ofFirstFormat(Database database) throws IOException {
    Site site = new Site(database, folder);
    String name = database == Database.H2 ? "store.mv.db.gz" : "postgresql.sql.gz";
    try (InputStream in =
        new GZIPInputStream(
            Files.newInputStream(Project.file("cli/src/test/stores/format-1/" + name)))) {
      if (database == Database.H2) {
        Files.copy(in, Files.createDirectories(Path.of(site.store)).resolve("store.mv.db"));
      } else {
        PostgresServer.execute(site.store, new String(in.readAllBytes(), StandardCharsets.UTF_8));
      }
    }
    return site;
  }

  @Test
  void aFullDiskLosesNothing() throws Exception {
    Ending clean = undisturbed(false);
    Site site = withOldFleet(new Site(Database.H2, folder));
    Map<String, String> old = site.view();
    long blocks = Files.size(Path.of(site.store, "store.mv.db")) / 512 + 100;

    try (Spawned run = spawn("ulimit -f " + blocks, site)) {
      assertThat(run.end().exits(4).err()).contains("File too large", "[store-failed]");
    }

    assertThat(site.view()).isEqualTo(old);
    assertThat(finish(site, site.provision(NEW, options()))).isEqualTo(clean);
  }

  @Test
  void aFileThatChangesWhileItIsReadPublishesNothing() throws Exception {
    Site site = withOldFleet(new Site(Database.H2, folder));
    Map<String, String> old = site.view();
    try (Spawned run = spawn("", site)) {
      run.await(STAGED, 1).signal("STOP");
      Files.writeString(
          folder.resolve("fleet.csv"), Site.imei(9999) + ",late,a=1\n", StandardOpenOption.APPEND);
      Cli second = site.run("gc", "--keep", 1).exits(4);
      run.signal("CONT");

      assertThat(second.err()).contains("held by mcfleet provision (process");
      assertThat(run.end().exits(1).err()).contains("[input-changed]");
    }
    assertThat(site.view()).isEqualTo(old);
  }

  /** Reads the view as another system would: all the time if the store allows, and when asked. */
  private static final class Watcher implements AutoCloseable {
    private final Runnable look;
    private final CompletableFuture<?> watching;
    private volatile boolean closed;

    Watcher(boolean constantly, Site site, Map<String, String> old, Map<String, String> published) {
      look =
          () ->
              assertThat(List.of(old, published).contains(site.view()))
                  .as("the view is one whole fleet")
                  .isTrue();
      watching =
          CompletableFuture.runAsync(
              () -> {
                while (constantly && !closed) {
                  look.run();
                  LockSupport.parkNanos(Duration.ofMillis(30).toNanos());
                }
              });
    }

    void look() {
      look.run();
    }

    @Override
    public void close() {
      closed = true;
      watching.join();
    }
  }
}
