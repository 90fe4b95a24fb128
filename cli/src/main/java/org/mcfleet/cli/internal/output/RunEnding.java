package org.mcfleet.cli.internal.output;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.mcfleet.jobs.RunReport;
import org.mcfleet.model.Counts;
import org.mcfleet.model.Problems;

/**
 * How a run ended.
 *
 * @param report null if it failed before it had judged its input
 */
public record RunEnding(
    String command,
    String fleet,
    List<String> inputs,
    boolean dryRun,
    Instant started,
    Instant ended,
    ExitStatus status,
    @Nullable RunReport report,
    Problems problems) {

  /** The outcomes that an operator tells apart. */
  enum Outcome {
    PUBLISHED,
    /** The data was at fault. */
    REFUSED,
    /** The command line, the settings or the system was. */
    FAILED,
    /** A dry run that would publish. */
    PREVIEWED
  }

  Outcome outcome() {
    if (report != null && report.accepted()) {
      return dryRun ? Outcome.PREVIEWED : Outcome.PUBLISHED;
    }
    return status == ExitStatus.DATA ? Outcome.REFUSED : Outcome.FAILED;
  }

  Counts counts() {
    return report == null ? Counts.NONE : report.counts();
  }

  /** Its number in the history, if it has one. */
  OptionalInt run() {
    return report == null ? OptionalInt.empty() : report.run();
  }

  double seconds() {
    return Duration.between(started, ended).toMillis() / 1000.0;
  }
}
