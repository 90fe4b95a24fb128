package org.mcfleet.jobs;

import org.mcfleet.model.ProblemCode;

/** What can go wrong with a job. */
public enum JobProblem implements ProblemCode {
  /**
   * @deprecated The planner reports this now, under the same code.
   */
  @Deprecated
  INPUT_CHANGED,
  /**
   * @deprecated The planner reports this now, under the same code.
   */
  @Deprecated
  INPUT_CHECKSUM,
  /**
   * @deprecated The planner reports this now, under the same code.
   */
  @Deprecated
  INPUT_ROW_COUNT,
  OTHER_DOMAIN,
  NO_WORKER,
  WORKER_FAILED
}
