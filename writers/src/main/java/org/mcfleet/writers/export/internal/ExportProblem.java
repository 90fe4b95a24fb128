package org.mcfleet.writers.export.internal;

import org.mcfleet.model.ProblemCode;

/** What can go wrong in writing many documents out. */
public enum ExportProblem implements ProblemCode {
  TARGET_IN_USE,
  NAME_UNFIT,
  NAME_TAKEN,
  TABLE_LEAVES_OUT,
  TABLE_CANNOT_HOLD
}
