package org.mcfleet.planner.internal.run;

import org.mcfleet.model.ProblemCode;

/** What can be wrong with a run's input as a whole. */
enum RunProblem implements ProblemCode {
  INPUT_CHANGED,
  INPUT_CHECKSUM,
  INPUT_ROW_COUNT,
  OTHER_DOMAIN
}
