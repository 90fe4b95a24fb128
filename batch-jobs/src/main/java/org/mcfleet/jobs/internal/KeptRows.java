package org.mcfleet.jobs.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mcfleet.jobs.RunInput.Reading;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.FileProblem;
import org.mcfleet.model.Problem;
import org.mcfleet.planner.Verdict;
import org.mcfleet.readers.people.internal.KeptTable;
import org.mcfleet.readers.people.internal.TableFiles;
import org.mcfleet.readers.table.DetectedTable;
import org.mcfleet.readers.table.TableRow;
import org.mcfleet.readers.table.TableRows;
import org.mcfleet.writers.csv.RejectedRows;

/**
 * The users table or the groups table, as a part of a run's input.
 *
 * @param rejects where its rejected rows go, if anywhere
 */
record KeptRows(TableFiles files, KeptTable table, @Nullable Path rejects) {
  Reading<ProvisionInput.Row> open(Consumer<List<DetectedTable>> onClose) {
    TableRows rows = files.open();
    return new Reading<>() {
      @Override
      public ProvisionInput.@Nullable Row next() {
        TableRow row = rows.next();
        return row == null
            ? null
            : new ProvisionInput.Row(row.size(), staging -> staging.keptRow(table.resolve(row)));
      }

      @Override
      public double progress() {
        return rows.progress();
      }

      @Override
      public List<Problem> warnings() {
        return rows.problems();
      }

      @Override
      public void close() {
        onClose.accept(rows.detected());
        rows.close();
      }
    };
  }

  /**
   * Writes its rejects, if they were asked for.
   *
   * @param end how many of the run's records there are, up to and including its last
   * @return how many come before its first
   */
  long writeRejects(Supplier<Cursor<Verdict>> verdicts, long end) {
    if (rejects == null) {
      return end;
    }
    long first = end - count();
    try (Cursor<Verdict> all = verdicts.get();
        TableRows rows = files.open();
        RejectedRows out = new RejectedRows(Files.newOutputStream(rejects))) {
      TableRow row = rows.next();
      out.writeHeader(row == null ? List.of(files.table().noun()) : row.header().names());
      long ordinal = first;
      for (Verdict verdict : all.remaining()) {
        boolean isOurs =
            verdict.isRejected() && verdict.ordinal() >= first && verdict.ordinal() < end;
        for (; isOurs && row != null && ordinal < verdict.ordinal(); ordinal++) {
          row = rows.next();
        }
        if (isOurs && row != null) {
          out.write(row.header().names(), table.copy(row), verdict.reason());
        }
      }
    } catch (IOException e) {
      throw FileProblem.cannotWrite(rejects.toString(), e);
    }
    return first;
  }

  /** Workers may have done the reading, so this process cannot know. */
  private long count() {
    long count = 0;
    try (TableRows rows = files.open()) {
      while (rows.next() != null) {
        count++;
      }
    }
    return count;
  }
}
