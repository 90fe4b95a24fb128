package org.mcfleet.jobs;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Problem;
import org.mcfleet.writers.dialect.Change;
import org.mcfleet.writers.dialect.Dialect;
import org.mcfleet.writers.dialect.Replacements;

/** A migration's documents by kind and dialect, and its changes by rule. Not thread-safe. */
public final class MigrationCounts {
  private final Map<DocumentKind, Map<Dialect, Long>> documents = new EnumMap<>(DocumentKind.class);
  private final Map<Change.Rule, Long> changes = new EnumMap<>(Change.Rule.class);
  private final BitSet setsUsed = new BitSet();
  private long unstored;

  /** Every document of a known kind, rejected or not. */
  public Map<DocumentKind, Map<Dialect, Long>> documents() {
    return documents;
  }

  /** The changes to documents that were not rejected. */
  public Map<Change.Rule, Long> changes() {
    return changes;
  }

  /** How many documents that were not rejected are of a kind that no store holds. */
  long unstored() {
    return unstored;
  }

  void add(MigrationNotes notes, boolean rejected) {
    documents
        .computeIfAbsent(notes.kind(), kind -> new EnumMap<>(Dialect.class))
        .merge(notes.dialect(), 1L, Long::sum);
    unstored += rejected || notes.kind().isStored() ? 0 : 1;
    notes.forEach(
        rule -> {
          if (!rejected) {
            changes.merge(rule, 1L, Long::sum);
          }
        },
        setsUsed::set);
  }

  List<Problem> unusedAmong(List<String> sets) {
    return sets.stream()
        .distinct()
        .filter(set -> !setsUsed.get(sets.indexOf(set)))
        .map(Replacements::unused)
        .toList();
  }
}
