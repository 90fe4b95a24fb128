package org.mcfleet.jobs;

import org.mcfleet.model.ProblemCode;

/**
 * What can be wrong with a migration as a whole.
 *
 * @deprecated mcfleet no longer makes problems from these constants. Their codes are still those
 *     that it reports.
 */
@Deprecated
public enum MigrationProblem implements ProblemCode {
  DOMAINS_DISAGREE,
  NOT_STORED,
  REJECTS_INCOMPLETE
}
