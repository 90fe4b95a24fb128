package org.mcfleet.planner;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcfleet.model.Problem;
import org.mcfleet.planner.internal.staging.InputRecord;

/**
 * What there is to say about one input record.
 *
 * @param ordinal the record's number from 0, or {@link Integer#MAX_VALUE} for the run as a whole
 * @param untold whether it is rejected and what it is about cannot be told
 * @param notes whatever its reader wants to have back, even after a resume
 */
public record Verdict(int ordinal, boolean untold, List<Problem> problems, List<String> notes) {
  public boolean isRejected() {
    return ordinal != InputRecord.RUN.ordinal() && Problem.anyError(problems);
  }

  /** Why it is rejected, in one text. */
  public String reason() {
    return problems.stream()
        .filter(Problem::isError)
        .map(
            error ->
                error.position()
                    + ": "
                    + (error.field().isEmpty() ? "" : error.field() + ": ")
                    + error.explanation()
                    + " ["
                    + error.code()
                    + "]")
        .collect(Collectors.joining(" "));
  }

  /** This and more about the same record. */
  Verdict and(Verdict more) {
    return new Verdict(
        ordinal,
        untold || more.untold,
        Stream.concat(problems.stream(), more.problems.stream()).toList(),
        Stream.concat(notes.stream(), more.notes.stream()).toList());
  }
}
