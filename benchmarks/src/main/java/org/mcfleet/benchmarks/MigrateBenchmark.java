package org.mcfleet.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.mcfleet.benchmarks.MarkdownTable.seconds;
import static org.mcfleet.benchmarks.MarkdownTable.whole;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.InputFile;
import org.mcfleet.readers.xml.SourceDocuments;
import org.mcfleet.readers.xml.XmlSources;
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

  @Mixin ReferenceSchemas schemas;
  @Mixin Pairs pairs;

  MigrateBenchmark(ReferenceSchemas schemas, Pairs pairs) {
    this.schemas = schemas;
    this.pairs = pairs;
  }

  @Override
  public MarkdownTable measure(Scorecard scorecard) throws Exception {
    Path schema = schemas.current(DocumentKind.UE_CONFIG);
    try (Bench bench = new Bench()) {
      Path dump = new LegacyDump(documents, groupLists).write(bench.file("dump.xml"));
      RatioTable table =
          new RatioTable(
              scorecard,
              whole(documents)
                  + " documents, "
                  + MarkdownTable.megabytes((double) Files.size(dump)));
      Series usual = new Series("XSLT and Xerces", () -> usualWay(bench, dump, schema));
      Series ours = new Series("mcfleet", () -> migrate(bench, dump));
      pairs.take("migrating a dump", usual, ours);
      table.timesAsFast(3, "migrating a dump", ours, usual);
      return table.table();
    }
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
    return run.secondsIfItSays("Wrote " + documents + " ");
  }

  /** Runs after {@link #usualWay}, and compares the two dumps. */
  private double migrate(Bench bench, Path dump) throws Exception {
    bench.settle();
    double seconds =
        TimedRun.mcfleet(Bench.SMALL_HEAP, "migrate", dump, "--out", bench.file("ours"), "--json")
            .secondsIfItSays("\"created\":" + documents + ",");
    checkAlike(bench.file("usual.xml"), bench.file("ours/dump.xml"));
    Files.delete(bench.file("usual.xml"));
    Files.delete(bench.file("ours/dump.xml"));
    return seconds;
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
