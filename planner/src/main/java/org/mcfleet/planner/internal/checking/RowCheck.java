package org.mcfleet.planner.internal.checking;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Subject;
import org.mcfleet.model.internal.UserRow;
import org.mcfleet.planner.PlanProblem;
import org.mcfleet.planner.internal.explaining.RowChange;
import org.mcfleet.planner.internal.explaining.RowCounts;
import org.mcfleet.planner.internal.loading.EntryChange;
import org.mcfleet.planner.internal.staging.Proposal;
import org.mcfleet.planner.internal.staging.RowDraft;
import org.mcfleet.planner.sort.Peeking;
import org.mcfleet.planner.sort.Tape;
import org.mcfleet.store.Entry;
import org.mcfleet.store.SubjectKey;

/** Checks the rows of the users table or of the groups table, each by itself. */
final class RowCheck {
  private final FleetCheck check;
  private final Subject.Table table;
  private final Pruning pruning;
  private final EntryRules rules;

  private final LostColumns lostColumns;
  private final Tape replaced;
  private RowCounts counts;
  private long read;

  /** How many changes of entries were planned up to and including this table's. */
  private long lastChange;

  RowCheck(FleetCheck check, Subject.Table table) {
    this.check = check;
    this.table = table;
    this.pruning = new Pruning(check.intent, check.problems, table);
    this.rules =
        new EntryRules(
            check.intent,
            check.published,
            check.generators.own(),
            check.problems,
            check.changes,
            pruning);
    this.lostColumns = new LostColumns(table, check.intent.fleet());
    this.replaced = new Tape(check.scratch);
    this.counts = RowCounts.none(table);
  }

  /** Tells the listener of every row, in the order of their keys. */
  void run(Peeking<Proposal> staged, Consumer<Decision> listener) {
    String prefix = SubjectKey.prefix(table);
    Proposal first = staged.peek();
    pruning.start(
        (first != null && first.key.startsWith(prefix)) || check.problems.anyUntold() ? 1 : 0);
    try (Comparisons comparisons =
        new Comparisons(prefix, staged, Cursor.of(List.of()), check.published.rows(table))) {
      comparisons.forEach(comparison -> listener.accept(decide(comparison)));
    }
    lastChange = check.changes.entryChanges().size();
    pruning.finish(counts.deleted());
  }

  /** How many input records are known to be rows of this table. */
  long read() {
    return read;
  }

  long absent() {
    return pruning.absent();
  }

  RowCounts counts() {
    return counts;
  }

  /** The rows that change, in the order of their keys. */
  Cursor<RowChange> changes() {
    String prefix = SubjectKey.prefix(table);
    Cursor<byte[]> planned = check.changes.entryChanges().read();
    long end = lastChange;
    Cursor<Entry> written =
        new Cursor<>() {
          private long number;

          @Override
          public @Nullable Entry next() {
            while (number++ < end) {
              Entry entry = EntryChange.addedBy(Objects.requireNonNull(planned.next()));
              if (entry != null && entry.key().startsWith(prefix)) {
                return entry;
              }
            }
            return null;
          }

          @Override
          public void close() {
            planned.close();
          }
        };
    return RowChange.between(
        replaced.read().map(packed -> Objects.requireNonNull(EntryChange.addedBy(packed))),
        written);
  }

  void refuseLostColumns() {
    lostColumns.errors().forEach(check.problems::refuse);
  }

  private Decision decide(Comparison comparison) {
    read += comparison.sources.size();
    Proposal row = comparison.first;
    Entry old = comparison.published;
    if (row != null
        && old != null
        && row.role == Proposal.Role.KEPT_ROW
        && !row.fingerprint.equals(old.fingerprint())) {
      checkWhole(comparison, row, old);
    }
    Decision decision = rules.decide(comparison);
    if (decision.isChanged() || decision.isRemoved()) {
      counts = counts.plus(old != null, decision.remains());
      if (old != null) {
        replaced.add(EntryChange.pack(old.key(), false, old));
      }
    }
    if (check.intent.hasTable(table)) {
      lostColumns.see(decision);
    }
    return decision;
  }

  /** Rejects a last row with no line end, if its last cell is less than the stored one. */
  private void checkWhole(Comparison comparison, Proposal row, Entry old) {
    RowDraft draft = RowDraft.of(row);
    String column = draft.cutColumn();
    if (column.isEmpty()) {
      return;
    }
    boolean isGroups = column.equals(UserRow.GROUPS);
    List<String> now = isGroups ? draft.groups().lines().toList() : row.cells.list(column);
    List<String> lost = new ArrayList<>(isGroups ? old.groupList() : old.cells().list(column));
    boolean isList = isGroups || lost.size() > 1;
    String cell = Objects.requireNonNullElse(row.cells.get(column), "");
    lost.removeIf(value -> now.contains(value) || (!isList && !value.startsWith(cell)));
    if (!lost.isEmpty()) {
      rules.reject(
          comparison,
          source ->
              PlanProblem.CUT_SHORT
                  .error(
                      "The last row has no line end, and would take %s away from %s: the file may have been cut short."
                          .formatted(String.join(", ", lost), comparison.subject()),
                      "Fetch the file again. If the row is whole, end it with a line break.")
                  .inField(column));
    }
  }
}
