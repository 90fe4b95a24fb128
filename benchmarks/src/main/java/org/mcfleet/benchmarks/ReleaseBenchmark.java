package org.mcfleet.benchmarks;

import static org.mcfleet.benchmarks.MarkdownTable.megabytes;
import static org.mcfleet.benchmarks.MarkdownTable.ratio;
import static org.mcfleet.benchmarks.MarkdownTable.seconds;
import static org.mcfleet.benchmarks.MarkdownTable.whole;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mcfleet.benchmarks.Inventories.Shape;
import org.mcfleet.testing.Database;
import org.mcfleet.testing.SampleSettings;
import org.mcfleet.testing.SampleXml;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "release",
    description = "This checkout beside the release, and upgrading its stores. SERVE needs wrk.")
final class ReleaseBenchmark implements Comparison {
  private static final int SMALL_FLEET = 20_000;
  private static final int DEVICES_A_GROUP = 50;
  private static final int CONNECTIONS = 16;

  enum Row {
    START,
    SMALL,
    H2_LOAD,
    SERVE,
    UPGRADE,
    MIGRATE,
    KINDS
  }

  @Mixin Release release;
  @Mixin Pairs pairs;

  @Parameters(paramLabel = "ROW", description = "Which of ${COMPLETION-CANDIDATES}.")
  List<Row> wanted = List.of(Row.values());

  @Option(names = "--rows", description = "How many devices. SMALL has 20,000 at most.")
  int rows = 1_000_000;

  @Option(names = "--stores", split = ",", description = "Which stores.")
  Database[] databases = Database.values();

  @Option(names = "--seconds", description = "How long each measurement of GETs lasts.")
  int getSeconds = 5;

  @Option(names = "--warm-up", description = "Seconds of GETs before a server is measured.")
  int warmUp = 20;

  ReleaseBenchmark(Release release, Pairs pairs) {
    this.release = release;
    this.pairs = pairs;
  }

  @Override
  public MarkdownTable measure(Scorecard scorecard) throws Exception {
    if (wanted.contains(Row.SERVE)) {
      TimedRun.of(new ProcessBuilder("which", "wrk"));
    }
    Launcher released = release.launcher();
    RatioTable table = new RatioTable(scorecard, "in " + Bench.SMALL_HEAP);
    try (Bench bench = new Bench()) {
      if (wanted.contains(Row.START)) {
        start(bench, table, released);
      }
      for (Database database : databases) {
        new OnStore(bench, table, released, database).measure();
      }
    }
    return table.table();
  }

  /**
   * A whole process for one file. Release 19 has made the grammars of profiles and groups large.
   */
  private void start(Bench bench, RatioTable table, Launcher released) throws Exception {
    Launcher.OURS.built();
    for (String kind : List.of("ue-config", "user-profile", "group")) {
      Path file = Files.writeString(bench.file(kind + ".xml"), SampleXml.of(kind));
      Series ours = validating(Launcher.OURS, file);
      Series theirs = validating(released, file);
      String work = "`validate`, one " + kind;
      pairs.take(work, ours, theirs);
      table.timesAsFast(1, work, ours, theirs);
    }
  }

  private static Series validating(Launcher side, Path file) {
    return new Series(side.name(), () -> side.run("", "validate", file).secondsIfItSays("1 valid"));
  }

  /** The rows of one kind of store. */
  private final class OnStore {
    private final Bench bench;
    private final RatioTable table;
    private final Launcher released;
    private final Database database;
    private final Path inventory;

    /** Each side's latest store of {@link #inventory}, which later rows serve and upgrade. */
    private final Map<Launcher, String> loaded = new HashMap<>();

    OnStore(Bench bench, RatioTable table, Launcher released, Database database) {
      this.bench = bench;
      this.table = table;
      this.released = released;
      this.database = database;
      this.inventory = bench.file("inventory.csv");
    }

    void measure() throws Exception {
      if (wanted.contains(Row.SMALL)) {
        kinds(1, Math.min(rows, SMALL_FLEET));
      }
      if (wanted.contains(Row.H2_LOAD) && database == Database.H2) {
        compare(1, "first load of " + whole(rows) + " rows", this::load);
      }
      if (wanted.contains(Row.SERVE)) {
        serve();
      }
      if (wanted.contains(Row.UPGRADE)) {
        upgrade();
      }
      for (String store : loaded.values()) {
        bench.drop(store);
      }
      if (wanted.contains(Row.MIGRATE)) {
        Path dump = new LegacyDump(rows, 50).write(bench.file("dump.xml"));
        compare(
            2,
            "`migrate` " + whole(rows) + " documents",
            side -> intoNewStore(side, rows, "migrate", dump));
        Files.delete(dump);
      }
      if (wanted.contains(Row.KINDS)) {
        kinds(2, rows);
      }
    }

