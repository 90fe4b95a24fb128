package org.mcfleet.planner.internal.checking;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.mcfleet.model.Device;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Uris;
import org.mcfleet.planner.PlanProblem;
import org.mcfleet.store.Published;

/** Tells when a run undoes what the administrator did over XCAP. */
final class Edits {
  private final Set<String> deleted = new HashSet<>();

  Edits(Published published) {
    published.deletedByEdits().forEach(path -> deleted.add(identity(path)));
  }

  static Problem undone(String verb, String path) {
    return PlanProblem.EDIT_OVERWRITTEN.warning(
        Position.NOWHERE,
        "This run " + verb + " an edit that was made over XCAP, to " + path + ".",
        "To keep the edit, make it in the input. The history still has it: see get --run.");
  }

  /** The warning for a new document at this path, if it brings back a deleted one. */
  Optional<Problem> restoredAt(String path) {
    if (deleted.isEmpty() || !deleted.contains(identity(path))) {
      return Optional.empty();
    }
    return Optional.of(
        PlanProblem.EDIT_OVERWRITTEN.warning(
            Position.NOWHERE,
            "This run restores a document that was deleted over XCAP, at " + path + ".",
            "If it should stay deleted, take it out of the input, and delete it again."));
  }

  /** A device's document is the same one in whichever user's directory. */
  private static String identity(String text) {
    DocumentPath path = DocumentPath.parse(text).orElseThrow();
    return path.kind().isForDevices() && Device.isInstanceId(path.name())
        ? path.kind() + " " + path.name()
        : path.respelt(Uris::folded).text();
  }
}
