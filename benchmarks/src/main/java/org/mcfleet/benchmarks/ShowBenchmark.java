package org.mcfleet.benchmarks;

import static org.mcfleet.benchmarks.MarkdownTable.ratio;
import static org.mcfleet.benchmarks.MarkdownTable.seconds;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.mcfleet.testing.Database;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "show",
    description = "mcfleet show as a whole process in a large store, beside get.")
final class ShowBenchmark implements Comparison {
  private static final int USERS_A_GROUP = 200;

  @Option(names = "--devices", description = "How many devices, each with a user.")
  int devices = 1_000_000;

  @Option(names = "--stores", split = ",", description = "The databases.")
  List<Database> stores = List.of(Database.values());

  @Option(names = "--generate", split = ",", description = "The kinds, by default no groups.")
  List<String> kinds = List.of("ue-config");

  @Mixin Pairs pairs = new Pairs(3);

  @Override
  public MarkdownTable measure(Scorecard scorecard) throws Exception {
    MarkdownTable table = new MarkdownTable("show", "store", "time", "times that of get");
    String device = Inventories.device(devices / 2).toString();
    String user = "unit" + devices / 2;
    String slip = user.replace("unit", "uint");
    try (Bench bench = new Bench()) {
      Path inventory =
          Inventories.of(devices, Inventories.Shape.EVERY_ROW_DIFFERENT)
              .withGroups(Math.max(4, devices * 4 / USERS_A_GROUP))
              .write(bench.file("fleet.csv"));
      Path settings =
          Files.writeString(
              bench.file("fleet.yaml"),
              "{domain: " + Inventories.DOMAIN + ", generate: " + kinds + "}");
      for (Database database : stores) {
        String store = bench.newStore(database);
        bench.run(
            Launcher.OURS, Bench.SMALL_HEAP, store, "provision", inventory, "--settings", settings);
        for (String name : List.of(device, user.replace('u', 'U'), "group1", slip)) {
          String work = "`show " + name + " --history`";
          Series show =
              new Series(
                  "show",
                  () ->
                      TimedRun.of(
                              Launcher.OURS.command(
                                  "", "show", name, "--history", "--store", store),
                              name.equals(slip) ? 1 : 0)
                          .secondsIfItSays(name.equals(slip) ? "Did you mean" : "fleet default"));
          Series get =
              new Series(
                  "get", () -> TimedRun.mcfleet("", "get", device, "--store", store).seconds());
          pairs.take(work, show, get);
          scorecard.atMost(1, show.median(), work + ", " + Bench.label(database) + ": seconds");
          table.row(
              work, Bench.label(database), seconds(show.median()), ratio(show.over(get).median()));
        }
        bench.drop(store);
      }
    }
    return table;
  }
}
