package org.mcfleet.benchmarks;

import static org.mcfleet.benchmarks.MarkdownTable.ratio;
import static org.mcfleet.benchmarks.MarkdownTable.whole;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import org.mcfleet.testing.Database;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "nights",
    description =
        "Whether a store slows down: nights with 1%% changed, then gc, beside a new store.")
final class NightsBenchmark implements Callable<Integer> {
  private static final double CHANGED = 0.01;

  @Mixin Pairs pairs = new Pairs(5);

  @Option(names = "--rows", description = "How many devices.")
  int rows = 1_000_000;

  @Option(names = "--nights", description = "How many nights come before the gc.")
  int nights = 30;

  @Option(names = "--stores", split = ",", description = "Which stores.")
  Database[] databases = Database.values();

  @Override
  public Integer call() throws Exception {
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

  private void measure(Bench bench, Database database, MarkdownTable table) throws Exception {
    String old = bench.newStore(database);
    for (int night = 0; night <= nights; night++) {
      Bench.note(night(bench, old, night), "night " + night);
    }
    TimedRun.mcfleet(Bench.SMALL_HEAP, "gc", "--keep", 1, "--store", old);
    String young = bench.newStore(database);
    night(bench, young, 0);
    double youngSize = bench.bytesOnDisk(young) / 1e6;
    double oldSize = bench.bytesOnDisk(old) / 1e6;
    String label = Bench.label(database);
    AtomicInteger youngNight = new AtomicInteger();
    AtomicInteger oldNight = new AtomicInteger(nights);
    compare(
        table,
        label + ", a run",
        () -> night(bench, young, youngNight.incrementAndGet()),
        () -> night(bench, old, oldNight.incrementAndGet()));
    compare(table, label + ", `get`", () -> get(young), () -> get(old));
    table.row(
        label + ", on disk",
        whole(youngSize) + " MB",
        whole(oldSize) + " MB",
        ratio(oldSize / youngSize));
    bench.drop(young);
    bench.drop(old);
  }

  private void compare(
      MarkdownTable table, String work, Callable<Double> onYoung, Callable<Double> onOld)
      throws Exception {
    Series young = new Series("the new store", onYoung);
    Series old = new Series("the old store", onOld);
    pairs.take(work, young, old);
    table.row(work, young.medianInWords(), old.medianInWords(), ratio(old.over(young).median()));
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

  private double get(String store) throws IOException, InterruptedException {
    return TimedRun.mcfleet(Bench.SMALL_HEAP, "get", Inventories.device(rows / 2), "--store", store)
        .seconds();
  }
}
