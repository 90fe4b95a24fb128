package org.mcfleet.store.internal.sources;

import org.mcfleet.model.ProblemCode;

/** What can go wrong with {@code sql:NAME}. */
public enum QueryProblem implements ProblemCode {
  SOURCE_UNKNOWN,
  SOURCE_PASSWORD,
  SOURCE_DRIVER,
  SOURCE_FAILED
}
