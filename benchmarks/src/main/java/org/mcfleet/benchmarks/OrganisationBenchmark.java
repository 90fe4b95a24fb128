package org.mcfleet.benchmarks;

import static org.mcfleet.benchmarks.MarkdownTable.whole;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mcfleet.benchmarks.Inventories.Shape;
import org.mcfleet.testing.Database;
import org.mcfleet.testing.SampleSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "organisation",
    description =
        "A first load of all five kinds from four tables, beside the same fleet from one inventory.")
final class OrganisationBenchmark implements Comparison {
  private static final double GOAL = 1.5;
  private static final Pattern CREATED = Pattern.compile("Documents: ([0-9,]+) created");

  @Mixin Pairs pairs;

  @Option(names = "--rows", description = "How many devices, and so how many users.")
  int rows = 1_000_000;

  @Option(names = "--groups", description = "How many groups.")
  int groups = 20_000;

  @Option(names = "--stores", split = ",", description = "Which stores.")
  Database[] databases = {Database.POSTGRESQL};

  /** How many documents the first load made, which every other must make too. */
  private String created = "";

  OrganisationBenchmark(Pairs pairs) {
    this.pairs = pairs;
  }

  @Override
  public MarkdownTable measure(Scorecard scorecard) throws Exception {
    RatioTable table =
        new RatioTable(scorecard, whole(rows) + " devices and users, " + whole(groups) + " groups");
    try (Bench bench = new Bench()) {
      Inventories fleet = Inventories.of(rows, Shape.EVERY_ROW_DIFFERENT).withGroups(groups);
      Path inventory = fleet.write(bench.file("inventory.csv"));
      Path plain = Files.writeString(bench.file("plain.yaml"), SampleSettings.ALL_KINDS);
      List<Object> one = List.of(inventory, "--settings", plain);
      List<Object> four = OrganisationTables.write(fleet, inventory, bench::file);
      for (Database database : databases) {
        Series joined = new Series("four tables", () -> load(bench, database, four));
        Series single = new Series("one inventory", () -> load(bench, database, one));
        String work = Bench.label(database) + ", joined, with users and groups";
        pairs.take(work, joined, single);
        table.timesAsLong(GOAL, work, joined, single);
      }
    }
    return table.table();
  }

  private double load(Bench bench, Database database, List<Object> arguments)
      throws IOException, InterruptedException {
    List<Object> command = new ArrayList<>(List.of("provision"));
    command.addAll(arguments);
    String store = bench.newStore(database);
    TimedRun run = bench.run(Launcher.OURS, Bench.SMALL_HEAP, store, command.toArray());
    bench.drop(store);
    Matcher count = CREATED.matcher(run.output());
    if (created.isEmpty() && count.find()) {
      created = count.group(1);
    }
    return run.secondsIfItSays(" " + created + " created");
  }
}
