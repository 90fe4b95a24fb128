package org.mcfleet.jobs;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mcfleet.migration.internal.ArchiveMigration;
import org.mcfleet.migration.internal.MigrationLog;
import org.mcfleet.migration.internal.MigrationNote;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.InputFile;
import org.mcfleet.model.Outcome;
import org.mcfleet.model.Problem;
import org.mcfleet.planner.Staging;
import org.mcfleet.planner.Verdict;
import org.mcfleet.readers.xml.SourceDocument;
import org.mcfleet.readers.xml.SourceDocuments;
import org.mcfleet.validator.Validator;
import org.mcfleet.writers.dialect.Migrated;
import org.mcfleet.xcap.internal.Reading;

/** An archive as a run's input. */
public final class MigrationInput implements RunInput<SourceDocument> {
  private final Archive archive;
  private final ArchiveMigration migration;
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
    this.migration = archive.migration(validator, domainIsGuessed);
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

  /** Takes over what a worker has counted. */
  void setPassedOver(long count) {
    passedOver = count;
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
    MigrationNote note = note(document, migrated);
    List<String> notes = note == null ? List.of() : note.toTexts();
    Migrated.Placed placed = migrated.placed();
    if (placed == null && !Problem.anyError(migrated.problems())) {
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
        log.add(
            verdict.ordinal(),
            verdict.notes().isEmpty() ? null : MigrationNote.fromTexts(verdict.notes()),
            verdict.isRejected() ? verdict.reason() : null);
      }
      finish(log, /* toStore= */ true);
    }
  }

  /** Migrates one document, and places it if there is a store. Thread-safe. */
  Migrated migrate(SourceDocument document, @Nullable Domain store) {
    return migration.migrate(document, store);
  }

  @Nullable MigrationNote note(SourceDocument document, Migrated migrated) {
    return MigrationNote.of(migrated, document.position(), archive.options().audit() != null);
  }

  MigrationLog log() throws IOException {
    return archive.log();
  }

  /** Shows the log's files, and takes its counts and warnings. */
  void finish(MigrationLog log, boolean toStore) throws IOException {
    if (passedOver > 0 || archive.options().strict()) {
      log.addUnknown(archive.options().strict());
    }
    List<Problem> all = new ArrayList<>(archive.warnings());
    all.addAll(log.finish());
    if (toStore) {
      all.addAll(log.tally().notStored());
    }
    warnings = all;
    counts =
        new MigrationCounts(
            log.tally().documents(), log.tally().changes(), log.tally().leftBehind());
  }
}
