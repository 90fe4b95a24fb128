package org.mcfleet.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.mcfleet.testing.Database;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "all",
    description =
        "Every benchmark that has a goal, at full size, and then each figure beside its goal.")
final class AllGoals implements Callable<Integer> {
  @Mixin ReferenceSchemas schemas = new ReferenceSchemas();
  @Mixin Release release = new Release();
  @Mixin Pairs pairs = new Pairs();

  @Option(names = "--chart", paramLabel = "FILE.svg", description = "Also draw the last table.")
  @Nullable Path chart;

  @Override
  public Integer call() throws Exception {
    Scorecard scorecard = new Scorecard();
    for (Comparison comparison :
        List.of(
            new ValidatorComparison(schemas),
            new ValidateFilesBenchmark(schemas),
            new StartupBenchmark(),
            new MigrateBenchmark(schemas, pairs),
            new LoadBenchmark(schemas, pairs, Database.values()),
            new ReleaseBenchmark(release, pairs),
            new PreviewBenchmark(pairs),
            new WorkersBenchmark(pairs),
            new OrganisationBenchmark(pairs),
            new ScaleBenchmark())) {
      System.out.println(comparison.measure(scorecard));
    }
    scorecard.table().print();
    if (chart != null) {
      GoalChart.write(scorecard.scores(), chart);
    }
    return 0;
  }
}
