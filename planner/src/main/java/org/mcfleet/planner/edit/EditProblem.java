package org.mcfleet.planner.edit;

import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Problem;
import org.mcfleet.model.ProblemCode;

/** Why a document that is valid in itself cannot be put at a path. */
public enum EditProblem implements ProblemCode {
  WRONG_APPLICATION,
  PUBLISHED_ELSEWHERE,
  NO_DOMAIN,
  PATH_UNUSUAL;

  /** The error for a document of a kind that its path's first segment does not stand for. */
  public static Problem wrongApplication(DocumentKind kind) {
    return WRONG_APPLICATION
        .error(
            "The document's kind is " + kind + ", and the path is not for that kind.",
            kind.isStored() ? "Put it under " + kind.applicationId() + "." : "It is never stored.")
        .withPhrase("invalid application id used");
  }
}
