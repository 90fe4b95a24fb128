package org.mcfleet.planner.edit;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.mcfleet.model.Device;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentFacts;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Release;
import org.mcfleet.model.Subject;
import org.mcfleet.validator.Validation;
import org.mcfleet.validator.Validator;
import org.mcfleet.writers.derive.Facts;
import org.mcfleet.writers.derive.Findings;
import org.mcfleet.writers.derive.PathRules;
import org.mcfleet.writers.tree.Element;
import org.mcfleet.writers.tree.TreeReader;

/** A document that has passed every check which needs nothing of the fleet but its domain. */
record Upload(Document document, DocumentFacts facts) {
  /**
   * Checks some XML, and that it belongs at this path.
   *
   * @throws Failure of the data, with every error
   */
  static Upload check(DocumentPath path, byte[] xml, Domain domain) {
    Position start = Position.of(path.text());
    Validation validation = Validator.standard().forDomain(domain.name()).validate(xml, start);
    DocumentKind kind = validation.kind();
    if (kind != null && kind != path.kind()) {
      throw Failure.ofData(EditProblem.wrongApplication(kind));
    }
    refuseIfAnyError(validation.problems());
    Document document = new Document(path, Utf8.of(xml));
    Element root = TreeReader.read(document);
    PathRules.wrongDirectory(path, root).ifPresent(Upload::refuse);
    Findings findings = new Findings(start);
    DocumentFacts facts = Facts.of(root, path.kind(), path, domain, findings);
    refuseIfAnyError(findings.problems());
    PathRules.wrongName(path, requireNonNull(facts).subjects().get(0)).ifPresent(Upload::refuse);
    return new Upload(document, facts);
  }

  /** The warning, if the path breaks the standard's naming of documents for devices. */
  List<Problem> misnaming(Domain domain) {
    DocumentPath path = document.path();
    if (!(facts.subjects().get(0) instanceof Subject.ForDevices first)) {
      return List.of();
    }
    String owner = path.owner().orElse(null);
    boolean isMaster = facts.subjects().size() > 1 || !(first.devices() instanceof Device);
    DocumentPath usual = domain.pathOf(first, isMaster ? null : owner);
    String fault;
    if (owner == null) {
      fault = "It is in the global tree";
    } else if (isMaster) {
      fault = domain.isAdmin(owner) ? null : "It is a master in a user's directory";
    } else if (!Device.fromInstanceId(path.name()).equals(Optional.of(first.devices()))) {
      fault = "It is not named by its device's instance ID";
    } else {
      fault =
          usual.text().equalsIgnoreCase(path.text()) ? null : "It is not in its device's directory";
    }
    return fault == null
        ? List.of()
        : List.of(
            EditProblem.PATH_UNUSUAL.warning(
                Position.of(path.text()),
                fault + ", so it is stored where no device will look.",
                "Delete it, and put it at " + usual + "."));
  }

  /** Refuses it unless it is valid under this release too. */
  void checkUnder(Release release) {
    if (release != Validator.standard().release()) {
      Position start = Position.of(document.path().text());
      refuseIfAnyError(
          Validator.standard().forRelease(release).validate(document.bytes(), start).problems());
    }
  }

  static void refuseIfAnyError(List<Problem> problems) {
    if (Problem.anyError(problems)) {
      throw new Failure(
          Failure.Fault.DATA, problems.stream().filter(Problem::isError).toList(), null);
    }
  }

  private static void refuse(Problem problem) {
    throw Failure.ofData(problem);
  }
}
