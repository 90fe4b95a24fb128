package org.mcfleet.benchmarks;

import static org.mcfleet.benchmarks.MarkdownTable.ratio;
import static org.mcfleet.benchmarks.MarkdownTable.seconds;
import static org.mcfleet.benchmarks.MarkdownTable.whole;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import org.mcfleet.testing.Database;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "nights",
    description =
        "Whether a store slows down: nights with 1%% changed, then gc, beside a new store.")
final class NightsBenchmark implements Callable<Integer> {
  private static final double CHANGED = 0.01;
  private static final int ROUNDS = 5;

  @Option(names = "--rows", description = "How many devices.")
  int rows = 1_000_000;

  @Option(names = "--nights", description = "How many nights come before the gc.")
  int nights = 30;

  @Option(names = "--stores", split = ",", description = "Which stores.")
  Database[] databases = Database.values();

  @Override
  public Integer call() throws IOException, InterruptedException, SQLException {
    MarkdownTable table =
        new MarkdownTable(
            whole(rows) + " rows, 1% changed a night",
            "a new store",
            "after " + nights + " nights and gc",
            "ratio");
    try (Bench bench = new Bench()) {
      for (Database database : databases) {
        measure(bench, database, table);
      }
    }
    table.print();
    return 0;
  }

  private void measure(Bench bench, Database database, MarkdownTable table)
      throws IOException, InterruptedException, SQLException {
    String old = bench.newStore(database);
    for (int night = 0; night <= nights; night++) {
      night(bench, old, night);
    }
    TimedRun.mcfleet(Bench.SMALL_HEAP, "gc", "--keep", 1, "--store", old);
    String young = bench.newStore(database);
    night(bench, young, 0);
    double youngSize = bench.bytesOnDisk(young) / 1e6;
    double oldSize = bench.bytesOnDisk(old) / 1e6;
    Times youngRuns = new Times();
    Times oldRuns = new Times();
    Times youngGets = new Times();
    Times oldGets = new Times();
    for (int round = 1; round <= ROUNDS; round++) {
      youngRuns.add(night(bench, young, round));
      oldRuns.add(night(bench, old, nights + round));
      for (int get = 0; get < ROUNDS; get++) {
        youngGets.add(get(young, rows / ROUNDS * get));
        oldGets.add(get(old, rows / ROUNDS * get));
      }
    }
    String label = Bench.label(database);
    row(table, label + ", a run", youngRuns.median(), oldRuns.median());
    row(table, label + ", `get`", youngGets.median(), oldGets.median());
    table.row(
        label + ", on disk",
        whole(youngSize) + " MB",
        whole(oldSize) + " MB",
        ratio(oldSize / youngSize));
    bench.drop(young);
    bench.drop(old);
  }

  private static void row(MarkdownTable table, String work, double young, double old) {
    table.row(work, seconds(young), seconds(old), ratio(old / young));
  }

  private double night(Bench bench, String store, int night)
      throws IOException, InterruptedException {
    Path inventory =
        Inventories.of(rows, Inventories.Shape.FIFTY_LISTS)
            .onNight(night, CHANGED)
            .write(bench.file("inventory.csv"));
    String expected =
        night == 0 ? whole(rows) + " created" : "0 created, " + whole(rows * CHANGED) + " updated";
    return bench.provision(Bench.SMALL_HEAP, inventory, store, expected, "--prune");
  }

  private static double get(String store, int row) throws IOException, InterruptedException {
    return TimedRun.mcfleet(Bench.SMALL_HEAP, "get", Inventories.device(row), "--store", store)
        .seconds();
  }
}
