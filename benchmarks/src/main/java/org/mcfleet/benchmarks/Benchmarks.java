package org.mcfleet.benchmarks;

import java.util.logging.LogManager;
import org.mcfleet.testing.Database;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The list of benchmarks. Each prints a Markdown table, and its progress on standard error. */
@Command(
    name = "benchmarks/run",
    description = "Measures mcfleet beside a baseline.",
    showDefaultValues = true,
    scope = ScopeType.INHERIT)
public final class Benchmarks {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  private Benchmarks() {}

  public static void main(String[] args) {
    LogManager.getLogManager().reset(); // PostgreSQL's start-up is no part of a result.
    CommandLine all = new CommandLine(new Benchmarks());
    all.addSubcommand(new AllGoals());
    all.addSubcommand(new ValidatorComparison(new ReferenceSchemas()));
    all.addSubcommand(new ValidateFilesBenchmark(new ReferenceSchemas()));
    all.addSubcommand(new DumpBenchmark());
    all.addSubcommand(new MigrateBenchmark(new ReferenceSchemas(), new Pairs()));
    all.addSubcommand(new SerializerBenchmark());
    all.addSubcommand(new ReaderBenchmark());
    all.addSubcommand(new LoadBenchmark(new ReferenceSchemas(), new Pairs(), Database.POSTGRESQL));
    all.addSubcommand(new NightsBenchmark());
    all.addSubcommand(new PreviewBenchmark(new Pairs()));
    all.addSubcommand(new ReleaseBenchmark(new Release(), new Pairs()));
    all.addSubcommand(new OrganisationBenchmark(new Pairs()));
    all.addSubcommand(new ScaleBenchmark());
    all.addSubcommand(new WorkersBenchmark(new Pairs()));
    all.addSubcommand(new StartupBenchmark());
    all.addSubcommand(new ShowBenchmark());
    all.addSubcommand(new ServeBenchmark());
    all.addSubcommand(new SubscriptionsBenchmark());
    all.addSubcommand(new PushBenchmark());
    all.addSubcommand(new ChartCommand());
    System.exit(all.setCaseInsensitiveEnumValuesAllowed(true).execute(args));
  }
}
