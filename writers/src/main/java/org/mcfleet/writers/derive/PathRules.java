package org.mcfleet.writers.derive;

import java.util.Optional;
import java.util.regex.Pattern;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Subject;
import org.mcfleet.model.Uris;
import org.mcfleet.writers.tree.Element;

/** Clients find a document by its path alone, so a path must not contradict what stands there. */
public final class PathRules {
  private static final Pattern PROFILE_INDEX = Pattern.compile("-[0-9]+\\.xml$");

  private PathRules() {}

  /** The error, if the root's {@code XUI-URI} is not the owner of the path's directory. */
  public static Optional<Problem> wrongDirectory(DocumentPath path, Element root) {
    String xui = root.attribute("XUI-URI");
    if (xui == null) {
      return Optional.empty();
    }
    String owner = path.owner().orElse("");
    if (Uris.same(xui.trim(), owner) || Uris.same(xui.trim(), "sip:" + owner)) {
      return Optional.empty();
    }
    return Optional.of(
        SubjectProblem.WRONG_DIRECTORY
            .error(
                "Its XUI-URI is " + Problem.quote(xui) + ", but the path is not in that directory.",
                "Make the two agree.")
            .withPhrase("invalid XUI"));
  }

  /** The error, if the path is the standard one of another profile or group. */
  public static Optional<Problem> wrongName(DocumentPath path, Subject subject) {
    DocumentPath usual = path;
    if (subject instanceof Subject.Profile profile && isProfileName(path.name(), profile.kind())) {
      usual = DocumentPath.of(profile);
    } else if (subject instanceof Subject.Group group
        && path.equals(DocumentPath.group(path.name()))) {
      usual = DocumentPath.of(group);
    }
    return usual.isSameAs(path)
        ? Optional.empty()
        : Optional.of(
            SubjectProblem.WRONG_NAME.error(
                "It is the document of " + subject + ", but the path names another.",
                "Put it at " + usual + "."));
  }

  /** Whether it is the standard name of a profile of this kind, with whatever index. */
  private static boolean isProfileName(String name, DocumentKind kind) {
    String first = DocumentPath.of(new Subject.Profile(kind, "anyone", 0)).name();
    return PROFILE_INDEX.matcher(name).replaceFirst("-0.xml").equals(first);
  }
}
