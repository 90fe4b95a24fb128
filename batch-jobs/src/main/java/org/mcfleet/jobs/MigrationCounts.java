package org.mcfleet.jobs;

import java.util.EnumMap;
import java.util.Map;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.writers.dialect.Change;
import org.mcfleet.writers.dialect.Dialect;

/** A migration's documents by kind and dialect, and its changes by rule. */
public final class MigrationCounts {
  private final Map<DocumentKind, Map<Dialect, Long>> documents;
  private final Map<Change.Rule, Long> changes;
  private final Map<String, Long> leftBehind;

  /** The counts before any document has been read. */
  public MigrationCounts() {
    this(new EnumMap<>(DocumentKind.class), new EnumMap<>(Change.Rule.class), Map.of());
  }

  MigrationCounts(
      Map<DocumentKind, Map<Dialect, Long>> documents,
      Map<Change.Rule, Long> changes,
      Map<String, Long> leftBehind) {
    this.leftBehind = leftBehind;
    this.documents = documents;
    this.changes = changes;
  }

  /** Every document of a known kind, rejected or not. */
  public Map<DocumentKind, Map<Dialect, Long>> documents() {
    return documents;
  }

  /**
   * The 3GPP and OMA documents of no known kind, by root, and the invalid ones that are not
   * rejected, by kind.
   */
  public Map<String, Long> leftBehind() {
    return leftBehind;
  }

  /** The changes to documents that were not rejected. */
  public Map<Change.Rule, Long> changes() {
    return changes;
  }
}
