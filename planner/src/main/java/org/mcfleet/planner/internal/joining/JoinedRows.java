package org.mcfleet.planner.internal.joining;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Problem;
import org.mcfleet.planner.internal.joining.Partner.Headed;
import org.mcfleet.readers.table.DetectedTable;
import org.mcfleet.readers.table.Header;
import org.mcfleet.readers.table.TableRow;
import org.mcfleet.readers.table.internal.Rows;

/** One reading of some rows, each with its partner's cells. Not thread-safe. */
final class JoinedRows implements Rows {
  private final Rows rows;
  private final Join join;
  private final Matches matches;
  private final Matches.Walk partners;
  private final Unmatched unmatched = new Unmatched();

  /** For the current header, by the number of the joined table's. */
  private final @Nullable Widening[] widenings;

  private @Nullable Header header;
  private int keyPlace;
  private int ordinal = -1;

  JoinedRows(Rows rows, Join join, Matches matches) {
    this.rows = rows;
    this.join = join;
    this.matches = matches;
    partners = matches.walk();
    widenings = new Widening[matches.table().headers().size()];
  }

  @Override
  public @Nullable TableRow next() {
    TableRow row = rows.next();
    if (row == null) {
      return null;
    } else if (!row.header().equals(header)) {
      header = row.header();
      keyPlace = join.ours().placeIn(header);
      Arrays.fill(widenings, null);
    }
    List<Partner> found = partners.of(++ordinal);
    if (found.size() == 1) {
      return widening(row, found.get(0).header()).with(row, found.get(0));
    }
    Problem error = found.isEmpty() ? keyFault(row) : twoRows(row, found.get(0), found.get(1));
    if (error == null) {
      unmatched.add(ordinal, row.position(), row.cell(keyPlace));
    }
    return widening(row, matches.table().headers().get(0))
        .alone(row, error == null ? List.of() : List.of(error));
  }

  /** A column of the inventory's is judged when its row is understood. */
  private @Nullable Problem keyFault(TableRow row) {
    return row.header().places().containsValue(keyPlace)
        ? null
        : join.ours().faultOf(row.cell(keyPlace), row.positionOf(keyPlace));
  }

  private Problem twoRows(TableRow row, Partner one, Partner other) {
    return JoinProblem.JOIN_CONFLICT
        .error(
            row.position(),
            "%s has two different rows to join: %s and %s."
                .formatted(Problem.quote(row.cell(keyPlace)), one.position(), other.position()),
            "Keep one of them.")
        .inField(row.header().names().get(keyPlace));
  }

  private Widening widening(TableRow row, Headed theirs) {
    Widening widening = widenings[theirs.number()];
    if (widening == null) {
      widening = join.widening(row.header(), keyPlace, theirs);
      widenings[theirs.number()] = widening;
    }
    return widening;
  }

  @Override
  public double progress() {
    return rows.progress();
  }

  @Override
  public List<String> passedOver(Header of) {
    return rows.passedOver(of);
  }

  @Override
  public List<DetectedTable> detected() {
    return Stream.concat(rows.detected().stream(), matches.table().detected().stream()).toList();
  }

  @Override
  public List<Problem> problems() {
    String table = join.joined().file().name();
    return Stream.of(
            rows.problems().stream(),
            matches.table().warnings().stream(),
            unmatched.warning(table, "Such a row keeps its own cells.").stream(),
            matches.unmatched().warning("the inventory", "Such a row is passed over.").stream())
        .flatMap(problems -> problems)
        .toList();
  }

  @Override
  public void close() {
    try (rows) {
      partners.close();
    }
  }
}
