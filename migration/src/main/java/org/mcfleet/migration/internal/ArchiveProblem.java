package org.mcfleet.migration.internal;

import org.mcfleet.model.ProblemCode;

/** What can be wrong with a migration as a whole. */
public enum ArchiveProblem implements ProblemCode {
  DOMAINS_DISAGREE,
  NOT_STORED,
  LEFT_BEHIND,
  REJECTS_INCOMPLETE
}
