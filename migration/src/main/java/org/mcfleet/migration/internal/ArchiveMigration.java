package org.mcfleet.migration.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Release;
import org.mcfleet.readers.xml.SourceDocument;
import org.mcfleet.readers.xml.SourceDocuments;
import org.mcfleet.readers.xml.XmlSources;
import org.mcfleet.validator.DocumentProblem;
import org.mcfleet.writers.dialect.Migrated;
import org.mcfleet.writers.dialect.Migration;

/** Migrates the documents of an archive, which must all be of one domain. Thread-safe. */
public final class ArchiveMigration {
  private final XmlSources sources;
  private final Migration migration;
  private final boolean domainIsGuessed;
  private final boolean rejectsLaterKinds;

  /**
   * Reads no document yet.
   *
   * @param domainIsGuessed whether a document of another domain stops the migration, because the
   *     operator has named none
   * @param rejectsLaterKinds whether an invalid video or data document is a reject, and not merely
   *     left behind
   */
  public ArchiveMigration(
      XmlSources sources, Migration migration, boolean domainIsGuessed, boolean rejectsLaterKinds) {
    this.rejectsLaterKinds = rejectsLaterKinds;
    this.sources = sources;
    this.migration = migration;
    this.domainIsGuessed = domainIsGuessed;
  }

  /** The domain of the first document that names one. */
  public Optional<Domain> firstDomain() {
    try (SourceDocuments documents = sources.open()) {
      for (SourceDocument next = documents.next(); next != null; next = documents.next()) {
        Optional<String> name = migration.domainOf(next.bytes());
        if (name.isPresent()) {
          return name.map(found -> Domain.named(found.toLowerCase(Locale.ROOT)));
        }
      }
    }
    return Optional.empty();
  }

  /** Migrates one document, and places it if there is a store. */
  public Migrated migrate(SourceDocument document, @Nullable Domain store) {
    Problem refusal = document.problem();
    if (refusal != null) {
      return Migrated.unreadable(List.of(refusal));
    }
    String file = document.isWrapped() ? "" : SourceNames.placeOf(document);
    Migrated migrated =
        store == null
            ? migration.toFile(document.bytes(), document.position(), file, document.name())
            : migration.toStore(document.bytes(), document.position(), file, store);
    DocumentKind kind = migrated.kind();
    if (migrated.bytes() == null
        && !rejectsLaterKinds
        && kind != null
        && kind.firstRelease() != Release.R13) {
      return leftBehind(migrated, kind);
    }
    if (domainIsGuessed && migrated.bytes() == null) {
      migrated.problems().forEach(ArchiveMigration::checkDomain);
    }
    return migrated;
  }

  /** Archives that hold such documents passed before their kinds were known, and still do. */
  private static Migrated leftBehind(Migrated invalid, DocumentKind kind) {
    Problem first = invalid.problems().stream().filter(Problem::isError).findFirst().orElseThrow();
    Problem warning =
        ArchiveProblem.LEFT_BEHIND
            .warning(
                first.position(),
                "This " + kind + " document is invalid, and is left behind. " + first.message(),
                "Mend it and migrate it again. --strict makes it a reject, and shows all its errors.")
            .inField(first.field());
    return new Migrated(
        kind,
        invalid.dialect(),
        null,
        null,
        List.of(),
        List.of(),
        invalid.replacementsUsed(),
        List.of(warning));
  }

  private static void checkDomain(Problem problem) {
    if (problem.code().equals(DocumentProblem.DOMAIN_UNKNOWN.code())) {
      throw Failure.ofUsage(
          ArchiveProblem.DOMAINS_DISAGREE
              .error(
                  problem.position(),
                  "The documents disagree about their domain. " + problem.message(),
                  "Pass --domain NAME to take one domain and reject the others, or --set domain=NAME to move them all to one.")
              .inField(problem.field()));
    }
  }
}
