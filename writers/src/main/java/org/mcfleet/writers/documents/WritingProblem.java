package org.mcfleet.writers.documents;

import org.mcfleet.model.ProblemCode;

/** What an entry asks for that one of its documents cannot say. */
enum WritingProblem implements ProblemCode {
  RELAY_GROUPS_SEVERAL
}
