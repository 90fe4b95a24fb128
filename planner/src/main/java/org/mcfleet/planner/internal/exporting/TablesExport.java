package org.mcfleet.planner.internal.exporting;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Subject.Table;
import org.mcfleet.planner.sort.Scratch;
import org.mcfleet.store.Published;

/** The users table, the groups table or both. Closing it before it is committed leaves no trace. */
public final class TablesExport implements AutoCloseable {
  private final Map<Table, Path> targets;
  private final Map<Table, TableFile> files = new EnumMap<>(Table.class);
  private final Consumer<Problem> problems;

  /**
   * Opens no file yet.
   *
   * @param problems takes what the tables cannot hold. An error means: do not commit.
   */
  public TablesExport(Map<Table, Path> targets, Consumer<Problem> problems) {
    this.targets = targets;
    this.problems = problems;
  }

  /**
   * Writes the tables, and says whether the fleet has any entry at all.
   *
   * @param fleet whose users and groups they hold, or null for every fleet's
   */
  public boolean write(Published published, Domain domain, @Nullable String fleet) {
    targets.forEach((table, target) -> files.put(table, new TableFile(target, problems)));
    try (Scratch scratch = new Scratch()) {
      Organisation all =
          new Organisation(published, domain, fleet, of(Table.USERS), of(Table.GROUPS), scratch);
      files.forEach(
          (table, file) -> {
            switch (table) {
              case USERS -> all.writeUsers(file);
              case GROUPS -> all.writeGroups(file);
            }
          });
      return all.hasEntries();
    }
  }

  private Consumer<Problem> of(Table table) {
    return targets.containsKey(table) ? problems : unwanted -> {};
  }

  /** Gives the files their names, and says how many rows each has. */
  public Map<Table, Long> commit() {
    Map<Table, Long> rows = new EnumMap<>(Table.class);
    files.forEach(
        (table, file) -> {
          file.commit();
          rows.put(table, file.rows());
        });
    return rows;
  }

  @Override
  public void close() {
    files.values().forEach(TableFile::close);
  }
}
