package org.mcfleet.validator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.ProblemCode;
import org.mcfleet.model.Problems;

/** The problems of the document being checked. */
final class Findings {
  private static final int LIMIT = Problems.KEPT;

  private final List<Problem> problems = new ArrayList<>();
  private Position start = Position.NOWHERE;
  private @Nullable Leniency leniency;
  private int warnings;
  private int errors;

  /** Tells the errors that are to be no more than warnings. */
  interface Leniency {
    boolean excuses(Problem error);
  }

  void excuseBy(Leniency other) {
    leniency = other;
  }

  void reset(Position newStart) {
    start = newStart;
    warnings = 0;
    errors = 0;
    problems.clear();
  }

  Position at(int line) {
    return Xml.position(start, line);
  }

  /** Warnings past the limit are dropped, for they must not keep an error from being found. */
  void add(Problem found) {
    Problem problem =
        found.isError() && leniency != null && leniency.excuses(found) ? asWarning(found) : found;
    if (problem.isError() || warnings < LIMIT) {
      warnings += problem.isError() ? 0 : 1;
      errors += problem.isError() ? 1 : 0;
      problems.add(problem);
    }
  }

  void error(ProblemCode code, int line, String field, String message, String remedy) {
    add(code.error(at(line), message, remedy).inField(field));
  }

  private static Problem asWarning(Problem error) {
    return new Problem(
        Problem.Severity.WARNING,
        error.code(),
        error.position(),
        error.field(),
        error.message() + " Release 19 refuses this.",
        error.remedy(),
        error.phrase());
  }

  boolean isEmpty() {
    return problems.isEmpty();
  }

  /** Whether there are so many errors that checking should stop. */
  boolean isFull() {
    return errors >= LIMIT;
  }

  List<Problem> inOrder() {
    problems.sort(Comparator.comparingLong(problem -> problem.position().line()));
    return problems;
  }
}
