package org.mcfleet.planner.edit;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentFacts;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Release;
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
