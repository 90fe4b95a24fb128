package org.mcfleet.benchmarks;

import static org.mcfleet.benchmarks.MarkdownTable.seconds;
import static org.mcfleet.benchmarks.MarkdownTable.whole;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.mcfleet.testing.Database;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "workers",
    description =
        "The manager's processor time with two workers, beside a local run's. Needs Linux.")
final class WorkersBenchmark implements Comparison {
  private static final int WORKERS = 2;
  private static final String STEPS =
      "SELECT step_name, EXTRACT(EPOCH FROM end_time - start_time)"
          + " FROM mcfleet_step_execution ORDER BY start_time";

  enum Row {
    PROVISION,
    MIGRATE
  }

  @Mixin Pairs pairs;

  @Parameters(paramLabel = "ROW", description = "Which of ${COMPLETION-CANDIDATES}.")
  List<Row> wanted = List.of(Row.values());

  @Option(
      names = {"--rows", "--records"},
      description = "How many rows or documents the input has.")
  int records = 1_000_000;

  WorkersBenchmark(Pairs pairs) {
    this.pairs = pairs;
  }

  @Override
  public MarkdownTable measure(Scorecard scorecard) throws Exception {
    RatioTable table = new RatioTable(scorecard, whole(records) + " records, two workers");
    try (Bench bench = new Bench()) {
      for (Row row : wanted) {
        Path input =
            row == Row.MIGRATE
                ? new LegacyDump(records, 50).write(bench.file("dump.xml"))
                : Inventories.of(records, Inventories.Shape.FIFTY_LISTS)
                    .write(bench.file("fleet.csv"));
        compare(bench, table, row.name().toLowerCase(Locale.ROOT), input);
      }
    }
    return table.table();
  }

  private void compare(Bench bench, RatioTable table, String command, Path input) throws Exception {
    Costs shared = new Costs();
    Costs alone = new Costs();
    Series remote =
        new Series(
            "with workers",
            () -> run(bench, shared, WORKERS, command, input, "--remote", "--partitions", WORKERS));
    Series local = new Series("local", () -> run(bench, alone, 0, command, input));
    String work = "`" + command + "`";
    pairs.take(work + ", the manager's processor time", remote, local);
    String name = work + ": the manager's processor time over a local run's";
    table.scorecard().atMost(0.5, table.row(name, remote, local, remote.over(local)), name);
    Stream.of(shared, alone)
        .flatMap(costs -> costs.times.keySet().stream())
        .distinct()
        .forEach(
            cost -> table.row(work + ": " + cost, shared.median(cost), alone.median(cost), "", ""));
  }

  /** Returns the manager's processor time, and adds the run's other costs to those so far. */
  private double run(Bench bench, Costs costs, int workerCount, Object... command)
      throws IOException, InterruptedException, SQLException {
    String store = bench.newStore(Database.POSTGRESQL);
    ProcessBuilder manager = Launcher.OURS.command(Bench.SMALL_HEAP, Bench.inDomain(command));
    manager.command().addAll(List.of("--store", store));
    bench.settle();
    double postgresBefore = ProcessorTime.ofServer(bench.postgresProcess());
    double before = ProcessorTime.ofEndedChildren();
    double managerTime;
    List<Process> workers = new ArrayList<>();
    try {
      while (workers.size() < workerCount) {
        workers.add(
            Launcher.OURS
                .command(Bench.SMALL_HEAP, "worker", "--store", store)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start());
      }
      double clock = TimedRun.of(manager).secondsIfItSays(" " + whole(records) + " created");
      managerTime = ProcessorTime.ofEndedChildren() - before;
      if (!workers.stream().allMatch(Process::isAlive)) {
        throw new IllegalStateException("A worker ended before the manager did");
      }
      costs.add("the whole run, on the clock", clock);
    } finally {
      workers.forEach(Process::destroy);
      workers.forEach(worker -> worker.onExit().join());
    }
    if (workerCount > 0) {
      costs.add(
          "the workers' processor time, together",
          ProcessorTime.ofEndedChildren() - before - managerTime);
    }
    costs.add(
        "PostgreSQL's processor time",
        ProcessorTime.ofServer(bench.postgresProcess()) - postgresBefore);
    addSteps(costs, store);
    bench.drop(store);
    return managerTime;
  }

  private static void addSteps(Costs costs, String store) throws SQLException {
    try (Connection connection = DriverManager.getConnection(store);
        Statement statement = connection.createStatement();
        ResultSet steps = statement.executeQuery(STEPS)) {
      while (steps.next()) {
        costs.add("step `" + steps.getString(1) + "`, on the clock", steps.getDouble(2));
      }
    }
  }

  /** The times that explain one side's figure, by name. */
  private static final class Costs {
    final Map<String, List<Double>> times = new LinkedHashMap<>();

    void add(String name, double time) {
      Bench.note(time, name);
      times.computeIfAbsent(name, unused -> new ArrayList<>()).add(time);
    }

    String median(String name) {
      List<Double> taken = times.get(name);
      return taken == null ? "" : seconds(Series.medianOf(taken));
    }
  }
}
