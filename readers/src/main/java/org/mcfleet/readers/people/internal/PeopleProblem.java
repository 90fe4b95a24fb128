package org.mcfleet.readers.people.internal;

import org.mcfleet.model.ProblemCode;

/** What can be wrong with users, roles and a table's groups, besides what an inventory can have. */
public enum PeopleProblem implements ProblemCode {
  USER_MISSING,
  USER_UNKNOWN,
  ROLE_UNKNOWN,
  CONTACT_UNKNOWN,
  SERVICE_UNKNOWN,
  GROUP_CLASH,
  GROUP_IN_USE,
  GROUP_NOT_SHARED,
  SHARED_WITH_INVALID,
  COLUMN_LOST
}
