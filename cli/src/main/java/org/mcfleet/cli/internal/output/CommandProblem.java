package org.mcfleet.cli.internal.output;

import org.mcfleet.model.Failure;
import org.mcfleet.model.ProblemCode;

/** What can go wrong with any command. */
public enum CommandProblem implements ProblemCode {
  USAGE,
  NOT_FOUND,
  FILE_EXISTS,
  IO_FAILED,
  OUT_OF_MEMORY,
  INTERNAL;

  /** A mistake in the command line as a whole. */
  public static Failure mistake(String message, String remedy) {
    return mistake("", message, remedy);
  }

  /** A mistake in how an option is used. */
  public static Failure mistake(String option, String message, String remedy) {
    return Failure.ofUsage(USAGE.error(message, remedy).inField(option));
  }
}
