package org.mcfleet.readers.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.mcfleet.model.Failure;
import org.mcfleet.model.InputFile;
import org.mcfleet.model.Problem;
import org.mcfleet.validator.Validator;

/** All that came of reading some sources to their end, or to a failure. */
record Reading(
    List<SourceDocument> documents,
    List<Problem> warnings,
    long passedOver,
    List<Double> progress,
    List<Problem> fatal) {
  static Reading of(Path... sources) {
    List<InputFile> files =
        Stream.of(sources).map(it -> new InputFile(it.getFileName().toString(), it)).toList();
    List<SourceDocument> documents = new ArrayList<>();
    List<Double> progress = new ArrayList<>();
    List<Problem> fatal = List.of();
    try (SourceDocuments all = new XmlSources(files).open()) {
      try {
        for (SourceDocument next = all.next(); next != null; next = all.next()) {
          documents.add(next);
          progress.add(all.progress());
        }
        progress.add(all.progress());
      } catch (Failure failure) {
        assertThat(failure.fault()).isEqualTo(Failure.Fault.DATA);
        fatal = failure.problems();
      }
      return new Reading(documents, all.problems(), all.passedOver(), progress, fatal);
    }
  }

  static List<Problem> problemsOf(SourceDocument document) {
    return document.problem() != null
        ? List.of(document.problem())
        : Validator.standard().validate(document.bytes(), document.position()).problems();
  }

  /** Each document's position, and the codes of its problems. */
  List<String> verdicts() {
    return documents.stream()
        .map(it -> it.position() + " " + problemsOf(it).stream().map(Problem::code).toList())
        .toList();
  }

  boolean tellsOfAFault() {
    return !fatal.isEmpty() || documents.stream().anyMatch(it -> !problemsOf(it).isEmpty());
  }

  List<String> texts() {
    return documents.stream().map(it -> new String(it.bytes(), UTF_8)).toList();
  }

  List<String> failures() {
    return fatal.stream().map(it -> it.position() + " " + it.code()).toList();
  }
}
