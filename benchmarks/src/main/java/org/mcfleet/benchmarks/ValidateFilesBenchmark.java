package org.mcfleet.benchmarks;

import static org.mcfleet.benchmarks.MarkdownTable.ratio;
import static org.mcfleet.benchmarks.MarkdownTable.seconds;
import static org.mcfleet.benchmarks.MarkdownTable.whole;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.testing.SampleXml;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "validate-files",
    description = {
      "The validate command on many files, beside xmllint --schema on every core.",
      "Then the same files with an accent, an &amp; and a comment in each."
    })
final class ValidateFilesBenchmark implements Comparison {
  private static final int FILES_PER_FOLDER = 1000;

  @Mixin ReferenceSchemas schemas;

  @Option(names = "--files", description = "How many UE configurations.")
  int files = 200_000;

  @Mixin Pairs pairs = new Pairs();

  ValidateFilesBenchmark(ReferenceSchemas schemas) {
    this.schemas = schemas;
  }

  @Override
  public MarkdownTable measure(Scorecard scorecard) throws Exception {
    Path schema = schemas.current(DocumentKind.UE_CONFIG);
    TimedRun.buildMcfleet();

    try (Scratch scratch = Scratch.create()) {
      Path root = scratch.path();
      Path list = Files.write(root.resolve("list"), writeFiles(root, "plain", xml -> xml));
      writeFiles(root, "annotated", Sample::annotated);
      Series plain = new Series("plain", () -> mcfleet(root.resolve("plain")));
      Series annotated = new Series("annotated", () -> mcfleet(root.resolve("annotated")));
      Series xmllint = new Series("xmllint", () -> xmllint(schema, root, list));
      pairs.take("validate", plain, annotated, xmllint);
      return report(plain.median(), annotated.median(), xmllint.median(), scorecard);
    }
  }

  private MarkdownTable report(double plain, double annotated, double theirs, Scorecard scorecard) {
    MarkdownTable table =
        new MarkdownTable(
            whole(files) + " files, whole process", "time", "files/s", "times xmllint");
    table.row("mcfleet validate", seconds(plain), whole(files / plain), ratio(theirs / plain));
    table.row(
        "the same, with an accent, an `&amp;` and a comment in each",
        seconds(annotated),
        whole(files / annotated),
        "");
    table.row(
        "xmllint --schema, a process a core", seconds(theirs), whole(files / theirs), ratio(1));
    scorecard.atLeast(
        1, theirs / plain, "`validate`, " + whole(files) + " files: times as fast as xmllint");
    scorecard.atMost(
        1.25,
        annotated / plain,
        "`validate`, with an accent, an `&amp;` and a comment: times as long as without");
    return table;
  }

  private List<String> writeFiles(Path folder, String set, UnaryOperator<String> edit)
      throws IOException {
    List<String> names = new ArrayList<>();
    for (int i = 0; i < files; i++) {
      String name = set + "/" + i / FILES_PER_FOLDER + "/" + i + ".xml";
      if (i % FILES_PER_FOLDER == 0) {
        Files.createDirectories(folder.resolve(name).getParent());
      }
      Files.writeString(folder.resolve(name), edit.apply(SampleXml.ueConfig(i % 1_000_000, 4)));
      names.add(name);
    }
    return names;
  }

  private double mcfleet(Path folder) throws IOException, InterruptedException {
    return TimedRun.mcfleet("", "validate", folder).secondsIfItSays(" " + whole(files) + " valid");
  }

  /** xmllint is given the list of files, and its line for each file is thrown away. */
  private static double xmllint(Path schema, Path folder, Path list)
      throws IOException, InterruptedException {
    String cores = String.valueOf(Runtime.getRuntime().availableProcessors());
    ProcessBuilder xargs =
        new ProcessBuilder(
            "xargs",
            "-P",
            cores,
            "-n",
            "5000",
            "xmllint",
            "--nonet",
            "--noout",
            "--schema",
            schema.toString());
    xargs
        .directory(folder.toFile())
        .redirectInput(list.toFile())
        .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    return TimedRun.of(xargs).seconds();
  }
}
