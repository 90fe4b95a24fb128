package org.mcfleet.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mcfleet.readers.table.TableHints;
import picocli.CommandLine.Option;

/** The ID map, and how to read it where that cannot be detected. */
final class IdMapOptions {
  @Option(
      names = "--id-map",
      paramLabel = "FILE",
      description = "A table of legacy_id and imei or instance_id, for IDs that cannot be read.")
  @Nullable String file;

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
      names = "--ignore-column",
      paramLabel = "HEADER",
      description = "Pass over a column of the ID map that looks like one of ours. Repeatable.")
  List<String> ignored = new ArrayList<>();

  TableHints hints() {
    return new TableHints(TableOptions.charset(encoding), sheet, Map.of(), ignored);
  }
}
