package org.mcfleet.writers.dialect;

import org.mcfleet.model.ProblemCode;

/** What can go wrong in rewriting a document to the other dialect. */
public enum DialectProblem implements ProblemCode {
  BLOCKS_DIFFER,
  NO_PLACE,
  DEFAULT_FILLED,
  PATH_OF_OTHER_KIND,
  SET_INVALID,
  SET_UNUSED,
  LEGACY_CANNOT_SAY,
  LEGACY_LEAVES_OUT,
  MCOP_LEAVES_OUT
}
