package org.mcfleet.readers.inventory;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Words;
import org.mcfleet.readers.table.Header;
import org.mcfleet.readers.table.TableRow;
import org.mcfleet.readers.table.internal.Rows;

/** Tells a user column that has been renamed from radios that have gone back to the pool. */
final class MisplacedUsers {
  /** Beside a user column that is in use, so few may well be a note of each radio's last user. */
  private static final int FEW = 10;

  private final Header header;
  private final List<String> passedOver;
  private final Map<String, Long> holding = new LinkedHashMap<>();
  private final Map<String, String> files = new HashMap<>();
  private long lost;
  private boolean anyUser;

  private MisplacedUsers(Header header, List<String> passedOver) {
    this.header = header;
    this.passedOver = passedOver;
  }

  /** An error for each table with a column that holds at least half of its lost users. */
  static List<Problem> in(Rows rows, IntFunction<@Nullable String> lostUser, Addresses addresses) {
    Map<Header, MisplacedUsers> tables = new LinkedHashMap<>();
    int number = 0;
    for (TableRow row = rows.next(); row != null; row = rows.next()) {
      tables
          .computeIfAbsent(
              row.header(), header -> new MisplacedUsers(header, rows.passedOver(header)))
          .add(row, lostUser.apply(number++), addresses);
    }
    return tables.values().stream().flatMap(table -> table.error().stream()).toList();
  }

  private void add(TableRow row, @Nullable String user, Addresses addresses) {
    anyUser = anyUser || !row.cell(Column.USER.label()).isEmpty();
    if (user == null) {
      return;
    }
    lost++;
    for (int place = 0; place < header.names().size(); place++) {
      String name = header.names().get(place);
      String cell = passedOver.contains(name) ? row.cell(place) : "";
      if (!cell.isEmpty() && user.equalsIgnoreCase(addresses.uriOf(cell))) {
        holding.merge(name, 1L, Long::sum);
        files.putIfAbsent(name, row.positionOf(place).file());
      }
    }
  }

  private Optional<Problem> error() {
    return holding.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .filter(column -> column.getValue() * 2 >= lost && (!anyUser || column.getValue() > FEW))
        .map(column -> error(column.getKey(), column.getValue()));
  }

  private Problem error(String name, long count) {
    String column = Problem.quote(name);
    String file = files.getOrDefault(name, "");
    return InventoryProblem.USER_COLUMN_RENAMED
        .error(
            file.equals(header.position().file()) ? header.position() : Position.of(file),
            "The column %s is passed over, but holds the present user of %s, which would be left with none."
                .formatted(column, Words.count(count, "device")),
            "If it is the user column, pass --column user=%1$s. If those radios have gone back to the pool, pass --ignore-column %1$s."
                .formatted(column))
        .inField(Column.USER.label());
  }
}
