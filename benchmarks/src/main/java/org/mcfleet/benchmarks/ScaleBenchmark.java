package org.mcfleet.benchmarks;

import static org.mcfleet.benchmarks.MarkdownTable.ratio;
import static org.mcfleet.benchmarks.MarkdownTable.seconds;
import static org.mcfleet.benchmarks.MarkdownTable.whole;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.mcfleet.model.Imei;
import org.mcfleet.testing.Database;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "scale",
    description = "Ten times the rows, and ten times the nested ranges, on PostgreSQL.")
final class ScaleBenchmark implements Comparison {
  private static final int FACTOR = 10;
  private static final int GOAL = 12;
  private static final int TAC = 35_209_900;

  @Option(names = "--rows", description = "How many devices the larger load has.")
  int rows = 10_000_000;

  @Option(
      names = "--ranges",
      description = "How many ranges the larger load has, each inside the last.")
  int ranges = 100_000;

  @Override
  public MarkdownTable measure(Scorecard scorecard) throws IOException, InterruptedException {
    MarkdownTable table = new MarkdownTable("PostgreSQL", "a tenth", "all", "times as long");
    try (Bench bench = new Bench()) {
      double tenth = loadRows(bench, rows / FACTOR);
      double all = loadRows(bench, rows);
      row(table, "load " + whole(rows) + " rows in -Xmx512m", tenth, all);
      scorecard.atMost(GOAL, all / tenth, whole(rows) + " rows: times as long as a tenth of them");
      Ranges few = nestedRanges(bench, ranges / FACTOR);
      Ranges many = nestedRanges(bench, ranges);
      row(table, "load " + whole(ranges) + " nested ranges in -Xmx256m", few.load(), many.load());
      row(table, "`get` a device among them", few.get(), many.get());
      scorecard.atMost(
          GOAL,
          many.load() / few.load(),
          whole(ranges) + " nested ranges: times as long as a tenth of them");
    }
    return table;
  }

  private record Ranges(double load, double get) {}

  private static void row(MarkdownTable table, String work, double small, double large) {
    table.row(work, seconds(small), seconds(large), ratio(large / small));
  }

  private static double loadRows(Bench bench, int count) throws IOException, InterruptedException {
    Path inventory =
        Inventories.of(count, Inventories.Shape.FIFTY_LISTS).write(bench.file("inventory.csv"));
    String store = bench.newStore(Database.POSTGRESQL);
    double load = bench.provision("-Xmx512m", inventory, store, whole(count) + " created");
    Bench.note(load, whole(count) + " rows");
    bench.drop(store);
    return load;
  }

  private static Ranges nestedRanges(Bench bench, int count)
      throws IOException, InterruptedException {
    List<String> lines = new ArrayList<>();
    for (int depth = 0; depth < count; depth++) {
      lines.add(
          TAC
              + ","
              + Imei.serialText(depth)
              + ","
              + Imei.serialText(Imei.LAST_SERIAL - depth)
              + ",depth"
              + depth
              + "=1");
    }
    Collections.shuffle(lines, new Random(1));
    lines.add(0, "tac,snr_from,snr_to,groups");
    String store = bench.newStore(Database.POSTGRESQL);
    double load =
        bench.provision(
            Bench.SMALL_HEAP,
            Files.write(bench.file("ranges.csv"), lines),
            store,
            whole(count) + " created");
    TimedRun get =
        TimedRun.mcfleet(
            Bench.SMALL_HEAP, "get", new Imei(TAC, Imei.LAST_SERIAL - count / 2), "--store", store);
    bench.drop(store);
    return new Ranges(load, get.secondsIfItSays("sip:depth" + count / 2 + "@"));
  }
}
