package org.mcfleet.benchmarks;

import static java.util.Objects.requireNonNull;
import static org.mcfleet.benchmarks.MarkdownTable.ratio;
import static org.mcfleet.benchmarks.MarkdownTable.whole;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "validator",
    description = "The validator beside the JDK's Xerces and beside parsing alone (JMH).")
final class ValidatorComparison implements Comparison {
  private static final int ITERATIONS = 5;

  @Mixin ReferenceSchemas schemas;

  @Option(names = "--samples", split = ",", paramLabel = "NAME", description = "The documents.")
  List<Sample> samples = List.of(Sample.values());

  @Option(
      names = "--millis",
      description = "The length of each of 5 warm-up and 5 measured iterations.")
  int millis = 500;

  @Option(names = "--forks", description = "How many JVMs each figure is the mean of.")
  int forks = 2;

  private record Figure(double perSecond, double allocated) {}

  /** The ratios of some samples, of which the worst count. */
  private static final class Ratios {
    private final DoubleSummaryStatistics overXerces = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics overParsing = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics allocation = new DoubleSummaryStatistics();

    void add(Figure ours, Figure parsing, Figure xerces) {
      overXerces.accept(ours.perSecond() / xerces.perSecond());
      overParsing.accept(ours.perSecond() / parsing.perSecond());
      allocation.accept(ours.allocated() / parsing.allocated());
    }

    void enter(Scorecard scorecard, String work, double timesXerces) {
      if (overXerces.getCount() == 0) {
        return;
      }
      scorecard.atLeast(timesXerces, overXerces.getMin(), work + ": times as fast as Xerces");
      scorecard.atLeast(0.8, overParsing.getMin(), work + ": times as fast as Woodstox alone");
      scorecard.atMost(1.1, allocation.getMax(), work + ": allocation over Woodstox's");
    }
  }

  ValidatorComparison(ReferenceSchemas schemas) {
    this.schemas = schemas;
  }

  @Override
  public MarkdownTable measure(Scorecard scorecard) throws RunnerException {
    MarkdownTable table =
        new MarkdownTable(
            "document",
            "bytes",
            "mcfleet /s",
            "times Xerces",
            "times Woodstox alone",
            "its allocation over Woodstox's");
    Ratios plain = new Ratios();
    Ratios notPlain = new Ratios();
    Ratios later = new Ratios();
    for (Sample sample : samples) {
      String schema = schemas.current(sample.kind).toString();
      Figure ours = measure("mcfleet", sample, schema);
      Figure parsing = measure("woodstox", sample, schema);
      Figure xerces = measure("xerces", sample, schema);
      table.row(
          sample.label,
          whole(sample.bytes().length),
          whole(ours.perSecond()),
          ratio(ours.perSecond() / xerces.perSecond()),
          ratio(ours.perSecond() / parsing.perSecond()),
          ratio(ours.allocated() / parsing.allocated()));
      Ratios ofKind = ReferenceSchemas.isOnlyInRelease19(sample.kind) ? later : plain;
      (sample == Sample.UE_CONFIG_NOT_PLAIN ? notPlain : ofKind).add(ours, parsing, xerces);
    }
    plain.enter(scorecard, "validator, the worst kind", 3.3);
    later.enter(scorecard, "validator, the worst of video, data and groups", 4);
    notPlain.enter(scorecard, "validator, with a processing instruction", 3.3);
    return table;
  }

  private Figure measure(String method, Sample sample, String schema) throws RunnerException {
    RunResult result =
        new Runner(
                new OptionsBuilder()
                    .include(ValidatorBenchmark.class.getName() + "." + method)
                    .param("sample", sample.name())
                    .param("schema", schema)
                    .forks(forks)
                    .warmupIterations(ITERATIONS)
                    .warmupTime(TimeValue.milliseconds(millis))
                    .measurementIterations(ITERATIONS)
                    .measurementTime(TimeValue.milliseconds(millis))
                    .addProfiler(GCProfiler.class)
                    .shouldFailOnError(true)
                    .verbosity(VerboseMode.SILENT)
                    .build())
            .runSingle();
    Figure figure =
        new Figure(
            result.getPrimaryResult().getScore(),
            requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm")).getScore());
    System.err.println(
        sample.label
            + ", "
            + method
            + ": "
            + whole(figure.perSecond())
            + "/s, "
            + whole(figure.allocated())
            + " bytes allocated");
    return figure;
  }
}
