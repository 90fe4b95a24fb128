package org.mcfleet.writers.dialect;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DocumentFacts;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Subject;
import org.mcfleet.writers.derive.Facts;
import org.mcfleet.writers.derive.PathRules;
import org.mcfleet.writers.derive.SubjectProblem;
import org.mcfleet.writers.tree.Element;
import org.mcfleet.writers.tree.TreeWriter;

/** Gives a migrated document its path in a store. */
final class Placing {
  private static final String XUI = "XUI-URI";

  private Placing() {}

  /** The document at its source's path, or else at one from its content; null after an error. */
  static Migrated.@Nullable Placed place(
      WorkingCopy copy, TreeWriter.Written written, @Nullable DocumentPath shown, Domain domain) {
    DocumentFacts facts = Facts.of(copy.root, copy.kind, shown, domain, copy.findings);
    if (facts == null || (shown != null && !agrees(copy, shown, facts.subjects().get(0)))) {
      return null;
    }
    DocumentPath path = shown != null ? shown : fromContent(copy, facts, domain);
    if (path == null || !Facts.fits(path, copy.root, copy.findings)) {
      return null;
    }
    if (shown == null && PathRules.wrongDirectory(path, copy.root).isPresent()) {
      giveToOwner(copy, path);
      return new Migrated.Placed(TreeWriter.laidOut(copy.root).at(path), facts);
    }
    return new Migrated.Placed(written.at(path), facts);
  }

  /** Writes into a device's document whose it is, if only the directory that it leaves says so. */
  static void nameOwner(WorkingCopy copy, DocumentPath shown) {
    if (copy.kind.isForDevices() && copy.root.attribute(XUI) == null && shown.owner().isPresent()) {
      giveToOwner(copy, shown);
    }
  }

  /** Whether the source's path agrees with the content. If not, an error is added. */
  private static boolean agrees(WorkingCopy copy, DocumentPath shown, Subject subject) {
    Optional<Problem> contradiction =
        PathRules.wrongDirectory(shown, copy.root).or(() -> PathRules.wrongName(shown, subject));
    contradiction.ifPresent(
        problem ->
            copy.findings.add(
                problem.at(copy.findings.position(copy.root.line())).inField(copy.root.name())));
    return contradiction.isEmpty();
  }

  /** An XCAP server refuses a document whose XUI-URI is not the owner of its directory. */
  private static void giveToOwner(WorkingCopy copy, DocumentPath path) {
    Element root = copy.root;
    String owner = path.owner().orElse(null);
    if (owner != null) {
      copy.replaceAttribute(Change.Rule.DIRECTORY_OWNER, root, XUI, owner);
    } else {
      String before = Objects.requireNonNull(root.attribute(XUI));
      copy.repaired(Change.Rule.DIRECTORY_OWNER, root, root.name() + "/@" + XUI, before, "");
      root.removeAttributes(attribute -> attribute.is(XUI));
    }
  }

  private static @Nullable DocumentPath fromContent(
      WorkingCopy copy, DocumentFacts facts, Domain domain) {
    List<Subject> subjects = facts.subjects();
    if (subjects.size() > 1) {
      return DocumentPath.inDirectory(copy.kind, domain.admin(), MasterName.of(subjects));
    }
    try {
      return domain.pathOf(subjects.get(0), facts.user());
    } catch (IllegalArgumentException e) {
      copy.findings.error(
          SubjectProblem.SUBJECT_UNKNOWN,
          copy.root,
          "Its user or group cannot be part of a path. " + e.getMessage() + ".",
          "Make it a URI.");
      return null;
    }
  }
}
