package org.mcfleet.planner.internal.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.InputFile;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.SpreadsheetText;
import org.mcfleet.planner.Verdict;
import org.mcfleet.planner.internal.checking.LostUsers;
import org.mcfleet.planner.internal.checking.RunProblems;
import org.mcfleet.planner.internal.staging.InputRecord;
import org.mcfleet.planner.sort.Scratch;
import org.mcfleet.readers.inventory.Inventory;
import org.mcfleet.readers.inventory.InventoryOptions;
import org.mcfleet.readers.table.Cells;
import org.mcfleet.readers.table.internal.Rows;
import org.mcfleet.readers.table.internal.Tables;

/**
 * The tables that are joined to an inventory, each to the outcome of those before. Their matches
 * live in a temporary file until this is closed.
 */
public final class Joins implements AutoCloseable {
  private final Scratch scratch = new Scratch();
  private final List<Join> joins = new ArrayList<>();
  private final Inventory inventory;
  private final boolean force;

  /**
   * Reads no file yet.
   *
   * @param force whether any number of devices may lose their users
   */
  public Joins(Inventory plain, List<JoinedTable> tables, InventoryOptions options, boolean force) {
    this.force = force;
    Set<String> ignored =
        Stream.concat(options.hints().ignored().stream(), Stream.of(SpreadsheetText.REASON_HEADER))
            .map(Cells::identity)
            .collect(Collectors.toSet());
    Tables own = withKeysInUse(plain.tables(), tables);
    Supplier<Rows> rows = own::open;
    for (JoinedTable table : tables) {
      Join join = new Join(table, rows, own, options.spareDigit(), ignored, scratch);
      joins.add(join);
      rows = join::open;
    }
    inventory = tables.isEmpty() ? plain : plain.readFrom(rows);
  }

  /** A key that is none of our columns is neither passed over nor misspelt. */
  private static Tables withKeysInUse(Tables own, List<JoinedTable> tables) {
    List<String> keys =
        tables.stream()
            .map(JoinedTable::ours)
            .filter(header -> JoinKey.columnOf(header, own) == null)
            .toList();
    return new Tables(own.files(), own.vocabulary(), own.hints().matching(keys));
  }

  /** The inventory, with the joined columns in its rows. */
  public Inventory inventory() {
    return inventory;
  }

  public List<InputFile> files() {
    return joins.stream().map(join -> join.joined().file()).toList();
  }

  /** What the tables are joined on, the same in any process; empty if there are none. */
  public String keys() {
    return joins.stream()
        .map(join -> "\0" + join.joined().ours() + "=" + join.joined().theirs())
        .collect(Collectors.joining());
  }

  /**
   * Rejects the joined rows that cannot be told whose they are, and guards the devices' users.
   *
   * @param records how many the run has read. The rejected rows are numbered after them.
   */
  public void check(LostUsers lost, RunProblems problems, long records) {
    int ordinal = Math.toIntExact(records);
    for (Join join : joins) {
      try (Cursor<Verdict> strays = join.matches().strays()) {
        for (Verdict stray : strays.remaining()) {
          Problem error =
              stray.problems().stream().filter(Problem::isError).findFirst().orElseThrow();
          problems.reject(new InputRecord(ordinal++, error.position()), error);
        }
      }
      new JoinGuard(join, problems, force).check(lost);
    }
  }

  /**
   * The verdicts, with both sides' places. A problem with a joined cell moves to that cell's line.
   */
  public Cursor<Verdict> placed(Cursor<Verdict> verdicts) {
    if (joins.isEmpty()) {
      return verdicts;
    }
    List<Matches.Walk> walks = joins.stream().map(join -> join.matches().walk()).toList();
    return new Cursor<>() {
      @Override
      public @Nullable Verdict next() {
        Verdict verdict = verdicts.next();
        if (verdict == null || verdict.ordinal() == InputRecord.RUN.ordinal()) {
          return verdict;
        }
        List<Partner> partners =
            walks.stream().flatMap(walk -> walk.of(verdict.ordinal()).stream()).toList();
        List<Problem> problems =
            verdict.problems().stream().map(problem -> placed(problem, partners)).toList();
        return new Verdict(verdict.ordinal(), verdict.untold(), problems, verdict.notes());
      }

      @Override
      public void close() {
        try (verdicts) {
          walks.forEach(Matches.Walk::close);
        }
      }
    };
  }

  private static Problem placed(Problem problem, List<Partner> partners) {
    List<Position> places = partners.stream().map(Partner::position).toList();
    if (places.isEmpty()
        || places.contains(problem.position())
        || problem.code().equals(JoinProblem.JOIN_CONFLICT.code())) {
      return problem;
    }
    return partners.stream()
        .filter(partner -> partner.fills(problem.field()))
        .findFirst()
        .map(partner -> besides(problem.at(partner.position()), List.of(problem.position())))
        .orElseGet(() -> besides(problem, places));
  }

  /** The problem, naming the rows that its own is joined to. */
  static Problem besides(Problem problem, List<Position> others) {
    String rows = others.stream().map(Position::toString).collect(Collectors.joining(" and "));
    return new Problem(
        problem.severity(),
        problem.code(),
        problem.position(),
        problem.field(),
        problem.message() + " The row is joined to " + rows + ".",
        problem.remedy(),
        problem.phrase());
  }

  /** Writes each joined table's rejects, if they are asked for. */
  public void writeRejects(Supplier<Cursor<Verdict>> verdicts) {
    joins.forEach(join -> JoinRejects.write(join, verdicts, scratch));
  }

  @Override
  public void close() {
    scratch.close();
  }
}
