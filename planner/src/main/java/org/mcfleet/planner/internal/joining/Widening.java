package org.mcfleet.planner.internal.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Device;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.planner.internal.joining.Partner.Headed;
import org.mcfleet.readers.inventory.DeviceText;
import org.mcfleet.readers.table.Cells;
import org.mcfleet.readers.table.Header;
import org.mcfleet.readers.table.TableRow;
import org.mcfleet.readers.table.Vocabulary;

/** Lays the rows under one of a joined table's headers over those under one of the inventory's. */
final class Widening {
  private final Header wider;

  /** For each of their places, its place in the wider row, or -1 if it has no header. */
  private final int[] targets;

  /** For each of their places, whether it may differ from a cell of ours, which then stands. */
  private final boolean[] yields;

  private final @Nullable String[] columns;
  private final List<Integer> theirPlaces;

  /**
   * Columns are one if they stand for the same column of the inventory, or else by their headers.
   *
   * @param ignored the {@linkplain Cells#identity identities} of headers that nothing reads
   */
  Widening(Header ours, int ourKey, Headed theirs, Vocabulary vocabulary, Set<String> ignored) {
    List<String> names = new ArrayList<>(ours.names());
    Map<String, Integer> places = new LinkedHashMap<>(ours.places());
    Map<String, Integer> foreign = new HashMap<>();
    for (int place = names.size() - 1; place >= 0; place--) {
      if (!places.containsValue(place)) {
        foreign.put(Cells.identity(names.get(place)), place);
      }
    }
    List<String> theirNames = theirs.header().names();
    targets = new int[theirNames.size()];
    yields = new boolean[targets.length];
    columns = new String[targets.length];
    theirs
        .header()
        .places()
        .forEach((column, at) -> columns[at] = column.equals(KeyedVocabulary.KEY) ? null : column);
    for (int place = 0; place < targets.length; place++) {
      String name = theirNames.get(place);
      String column = columns[place];
      Integer known = column != null ? places.get(column) : foreign.get(Cells.identity(name));
      targets[place] = name.isEmpty() ? -1 : known != null ? known : names.size();
      if (targets[place] == names.size()) {
        if (column != null) {
          places.put(column, names.size());
        }
        names.add(name);
      }
      yields[place] =
          (place == theirs.keyPlace() && targets[place] == ourKey)
              || (column == null && ignored.contains(Cells.identity(name)));
    }
    wider = ours.widened(names, places, vocabulary);
    theirPlaces = IntStream.of(targets).boxed().toList();
  }

  /** The row with no more than its own cells. */
  TableRow alone(TableRow row, List<Problem> problems) {
    return row.unmatched(wider, theirPlaces, problems);
  }

  /** The row with its partner's cells where it has none, and an error where they differ. */
  TableRow with(TableRow row, Partner partner) {
    List<Problem> problems = new ArrayList<>(0);
    for (Problem problem : partner.problems()) {
      problems.add(Joins.besides(problem, List.of(row.position())));
    }
    @Nullable String[] gained = new String[wider.names().size()];
    for (int place = 0; place < targets.length && !partner.inDoubt(); place++) {
      String theirs = partner.cells().get(place);
      if (targets[place] < 0 || theirs.isEmpty()) {
        continue;
      }
      String ours = row.cell(targets[place]);
      if (ours.isEmpty()) {
        gained[targets[place]] = theirs;
      } else if (!yields[place] && !isSame(ours, theirs, columns[place])) {
        problems.add(conflict(row, partner, place));
      }
    }
    return row.joined(wider, gained, partner.position(), partner.unterminated(), problems);
  }

  private static boolean isSame(String ours, String theirs, @Nullable String column) {
    if (ours.equals(theirs) || !JoinKey.holdsDevices(column)) {
      return ours.equals(theirs);
    }
    Device device = DeviceText.read(ours, true, Position.NOWHERE).value();
    return device != null && device.equals(DeviceText.read(theirs, true, Position.NOWHERE).value());
  }

  private Problem conflict(TableRow row, Partner partner, int place) {
    int target = targets[place];
    String column = columns[place];
    String name = wider.names().get(target);
    return JoinProblem.JOIN_CONFLICT
        .error(
            row.position(),
            "It is %s at %s, and %s at %s."
                .formatted(
                    Problem.quote(row.cell(target)),
                    row.positionOf(target),
                    Problem.quote(partner.cells().get(place)),
                    partner.position()),
            column != null
                ? "Empty or correct one of them. If the two columns mean different things, rename one."
                : "Empty or correct one of them, or pass the column over with --ignore-column "
                    + Problem.quote(name)
                    + ".")
        .inField(column != null ? column : name);
  }
}
