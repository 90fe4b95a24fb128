package org.mcfleet.cli.internal.options;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mcfleet.cli.internal.output.CommandProblem;
import org.mcfleet.model.Problem;
import org.mcfleet.readers.table.TableHints;
import picocli.CommandLine.Option;

/** The ID map, and how to read it where that cannot be detected. */
public final class IdMapOptions {
  private static final List<String> COLUMNS = List.of("legacy_id", "imei", "instance_id");

  @Option(
      names = "--id-map",
      paramLabel = "FILE",
      description = "A table of legacy_id and imei or instance_id, for IDs that cannot be read.")
  public @Nullable String file;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The ID map's encoding, if it is not UTF-8, UTF-16 or Windows-1252.")
  @Nullable String encoding;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The ID map's sheet, if it is a workbook.")
  @Nullable String sheet;

  @Option(
      names = "--column",
      paramLabel = "COLUMN=HEADER",
      description =
          "Read a column of the ID map from under another header, as in legacy_id=\"Asset no\". Repeatable.")
  Map<String, String> columns = new LinkedHashMap<>();

  @Option(
      names = "--ignore-column",
      paramLabel = "HEADER",
      description = "Pass over a column of the ID map that looks like one of ours. Repeatable.")
  List<String> ignored = new ArrayList<>();

  public TableHints hints() {
    for (String column : columns.keySet()) {
      if (!COLUMNS.contains(column)) {
        throw CommandProblem.mistake(
            "--column",
            Problem.quote(column) + " is not a column of an ID map.",
            "Use one of " + String.join(", ", COLUMNS) + ".");
      }
    }
    return new TableHints(TableOptions.charset(encoding), sheet, columns, ignored);
  }
}
