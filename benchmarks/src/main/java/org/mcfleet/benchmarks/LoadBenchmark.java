package org.mcfleet.benchmarks;

import static org.mcfleet.benchmarks.MarkdownTable.ratio;
import static org.mcfleet.benchmarks.MarkdownTable.seconds;
import static org.mcfleet.benchmarks.MarkdownTable.whole;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.testing.Database;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "load",
    description =
        "A first load and a night with no change, beside a textbook job and a plain COPY.")
final class LoadBenchmark implements Comparison {
  private static final String NONE = "";

  @Mixin ReferenceSchemas schemas;

  @Option(names = "--rows", description = "How many devices.")
  int rows = 1_000_000;

  @Option(names = "--stores", split = ",", description = "Which stores.")
  Database[] databases = Database.values();

  @Option(names = "--shapes", split = ",", description = "Which inventories.")
  Inventories.Shape[] shapes = Inventories.Shape.values();

  @Option(names = "--no-textbook", description = "Leave out the slowest baseline.")
  boolean noTextbook;

  LoadBenchmark(ReferenceSchemas schemas) {
    this.schemas = schemas;
  }

  @Override
  public MarkdownTable measure(Scorecard scorecard)
      throws IOException, InterruptedException, SQLException {
    MarkdownTable table =
        new MarkdownTable(
            whole(rows) + " rows",
            "first load",
            "textbook job",
            "times as fast",
            "plain COPY",
            "times as long",
            "binary COPY",
            "times as long",
            "no change",
            "share of first",
            "growth",
            "disk / documents");
    try (Bench bench = new Bench()) {
      for (Inventories.Shape shape : shapes) {
        Path inventory = Inventories.of(rows, shape).write(bench.file("inventory.csv"));
        for (Database database : databases) {
          load(bench, inventory, shape, database, table, scorecard);
        }
      }
    }
    return table;
  }

  private void load(
      Bench bench,
      Path inventory,
      Inventories.Shape shape,
      Database database,
      MarkdownTable table,
      Scorecard scorecard)
      throws IOException, InterruptedException, SQLException {
    String store = bench.newStore(database);
    double first = bench.provision(Bench.SMALL_HEAP, inventory, store, whole(rows) + " created");
    double onDisk = bench.bytesOnDisk(store);
    double night = bench.provision(Bench.SMALL_HEAP, inventory, store, whole(rows) + " unchanged");
    double growth = bench.bytesOnDisk(store) / onDisk - 1;
    long documents = Bench.number(store, "SELECT SUM(OCTET_LENGTH(body)) FROM cms_documents");
    double copy = database == Database.POSTGRESQL ? PlainCopy.seconds(bench, store, "text") : 0;
    double binary = database == Database.POSTGRESQL ? PlainCopy.seconds(bench, store, "binary") : 0;
    bench.drop(store);
    double textbook =
        noTextbook
            ? 0
            : TextbookJob.seconds(
                bench, inventory, database, schemas.current(DocumentKind.UE_CONFIG));
    boolean alike = shape == Inventories.Shape.FIFTY_LISTS;
    String work = Bench.label(database) + (alike ? ", 50 group lists" : ", every row different");
    scorecard.atLeast(3, textbook / first, work + ": times as fast as the textbook job");
    if (database == Database.POSTGRESQL) {
      scorecard.atMost(alike ? 0.75 : 1.3, first / copy, work + ": times as long as plain COPY");
    } else if (alike) {
      scorecard.atMost(0.5, onDisk / documents, work + ": disk over documents");
    }
    scorecard.atMost(0.5, night / first, work + ": no change over first load");
    table.row(
        work,
        seconds(first),
        textbook == 0 ? NONE : seconds(textbook),
        textbook == 0 ? NONE : ratio(textbook / first),
        copy == 0 ? NONE : seconds(copy),
        copy == 0 ? NONE : ratio(first / copy),
        binary == 0 ? NONE : seconds(binary),
        binary == 0 ? NONE : ratio(first / binary),
        seconds(night),
        ratio(night / first),
        ratio(100 * growth) + "%",
        ratio(onDisk / documents));
  }
}