    private void kinds(double goal, int devices) throws Exception {
      int groups = devices / DEVICES_A_GROUP;
      Path input =
          Inventories.of(devices, Shape.EVERY_ROW_DIFFERENT)
              .withGroups(groups)
              .write(bench.file("kinds.csv"));
      Path settings = Files.writeString(bench.file("fleet.yaml"), SampleSettings.ALL_KINDS);
      int documents = 2 * devices + groups + 2;
      compare(
          goal,
          "five kinds, " + whole(devices) + " rows",
          side -> intoNewStore(side, documents, "provision", input, "--settings", settings));
    }

    private void compare(double goal, String what, Work work) throws Exception {
      Series ours = new Series(Launcher.OURS.name(), () -> work.seconds(Launcher.OURS));
      Series theirs = new Series(released.name(), () -> work.seconds(released));
      pairs.take(label(what), ours, theirs);
      table.timesAsFast(goal, label(what), ours, theirs);
    }

    private double intoNewStore(Launcher side, int documents, Object... command)
        throws IOException, InterruptedException {
      String store = bench.newStore(database);
      double seconds = run(side, store, whole(documents) + " created", command);
      bench.drop(store);
      return seconds;
    }

    private double load(Launcher side) throws IOException, InterruptedException {
      if (Files.notExists(inventory)) {
        Inventories.of(rows, Shape.FIFTY_LISTS).write(inventory);
      }
      String store = bench.newStore(database);
      String earlier = loaded.put(side, store);
      if (earlier != null) {
        bench.drop(earlier);
      }
      double seconds = run(side, store, whole(rows) + " created", "provision", inventory);
      bench.age(store);
      return seconds;
    }

    private String storeOf(Launcher side) throws IOException, InterruptedException {
      String store = loaded.get(side);
      if (store != null) {
        return store;
      }
      Bench.note(load(side), label("loading a store, " + side.name()));
      return storeOf(side);
    }

    private void serve() throws Exception {
      String ourStore = storeOf(Launcher.OURS);
      String theirStore = storeOf(released);
      bench.settle();
      try (ServerProcess ourServer = new ServerProcess(Launcher.OURS, ourStore);
          ServerProcess theirServer = new ServerProcess(released, theirStore)) {
        Series ours = gets(Launcher.OURS, ourServer);
        Series theirs = gets(released, theirServer);
        String work = label("GETs a second from `serve`");
        pairs.take(work, ours, theirs);
        String name = work + ": times as many as " + released.name();
        table.scorecard().atLeast(1, table.row(name, ours, theirs, ours.over(theirs)), name);
      }
    }

    private Series gets(Launcher side, ServerProcess server) throws IOException {
      RandomLookups lookups = new RandomLookups(bench, rows, CONNECTIONS);
      RandomLookups.rateOf(lookups.startGets(server, server.adminToken, warmUp));
      return new Series(
          side.name(),
          MarkdownTable::whole,
          () ->
              RandomLookups.rateOf(lookups.startGets(server, server.adminToken, getSeconds))
                  .perSecond());
    }

    /** Timed once, since it uses up the release's store. */
    private void upgrade() throws IOException, InterruptedException, SQLException {
      String store = storeOf(released);
      double before = bench.bytesOnDisk(store);
      double upgrade = bench.run(Launcher.OURS, Bench.SMALL_HEAP, store, "runs").seconds();
      table.row(label("upgrading " + whole(rows) + " devices"), seconds(upgrade), "", "", "");
      double after = bench.bytesOnDisk(store);
      table.row(
          label("on disk, upgraded and before"),
          megabytes(after),
          megabytes(before),
          ratio(after / before),
          "");
      bench.age(store);
      double night = run(Launcher.OURS, store, whole(rows) + " unchanged", "provision", inventory);
      table.row(label("the next night, which changed no document"), seconds(night), "", "", "");
    }

    private double run(Launcher side, String store, String expected, Object... command)
        throws IOException, InterruptedException {
      return bench
          .run(side, Bench.SMALL_HEAP, store, Bench.inDomain(command))
          .secondsIfItSays(" " + expected);
    }

    private String label(String work) {
      return Bench.label(database) + ", " + work;
    }
  }

  /** What both sides do. */
  private interface Work {
    double seconds(Launcher side) throws IOException, InterruptedException;
  }
}
