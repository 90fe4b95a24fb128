package org.mcfleet.planner;

import org.mcfleet.model.ProblemCode;

/** What can be wrong with a record, or a run, given the rest of the fleet. */
public enum PlanProblem implements ProblemCode {
  CONFLICT,
  REPEAT,
  RANGES_CROSS,
  PATH_TAKEN,
  OTHER_FLEET,
  CUT_SHORT,
  SHADOWED,
  STILL_LISTED,
  EDIT_OVERWRITTEN,
  MIGRATED_KEPT,
  NOT_GENERATED,
  GROUP_TOO_LARGE,
  PROFILE_MISSING,
  PROFILE_STILL_NAMED,
  NO_RECORDS,
  PRUNE_REFUSED,
  PRUNE_SKIPPED,
  USERS_LOST,
  FLEETS_DISAGREE,
  EMERGENCY_GROUP_UNKNOWN,
  STILL_COVERED,
  OVERLAY_UNUSED,
  OVERLAY_LINGERS,
  URI_RESPELT,
  URI_SPELT_TWICE,
  USERS_ALIKE
}
