package org.mcfleet.store.internal.tables;

import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Position;
import org.mcfleet.store.Changes;
import org.mcfleet.store.StoreProblem;
import org.mcfleet.store.internal.LoadPartitions;
import org.mcfleet.store.internal.database.FencedSql;
import org.mcfleet.store.internal.database.Sql;
import org.mcfleet.store.internal.spool.TableSpool;

/** The checkpoints of a run's partitions. Their blocks lie in the spool, and go when that does. */
public final class LoadTable implements LoadPartitions {
  private static final int BLOCKS_AT_ONCE = 64;

  private final FencedSql fenced;
  private final TableSpool spool;
  private final int run;

  public LoadTable(FencedSql fenced, Sql readers, int run) {
    this.fenced = fenced;
    this.spool = new TableSpool(fenced.unfenced(), readers, run);
    this.run = run;
  }

  @Override
  public void divide(Cursor<byte[]> blocks, int partitions) {
    fenced.inRun(
        run,
        sql -> {
          sql.engine().hurry(sql);
          long count = keep(blocks);
          for (int partition = 0; partition < partitions; partition++) {
            sql.update(
                "INSERT INTO mcfleet_loads (run_id, partition_no, first_block, end_block) VALUES (?, ?, ?, ?)",
                run,
                partition,
                count * partition / partitions,
                count * (partition + 1) / partitions);
          }
          // From now on the run may have rows, which whoever discards it has to take back.
          sql.update("UPDATE mcfleet_runs SET loaded_blocks = ? WHERE id = ?", count, run);
        });
  }

  private long keep(Cursor<byte[]> blocks) {
    List<byte[]> some = new ArrayList<>();
    long count = 0;
    for (byte[] block = blocks.next(); block != null; block = blocks.next()) {
      some.add(block);
      if (++count % BLOCKS_AT_ONCE == 0) {
        spool.add(TableSpool.PLAN, count - some.size(), some);
        some.clear();
      }
    }
    spool.add(TableSpool.PLAN, count - some.size(), some);
    return count;
  }

  @Override
  public List<Checkpoint> checkpoints() {
    return fenced
        .unfenced()
        .list(
            "SELECT first_block, end_block, blocks, documents, updated, unchanged FROM mcfleet_loads WHERE run_id = ? ORDER BY partition_no",
            row ->
                new Checkpoint(
                    row.getLong(1),
                    row.getLong(2),
                    new Tally(row.getLong(3), row.getLong(4), row.getLong(5), row.getLong(6))),
            run);
  }

  @Override
  public Cursor<byte[]> blocks(long from, long end) {
    return Cursor.of(LongStream.range(from, end).boxed().toList())
        .map(
            block -> {
              int page = (int) (block % BLOCKS_AT_ONCE);
              return spool.page(TableSpool.PLAN, block - page, page);
            });
  }

  @Override
  public Holding takeUp(int partition) {
    // A counter would give one number twice, if a crash lost the commit that gave it first.
    long holder = new SecureRandom().nextLong();
    fenced.inRun(
        run,
        sql ->
            sql.update(
                "UPDATE mcfleet_loads SET holder = ? WHERE run_id = ? AND partition_no = ?",
                holder,
                run,
                partition));
    List<Checkpoint> all = checkpoints();
    if (partition >= all.size()) {
      throw FencedSql.takenOver(fenced.unfenced().engine());
    }
    return new Held(partition, holder, all.get(partition));
  }

  /** Fails unless every partition has committed all of its blocks. */
  public void requireWhole() {
    if (checkpoints().stream().anyMatch(partition -> partition.next() != partition.end())) {
      throw Failure.ofSystem(
          StoreProblem.STORE_FAILED.error(
              Position.of(fenced.unfenced().engine().name()),
              "Run " + run + " has a partition that is not whole, so it was not published.",
              "Run this again: it goes on where it was."),
          null);
    }
  }

  /** Drops the checkpoints, in the transaction that ends the run. */
  public void forget() {
    fenced.unfenced().update("DELETE FROM mcfleet_loads WHERE run_id = ?", run);
  }

  private final class Held implements Holding {
    private final ChangeRows rows = new ChangeRows(fenced.unfenced().engine(), run);
    private final int partition;
    private final long holder;
    private final Checkpoint start;

    Held(int partition, long holder, Checkpoint start) {
      this.partition = partition;
      this.holder = holder;
      this.start = start;
    }

    @Override
    public Checkpoint start() {
      return start;
    }

    @Override
    public PackedChanges pack(Changes block) {
      return rows.pack(block);
    }

    // The checkpoint moves first: its row's lock then keeps a new holder waiting until the commit.
    @Override
    public void write(List<PackedChanges> blocks, Tally tally) {
      fenced.inRun(
          run,
          sql -> {
            long moved =
                sql.update(
                    "UPDATE mcfleet_loads SET blocks = blocks + ?, documents = documents + ?, updated = updated + ?,"
                        + " unchanged = unchanged + ? WHERE run_id = ? AND partition_no = ? AND holder = ?",
                    tally.blocks(),
                    tally.documents(),
                    tally.updated(),
                    tally.unchanged(),
                    run,
                    partition,
                    holder);
            if (moved == 0) {
              throw FencedSql.takenOver(sql.engine());
            }
            rows.write(sql, blocks);
          });
    }
  }
}
