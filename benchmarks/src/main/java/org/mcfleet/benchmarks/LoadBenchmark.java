package org.mcfleet.benchmarks;

import static org.mcfleet.benchmarks.MarkdownTable.megabytes;
import static org.mcfleet.benchmarks.MarkdownTable.ratio;
import static org.mcfleet.benchmarks.MarkdownTable.whole;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.mcfleet.benchmarks.Inventories.Shape;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.testing.Database;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "load",
    description = "A first load and the night after it, beside a plain COPY and a textbook job.")
final class LoadBenchmark implements Comparison {
  private static final double CHANGED_SHARE = 0.01;

  enum Row {
    COPY,
    BINARY_COPY,
    TEXTBOOK,
    NIGHT,
    DISK
  }

  @Mixin ReferenceSchemas schemas;
  @Mixin Pairs pairs;

  @Parameters(paramLabel = "ROW", description = "Which of ${COMPLETION-CANDIDATES}.")
  List<Row> wanted = List.of(Row.COPY, Row.TEXTBOOK, Row.NIGHT, Row.DISK);

  @Option(names = "--rows", description = "How many devices.")
  int rows = 1_000_000;

  @Option(names = "--stores", split = ",", description = "Which stores.")
  Database[] databases;

  @Option(names = "--shapes", split = ",", description = "Which inventories.")
  Shape[] shapes = Shape.values();

  LoadBenchmark(ReferenceSchemas schemas, Pairs pairs, Database... databases) {
    this.schemas = schemas;
    this.pairs = pairs;
    this.databases = databases;
  }

  @Override
  public MarkdownTable measure(Scorecard scorecard) throws Exception {
    RatioTable table = new RatioTable(scorecard, whole(rows) + " rows");
    try (Bench bench = new Bench()) {
      for (Shape shape : shapes) {
        for (Database database : databases) {
          new Load(bench, table, shape, database).measure();
        }
      }
    }
    return table.table();
  }

  /** One inventory in one kind of store. Each of our loads is paired with every baseline. */
  private final class Load {
    private final Bench bench;
    private final RatioTable table;
    private final Database database;
    private final Inventories fleet;
    private final Path inventory;
    private final boolean isAlike;
    private final boolean isPostgres;
    private final String work;
    private final PlainCopy text;
    private final PlainCopy binary;

    private String store = "";
    private boolean isInspected;

    Load(Bench bench, RatioTable table, Shape shape, Database database) {
      this.bench = bench;
      this.table = table;
      this.database = database;
      fleet = Inventories.of(rows, shape);
      inventory = bench.file("inventory.csv");
      isAlike = shape == Shape.FIFTY_LISTS;
      isPostgres = database == Database.POSTGRESQL;
      work = Bench.label(database) + (isAlike ? ", 50 group lists" : ", every row different");
      text = new PlainCopy(bench, "text");
      binary = new PlainCopy(bench, "binary");
    }

    private boolean has(Row row) {
      return wanted.contains(row)
          && switch (row) {
            case COPY, BINARY_COPY -> isPostgres;
            case NIGHT, DISK -> isAlike;
            case TEXTBOOK -> true;
          };
    }

    private boolean needsCopy() {
      return has(Row.COPY) || (has(Row.NIGHT) && isPostgres);
    }

    void measure() throws Exception {
      if (wanted.stream().noneMatch(this::has)) {
        return;
      }
      fleet.write(inventory);
      Series first = new Series("the first load", this::first);
      Series night = new Series("the next night", this::night);
      Series copy = new Series("plain COPY", text::seconds);
      Series binaryCopy = new Series("binary COPY", binary::seconds);
      Series textbook = new Series("the textbook job", this::textbook);
      List<Series> sides = new ArrayList<>(List.of(first));
      if (has(Row.NIGHT)) {
        sides.add(night);
      }
      if (needsCopy()) {
        sides.add(copy);
      }
      if (has(Row.BINARY_COPY)) {
        sides.add(binaryCopy);
      }
      if (has(Row.TEXTBOOK)) {
        sides.add(textbook);
      }
      pairs.take(work, sides);

      if (has(Row.COPY)) {
        table.timesAsLong(isAlike ? 0.6 : 1, work, first, copy);
      }
      if (has(Row.BINARY_COPY)) {
        table.row(
            work + ": times as long as binary COPY", first, binaryCopy, first.over(binaryCopy));
      }
      if (has(Row.TEXTBOOK)) {
        table.timesAsFast(isPostgres && isAlike ? 4 : 3, work, first, textbook);
      }
      if (has(Row.NIGHT) && isPostgres) {
        table.timesAsLong(0.25, "PostgreSQL, a night with 1% changed", night, copy);
      } else if (has(Row.NIGHT)) {
        table.timesAsLong(0.5, "H2, a night with no change", night, first);
      }
    }

    /** The store is left for the night, if there is one, and is gone before any baseline runs. */
    private double first() throws IOException, InterruptedException, SQLException {
      store = bench.newStore(database);
      double seconds =
          bench.provision(Bench.SMALL_HEAP, inventory, store, whole(rows) + " created");
      if (!isInspected) {
        inspect();
        isInspected = true;
      }
      if (!has(Row.NIGHT)) {
        bench.drop(store);
      }
      return seconds;
    }

    /** Takes from the store what is the same after every load. */
    private void inspect() throws IOException, SQLException {
      if (has(Row.DISK)) {
        double disk = bench.bytesOnDisk(store);
        double documents = Bench.number(store, "SELECT SUM(OCTET_LENGTH(body)) FROM cms_documents");
        String name = work + ": size on disk over the documents' size";
        table.row(name, megabytes(disk), megabytes(documents), ratio(disk / documents), "");
        table.scorecard().atMost(isPostgres ? 0.4 : 0.5, disk / documents, name);
      }
      if (needsCopy()) {
        text.dump(store);
      }
      if (has(Row.BINARY_COPY)) {
        binary.dump(store);
      }
    }

    private double night() throws IOException, InterruptedException {
      double share = isPostgres ? CHANGED_SHARE : 0;
      Path changed = fleet.onNight(1, share).write(bench.file("night.csv"));
      bench.age(store);
      double seconds =
          bench.provision(
              Bench.SMALL_HEAP, changed, store, "0 created, " + whole(rows * share) + " updated");
      bench.drop(store);
      return seconds;
    }

    private double textbook() throws IOException, InterruptedException {
      return TextbookJob.seconds(
          bench, inventory, database, schemas.current(DocumentKind.UE_CONFIG));
    }
  }
}
