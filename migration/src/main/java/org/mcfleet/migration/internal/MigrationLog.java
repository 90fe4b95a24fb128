package org.mcfleet.migration.internal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.FileProblem;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.readers.xml.SourceDocument;
import org.mcfleet.readers.xml.SourceDocuments;
import org.mcfleet.readers.xml.XmlSources;
import org.mcfleet.writers.csv.SpreadsheetWriter;
import org.mcfleet.writers.dialect.Change;
import org.mcfleet.writers.export.StagedFile;

/**
 * Takes what came of a migration's documents in input order, counts them, and writes the audit and
 * the rejects. Those files appear at {@link #finish}, whether or not the run is accepted.
 */
public final class MigrationLog implements Closeable {
  private static final List<String> HEADER =
      List.of("file", "document_line", "path", "kind", "line", "rule", "field", "before", "after");

  private static final String LEFT_BEHIND = "left-behind";

  private final XmlSources sources;
  private final List<String> sets;
  private final MigrationTally tally = new MigrationTally();
  private final @Nullable StagedFile auditFile;
  private final @Nullable SpreadsheetWriter audit;
  private final @Nullable RejectsCopy rejects;

  /**
   * Begins the files that have a path.
   *
   * @param sets the arguments of {@code --set}
   */
  public MigrationLog(
      XmlSources sources, List<String> sets, @Nullable Path auditPath, @Nullable Path rejectsPath)
      throws IOException {
    this.sets = sets;
    this.sources = sources;
    rejects = rejectsPath == null ? null : new RejectsCopy(sources, rejectsPath);
    try {
      auditFile = auditPath == null ? null : new StagedFile(auditPath);
    } catch (IOException e) {
      if (rejects != null) {
        rejects.close();
      }
      throw FileProblem.cannotWrite(String.valueOf(auditPath), e);
    }
    audit = auditFile == null ? null : new SpreadsheetWriter(auditFile.out());
    if (audit != null) {
      audit.write(HEADER);
    }
  }

  /**
   * Takes the next document.
   *
   * @param ordinal its number in the sources, from 0
   * @param note null if it is of no known kind
   * @param rejection why it is rejected, or null if it is not
   */
  public void add(int ordinal, @Nullable MigrationNote note, @Nullable String rejection)
      throws IOException {
    if (note != null) {
      tally.add(note, rejection != null);
      if (audit != null && rejection == null) {
        for (MigrationNote.AuditRow row : note.audit()) {
          audit.write(cells(note.kind(), row));
        }
      }
    }
    String reason = rejection;
    if (note != null && !note.leftBehind().isEmpty()) {
      MigrationNote.LeftBehind left = note.leftBehind().get(0);
      reason = left.reason();
      leaveBehind(note.kind().toString(), left.start(), reason);
    }
    if (rejects != null && reason != null) {
      rejects.add(ordinal, reason);
    }
  }

  /**
   * Reads the sources again, to list their 3GPP and OMA documents of no known kind.
   *
   * @param areRejected whether they have been added as rejects already
   */
  public void addUnknown(boolean areRejected) throws IOException {
    try (SourceDocuments documents = sources.withUnknown().open()) {
      for (SourceDocument next = documents.next(); next != null; next = documents.next()) {
        String kind = next.unknownKind();
        if (kind != null) {
          String reason = Objects.requireNonNull(next.problem()).message();
          leaveBehind(kind, next.position(), reason);
          if (rejects != null && !areRejected) {
            rejects.add(next, reason);
          }
        }
      }
    }
  }

  private void leaveBehind(String kind, Position start, String reason) throws IOException {
    tally.leaveBehind(kind);
    if (audit != null) {
      String line = Long.toString(start.line());
      audit.write(List.of(start.file(), line, "", kind, line, LEFT_BEHIND, "", reason, ""));
    }
  }

  private static List<String> cells(DocumentKind kind, MigrationNote.AuditRow row) {
    Change change = row.change();
    return List.of(
        row.start().file(),
        Long.toString(row.start().line()),
        row.path(),
        kind.toString(),
        Long.toString(change.line()),
        change.rule().toString(),
        change.field(),
        change.before(),
        change.after());
  }

  public MigrationTally tally() {
    return tally;
  }

  /** Shows the files, and gives the warnings about the migration as a whole. */
  public List<Problem> finish() throws IOException {
    List<Problem> warnings = new ArrayList<>(tally.unusedAmong(sets));
    if (audit != null && auditFile != null) {
      audit.close();
      auditFile.commit();
    }
    if (rejects != null) {
      warnings.addAll(rejects.commit());
    }
    return warnings;
  }

  @Override
  public void close() throws IOException {
    try (rejects;
        auditFile) {
      // Closing takes away what has not been committed.
    }
  }
}
