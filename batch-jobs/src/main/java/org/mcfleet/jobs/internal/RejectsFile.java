package org.mcfleet.jobs.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.FileProblem;
import org.mcfleet.planner.Verdict;
import org.mcfleet.writers.csv.RejectedRows;

/**
 * Where one table's rejected rows go, in its own columns.
 *
 * @param keyHeader the only header if the table has no row
 */
public record RejectsFile<R>(
    Path path,
    String keyHeader,
    Function<R, List<String>> header,
    Function<R, List<String>> cells) {
  /**
   * Copies the rejected rows.
   *
   * @param rows reads the table again, and gives null after its last row
   * @param first how many of the run's records come before the table's
   */
  public void write(Supplier<@Nullable R> rows, long first, Supplier<Cursor<Verdict>> verdicts) {
    try (Cursor<Verdict> all = verdicts.get();
        RejectedRows out = new RejectedRows(Files.newOutputStream(path))) {
      R row = rows.get();
      out.writeHeader(row == null ? List.of(keyHeader) : header.apply(row));
      long ordinal = first;
      for (Verdict verdict : all.remaining()) {
        boolean isWanted = verdict.isRejected() && verdict.ordinal() >= first;
        for (; isWanted && row != null && ordinal < verdict.ordinal(); ordinal++) {
          row = rows.get();
        }
        if (isWanted && row != null) {
          out.write(header.apply(row), cells.apply(row), verdict.reason());
        }
      }
    } catch (IOException e) {
      throw FileProblem.cannotWrite(path.toString(), e);
    }
  }
}
