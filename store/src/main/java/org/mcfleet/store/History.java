package org.mcfleet.store;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Problem;
import org.mcfleet.store.internal.database.Sql;
import org.mcfleet.store.internal.tables.ChangeCursor;
import org.mcfleet.store.internal.tables.DocumentRows;
import org.mcfleet.store.internal.tables.EntryRows;
import org.mcfleet.store.internal.tables.GarbageCollection;
import org.mcfleet.store.internal.tables.Runs;

/**
 * A store's past: its runs, the fleet after each, and what changed between them. Run 0 is the empty
 * store. Thread-safe.
 */
public final class History {
  private static final String SEE_RUNS = "See 'mcfleet runs'.";

  /** A run that was for several fleets lists them, and a fleet's name has no comma. */
  private static final String OF_FLEET =
      "POSITION(', ' || CAST(? AS VARCHAR) || ', ' IN ', ' || fleet || ', ') > 0";

  private final Store store;
  private final Sql sql;
  private final Runs runs;

  History(Store store) {
    this.store = store;
    this.sql = store.sql();
    this.runs = new Runs(sql);
  }

  /** At most so many runs, the latest first. */
  public Cursor<Run> latest(int most) {
    return runs.where("TRUE", most);
  }

  /** The same, of the runs that were for one fleet, or for that and others. */
  public Cursor<Run> latest(int most, String fleet) {
    return runs.where(OF_FLEET, most, fleet);
  }

  /** The latest run of one command and fleet that published. */
  public Optional<Run> lastPublished(String command, String fleet) {
    return last("outcome = 'PUBLISHED' AND command = ? AND fleet = ?", command, fleet);
  }

  /** The latest run of one command that published, whose input had this name. */
  public Optional<Run> lastFor(String command, String inputName) {
    return last("outcome = 'PUBLISHED' AND command = ? AND input_name = ?", command, inputName);
  }

  /** Whether a run is remembered, and published. */
  public boolean isPublished(int run) {
    return last("outcome = 'PUBLISHED' AND id = ?", run).isPresent();
  }

  /** The earliest run that {@code gc} has left readable. */
  public int oldestRun() {
    return oldestRun(sql);
  }

  /**
   * The fleet as it stood after a run.
   *
   * @throws Failure of data, if the run is unknown, published nothing, or has been freed
   */
  public Snapshot after(int run) {
    if (run != 0) {
      requireKept(sql, run);
      Run found =
          last("id = ?", run)
              .orElseThrow(
                  () ->
                      failure(
                          HistoryProblem.RUN_UNKNOWN, "There is no run " + run + ".", SEE_RUNS));
      if (found.outcome() != Run.Outcome.PUBLISHED) {
        throw failure(
            HistoryProblem.RUN_UNPUBLISHED,
            "Run " + run + " published nothing: it is " + found.outcome() + ".",
            "Name a run that published. " + SEE_RUNS);
      }
    }
    return store.after(run);
  }

  /**
   * The documents that differ between two snapshots, sorted by path. One that changed and changed
   * back is left out.
   *
   * @param prefix what their paths start with
   */
  public Cursor<Change> changes(Snapshot from, Snapshot to, String prefix) {
    if (from.run() > to.run()) {
      return changes(to, from, prefix).map(Change::reversed);
    }
    if (from.run() == to.run()) {
      return Cursor.of(List.of());
    }
    // A gc that starts after the check takes no row from the query.
    return new ChangeCursor(sql, from.run(), to.run(), prefix, own -> requireKept(own, from.run()));
  }

  /**
   * Every document that would differ between two snapshots if nothing were blocked. Those that
   * either masks come first, and the rest are sorted by path.
   */
  public Cursor<Change> unmaskedChanges(Snapshot from, Snapshot to) {
    Snapshot before = from.unmasked();
    Snapshot after = to.unmasked();
    SortedSet<String> masked = new TreeSet<>(before.maskedPaths());
    masked.addAll(after.maskedPaths());
    Map<String, String> old = before.etags(List.copyOf(masked));
    Map<String, String> now = after.etags(List.copyOf(masked));
    Iterator<String> differing =
        masked.stream().filter(path -> !Objects.equals(old.get(path), now.get(path))).iterator();
    Cursor<Change> rest =
        changes(from, to, "").filter(change -> !masked.contains(change.path().text()));
    return new Cursor<>() {
      @Override
      public @Nullable Change next() {
        if (!differing.hasNext()) {
          return rest.next();
        }
        String path = differing.next();
        return new Change(DocumentRows.path(path), old.get(path), now.get(path));
      }

      @Override
      public void close() {
        rest.close();
      }
    };
  }

