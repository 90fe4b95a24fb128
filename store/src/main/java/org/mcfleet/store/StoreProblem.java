package org.mcfleet.store;

import org.mcfleet.model.ProblemCode;

/** What can go wrong with the store. */
public enum StoreProblem implements ProblemCode {
  STORE_LOCATION,
  STORE_MISSING,
  STORE_UNREACHABLE,
  STORE_LOCKED,
  STORE_FORMAT,
  STORE_FAILED,
  STORE_TAKEN_OVER
}
