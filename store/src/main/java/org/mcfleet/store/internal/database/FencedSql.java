package org.mcfleet.store.internal.database;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Position;
import org.mcfleet.store.StoreProblem;

/**
 * A writer's statements, each of which fails unless the store is as this writer last left it. The
 * lock keeps a second writer out. Should it ever fail, this stops the one that has been overtaken,
 * so that no part of a run is published. Not thread-safe.
 */
public final class FencedSql {
  private final Sql sql;
  private final String rowLock;
  private Mark mark;

  /**
   * How far the store has come. Starting, loading, ending or discarding a run changes it, and so
   * does freeing history.
   *
   * @param run the latest, or 0
   * @param isOpen whether that run may still write and publish
   */
  private record Mark(
      int run,
      boolean isOpen,
      @Nullable String finished,
      @Nullable String resumeKey,
      long loadedBlocks,
      int oldestRun) {

    static Mark read(Sql sql) {
      return sql.one(
          """
          SELECT r.id, r.outcome = 'UNFINISHED' AND r.finished IS NULL, r.finished, r.resume_key, r.loaded_blocks, s.oldest_run
          FROM mcfleet_store s LEFT JOIN mcfleet_runs r ON r.id = (SELECT MAX(id) FROM mcfleet_runs)
          """,
          row ->
              new Mark(
                  row.getInt(1),
                  row.getBoolean(2),
                  row.getString(3),
                  row.getString(4),
                  row.getLong(5),
                  row.getInt(6)));
    }
  }

  private FencedSql(Sql sql, String rowLock) {
    this.sql = sql;
    this.rowLock = rowLock;
    this.mark = Mark.read(sql);
  }

  /** For the writer that has just taken the lock, and has read nothing yet. */
  public static FencedSql ofWriter(Sql sql) {
    return new FencedSql(sql, " FOR UPDATE");
  }

  /** For one of several workers, which write beside each other and leave the mark as it is. */
  public static FencedSql ofWorker(Sql sql) {
    return new FencedSql(sql, " FOR SHARE");
  }

  /** Commits the work as one, or joins the transaction that the connection has open. */
  public void transaction(Consumer<Sql> work) {
    transactionIf(any -> true, work);
  }

  /** The same, and fails unless this run is the open one. */
  public void inRun(int run, Consumer<Sql> work) {
    transactionIf(now -> now.run() == run && now.isOpen(), work);
  }

  /** The same, and fails if a later run has started. This one may have ended. */
  public void afterRun(int run, Consumer<Sql> work) {
    transactionIf(now -> now.run() == run, work);
  }

  /** Runs one statement, and returns how many rows it changed. */
  public long update(String statement, @Nullable Object... values) {
    AtomicLong changed = new AtomicLong();
    transaction(fenced -> changed.set(fenced.update(statement, values)));
    return changed.get();
  }

  /** Returns once all that is committed is on the disk. */
  public void sync() {
    sql.engine().sync(sql);
  }

  /** The same connection, for reading, and for upkeep that changes no row. */
  public Sql unfenced() {
    return sql;
  }

  private void transactionIf(Predicate<Mark> condition, Consumer<Sql> work) {
    AtomicReference<Mark> left = new AtomicReference<>(mark);
    sql.transaction(
        () -> {
          // Whoever would move this mark needs the same row, so it stands until the commit.
          String row = mark.run() == 0 ? "mcfleet_store" : "mcfleet_runs WHERE id = " + mark.run();
          sql.list("SELECT id FROM " + row + rowLock, Sql.INT);
          if (!Mark.read(sql).equals(mark) || !condition.test(mark)) {
            throw takenOver(sql.engine());
          }
          work.accept(sql);
          left.set(Mark.read(sql));
        });
    mark = requireNonNull(left.get());
  }

  public static Failure takenOver(Engine engine) {
    return Failure.ofSystem(
        StoreProblem.STORE_TAKEN_OVER.error(
            Position.of(engine.name()),
            "Another writer has taken the store over, so this one has stopped.",
            "See 'mcfleet runs', and run this again when the other has ended."),
        null);
  }
}
