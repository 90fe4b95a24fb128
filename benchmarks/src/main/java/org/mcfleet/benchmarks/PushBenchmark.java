package org.mcfleet.benchmarks;

import static org.mcfleet.benchmarks.MarkdownTable.seconds;
import static org.mcfleet.benchmarks.MarkdownTable.whole;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import org.mcfleet.testing.Database;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "push",
    description = "A first push into a newly started server on loopback, on each kind of store.")
final class PushBenchmark implements Callable<Integer> {
  @Option(names = "--devices", description = "How many documents are pushed.")
  int devices = 5000;

  @Override
  public Integer call() throws IOException, InterruptedException, SQLException {
    MarkdownTable table =
        new MarkdownTable(
            whole(devices) + " documents, whole process", "time", "PUTs/s", "target on disk");
    try (Bench bench = new Bench()) {
      Path inventory =
          Inventories.of(devices, Inventories.Shape.FIFTY_LISTS).write(bench.file("fleet.csv"));
      for (Database database : Database.values()) {
        String source = bench.newStore(database);
        String target = bench.newStore(database);
        bench.provision(Bench.SMALL_HEAP, inventory, source, whole(devices) + " created");
        double time;
        try (ServerProcess server = new ServerProcess(Launcher.OURS, target)) {
          Path token = Files.writeString(bench.file("token"), server.adminToken);
          time =
              TimedRun.mcfleet(
                      Bench.SMALL_HEAP,
                      "push",
                      server.root,
                      "--store",
                      source,
                      "--token-file",
                      token)
                  .seconds();
        }
        if (Bench.number(target, "SELECT COUNT(*) FROM cms_documents") != devices) {
          throw new IllegalStateException("Not every document arrived");
        }
        table.row(
            Bench.label(database),
            seconds(time),
            whole(devices / time),
            whole(bench.bytesOnDisk(target) / 1e6) + " MB");
      }
    }
    table.print();
    return 0;
  }
}
