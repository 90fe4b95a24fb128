package org.mcfleet.jobs;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.InputFile;
import org.mcfleet.model.Problem;
import org.mcfleet.planner.Plan;
import org.mcfleet.planner.Staging;
import org.mcfleet.planner.Verdict;
import org.mcfleet.store.Published;

/**
 * What a run reads: inventories or XML.
 *
 * @param <R> one record, not yet understood
 */
public interface RunInput<R> {
  /** The command's name. */
  String command();

  /** The files and folders that hold the records. */
  List<InputFile> files();

  /** All besides those files' content that decides how the records are understood. */
  Fingerprint options();

  /** The time by which it judges what depends on time. */
  default Instant asOf() {
    return Instant.now();
  }

  /**
   * Takes the time that the run has recorded, which an earlier attempt or a manager may have
   * chosen.
   */
  default void judgeAt(Instant time) {}

  /** Sees the published fleet, on which its records may depend, before each attempt reads them. */
  default void consult(Published fleet) {}

  /** Starts from the first record. Each reading gives the same records in the same order. */
  Reading<R> open();

  /** About how much memory the record takes. */
  int bytes(R record);

  /** Understands one record, and gives it to the staging in exactly one call. Thread-safe. */
  void stage(R record, Staging staging);

  /** Looks at the input again in the light of the plan, which it may then refuse. */
  default void review(Plan plan) {}

  /**
   * Writes what the user asked to have about the records, such as the rejects. It is called once in
   * each attempt, before anything is published.
   *
   * @param verdicts opens the verdicts, in input order
   */
  void account(Supplier<Cursor<Verdict>> verdicts) throws IOException;

  /** Gives up its temporary files, once a run or a worker has done with it. */
  default void release() {}

  /** One pass over the records. A fault that puts the whole input in doubt is thrown. */
  interface Reading<R> extends Cursor<R> {
    /** How much has been read, from 0 to 1. */
    double progress();

    /** The warnings about the input as a whole, once it has been read to its end. */
    List<Problem> warnings();
  }
}
