package org.mcfleet.jobs.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mcfleet.jobs.RunInput.Reading;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Problem;
import org.mcfleet.planner.Verdict;
import org.mcfleet.readers.people.internal.KeptTable;
import org.mcfleet.readers.people.internal.TableFiles;
import org.mcfleet.readers.table.DetectedTable;
import org.mcfleet.readers.table.TableRow;
import org.mcfleet.readers.table.TableRows;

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
    try (TableRows rows = files.open()) {
      new RejectsFile<TableRow>(
              rejects, files.table().noun(), row -> row.header().names(), table::copy)
          .write(rows::next, first, verdicts);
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
