package org.mcfleet.migration.internal;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Words;
import org.mcfleet.writers.dialect.Change;
import org.mcfleet.writers.dialect.Dialect;
import org.mcfleet.writers.dialect.Replacements;

/** Adds up the notes of a migration's documents. Not thread-safe. */
public final class MigrationTally {
  private final Map<DocumentKind, Map<Dialect, Long>> documents = new EnumMap<>(DocumentKind.class);
  private final Map<Change.Rule, Long> changes = new EnumMap<>(Change.Rule.class);
  private final Map<DocumentKind, Long> unstored = new EnumMap<>(DocumentKind.class);
  private final Set<String> setsUsed = new HashSet<>();

  private final Map<String, Long> leftBehind = new TreeMap<>();

  void leaveBehind(String kind) {
    leftBehind.merge(kind, 1L, Long::sum);
  }

  /**
   * The documents that are of no known kind, by root, and the invalid ones that are not rejected,
   * by kind.
   */
  public Map<String, Long> leftBehind() {
    return leftBehind;
  }

  void add(MigrationNote note, boolean isRejected) {
    documents
        .computeIfAbsent(note.kind(), kind -> new EnumMap<>(Dialect.class))
        .merge(note.dialect(), 1L, Long::sum);
    setsUsed.addAll(note.setsUsed());
    if (isRejected) {
      return;
    }
    note.rules().forEach(rule -> changes.merge(rule, 1L, Long::sum));
    if (!note.kind().isStored()) {
      unstored.merge(note.kind(), 1L, Long::sum);
    }
  }

  /** Every document of a known kind, rejected or not. */
  public Map<DocumentKind, Map<Dialect, Long>> documents() {
    return documents;
  }

  /** The changes to documents that were not rejected. */
  public Map<Change.Rule, Long> changes() {
    return changes;
  }

  /**
   * For a migration into a store: a warning for each kind of sound document that it cannot hold.
   */
  public List<Problem> notStored() {
    return unstored.entrySet().stream()
        .map(
            count ->
                ArchiveProblem.NOT_STORED.warning(
                    Position.NOWHERE,
                    "Passed over "
                        + Words.count(count.getValue(), count.getKey() + " document")
                        + ": a SIP body has no place in a store.",
                    "Use --out DIR to migrate them as files."))
        .toList();
  }

  List<Problem> unusedAmong(List<String> sets) {
    return sets.stream()
        .distinct()
        .filter(set -> !setsUsed.contains(set))
        .map(Replacements::unused)
        .toList();
  }
}
