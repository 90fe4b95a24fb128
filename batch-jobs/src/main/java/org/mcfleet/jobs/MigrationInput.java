package org.mcfleet.jobs;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.InputFile;
import org.mcfleet.model.Outcome;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Words;
import org.mcfleet.planner.Staging;
import org.mcfleet.planner.Verdict;
import org.mcfleet.readers.xml.SourceDocument;
import org.mcfleet.readers.xml.SourceDocuments;
import org.mcfleet.validator.DocumentProblem;
import org.mcfleet.validator.Validator;
import org.mcfleet.writers.dialect.Migrated;
import org.mcfleet.writers.dialect.Migration;

/** An archive as a run's input. */
public final class MigrationInput implements RunInput<SourceDocument> {
  private final Archive archive;
  private final Migration migration;
  private final @Nullable Domain domain;
  private final boolean domainIsGuessed;
  private volatile long passedOver;
  private volatile MigrationCounts counts = new MigrationCounts();
  private volatile List<Problem> warnings = List.of();

  /**
   * Reads no document yet.
   *
   * @param validator one that knows the domain, if there is one
   * @param domain null only where the documents go to no store and name none
   * @param domainIsGuessed whether the domain is merely the first document's, so that a document of
   *     another is a question for the operator, and not a reject
   */
  public MigrationInput(
      Archive archive, Validator validator, @Nullable Domain domain, boolean domainIsGuessed) {
    this.archive = archive;
    this.migration = archive.migration(validator);
    this.domain = domain;
    this.domainIsGuessed = domainIsGuessed;
  }

  public Optional<Domain> domain() {
    return Optional.ofNullable(domain);
  }

  /** The counts, once the run has checked the documents. */
  public MigrationCounts counts() {
    return counts;
  }

  /** How many files, and documents in dumps, were of no known kind. */
  public long passedOver() {
    return passedOver;
  }

  /** The warnings about the migration as a whole, once the run has checked the documents. */
  public List<Problem> warnings() {
    return warnings;
  }

  @Override
  public String command() {
    return "migrate";
  }

  @Override
  public List<InputFile> files() {
    return archive.files();
  }

  @Override
  public Fingerprint options() {
    return Fingerprint.of(archive.fingerprint().toString(), Boolean.toString(domainIsGuessed));
  }

  @Override
  public Reading<SourceDocument> open() {
    SourceDocuments documents = archive.open();
    return new Reading<>() {
      @Override
      public @Nullable SourceDocument next() {
        return documents.next();
      }

      @Override
      public double progress() {
        return documents.progress();
      }

      @Override
      public List<Problem> warnings() {
        return documents.problems();
      }

      @Override
      public void close() {
        passedOver = documents.passedOver();
        documents.close();
      }
    };
  }

  @Override
  public int bytes(SourceDocument document) {
    return document.size();
  }

  @Override
  public void stage(SourceDocument document, Staging staging) {
    Migrated migrated = migrate(document, requireNonNull(domain));
    List<String> notes = notes(document, migrated);
    Migrated.Placed placed = migrated.placed();
    if (placed == null && migrated.bytes() != null) {
      staging.passOver(migrated.problems(), notes);
      return;
    }
    var value = placed == null ? null : new Staging.Migrated(placed.document(), placed.facts());
    staging.document(
        new Outcome<>(document.position(), value, migrated.subjects(), migrated.problems()), notes);
  }

  @Override
  public void account(Supplier<Cursor<Verdict>> verdicts) throws IOException {
    try (MigrationLog log = log();
        Cursor<Verdict> all = verdicts.get()) {
      for (Verdict verdict = all.next(); verdict != null; verdict = all.next()) {
        log.add(verdict);
      }
      finish(log);
    }
    if (counts.unstored() > 0) {
      Problem passed =
          MigrationProblem.NOT_STORED.warning(
              Position.NOWHERE,
              "Passed over "
                  + Words.count(counts.unstored(), "mcvideoinfo document")
                  + ": a SIP body has no place in a store.",
              "Use --out DIR to migrate them as files.");
      warnings = Stream.concat(warnings.stream(), Stream.of(passed)).toList();
    }
  }

  /** Migrates one document, and places it if there is a store. Thread-safe. */
  Migrated migrate(SourceDocument document, @Nullable Domain store) {
    Problem refusal = document.problem();
    if (refusal != null) {
      return Migrated.unreadable(List.of(refusal));
    }
    String file = document.isWrapped() ? "" : Archive.placeOf(document);
    Migrated migrated =
        store == null
            ? migration.toFile(document.bytes(), document.position(), file, document.name())
            : migration.toStore(document.bytes(), document.position(), file, store);
    if (domainIsGuessed && migrated.bytes() == null) {
      migrated.problems().forEach(this::checkDomain);
    }
    return migrated;
  }

  private void checkDomain(Problem problem) {
    if (problem.code().equals(DocumentProblem.DOMAIN_UNKNOWN.code())) {
      throw Failure.ofUsage(
          MigrationProblem.DOMAINS_DISAGREE
              .error(
                  problem.position(),
                  "The documents disagree about their domain. " + problem.message(),
                  "Pass --domain NAME to take one domain and reject the others, or --set domain=NAME to move them all to one.")
              .inField(problem.field()));
    }
  }

  List<String> notes(SourceDocument document, Migrated migrated) {
    return MigrationNotes.of(migrated, document.position(), archive.options());
  }

  MigrationLog log() throws IOException {
    return new MigrationLog(archive);
  }

  void finish(MigrationLog log) throws IOException {
    warnings = log.finish();
    counts = log.counts();
  }
}
