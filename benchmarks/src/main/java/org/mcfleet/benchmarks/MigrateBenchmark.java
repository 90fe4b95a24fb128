package org.mcfleet.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.mcfleet.benchmarks.MarkdownTable.ratio;
import static org.mcfleet.benchmarks.MarkdownTable.seconds;
import static org.mcfleet.benchmarks.MarkdownTable.whole;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.InputFile;
import org.mcfleet.readers.xml.SourceDocuments;
import org.mcfleet.readers.xml.XmlSources;
import org.mcfleet.testing.Database;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "migrate",
    description =
        "Migrating a dump of legacy UE configurations, beside XSLT and Xerces. Whole processes.")
final class MigrateBenchmark implements Comparison {
  @Option(names = "--documents", description = "How many documents the dump wraps.")
  int documents = 1_000_000;

  @Option(
      names = "--group-lists",
      description = "How many distinct lists of four groups they have.")
  int groupLists = 50;

  @Option(
      names = "--stores",
      negatable = true,
      defaultValue = "true",
      fallbackValue = "true",
      description = "Also migrate into H2 and PostgreSQL.")
  boolean stores = true;

  @Option(
      names = "--rounds",
      description = "How often the two that write a dump are run, in turn. The median counts.")
  int rounds = 5;

  @Mixin ReferenceSchemas schemas;

  MigrateBenchmark(ReferenceSchemas schemas) {
    this.schemas = schemas;
  }

  @Override
  public MarkdownTable measure(Scorecard scorecard) throws Exception {
    Path schema = schemas.current(DocumentKind.UE_CONFIG);
    try (Bench bench = new Bench()) {
      Path dump = new LegacyDump(documents, groupLists).write(bench.file("dump.xml"));
      MarkdownTable table =
          new MarkdownTable(
              whole(documents)
                  + " documents, "
                  + whole(Files.size(dump) / 1e6)
                  + " MB, "
                  + Bench.SMALL_HEAP,
              "time",
              "documents/s",
              "times XSLT");
      Times usualTimes = new Times();
      Times ourTimes = new Times();
      for (int round = 0; round < rounds; round++) {
        usualTimes.add(usualWay(bench, dump, schema));
        ourTimes.add(migrate(bench, dump, "--out", bench.file("ours")));
        checkAlike(bench.file("usual.xml"), bench.file("ours/dump.xml"));
        Files.delete(bench.file("usual.xml"));
        Files.delete(bench.file("ours/dump.xml"));
      }
      double usual = usualTimes.median();
      double ours = ourTimes.median();
      row(table, "XSLT and Xerces, to a dump", usual, usual);
      row(table, "mcfleet, to a dump", ours, usual);
      scorecard.atLeast(3, usual / ours, "migrating a dump: times as fast as XSLT and Xerces");
      for (Database database : stores ? List.of(Database.values()) : List.<Database>of()) {
        String store = bench.newStore(database);
        double time = migrate(bench, dump, "--store", store);
        row(
            table,
            "mcfleet, checked as a fleet and published in " + Bench.label(database),
            time,
            usual);
        bench.drop(store);
      }
      return table;
    }
  }

  private void row(MarkdownTable table, String name, double time, double usual) {
    table.row(name, seconds(time), whole(documents / time), ratio(usual / time));
  }

  private double usualWay(Bench bench, Path dump, Path schema) throws Exception {
    bench.settle();
    TimedRun run =
        TimedRun.of(
            new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                Bench.SMALL_HEAP,
                "-XX:+UseParallelGC",
                "-cp",
                System.getProperty("java.class.path"),
                XsltMigration.class.getName(),
                dump.toString(),
                schema.toString(),
                bench.file("usual.xml").toString()));
    return Bench.noted(run.secondsIfItSays("Wrote " + documents + " "), "XSLT and Xerces");
  }

  private double migrate(Bench bench, Path dump, String option, Object target) throws Exception {
    bench.settle();
    TimedRun run = TimedRun.mcfleet(Bench.SMALL_HEAP, "migrate", dump, option, target, "--json");
    return Bench.noted(run.secondsIfItSays("\"created\":" + documents + ","), "migrate " + option);
  }

  /** The two must have done the same work: their first documents differ in layout alone. */
  private static void checkAlike(Path usual, Path ours) {
    if (!first(usual).equals(first(ours))) {
      throw new IllegalStateException(first(usual) + "\ndiffers from\n" + first(ours));
    }
  }

  private static String first(Path dump) {
    try (SourceDocuments all = new XmlSources(List.of(new InputFile("dump", dump))).open()) {
      String text = new String(requireNonNull(all.next()).bytes(), UTF_8);
      return text.substring(text.indexOf('>')).replaceAll("\\s", "");
    }
  }
}
