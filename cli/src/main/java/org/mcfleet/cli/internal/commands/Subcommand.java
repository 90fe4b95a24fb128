package org.mcfleet.cli.internal.commands;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.mcfleet.cli.internal.output.CommandProblem;
import org.mcfleet.cli.internal.output.Console;
import org.mcfleet.cli.internal.output.ExitStatus;
import org.mcfleet.cli.internal.output.Failures;
import org.mcfleet.cli.internal.output.Logging;
import org.mcfleet.cli.internal.output.ProblemText;
import org.mcfleet.cli.internal.output.Result;
import org.mcfleet.model.Failure;
import picocli.CommandLine.Option;

/** What every command shares: {@code --json}, {@code --verbose}, and how a failure is told. */
public abstract class Subcommand {
  @Option(names = "--json", description = "Print one JSON object, whatever the exit status.")
  boolean json;

  @Option(names = "--verbose", description = "Show the libraries' logs, and stack traces.")
  boolean verbose;

  /** Does the work, and puts what it has to say in the result. It may throw a {@link Failure}. */
  abstract ExitStatus run(Console console, Result result) throws IOException;

  /** Adds the JSON members that this command gives even when it fails. */
  void describeFailure(Result result) {}

  /** Comes after the work, even if that failed, and gives the final exit status. */
  ExitStatus conclude(ExitStatus status, Console console, Result result) {
    return status;
  }

  final int execute(Console console) {
    Logging.configure(verbose, console.err());
    Result result = new Result(console, json);
    ExitStatus worked = attempt(() -> run(console, result), console, result);
    ExitStatus status = attempt(() -> conclude(worked, console, result), console, result);
    result.finish();
    if (console.out().checkError() && status == ExitStatus.DONE) {
      console
          .err()
          .println(
              ProblemText.of(
                  CommandProblem.IO_FAILED.error(
                      "Standard output could not be written in full.", "")));
      return ExitStatus.SYSTEM.code();
    }
    return status.code();
  }

  // Anything that got past here would end Java with status 1, which blames the data.
  private ExitStatus attempt(Callable<ExitStatus> work, Console console, Result result) {
    try {
      return work.call();
    } catch (Exception | Error e) {
      if (verbose) {
        e.printStackTrace(console.err());
      }
      Failure failure = Failures.explain(e);
      describeFailure(result);
      failure.problems().forEach(result.problems()::add);
      return ExitStatus.of(failure.fault());
    }
  }
}
