package org.mcfleet.readers.xml.internal;

import java.util.List;
import org.mcfleet.model.InputFile;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Problems;
import org.mcfleet.readers.xml.SourceDocument;
import org.mcfleet.readers.xml.SourceDocuments;
import org.mcfleet.readers.xml.XmlSources;
import org.mcfleet.validator.DocumentProblem;
import org.mcfleet.validator.Validator;

/** Finds the documents that cannot be read at all, and so cannot say which domain they are of. */
public final class Unreadable {
  private Unreadable() {}

  /** Why each of the first such documents cannot be read. */
  public static List<Problem> in(List<InputFile> sources) {
    Problems problems = new Problems();
    try (SourceDocuments documents = new XmlSources(sources).open()) {
      for (SourceDocument next = documents.next();
          next != null && problems.errorCount() < Problems.KEPT;
          next = documents.next()) {
        faultsOf(next).forEach(problems::add);
      }
    }
    return problems.first();
  }

  private static List<Problem> faultsOf(SourceDocument document) {
    Problem refusal = document.problem();
    if (refusal != null) {
      return List.of(refusal);
    }
    return Validator.standard().validate(document.bytes(), document.position()).problems().stream()
        .filter(
            problem ->
                problem.code().startsWith("xml-")
                    || problem.code().equals(DocumentProblem.ROOT_UNKNOWN.code()))
        .toList();
  }
}
