package org.mcfleet.writers.dialect;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentFacts;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Subject;

/**
 * What came of one source document.
 *
 * @param kind null if the source is not well-formed, or of no known kind
 * @param bytes the valid current document; null if one of the problems is an error, or a warning
 *     says that it is left behind
 * @param placed its place in a store, if it is valid, of a stored kind, and a place was asked for
 * @param subjects what it is about, as far as that is certain even if it is rejected
 * @param replacementsUsed the arguments of {@code --set} that found a value in it
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, changed or copied.
public record Migrated(
    @Nullable DocumentKind kind,
    Dialect dialect,
    byte @Nullable [] bytes,
    Migrated.@Nullable Placed placed,
    List<Subject> subjects,
    List<Change> changes,
    List<String> replacementsUsed,
    List<Problem> problems) {

  /** A document at its path, and its facts. */
  public record Placed(Document document, DocumentFacts facts) {}

  /** A source that could not be read as a document at all. */
  public static Migrated unreadable(List<Problem> problems) {
    return new Migrated(
        null, Dialect.CURRENT, null, null, List.of(), List.of(), List.of(), problems);
  }
}
