package org.mcfleet.cli.internal.options;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mcfleet.cli.internal.output.CommandProblem;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Subject.Table;
import org.mcfleet.writers.export.FileNames;
import picocli.CommandLine.Option;

/** Where an export writes the users and the groups, if anywhere. */
public final class TableTargets {
  @Option(names = "--users", paramLabel = "FILE.csv", description = "Write the users as a table.")
  @Nullable Path users;

  @Option(names = "--groups", paramLabel = "FILE.csv", description = "Write the groups as a table.")
  @Nullable Path groups;

  /**
   * The files, once they have been checked.
   *
   * @param target of the export's documents, if it has one
   */
  public Map<Table, Path> beside(@Nullable Path target) {
    Map<Table, Path> files = new EnumMap<>(Table.class);
    if (users != null) {
      files.put(Table.USERS, users);
    }
    if (groups != null) {
      files.put(Table.GROUPS, groups);
    }
    if (target == null && files.isEmpty()) {
      throw CommandProblem.mistake(
          "There is nothing to write to.", "Name a TARGET, or pass --users or --groups.");
    }
    OutputPlaces places = new OutputPlaces();
    places.writes("TARGET", target);
    files.forEach(
        (table, file) -> {
          if (!FileNames.endsIn(file, ".csv")) {
            throw CommandProblem.mistake(
                "--" + table,
                file + " is not named as a CSV file.",
                "Give a name that ends in .csv.");
          }
          places.writes("--" + table, file);
        });
    return files;
  }

  /** Whether one of the tables stands for the documents of this kind. */
  public boolean covers(DocumentKind kind) {
    return kind == DocumentKind.GROUP
        ? groups != null
        : kind.scope() == DocumentKind.Scope.USER && users != null;
  }
}
