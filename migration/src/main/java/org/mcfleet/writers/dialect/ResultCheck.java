package org.mcfleet.writers.dialect;

import java.util.List;
import java.util.StringJoiner;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.validator.DocumentProblem;
import org.mcfleet.validator.Validator;
import org.mcfleet.validator.internal.StockRemedy;
import org.mcfleet.writers.tree.Element;
import org.mcfleet.writers.tree.Trails;
import org.mcfleet.writers.tree.TreeWriter;

/** Validates a rewritten document, and retells each problem in terms of the source. */
final class ResultCheck {
  private final WorkingCopy copy;
  private boolean identityIsSound = true;

  ResultCheck(WorkingCopy copy, TreeWriter.Written written, Validator validator) {
    this.copy = copy;
    boolean explained = copy.findings.anyError();
    for (Problem problem : validator.validate(written.bytes(), Position.NOWHERE).problems()) {
      List<Element> trail = Trails.to(copy.root, problem.position().line(), problem.field());
      identityIsSound &= !problem.isError() || isAboutSettings(trail);
      // Whatever is still legacy has had an error that says why it could not be rewritten.
      if (!(explained && problem.code().equals(DocumentProblem.LEGACY_DIALECT.code()))) {
        copy.findings.add(retold(problem, trail));
      }
    }
  }

  /** Whether no error casts doubt on whom the document is about. */
  boolean identityIsSound() {
    return identityIsSound;
  }

  private boolean isAboutSettings(List<Element> trail) {
    if (trail.size() < 2 || GrammarNode.of(copy.kind).childFor(trail.get(1)) == null) {
      return false;
    }
    // A group's own element has its URI, and its settings below that.
    return switch (copy.kind.scope()) {
      case DEVICES -> !trail.get(1).name().equals(copy.idElement());
      case GROUP -> trail.size() > 2;
      case USER, DOMAIN, NONE -> true;
    };
  }

  private Problem retold(Problem problem, List<Element> trail) {
    return new Problem(
        problem.severity(),
        problem.code(),
        copy.findings.position(trail.get(trail.size() - 1).line()),
        problem.field(),
        problem.message(),
        remedy(problem, trail),
        problem.phrase());
  }

  private String remedy(Problem problem, List<Element> trail) {
    String own = copy.remedies.get(problem.field());
    if (own != null && problem.isError()) {
      return own;
    }
    return StockRemedy.of(problem)
        .map(
            stock ->
                switch (stock) {
                  case CORRECT_VALUE -> correctOrSet(problem, trail);
                  case MIGRATE -> "It cannot be converted as it stands: correct the source.";
                  case MOVE_UP_OR_MIGRATE, ADD_OR_MIGRATE, REMOVE_DASH, REMOVE_DUMMY ->
                      "Correct the source.";
                })
        .orElse(problem.remedy());
  }

  private static String correctOrSet(Problem problem, List<Element> trail) {
    StringJoiner path = new StringJoiner("/");
    trail.stream().skip(1).forEach(element -> path.add(element.name()));
    if (!trail.get(trail.size() - 1).name().equals(problem.field())) {
      path.add("@" + problem.field());
    }
    return "Correct the value, or replace it in every document with --set " + path + "=VALUE.";
  }
}
