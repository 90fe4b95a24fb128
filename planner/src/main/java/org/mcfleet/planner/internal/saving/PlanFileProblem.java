package org.mcfleet.planner.internal.saving;

import org.mcfleet.model.Failure;
import org.mcfleet.model.Position;
import org.mcfleet.model.ProblemCode;

/** Why a saved plan is not applied. */
enum PlanFileProblem implements ProblemCode {
  PLAN_DAMAGED,
  PLAN_INCOMPATIBLE,
  PLAN_OTHER_STORE,
  PLAN_STALE;

  Failure refusal(String file, String message, String remedy) {
    return Failure.ofData(error(Position.of(file), message, remedy));
  }
}
