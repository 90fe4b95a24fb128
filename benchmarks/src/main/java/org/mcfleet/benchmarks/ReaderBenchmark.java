package org.mcfleet.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.mcfleet.benchmarks.MarkdownTable.ratio;
import static org.mcfleet.benchmarks.MarkdownTable.whole;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.mcfleet.benchmarks.Inventories.Shape;
import org.mcfleet.model.Domain;
import org.mcfleet.model.InputFile;
import org.mcfleet.model.Settings;
import org.mcfleet.readers.inventory.Inventory;
import org.mcfleet.readers.inventory.InventoryOptions;
import org.mcfleet.readers.inventory.InventoryRow;
import org.mcfleet.readers.inventory.InventoryRows;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "reader",
    description = "Reading a clean inventory, beside plain Commons CSV on a UTF-8 reader.")
final class ReaderBenchmark implements Callable<Integer> {
  @Option(names = "--rows", description = "How many rows the inventory has.")
  int rows = 1_000_000;

  @Mixin Pairs pairs = new Pairs(5);

  @Override
  public Integer call() throws Exception {
    MarkdownTable table =
        new MarkdownTable(whole(rows) + " rows, one thread", "time", "rows/s", "times as long");
    try (Scratch scratch = Scratch.create()) {
      Path lists =
          Inventories.of(rows, Shape.FIFTY_LISTS).write(scratch.path().resolve("lists.csv"));
      Path different =
          Inventories.of(rows, Shape.EVERY_ROW_DIFFERENT)
              .write(scratch.path().resolve("different.csv"));
      Series plain = new Series("plain Commons CSV", () -> time(() -> parse(lists)));
      List<Series> sides =
          List.of(
              plain,
              new Series("our rows, detection included", () -> time(() -> read(lists, false))),
              new Series(
                  "our checked entries, 50 group lists", () -> time(() -> read(lists, true))),
              new Series(
                  "our checked entries, every row different",
                  () -> time(() -> read(different, true))));
      pairs.take("reading", sides);
      for (Series side : sides) {
        table.row(
            side.name(),
            side.medianInWords(),
            whole(rows / side.median()),
            ratio(side.over(plain).median()));
      }
    }
    table.print();
    return 0;
  }

  private double time(Callable<Integer> counter) throws Exception {
    long start = System.nanoTime();
    int found = counter.call();
    if (found != rows) {
      throw new IllegalStateException("Only " + found + " good rows were found");
    }
    return (System.nanoTime() - start) / 1e9;
  }

  private static int parse(Path file) throws IOException {
    int found = 0;
    try (CSVParser parser = CSVFormat.RFC4180.parse(Files.newBufferedReader(file, UTF_8))) {
      for (CSVRecord record : parser) {
        found += record.get(0).equals("imei") ? 0 : 1;
      }
    }
    return found;
  }

  private static int read(Path file, boolean resolve) {
    Settings settings = Settings.of(Domain.named(Inventories.DOMAIN));
    int found = 0;
    try (InventoryRows all =
        new Inventory(List.of(InputFile.of(file)), settings, InventoryOptions.NONE).open()) {
      for (InventoryRow row = all.next(); row != null; row = all.next()) {
        found += !resolve || row.resolve().value() != null ? 1 : 0;
      }
    }
    return found;
  }
}
