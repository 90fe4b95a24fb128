package org.mcfleet.benchmarks;

import static org.mcfleet.benchmarks.MarkdownTable.ratio;
import static org.mcfleet.benchmarks.MarkdownTable.seconds;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.function.Supplier;
import org.mcfleet.testing.Project;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "startup",
    description =
        "Short commands as whole processes, beside the same without the launcher's tuning.")
final class StartupBenchmark implements Comparison {
  /** No archive of our own classes, and both compilers. */
  private static final String UNTUNED = "-XX:SharedArchiveFile= -XX:TieredStopAtLevel=4";

  private static final String DEVICE = "352099001761481";

  @Mixin Pairs pairs = new Pairs(5);

  private final MarkdownTable table =
      new MarkdownTable("whole process", "time", "untuned", "times faster");

  @Override
  public MarkdownTable measure(Scorecard scorecard) throws Exception {
    TimedRun.buildMcfleet();
    try (Scratch scratch = Scratch.create()) {
      Path store = scratch.path().resolve("store");
      TimedRun.mcfleet("", provision(store));
      Path document = scratch.path().resolve("document.xml");
      Files.writeString(document, TimedRun.mcfleet("", "get", DEVICE, "--store", store).output());

      time(scorecard, "`--help`", 0.5, () -> new Object[] {"--help"});
      time(scorecard, "`validate`, one file", 0.5, () -> new Object[] {"validate", document});
      time(scorecard, "`get`, H2", 1, () -> new Object[] {"get", DEVICE, "--store", store});
      time(
          scorecard,
          "the metro sample, into a new H2 store",
          3,
          () -> provision(scratch.path().resolve(UUID.randomUUID().toString())));
    }
    return table;
  }

  private void time(Scorecard scorecard, String name, double goal, Supplier<Object[]> arguments)
      throws Exception {
    Series tuned = new Series("tuned", () -> TimedRun.mcfleet("", arguments.get()).seconds());
    Series untuned =
        new Series("untuned", () -> TimedRun.mcfleet(UNTUNED, arguments.get()).seconds());
    pairs.take(name, tuned, untuned);
    scorecard.atMost(goal, tuned.median(), name + ": seconds");
    table.row(
        name,
        seconds(tuned.median()),
        seconds(untuned.median()),
        ratio(untuned.over(tuned).median()));
  }

  private static Object[] provision(Path store) {
    Path sample = Project.file("samples/metro");
    return new Object[] {
      "provision",
      sample.resolve("inventory.csv"),
      "--settings",
      sample.resolve("fleet.yaml"),
      "--store",
      store
    };
  }
}
