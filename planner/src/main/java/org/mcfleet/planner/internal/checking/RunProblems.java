package org.mcfleet.planner.internal.checking;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Problem;
import org.mcfleet.planner.Verdict;
import org.mcfleet.planner.internal.staging.InputRecord;
import org.mcfleet.planner.internal.staging.Verdicts;
import org.mcfleet.planner.sort.Scratch;
import org.mcfleet.planner.sort.Sorter;

/**
 * What checking a run finds. A rejection can come after its record has been acted on, and then the
 * check is done again without that record; so rejections last from one check to the next, and all
 * else starts anew.
 */
public final class RunProblems {
  private final Scratch scratch;
  private final BitSet rejected = new BitSet();
  private final Sorter rejections;

  /** The keys of entries that a prune must leave, because they hold a rejected record's devices. */
  private final Set<String> spared = new HashSet<>();

  private Sorter remarks;
  private boolean untold;
  private boolean refused;
  private boolean stale;

  public RunProblems(Scratch scratch) {
    this.scratch = scratch;
    this.rejections = new Sorter(scratch);
    this.remarks = new Sorter(scratch);
  }

  public void startCheck() {
    remarks = new Sorter(scratch);
    refused = false;
    stale = false;
  }

  /** Takes in what was found when a record was read. */
  public void staged(Verdict verdict) {
    if (verdict.isRejected()) {
      rejected.set(verdict.ordinal());
    }
    untold |= verdict.untold();
  }

  /**
   * Rejects a record that nothing has been done with yet, or refuses the run if it is no record.
   */
  public void reject(InputRecord source, Problem problem) {
    if (!source.isRecord()) {
      refuse(problem);
    } else if (!isRejected(source)) {
      rejected.set(source.ordinal());
      rejections.add(pack(source, problem));
    }
  }

  /** Rejects a record that may have been acted on. */
  public void rejectLate(InputRecord source, Problem problem) {
    stale |= source.isRecord() && !isRejected(source);
    reject(source, problem);
  }

  /** Stops the run from publishing, whatever rejects it allows. */
  public void refuse(Problem problem) {
    refused = true;
    remarks.add(pack(InputRecord.RUN, problem));
  }

  public void warn(InputRecord source, Problem problem) {
    remarks.add(pack(source, problem));
  }

  public void spare(String key) {
    stale |= spared.add(key);
  }

  public boolean isSpared(String key) {
    return spared.contains(key);
  }

  public boolean isRejected(InputRecord source) {
    return source.isRecord() && rejected.get(source.ordinal());
  }

  public long rejectedCount() {
    return rejected.cardinality();
  }

  /** Whether some record was rejected that may be about anything. */
  public boolean anyUntold() {
    return untold;
  }

  public boolean isRefused() {
    return refused;
  }

  /** Whether this check acted on something that it then had to take back. */
  public boolean isStale() {
    return stale;
  }

  /** Packed verdicts, in order. */
  public List<Cursor<byte[]>> verdicts() {
    return List.of(rejections.sorted(), remarks.sorted());
  }

  private static byte[] pack(InputRecord source, Problem problem) {
    Problem placed = source.isRecord() ? problem.at(source.position()) : problem;
    return Verdicts.pack(new Verdict(source.ordinal(), false, List.of(placed), List.of()));
  }
}
