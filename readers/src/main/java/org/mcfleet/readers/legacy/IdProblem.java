package org.mcfleet.readers.legacy;

import org.mcfleet.model.ProblemCode;

/** What can be wrong with a legacy device ID, or with the ID map. */
enum IdProblem implements ProblemCode {
  LEGACY_ID_UNREAD,
  LEGACY_RANGE_INVALID,
  ID_MAP_ROW,
  ID_MAP_CONFLICT
}
