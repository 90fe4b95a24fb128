package org.mcfleet.cli.internal.output;

import java.io.PrintStream;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Problems;
import org.mcfleet.model.Words;

/** How problems look on standard error. */
public final class ProblemText {
  private ProblemText() {}

  /** Prints every problem, or a few of each cause when there are too many for anyone to read. */
  static void print(Problems problems, PrintStream err) {
    if (problems.errorCount() + problems.warningCount() <= Problems.KEPT) {
      problems.first().forEach(problem -> err.println(of(problem)));
      return;
    }
    boolean allErrors = problems.errorCount() <= Problems.KEPT;
    if (allErrors) {
      problems.first().stream().filter(Problem::isError).forEach(error -> err.println(of(error)));
    }
    for (Problems.Cause cause : problems.causes()) {
      if (allErrors && cause.severity() == Problem.Severity.ERROR) {
        continue;
      }
      cause.examples().forEach(problem -> err.println(of(problem)));
      long more = cause.count() - cause.examples().size();
      if (more > 0) {
        err.println(
            "... and "
                + Words.count(more, "more " + cause.severity())
                + " of this kind. ["
                + cause.code()
                + "]");
      }
    }
  }

  public static String of(Problem problem) {
    StringBuilder text = new StringBuilder();
    if (!problem.position().file().isEmpty()) {
      text.append(problem.position()).append(": ");
    }
    text.append(problem.severity()).append(": ");
    if (!problem.field().isEmpty()) {
      text.append(problem.field()).append(": ");
    }
    text.append(problem.message());
    if (!problem.phrase().isEmpty()) {
      text.append(" (").append(problem.phrase()).append(')');
    }
    if (!problem.remedy().isEmpty()) {
      // A problem with no line, such as a missing file, is one line in a scheduler's log.
      text.append(problem.position().line() > 0 ? "\n  " : " ").append(problem.remedy());
    }
    return text.append(" [").append(problem.code()).append(']').toString();
  }
}
