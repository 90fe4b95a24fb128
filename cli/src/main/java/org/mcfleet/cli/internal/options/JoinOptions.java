package org.mcfleet.cli.internal.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.cli.internal.output.CommandProblem;
import org.mcfleet.model.InputFile;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Words;
import org.mcfleet.planner.internal.joining.JoinedTable;
import picocli.CommandLine.Option;

/** The tables to join to an inventory, and their keys. */
public final class JoinOptions {
  @Option(
      names = "--join",
      paramLabel = "TABLE",
      description =
          "Add this table's columns to the inventory's rows. Repeatable, each with an --on.")
  public List<String> tables = new ArrayList<>();

  @Option(
      names = "--on",
      paramLabel = "HEADER",
      description = "The key of a --join, or OURS=THEIRS if its header differs between the tables.")
  List<String> keys = new ArrayList<>();

  /** Where each table's rejects go, given where the inventory's do. */
  public List<Path> rejects(@Nullable Path ofInventory) {
    return ofInventory == null
        ? List.of()
        : IntStream.range(0, tables.size()).mapToObj(i -> rejects(ofInventory, i)).toList();
  }

  private static Path rejects(Path ofInventory, int index) {
    return OutputPlaces.beside(ofInventory, index == 0 ? "join" : "join" + (index + 1));
  }

  /** Refuses options that do not come in pairs. */
  public void check() {
    if (keys.size() != tables.size()) {
      throw CommandProblem.mistake(
          "--on",
          "There %s %s for %s."
              .formatted(
                  keys.size() == 1 ? "is" : "are",
                  Words.count(keys.size(), "key"),
                  Words.count(tables.size(), "joined table")),
          "Give them in pairs: --join TABLE --on HEADER.");
    }
    keys.forEach(JoinOptions::headers);
  }

  /** The joins, given a file for each of the {@link #tables}. */
  public List<JoinedTable> of(List<InputFile> files, @Nullable Path rejects) {
    List<JoinedTable> joins = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      List<String> headers = headers(keys.get(i));
      joins.add(
          new JoinedTable(
              files.get(i),
              headers.get(0),
              headers.get(headers.size() - 1),
              rejects == null ? null : rejects(rejects, i)));
    }
    return joins;
  }

  private static List<String> headers(String key) {
    List<String> headers = List.of(key.split("=", -1));
    if (headers.size() > 2 || headers.stream().anyMatch(String::isBlank)) {
      throw CommandProblem.mistake(
          "--on",
          Problem.quote(key) + " is neither a header nor two with = between them.",
          "Write --on \"Asset Tag\", or --on \"Asset Tag\"=Tag. Leave out any = in a header itself.");
    }
    return headers.stream().map(String::strip).toList();
  }
}
