package org.mcfleet.benchmarks;

import static org.mcfleet.benchmarks.MarkdownTable.seconds;
import static org.mcfleet.benchmarks.MarkdownTable.whole;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.mcfleet.testing.Database;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "workers",
    description = "What a worker can take over and what it costs, beside a local run.")
final class WorkersBenchmark implements Callable<Integer> {
  private static final int FEW = 1000;

  @Option(names = "--records", description = "How many rows or documents the larger inputs have.")
  int records = 1_000_000;

  private final MarkdownTable table =
      new MarkdownTable(
          "into PostgreSQL", "local run", "its stage step", "with a worker", "its stage step");

  private record Cost(double whole, double stage) {}

  @Override
  public Integer call() throws IOException, InterruptedException, SQLException {
    try (Bench bench = new Bench()) {
      for (int count : List.of(FEW, records)) {
        Path inventory =
            Inventories.of(count, Inventories.Shape.FIFTY_LISTS).write(bench.file("fleet.csv"));
        compare(bench, "provision", inventory, count);
        compare(bench, "migrate", new LegacyDump(count, 50).write(bench.file("dump.xml")), count);
      }
    }
    table.print();
    return 0;
  }

  private void compare(Bench bench, String command, Path input, int count)
      throws IOException, InterruptedException, SQLException {
    String store = bench.newStore(Database.POSTGRESQL);
    Cost local = run(bench, store, count, command, input);
    bench.drop(store);
    store = bench.newStore(Database.POSTGRESQL);
    Process worker =
        TimedRun.command(Bench.SMALL_HEAP, "worker", "--store", store)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try {
      Cost remote = run(bench, store, count, command, input, "--remote", "--partitions", 1);
      table.row(
          "`" + command + "`, " + whole(count) + " records",
          seconds(local.whole()),
          seconds(local.stage()),
          seconds(remote.whole()),
          seconds(remote.stage()));
    } finally {
      worker.destroy();
      worker.waitFor();
    }
    bench.drop(store);
  }

  private static Cost run(Bench bench, String store, int count, Object... command)
      throws IOException, InterruptedException, SQLException {
    List<Object> arguments = new ArrayList<>(List.of(command));
    arguments.addAll(List.of("--store", store, "--domain", Inventories.DOMAIN));
    bench.settle();
    double whole =
        TimedRun.mcfleet(Bench.SMALL_HEAP, arguments.toArray())
            .secondsIfItSays(" " + whole(count) + " created");
    long stageMillis =
        Bench.number(
            store,
            "SELECT ROUND(1000 * EXTRACT(EPOCH FROM end_time - start_time))"
                + " FROM mcfleet_step_execution WHERE step_name = 'stage'");
    return new Cost(whole, stageMillis / 1e3);
  }
}