  /**
   * Gives each version of a document or an entry that came or went between two snapshots, even one
   * that changed nothing.
   *
   * @param most how many of each to read
   * @return whether that was all of them: not if there are more, or the history no longer tells
   */
  public boolean touched(
      Snapshot from,
      Snapshot to,
      int most,
      Consumer<DocumentPath> documents,
      Consumer<Entry> entries) {
    if (from.run() >= to.run()) {
      return from.run() == to.run();
    }
    String between = "(added_by > ? AND added_by <= ?) OR (retired_by > ? AND retired_by <= ?)";
    Object[] span = {from.run(), to.run(), from.run(), to.run()};
    return readAll(DocumentRows.pathsWhere(sql, between, span), most, documents)
        && readAll(EntryRows.where(sql, between, span), most, entries)
        && oldestRun() <= from.run();
  }

  private static <T> boolean readAll(Cursor<T> cursor, int most, Consumer<T> reader) {
    try (cursor) {
      int left = most;
      for (T item = cursor.next(); item != null; item = cursor.next()) {
        if (left-- == 0) {
          return false;
        }
        reader.accept(item);
      }
      return true;
    }
  }

  /** What it takes to undo the last run that changed any document, or its fleet. */
  public Rollback rollback() {
    Run undone =
        last(Runs.CHANGED)
            .orElseThrow(() -> nothingToUndo("No run in the history has changed a document."));
    return rollbackTo(before(undone).run());
  }

  /**
   * A fleet's last run that changed any document, or its fleet.
   *
   * @throws Failure of data, if there is none
   */
  public Run lastChangeOf(String fleet) {
    return last(OF_FLEET + " AND " + Runs.CHANGED, fleet)
        .orElseThrow(
            () ->
                nothingToUndo(
                    "No run of fleet "
                        + Problem.quote(fleet)
                        + " in the history has changed a document."));
  }

  /**
   * The fleet as it stood before a run that is to be undone.
   *
   * @throws Failure of data, if that has been freed
   */
  public Snapshot before(Run undone) {
    int before = last("outcome = 'PUBLISHED' AND id < ?", undone.id()).map(Run::id).orElse(0);
    if (before < oldestRun()) {
      throw failure(
          HistoryProblem.RUN_FREED,
          "Run " + undone.id() + " cannot be undone: gc has freed what stood before it.",
          "Run the earlier input again, or restore a backup.");
    }
    return after(before);
  }

  /** What it takes to return to the fleet as it stood after a run. */
  public Rollback rollbackTo(int run) {
    Snapshot target = after(run);
    Domain domain = store.domain().orElseThrow(() -> nothingToUndo("No run has published."));
    return new Rollback(store, domain, target);
  }

  /**
   * Frees what only runs before the last {@code keep} published ones need. The last published run
   * is always kept. Afterwards the writer and the store can only be closed.
   */
  public Freed free(StoreWriter writer, int keep) {
    writer.spend();
    store.fetches().free(store.published(), writer.sql());
    return new GarbageCollection(writer.sql()).keepLast(keep);
  }

  private Optional<Run> last(String condition, Object... values) {
    return runs.last(condition, values);
  }

  private static int oldestRun(Sql sql) {
    return sql.one("SELECT oldest_run FROM mcfleet_store", Sql.INT);
  }

  private static void requireKept(Sql sql, int run) {
    int oldest = oldestRun(sql);
    if (run > 0 && run < oldest) {
      throw failure(
          HistoryProblem.RUN_FREED,
          "Run " + run + " has been freed by gc.",
          "The oldest run that is kept is " + oldest + ".");
    }
  }

  private static Failure nothingToUndo(String reason) {
    return failure(HistoryProblem.NOTHING_TO_UNDO, "There is nothing to undo. " + reason, SEE_RUNS);
  }

  private static Failure failure(HistoryProblem code, String message, String remedy) {
    return Failure.ofData(code.error(message, remedy));
  }
}
