package org.mcfleet.planner;

import org.mcfleet.model.Problem;
import org.mcfleet.model.Subject;

/** The errors for a {@code Default-user-profile} that names no profile. */
public final class NamedProfiles {
  private static final String NO_USER =
      "No MCPTT User Profile configuration document exists for the user identified by the User ID URI";
  private static final String NO_INDEX =
      "The user profile index does not identify a MCPTT User Profile configuration document identified of the user identified by the User ID URI";

  private NamedProfiles() {}

  /** The error, with the standard's phrase, for naming a profile that is not there. */
  public static Problem missing(Subject.Profile named, boolean userHasOthers) {
    return PlanProblem.PROFILE_MISSING
        .error(
            "It names "
                + named
                + (userHasOthers
                    ? ", but that user's profiles have other indexes."
                    : ", but that user has no profile."),
            "Add the profile to this run or to the store, or name another.")
        .inField("Default-user-profile")
        .withPhrase(userHasOthers ? NO_INDEX : NO_USER);
  }

  /** The error for deleting a profile that the document at a path names. */
  public static Problem stillNamed(Subject.Profile named, String path, boolean userHasOthers) {
    return PlanProblem.PROFILE_STILL_NAMED
        .error(
            "The " + named + " would be gone, but " + path + " still names it.",
            "Keep the profile, or change that document first.")
        .withPhrase(userHasOthers ? NO_INDEX : NO_USER);
  }
}
