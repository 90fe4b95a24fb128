package org.mcfleet.planner.internal.joining;

import org.mcfleet.model.ProblemCode;

/** What can be wrong with a join. */
public enum JoinProblem implements ProblemCode {
  JOIN_CONFLICT,
  JOIN_KEY,
  JOIN_UNMATCHED,
  JOIN_LOSES_USERS
}
