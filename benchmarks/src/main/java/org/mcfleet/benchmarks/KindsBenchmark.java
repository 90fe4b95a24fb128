package org.mcfleet.benchmarks;

import static org.mcfleet.benchmarks.MarkdownTable.seconds;
import static org.mcfleet.benchmarks.MarkdownTable.whole;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.mcfleet.testing.Database;
import org.mcfleet.testing.SampleSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "kinds", description = "A load that generates all five kinds, in -Xmx256m.")
final class KindsBenchmark implements Callable<Integer> {

  @Option(names = "--rows", description = "How many devices. There is a group for every 50.")
  int rows = 1_000_000;

  @Option(names = "--stores", split = ",", description = "Which stores.")
  Database[] databases = Database.values();

  @Override
  public Integer call() throws IOException, InterruptedException {
    int groups = rows / 50;
    String documents = whole(2 * rows + groups + 2);
    MarkdownTable table =
        new MarkdownTable(
            whole(rows) + " rows, " + whole(groups) + " groups",
            "documents",
            "first load",
            "no change");
    try (Bench bench = new Bench()) {
      Path inventory =
          Inventories.of(rows, Inventories.Shape.EVERY_ROW_DIFFERENT)
              .withGroups(groups)
              .write(bench.file("inventory.csv"));
      Path settings = Files.writeString(bench.file("fleet.yaml"), SampleSettings.ALL_KINDS);
      for (Database database : databases) {
        String store = bench.newStore(database);
        double first =
            bench.provision(
                Bench.SMALL_HEAP, inventory, store, documents + " created", "--settings", settings);
        double night =
            bench.provision(
                Bench.SMALL_HEAP,
                inventory,
                store,
                documents + " unchanged",
                "--settings",
                settings);
        table.row(Bench.label(database), documents, seconds(first), seconds(night));
        bench.drop(store);
      }
    }
    table.print();
    return 0;
  }
}
