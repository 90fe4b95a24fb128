package org.mcfleet.planner.internal.showing;

import org.mcfleet.model.ProblemCode;

/** What can be wrong with a name that is asked about. */
public enum ShowProblem implements ProblemCode {
  NOT_FOUND,
  NAME_SHARED
}
