package org.mcfleet.planner.internal.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.FileProblem;
import org.mcfleet.planner.PlanProblem;
import org.mcfleet.planner.Verdict;
import org.mcfleet.planner.sort.Packer;
import org.mcfleet.planner.sort.Scratch;
import org.mcfleet.planner.sort.Sorter;
import org.mcfleet.planner.sort.Unpacker;
import org.mcfleet.readers.table.TableRow;
import org.mcfleet.readers.table.TableRows;
import org.mcfleet.writers.csv.RejectedRows;

/**
 * A joined table's rejects: its own bad rows, and the partners of the inventory's, so that the two
 * files can be mended and joined again.
 */
final class JoinRejects {
  private JoinRejects() {}

  static void write(Join join, Supplier<Cursor<Verdict>> verdicts, Scratch scratch) {
    Path file = join.joined().rejects();
    if (file == null) {
      return;
    }
    try (Cursor<Unpacker> reasons = reasons(join, verdicts, scratch).sorted().map(Unpacker::new);
        TableRows rows = join.table().open();
        RejectedRows out = new RejectedRows(Files.newOutputStream(file))) {
      out.writeHeader(join.matches().table().headers().get(0).header().names());
      int read = 0;
      for (Unpacker reason : reasons.remaining()) {
        TableRow row = null;
        for (int ordinal = reason.ordinal(); read <= ordinal; read++) {
          row = rows.next();
        }
        if (row != null) {
          out.write(row.header().names(), row.copy(doubtOf(row, reason.flag())), reason.text());
        }
      }
    } catch (IOException e) {
      throw FileProblem.cannotWrite(file.toString(), e);
    }
  }

  /** By the number of the joined row, which may have several. */
  private static Sorter reasons(Join join, Supplier<Cursor<Verdict>> verdicts, Scratch scratch) {
    Sorter reasons = new Sorter(scratch);
    try (Cursor<Verdict> strays = join.matches().strays();
        Cursor<Verdict> all = verdicts.get();
        Matches.Walk partners = join.matches().walk()) {
      strays.forEach(stray -> reasons.add(pack(stray.ordinal(), stray)));
      for (Verdict verdict : all.remaining()) {
        if (verdict.isRejected()) {
          partners.of(verdict.ordinal()).forEach(row -> reasons.add(pack(row.ordinal(), verdict)));
        }
      }
    }
    return reasons;
  }

  private static byte[] pack(int ordinal, Verdict verdict) {
    boolean cutShort =
        verdict.problems().stream().anyMatch(it -> it.code().equals(PlanProblem.CUT_SHORT.code()));
    return new Packer(256).ordinal(ordinal).flag(cutShort).text(verdict.reason()).toBytes();
  }

  private static TableRow.@Nullable Doubt doubtOf(TableRow row, boolean cutShort) {
    if (cutShort && row.isUnterminated()) {
      return TableRow.Doubt.CUT_SHORT;
    }
    return row.hasStraySeparator() ? TableRow.Doubt.STRAY_SEPARATOR : null;
  }
}
