package org.mcfleet.cli.internal.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.mcfleet.cli.internal.options.DomainName;
import org.mcfleet.cli.internal.options.Inputs;
import org.mcfleet.cli.internal.options.XsdOption;
import org.mcfleet.cli.internal.output.Console;
import org.mcfleet.cli.internal.output.ExitStatus;
import org.mcfleet.cli.internal.output.ProgressBars;
import org.mcfleet.cli.internal.output.Result;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Words;
import org.mcfleet.readers.xml.SourceDocuments;
import org.mcfleet.readers.xml.XmlSources;
import org.mcfleet.validator.Validator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Checks XML, and needs no store. */
@Command(
    name = "validate",
    description =
        "Check XML documents against the current schemas and the standard's further rules.",
    footer = {"", "Example:", "  mcfleet validate export.zip --domain metro.example.org"})
final class ValidateCommand extends Subcommand {
  private static final int PROGRESS_STEP = 10_000;

  @Parameters(
      arity = "1..*",
      paramLabel = "SOURCE",
      description =
          "A file, a folder, a ZIP, one file that wraps many documents, or - for standard input.")
  List<String> sources;

  @Option(
      names = "--domain",
      paramLabel = "NAME",
      converter = DomainName.class,
      description = "Refuse documents of any other domain.")
  @Nullable Domain domain;

  @Mixin XsdOption xsd;

  private long read;
  private long rejected;
  private long passedOver;

  @Override
  ExitStatus run(Console console, Result result) {
    Validator validator = xsd.validator(domain, xsd.release());
    try (Inputs inputs = new Inputs(sources, Path.of(""), console);
        SourceDocuments documents = new XmlSources(inputs.files()).open();
        ProgressBars progress = new ProgressBars(console)) {
      try (Cursor<ParallelValidation.Checked> blocks =
          ParallelValidation.of(documents, validator)) {
        for (ParallelValidation.Checked block : blocks.remaining()) {
          long before = read;
          block.problems().forEach(problems -> count(problems, result));
          if (read / PROGRESS_STEP > before / PROGRESS_STEP) {
            progress.staged(read, block.share());
          }
        }
        progress.staged(read, 1);
      } finally {
        passedOver = documents.passedOver();
        documents.problems().forEach(result.problems()::add);
      }
    }
    describe(result);
    result.say(summary(result.problems().warningCount()));
    return rejected == 0 ? ExitStatus.DONE : ExitStatus.DATA;
  }

  @Override
  void describeFailure(Result result) {
    describe(result);
  }

  private void count(List<Problem> problems, Result result) {
    read++;
    rejected += Problem.anyError(problems) ? 1 : 0;
    for (Problem problem : problems) {
      result.problems().add(problem);
    }
  }

  private void describe(Result result) {
    result.member("read", read);
    result.member("rejected", rejected);
    result.member("passed_over", passedOver);
  }

  private String summary(long warnings) {
    StringJoiner counts =
        new StringJoiner(", ", "Checked " + Words.count(read, "document") + ": ", ".");
    counts.add(Words.number(read - rejected) + " valid").add(Words.number(rejected) + " invalid");
    if (warnings > 0) {
      counts.add(Words.count(warnings, "warning"));
    }
    return counts
        + (passedOver == 0
            ? ""
            : " Passed over " + Words.number(passedOver) + " of no known kind.");
  }
}
