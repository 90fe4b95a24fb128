package org.mcfleet.benchmarks;

import static org.mcfleet.benchmarks.MarkdownTable.whole;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.mcfleet.benchmarks.Inventories.Shape;
import org.mcfleet.testing.Database;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "preview",
    description = "A dry run with --changes in which every device changes, beside publishing that.")
final class PreviewBenchmark implements Comparison {
  @Mixin Pairs pairs;

  @Option(names = "--rows", description = "How many devices.")
  int rows = 1_000_000;

  @Option(names = "--stores", split = ",", description = "Which stores.")
  Database[] databases = Database.values();

  @Option(names = "--shapes", split = ",", description = "Which inventories.")
  Shape[] shapes = {Shape.FIFTY_LISTS};

  @Option(names = "--apply", description = "Also save each change as a plan, and apply that.")
  boolean apply;

  PreviewBenchmark(Pairs pairs) {
    this.pairs = pairs;
  }

  @Override
  public MarkdownTable measure(Scorecard scorecard) throws Exception {
    RatioTable table = new RatioTable(scorecard, whole(rows) + " changed devices");
    try (Bench bench = new Bench()) {
      for (Shape shape : shapes) {
        for (Database database : databases) {
          new Change(bench, shape, database).measure(table);
        }
      }
    }
    return table.table();
  }

  /** One change to a whole fleet. Whatever publishes it uses up a store. */
  private final class Change {
    private final Bench bench;
    private final Database database;
    private final String work;
    private final Path first;
    private final Path changed;
    private final String updated = "0 created, " + whole(rows) + " updated";
    private String store = "";

    Change(Bench bench, Shape shape, Database database) throws Exception {
      this.bench = bench;
      this.database = database;
      work =
          Bench.label(database)
              + (shape == Shape.FIFTY_LISTS ? ", 50 group lists" : ", every row different");
      first = Inventories.of(rows, shape).write(bench.file("first.csv"));
      changed = Inventories.of(rows, shape).onNight(1, 1).write(bench.file("changed.csv"));
    }

    void measure(RatioTable table) throws Exception {
      Series preview = new Series("the preview", this::preview);
      Series publishing = new Series("publishing", this::publish);
      Series applying = new Series("apply", this::applyPlan);
      List<Series> sides = new ArrayList<>(List.of(preview, publishing));
      if (apply) {
        sides.add(applying);
      }
      pairs.take(work, sides);
      table.timesAsLong(1.5, work + ", a preview with `--changes`", preview, publishing);
      if (apply) {
        table.row(work + ", `apply`", applying, publishing, applying.over(publishing));
      }
    }

    private void load() throws Exception {
      store = bench.newStore(database);
      bench.provision(Bench.SMALL_HEAP, first, store, whole(rows) + " created");
      bench.age(store);
    }

    private double provision(Object... options) throws Exception {
      return bench.provision(Bench.SMALL_HEAP, changed, store, updated, options);
    }

    private double preview() throws Exception {
      load();
      Path list = bench.file("changes.csv");
      double seconds = provision("--dry-run", "--changes", list);
      try (Stream<String> lines = Files.lines(list)) {
        if (lines.filter(line -> line.contains(",priority of group")).count() != rows) {
          throw new IllegalStateException("The preview has not listed every change");
        }
      }
      return seconds;
    }

    private double publish() throws Exception {
      double seconds = provision();
      bench.drop(store);
      return seconds;
    }

    private double applyPlan() throws Exception {
      load();
      Path plan = bench.file("change.plan");
      Bench.note(provision("--save-plan", plan), "saving the plan");
      double seconds =
          bench.run(Launcher.OURS, Bench.SMALL_HEAP, store, "apply", plan).secondsIfItSays(updated);
      bench.drop(store);
      return seconds;
    }
  }
}
