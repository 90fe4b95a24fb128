package org.mcfleet.cli.internal.output;

import java.io.IOException;
import org.mcfleet.model.Failure;

/** Turns whatever was thrown into something to tell the user. */
public final class Failures {
  private Failures() {}

  public static Failure explain(Throwable thrown) {
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      // A database's driver wraps this, and the store then takes it for the database's failure.
      if (cause instanceof OutOfMemoryError) {
        return Failure.ofSystem(
            CommandProblem.OUT_OF_MEMORY.error(
                "Java ran out of memory.", "Run it again with more, such as JAVA_OPTS=-Xmx1g."),
            thrown);
      }
    }
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof Failure failure) {
        return failure;
      } else if (cause instanceof IOException) {
        return Failure.ofSystem(
            CommandProblem.IO_FAILED.error(
                "Reading or writing failed: " + cause.getMessage() + ".",
                "Check the disk, and run it again."),
            thrown);
      }
    }
    return Failure.ofSystem(
        CommandProblem.INTERNAL.error(
            "mcfleet has a fault of its own: " + thrown + ".",
            "Run it again with --verbose, and report what that prints."),
        thrown);
  }
}
